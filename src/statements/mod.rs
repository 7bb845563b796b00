//! A document to statements, each with its lead-in, its headings and its concepts.

mod articles;
mod compose;
mod function_words;
mod inline_lists;
mod outline;
mod prompts;
mod terms;
mod words;

use serde::Deserialize;

pub(crate) use compose::statements;
pub(crate) use function_words::Function;
pub(crate) use prompts::blank_out;
pub(crate) use words::{Dictionary, Inflection, Sentence, Word, quotations};

use crate::Span;
use crate::patterns::Chart;

/// What a statement does in its document. Only an operative one binds anyone.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    #[default]
    Operative,
    Heading,
    Definition,
    Recital,
    /// A drafting note or the like.
    Aside,
}

/// A sentence, or one item of a list, read together with what introduces it.
#[derive(Debug, Default)]
pub(crate) struct Statement {
    /// The lead-in's words, then its own.
    pub words: Vec<Word>,
    pub own_start: usize,
    /// What to quote as evidence.
    pub span: Span,
    /// The statement that introduces this one.
    pub lead: Option<usize>,
    /// The statements that head it, nearest first.
    pub headings: Vec<usize>,
    /// Statements with the same number stand under the same heading.
    pub section: usize,
    /// Its clause number, or else its heading.
    pub clause: String,
    pub kind: Kind,
    pub chart: Chart,
}

impl Statement {
    pub fn own_words(&self) -> &[Word] {
        &self.words[self.own_start..]
    }
}
