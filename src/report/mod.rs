//! The result of a check, and its output formats.

pub mod model;
pub(crate) mod words;
