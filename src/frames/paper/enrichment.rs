//! Step D: related words join a phrase, and the parties' names give way to their roles.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::markers::MARKERS;
use super::sentence::{Sentence, Word, split};
use crate::lexicon;
use crate::nlp::{lemma, stem};
use crate::rules::paper::PaperParty;

/// The stems of some words and of the words related to them.
#[derive(Default)]
pub(crate) struct Terms(FxHashSet<String>);

impl Terms {
    /// A phrase with its synonyms.
    pub(crate) fn of_phrase(words: &[Word]) -> Self {
        let mut terms = Self::default();
        for word in words {
            if let Some(party) = word.party {
                terms.0.insert(party.noun().to_owned());
            } else if is_content(&word.stem) {
                terms.add_with_synonyms(word);
            }
        }
        terms
    }

    /// Verbs with their synonyms and the members of their VerbNet classes.
    pub(crate) fn of_verbs<'a>(verbs: impl IntoIterator<Item = &'a Word>) -> Self {
        let mut terms = Self::default();
        for verb in verbs {
            terms.add_with_synonyms(verb);
            terms.0.extend(lexicon::verbs_of_same_class(&verb.stem).map(str::to_owned));
        }
        terms
    }

    fn add_with_synonyms(&mut self, word: &Word) {
        let lemma = lemma(&word.folded, word.tag);
        let synonyms = word.tag.word_class().into_iter().flat_map(|class| lexicon::synonyms(&lemma, class));
        self.0.extend(synonyms.chain(lexicon::domain_synonyms(&lemma)).map(stem));
        self.0.insert(word.stem.clone());
    }

    pub(crate) fn contains(&self, stem: &str) -> bool {
        self.0.contains(stem)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        self.0.iter().map(String::as_str)
    }
}

impl PaperParty {
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Controller => "controller",
            Self::Processor => "processor",
        }
    }
}

impl Sentence<'_> {
    /// Some words, folded, with "the controller" or "the processor" in place of each name.
    pub(crate) fn normalised(&self, words: Range<usize>) -> String {
        let mut parts = Vec::new();
        for run in self.words[words].chunk_by(|a, b| a.party.is_some() && a.party == b.party) {
            if run[0].party.is_some() && parts.last() != Some(&"the") {
                parts.push("the");
            }
            parts.push(run[0].party.map_or(&*run[0].folded, |party| party.noun()));
        }
        parts.join(" ")
    }
}

/// The distinct stems of a requirement's text that can count as an overlap, in order.
pub(crate) fn content_stems(text: &str) -> Vec<String> {
    let mut seen = FxHashSet::default();
    split(text)
        .iter()
        .map(|(_, word)| stem(word))
        .filter(|stem| is_content(stem) && seen.insert(stem.clone()))
        .collect()
}

fn is_content(stem: &str) -> bool {
    stem.starts_with(char::is_alphanumeric) && !MARKERS.ignored.contains(stem)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Parties;
    use crate::frames::paper::PartyNames;

    #[test]
    fn names_become_roles_and_synonyms_join() {
        let parties =
            Parties { controller: vec!["Acme Retail".into()], processor: vec!["Acme".into(), "Processor".into()] };
        let text = "Acme tells the ACME RETAIL about changes to a sub-processor";
        let sentence = Sentence::all(text, 0, &PartyNames::new(&parties)).next().unwrap();
        assert_eq!(
            sentence.normalised(sentence.whole()),
            "the processor tells the controller about changes to a subprocessor"
        );
        let terms = Terms::of_phrase(&sentence.words[2..]);
        assert!(["controller", "change", "modification", "subcontractor"].iter().all(|term| terms.contains(term)));
        assert!(["acme", "processor", "the"].iter().all(|term| !terms.contains(term)));
    }
}
