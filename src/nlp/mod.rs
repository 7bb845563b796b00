//! Step B: tokens, sentences, base forms, tags, chunks and dependencies. It knows no law.

mod abbreviations;
mod chunks;
mod contact;
mod labels;
mod model;
mod parser;
mod sentences;
mod spelling;
mod stem;
mod tagger;
mod tokens;

pub(crate) use chunks::{Chunk, ChunkKind, chunks};
pub use contact::contacts;
pub use labels::{Relation, Upos};
pub use parser::{Dependency, parse};
pub use sentences::sentences;
pub use spelling::fold;
pub use stem::{lemma, stem};
pub(crate) use tagger::Tagger;
pub use tagger::tag;
pub use tokens::tokenize;

/// The parts that `cargo xtask train` drives.
pub mod training {
    pub use super::model::{Feature, Model};
    pub use super::parser::{MOVES, Move, RELATIONS, State, attach_with, label_with};
    pub use super::tagger::{TAGS, tag_with};
}
