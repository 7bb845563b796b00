//! Step E: matches statements with requirements, and gives statuses, scores and the verdict.

pub(crate) mod paper;
