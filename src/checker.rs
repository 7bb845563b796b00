//! The entry point: load the requirements once, check many documents.

use serde::{Deserialize, Serialize};

use crate::{Document, Method, Report, Scope};

/// What the user can say about a check.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// Names of the controller. They win over detected names.
    pub controller: Vec<String>,
    /// Names of the processor. They win over detected names.
    pub processor: Vec<String>,
    pub method: Method,
    /// Whether the text is a clause or a whole agreement. Detected when absent.
    pub scope: Option<Scope>,
}

/// A loaded set of requirements.
#[derive(Default)]
pub struct Checker {}

impl Checker {
    /// A checker for the GDPR's requirements on processing agreements.
    pub fn new() -> Self {
        Self {}
    }

    /// Checks one agreement.
    pub fn check(&self, _document: &Document, _options: &Options) -> Report {
        unimplemented!("the matcher")
    }
}
