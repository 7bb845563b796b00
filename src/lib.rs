//! Checks a data processing agreement against the GDPR. The library does no I/O.

mod check;
mod checker;
mod document;
mod examples;
mod frames;
mod lexicon;
mod nlp;
mod parties;
mod patterns;
mod report;
mod review;
mod rules;
mod scorer;
mod statements;
#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod wasm;

pub use checker::{Checker, Options};
pub use document::{Document, Input, ReadError};
pub use examples::ExampleRun;
pub use report::model::*;
pub use report::{ExportError, Format};
pub use review::comparison::Comparison;
pub use review::portfolio::Portfolio;
pub use review::{Decision, Review, ReviewError};
pub use rules::{GlossaryEntry, PackError};

/// What the project's own tools need. It is not part of the stable API.
#[doc(hidden)]
pub mod internals {
    pub use crate::check::{Sample, examples, samples, set_scorer};
    pub use crate::checker::{checker_from_files, every_verb_baseline, explain};
    pub use crate::document::{Block, BlockKind};
    pub use crate::lexicon::{Entry, WordClass};
    pub use crate::nlp::{Dependency, Relation, Upos, fold, parse, tag, training};
    pub use crate::scorer::{EMBEDDING, Features, HIDDEN, POOLED};
}
