//! Word patterns and the named concepts built from them. Knows no law.
//!
//! `docs/requirements.md` describes the pattern language.

mod chart;
mod grammar;
mod matcher;
mod places;
mod scanner;
mod syntax;
#[cfg(test)]
mod tests;
mod vocabulary;

pub(crate) use chart::{Chart, Hit};
pub(crate) use grammar::{ConceptId, ConceptSource, Grammar, GrammarBuilder};
pub(crate) use matcher::Matcher;
pub(crate) use vocabulary::{Class, Symbols, Vocabulary, joins_next_word};
