//! The result of a check, and its output formats.
//!
//! `content` decides what an output says, as an `outline` or as tables. `write` has one file for each format.

mod content;
mod export;
pub mod model;
mod outline;
mod redline;
pub(crate) mod words;
pub(crate) mod write;

pub use export::{ExportError, Format};
