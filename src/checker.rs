//! The entry point: load the requirements once, check many documents.

use serde::{Deserialize, Serialize};

use crate::rules::{self, Pack, PackSource};
use crate::{Document, ExampleRun, GlossaryEntry, Method, Report, Scope, check, examples};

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
#[derive(Debug)]
pub struct Checker {
    pack: Pack,
}

impl Default for Checker {
    fn default() -> Self {
        Self::new()
    }
}

impl Checker {
    /// A checker for the GDPR's requirements on processing agreements.
    pub fn new() -> Self {
        let pack = rules::gdpr_dpa(false).and_then(Pack::compile);
        Self { pack: pack.expect("the tests load the built-in pack") }
    }

    /// Checks one agreement.
    pub fn check(&self, document: &Document, options: &Options) -> Report {
        check::check(&self.pack, document, options)
    }

    /// The legal terms that findings use, in plain words.
    pub fn glossary(&self) -> &[GlossaryEntry] {
        &self.pack.glossary
    }

    /// Checks each example and suggested clause in the pack against the answer that it should get.
    pub fn run_examples(&self) -> ExampleRun {
        examples::run(&self.pack)
    }
}

/// A checker for a built-in pack's files as they are on disk, so that they can be tuned without compiling.
pub fn checker_from_files<'a>(files: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Checker, String> {
    Ok(Checker { pack: Pack::compile(PackSource::from_files(files, true)?)? })
}

/// How the statements that hold `filter` were read, and what one requirement's frames make of them.
pub fn explain(checker: &Checker, document: &Document, id: &str, filter: &str) -> String {
    check::explain(&checker.pack, document, id, filter)
}

/// The answers of the paper's baseline B1, which has none for metadata.
pub fn every_verb_baseline(checker: &Checker, document: &Document) -> Vec<Option<bool>> {
    check::every_verb_baseline(&checker.pack, document)
}
