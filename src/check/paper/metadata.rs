//! The paper's two tests for requirements that have no frame.

use super::algorithm::Statement;
use super::{Candidate, Test, share};
use crate::frames::paper::content_stems;
use crate::nlp::contacts;
use crate::rules::paper::PaperParty;

/// The paper names no threshold. Were one word enough, every agreement would pass on "data".
const OVERLAP_THRESHOLD: f64 = 0.5;

/// A party's name and a contact detail must stand in one statement.
impl Test for PaperParty {
    fn elements(&self) -> Vec<String> {
        vec![format!("the {}'s name and contact details in one sentence", self.noun())]
    }

    fn apply(&mut self, statement: &Statement) -> Option<Candidate> {
        let sentence = statement.sentence;
        let is_named = sentence.words.iter().any(|word| word.party == Some(*self));
        (is_named && !contacts(sentence.written(sentence.whole())).is_empty()).then(|| Candidate {
            degree: 1.0,
            has: vec![true],
            roles: Vec::new(),
        })
    }
}

/// After Lesk: the statement that shares the most words with the requirement wins.
pub(super) struct Overlap {
    stems: Vec<String>,
}

impl Overlap {
    pub(super) fn new(words: &str) -> Self {
        Self { stems: content_stems(words) }
    }
}

impl Test for Overlap {
    fn elements(&self) -> Vec<String> {
        self.stems.clone()
    }

    fn apply(&mut self, statement: &Statement) -> Option<Candidate> {
        let has: Vec<bool> = self.stems.iter().map(|stem| statement.terms.contains(stem)).collect();
        let degree = share(&has);
        (degree > OVERLAP_THRESHOLD).then(|| Candidate { degree, has, roles: Vec::new() })
    }
}
