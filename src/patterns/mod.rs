//! Word patterns and the named concepts built from them. Knows no law.
//!
//! `docs/requirements.md` describes the pattern language.

mod chart;
mod grammar;
mod syntax;
mod vocabulary;

pub(crate) use chart::{Chart, Hit, Matcher};
pub(crate) use grammar::{ConceptId, ConceptSource, Grammar, GrammarBuilder};
pub(crate) use vocabulary::{Class, Symbols, Vocabulary, joins_next_word};
