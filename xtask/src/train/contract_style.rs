//! Rewrites treebank sentences to look like contracts, which the web text of the treebank does not.

use std::collections::BTreeSet;

use dpa_check::internals::Upos;

use super::perceptron::Random;
use super::treebank::Sentence;

pub struct ContractStyle {
    /// Words that the treebank has both as nouns and as verbs, without and with the ending "s".
    noun_verbs: [Vec<String>; 2],
}

impl ContractStyle {
    pub fn new(sentences: &[Sentence]) -> Self {
        let tagged = |penn_tag: &str| -> BTreeSet<&String> {
            let words = sentences.iter().flat_map(|sentence| sentence.words.iter().zip(&sentence.penn_tags));
            words.filter(|(word, tag)| *tag == penn_tag && word.len() > 3).map(|(word, _)| word).collect()
        };
        let verbs = tagged("VB");
        let is_verb = |word: &str| {
            [word, word.trim_end_matches('s'), word.trim_end_matches("es")]
                .iter()
                .any(|base| verbs.contains(&(*base).to_owned()))
        };
        let noun_verbs =
            ["NN", "NNS"].map(|tag| tagged(tag).into_iter().filter(|word| is_verb(word)).cloned().collect());
        Self { noun_verbs }
    }

    /// The words and tags of a sentence, in contract style one time in three.
    pub fn restyle(&self, sentence: &Sentence, random: &mut Random) -> (Vec<String>, Vec<Upos>) {
        let mut words = sentence.words.clone();
        if !random.percent(33) {
            return (words, sentence.tags.clone());
        }
        let (shouted, defined_terms) = (random.percent(10), random.percent(50));
        for (at, word) in words.iter_mut().enumerate() {
            let tag = sentence.tags[at];
            match (tag, sentence.penn_tags[at].as_str()) {
                (_, "MD") if random.percent(50) => *word = "shall".to_owned(),
                (Upos::Verb, penn_tag @ ("VB" | "VBZ")) if random.percent(30) => {
                    let choices = &self.noun_verbs[usize::from(penn_tag == "VBZ")];
                    word.clone_from(&choices[random.below(choices.len())]);
                }
                _ => {}
            }
            let chance = match tag {
                Upos::Noun => 50,
                Upos::Adj | Upos::Verb => 20,
                _ => 0,
            };
            if shouted {
                word.make_ascii_uppercase();
            } else if let Some(initial) = word.get_mut(..1).filter(|_| defined_terms && random.percent(chance)) {
                initial.make_ascii_uppercase();
            }
        }
        // "Customer shall", not "the Customer shall".
        let is_kept =
            |(word, _): &(String, Upos)| !(defined_terms && word.eq_ignore_ascii_case("the") && random.percent(50));
        words.into_iter().zip(sentence.tags.iter().copied()).filter(is_kept).unzip()
    }
}
