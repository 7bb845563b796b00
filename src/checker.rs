//! The entry point: load the requirements once, check many documents.

use serde::{Deserialize, Serialize};

use crate::rules::{self, Pack, PackSource};
use crate::{Document, ExampleRun, GlossaryEntry, Method, PackError, PackInfo, Report, Scope, check, examples};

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
    pub(crate) pack: Pack,
    /// A built-in pack is loaded without its examples, which a check does not need.
    is_built_in: bool,
}

impl Default for Checker {
    fn default() -> Self {
        Self::new()
    }
}

impl Checker {
    /// A checker for the GDPR's requirements on processing agreements.
    pub fn new() -> Self {
        Self::built_in(rules::DEFAULT).expect("the tests load the built-in pack")
    }

    /// The packs that [`Checker::built_in`] can load. The first is that of [`Checker::new`].
    pub fn built_in_packs() -> Vec<PackInfo> {
        rules::built_in_packs()
    }

    /// A checker for the built-in pack with this id.
    pub fn built_in(id: &str) -> Result<Self, PackError> {
        Ok(Self { pack: Pack::built_in(id, false)?, is_built_in: true })
    }

    /// A checker for the text of a pack file, as `docs/requirements.md` describes it.
    pub fn with_pack(text: &str) -> Result<Self, PackError> {
        Ok(Self { pack: Pack::from_text(text)?, is_built_in: false })
    }

    /// The pack that this checker applies.
    pub fn pack(&self) -> &PackInfo {
        &self.pack.info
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
        if self.is_built_in {
            examples::run(&Pack::built_in(&self.pack.info.id, true).expect("the tests load the built-in packs"))
        } else {
            examples::run(&self.pack)
        }
    }
}

/// A checker for a built-in pack's files as they are on disk, so that they can be tuned without compiling.
pub fn checker_from_files<'a>(files: impl Iterator<Item = (&'a str, &'a str)>) -> Result<Checker, String> {
    let pack = Pack::compile(PackSource::from_files(files, true)?).map_err(|flaw| flaw.to_string())?;
    Ok(Checker { pack, is_built_in: false })
}

/// How the statements that hold `filter` were read, and what one requirement's frames make of them.
pub fn explain(checker: &Checker, document: &Document, id: &str, filter: &str) -> String {
    check::explain(&checker.pack, document, id, filter)
}

/// The answers of the paper's baseline B1, which has none for metadata.
pub fn every_verb_baseline(checker: &Checker, document: &Document) -> Vec<Option<bool>> {
    check::every_verb_baseline(&checker.pack, document)
}
