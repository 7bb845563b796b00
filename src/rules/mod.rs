//! Step A: loads and validates a requirement pack.

pub(crate) mod paper;
