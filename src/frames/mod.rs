//! Steps C and D: predicates, roles and enrichment.

pub(crate) mod paper;
