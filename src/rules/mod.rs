//! Step A: loads and validates a requirement pack.

mod built_in;
mod error;
mod file;
mod flag;
mod key_term;
mod pack;
pub(crate) mod paper;
pub(crate) mod period;
mod rule;
mod source;
mod wording;

pub(crate) use built_in::{DEFAULT, built_in_packs};
pub use error::PackError;
pub(crate) use flag::{FlagRule, FlagSource};
pub(crate) use key_term::{Bound, KeyTermRule, KeyTermSource, TermKind};
pub(crate) use pack::{Pack, Requirement};
pub(crate) use rule::{Frame, Need, Rule};
pub use source::GlossaryEntry;
pub(crate) use source::RequirementSource;
pub(crate) use source::{Mode, PackSource, Side};
pub(crate) use wording::Wording;
