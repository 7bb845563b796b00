//! A small learned model that says how much a statement resembles those known to satisfy each requirement.
//!
//! `cargo xtask train-scorer` writes its weights. `docs/accuracy.md` says what it may decide.

mod features;
mod network;

pub use features::Features;
pub(crate) use features::{FeatureReader, framed, hash};
pub(crate) use network::Scorer;
pub use network::{EMBEDDING, HIDDEN, POOLED};
