//! Statements as the scorer's training sees them.

use std::borrow::Cow;

use super::{Reading, outcome, resemblance};
use crate::rules::Requirement;
use crate::scorer::{Features, Scorer};
use crate::{Checker, Document, Options, Status};

/// One statement of a document.
#[derive(Clone, Debug)]
pub struct Sample {
    pub text: String,
    pub features: Features,
    /// Each requirement that a frame finds in it, by index, with the frame's status.
    pub framed: Vec<(usize, Status)>,
}

/// Gives a checker other weights than the embedded ones. Without any, it uses its frames alone.
pub fn set_scorer(checker: &mut Checker, weights: &[u8]) {
    checker.pack.scorer = Scorer::load(weights, |table| Cow::Owned(table.to_vec()));
}

/// Each example and suggested clause of a checker's requirements, with its requirement and status.
pub fn examples(checker: &Checker) -> Vec<(String, Status, String)> {
    let of = |requirement: &Requirement| {
        let id = requirement.source.id.clone();
        crate::examples::of(&requirement.source).into_iter().map(move |(status, text)| (id.clone(), status, text))
    };
    checker.pack.requirements.iter().flat_map(of).collect()
}

/// Each statement of a document.
pub fn samples(checker: &Checker, document: &Document) -> Vec<Sample> {
    super::read(&checker.pack, document, &Options::default(), of_reading)
}

fn of_reading(reading: &Reading<'_>) -> Vec<Sample> {
    let framed = resemblance::framed(reading);
    let sample = |index: usize| Sample {
        text: reading.text(reading.statements[index].span).to_owned(),
        features: reading.features(&framed).read(index),
        framed: Vec::new(),
    };
    let mut samples: Vec<Sample> = (0..reading.statements.len()).map(sample).collect();
    let statuses: Vec<Status> = outcome::outcomes(reading).iter().map(|outcome| outcome.status).collect();
    for (index, requirement) in reading.pack.requirements.iter().enumerate() {
        for found in reading.matches(&requirement.rule, Some(&statuses)) {
            samples[found.statement].framed.push((index, found.frame.status));
        }
    }
    samples
}
