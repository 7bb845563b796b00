//! Step A: loads and validates a requirement pack.

mod built_in;
mod pack;
pub(crate) mod paper;
mod rule;
mod source;
mod wording;

pub(crate) use built_in::gdpr_dpa;
pub(crate) use pack::{Pack, Requirement};
pub(crate) use rule::{Frame, Need, Rule};
pub use source::GlossaryEntry;
pub(crate) use source::{Mode, PackSource, Side};
pub(crate) use wording::Wording;
