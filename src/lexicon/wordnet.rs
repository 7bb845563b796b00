//! WordNet's synonyms and verb hierarchy, by each word's most frequent sense.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{WordClass, inflate};

/// One synset a line: its class letter, the line of its hypernym if it is a verb that has one, and its words.
/// A star marks the words whose most frequent sense it is.
static TABLE: LazyLock<String> = LazyLock::new(|| inflate(include_bytes!("../../lexicon/synsets.deflate")));
static WORDNET: LazyLock<WordNet> = LazyLock::new(|| WordNet::new(&TABLE));

#[derive(Default)]
struct WordNet {
    synsets: Vec<Synset>,
    first_sense: FxHashMap<(&'static str, char), usize>,
}

struct Synset {
    hypernym: Option<usize>,
    words: &'static str,
}

impl WordNet {
    fn new(table: &'static str) -> Self {
        let mut wordnet = Self::default();
        for (head, words) in table.lines().filter_map(|line| line.split_once(' ')) {
            let class = char::from(head.as_bytes()[0]);
            for word in words.split(' ').filter_map(|word| word.strip_suffix('*')) {
                wordnet.first_sense.insert((word, class), wordnet.synsets.len());
            }
            wordnet.synsets.push(Synset { hypernym: head[1..].parse().ok(), words });
        }
        wordnet
    }

    fn sense(&self, lemma: &str, class: WordClass) -> Option<usize> {
        self.first_sense.get(&(lemma, class.letter())).copied()
    }

    /// A verb's sense and all its hypernyms, from the most general down.
    fn ancestry(&self, verb: &str) -> Vec<usize> {
        let sense = self.sense(verb, WordClass::Verb);
        let mut path: Vec<_> = std::iter::successors(sense, |&synset| self.synsets[synset].hypernym).collect();
        path.reverse();
        path
    }
}

/// The other words of a lemma's most frequent sense.
pub(crate) fn synonyms(lemma: &str, class: WordClass) -> impl Iterator<Item = &'static str> {
    let words = WORDNET.sense(lemma, class).into_iter().flat_map(|synset| WORDNET.synsets[synset].words.split(' '));
    words.map(|word| word.trim_end_matches('*')).filter(move |word| !word.is_empty() && *word != lemma)
}

/// The Wu-Palmer similarity of two verbs, from 0 to 1. The verb hierarchies hang from one added root.
pub(crate) fn wu_palmer(first: &str, second: &str) -> f64 {
    let (first, second) = (WORDNET.ancestry(first), WORDNET.ancestry(second));
    if first.is_empty() || second.is_empty() {
        return 0.0;
    }
    let shared = first.iter().zip(&second).take_while(|(a, b)| a == b).count();
    (2 * (shared + 1)) as f64 / (first.len() + second.len() + 2) as f64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn synonyms_come_from_the_most_frequent_sense_only() {
        assert_eq!(synonyms("change", WordClass::Noun).collect::<Vec<_>>(), ["alteration", "modification"]);
        assert_eq!(synonyms("hire", WordClass::Verb).collect::<Vec<_>>(), ["engage", "employ"]);
        assert_eq!(synonyms("qwerty", WordClass::Verb).count(), 0);
    }

    #[test]
    fn wu_palmer_gives_the_figures_of_the_paper() {
        assert_eq!(["hire", "employ", "engage", "qwerty"].map(|verb| wu_palmer("engage", verb)), [0.4, 0.4, 1.0, 0.0]);
        assert_eq!(wu_palmer("assist", "help"), 1.0);
    }
}
