//! The words that signal a role, from `lexicon/markers.toml`.

use std::sync::LazyLock;

use rustc_hash::FxHashSet;
use serde::Deserialize;

use crate::lexicon::{self, WordClass};
use crate::nlp::stem;

pub(super) static MARKERS: LazyLock<Markers> = LazyLock::new(|| {
    let mut markers: Markers =
        toml::from_str(include_str!("../../../lexicon/markers.toml")).expect("the embedded markers are valid");
    add_synonyms(&mut markers.beneficiary, WordClass::Verb);
    add_synonyms(&mut markers.situation, WordClass::Noun);
    add_synonyms(&mut markers.reference, WordClass::Noun);
    markers
});

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct Markers {
    pub(super) beneficiary: FxHashSet<String>,
    pub(super) situation: FxHashSet<String>,
    pub(super) reference: FxHashSet<String>,
    pub(super) ignored: FxHashSet<String>,
    pub(super) condition: Vec<Phrase>,
    pub(super) constraint: Vec<Phrase>,
    pub(super) time: Vec<Phrase>,
    pub(super) reason: Vec<Phrase>,
}

/// The stems of a marker of one or more words.
#[derive(Deserialize)]
#[serde(from = "String")]
pub(super) struct Phrase(pub(super) Vec<String>);

impl From<String> for Phrase {
    fn from(text: String) -> Self {
        Self(text.split(' ').map(stem).collect())
    }
}

fn add_synonyms(markers: &mut FxHashSet<String>, class: WordClass) {
    let synonyms: Vec<_> = markers.iter().flat_map(|marker| lexicon::synonyms(marker, class)).map(stem).collect();
    markers.extend(synonyms);
}
