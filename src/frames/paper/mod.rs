//! Steps C and D as the paper has them: one sentence is one statement, with at most one predicate.

mod enrichment;
mod markers;
mod roles;
mod sentence;

pub(crate) use enrichment::{Terms, content_stems};
pub(crate) use roles::Frame;
pub(crate) use sentence::{PartyNames, Sentence};
