//! Look-ups in WordNet and VerbNet. Every word going in or out is folded.

mod forms;
mod verb_classes;
mod wordnet;

pub use forms::{Entry, WordClass};
pub(crate) use forms::{base_form, entry};
pub(crate) use verb_classes::{domain_synonyms, verbs_of_same_class};
pub(crate) use wordnet::{synonyms, wu_palmer};

/// Whether WordNet has the word in some inflection.
pub(crate) fn is_word(word: &str) -> bool {
    let found = entry(word);
    found != Entry::default()
        || [&[WordClass::Noun, WordClass::Verb][..], &[WordClass::Adjective]]
            .into_iter()
            .any(|classes| found.regular_base(word, classes).is_some())
}

/// Unpacks a table that `cargo xtask lexicon` wrote.
fn inflate(table: &[u8]) -> String {
    let bytes = miniz_oxide::inflate::decompress_to_vec(table).expect("the embedded table is deflated");
    String::from_utf8(bytes).expect("the embedded table is text")
}
