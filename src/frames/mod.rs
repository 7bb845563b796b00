//! Step C: who must or may do what in a statement.

mod clauses;
mod duty;
pub(crate) mod paper;
mod subjects;
mod verb_groups;

pub(crate) use clauses::Shape;
pub(crate) use duty::{Actor, Duty, Force};
