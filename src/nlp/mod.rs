//! Step B: tokens, sentences, base forms, tags, chunks and dependencies. It knows no law.

mod abbreviations;
mod contact;
mod sentences;
mod spelling;
mod stem;
mod tokens;

pub use contact::contacts;
pub use sentences::sentences;
pub use spelling::fold;
pub use stem::stem;
pub use tokens::tokenize;
