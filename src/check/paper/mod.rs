//! Step E as the paper has it. It is the baseline, so its weaknesses are kept.

mod algorithm;
mod every_verb;
mod metadata;

pub use every_verb::every_verb_baseline;

use crate::frames::paper::{PartyNames, Sentence};
use crate::rules::paper::PaperFrame;
use crate::{Document, Parties, RolePhrase, Span};
use algorithm::{RequiredFrame, Statement};
use metadata::Overlap;

const MOST_PASSAGES: usize = 3;

/// How well a document meets one requirement.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct PaperMatch {
    /// The highest matching degree of any statement. At 0 the requirement is violated.
    pub(crate) score: f64,
    /// Best first.
    pub(crate) passages: Vec<(Span, Vec<RolePhrase>)>,
    /// What the best passage has and lacks.
    pub(crate) found: Vec<String>,
    pub(crate) missing: Vec<String>,
}

/// How well one statement meets one requirement.
struct Candidate {
    degree: f64,
    /// Whether the statement has each of the requirement's elements.
    has: Vec<bool>,
    roles: Vec<RolePhrase>,
}

/// One of the three ways of looking for a requirement.
trait Test {
    /// What the requirement asks for, in words for a report.
    fn elements(&self) -> Vec<String>;

    /// `None` if the statement does not satisfy the requirement.
    fn apply(&mut self, statement: &Statement) -> Option<Candidate>;
}

/// One match for each frame, in their order.
pub(crate) fn check(document: &Document, parties: &Parties, frames: &[&PaperFrame]) -> Vec<PaperMatch> {
    let mut searches: Vec<_> = frames.iter().map(|frame| (test_for(frame), Vec::<(Span, Candidate)>::new())).collect();
    for sentence in sentences(document, &PartyNames::new(parties)) {
        let statement = Statement::new(&sentence);
        for (test, best) in &mut searches {
            if let Some(candidate) = test.apply(&statement) {
                let rank = best.partition_point(|(_, better)| better.degree >= candidate.degree);
                best.insert(rank, (sentence.span(sentence.whole()), candidate));
                best.truncate(MOST_PASSAGES);
            }
        }
    }
    searches.into_iter().map(|(test, best)| conclude(test.elements(), best)).collect()
}

fn sentences<'a>(document: &'a Document, names: &PartyNames) -> impl Iterator<Item = Sentence<'a>> {
    document.blocks.iter().enumerate().flat_map(|(index, block)| Sentence::all(&block.text, index, names))
}

fn test_for(frame: &PaperFrame) -> Box<dyn Test> {
    match (frame.identity, &frame.overlap) {
        (Some(party), _) => Box::new(party),
        (None, Some(words)) => Box::new(Overlap::new(words)),
        (None, None) => Box::new(RequiredFrame::new(frame)),
    }
}

fn conclude(elements: Vec<String>, best: Vec<(Span, Candidate)>) -> PaperMatch {
    let Some((_, first)) = best.first() else { return PaperMatch { missing: elements, ..PaperMatch::default() } };
    let select = |wanted| {
        elements.iter().zip(&first.has).filter(|(_, has)| **has == wanted).map(|(name, _)| name.clone()).collect()
    };
    PaperMatch {
        score: first.degree,
        found: select(true),
        missing: select(false),
        passages: best.into_iter().map(|(span, candidate)| (span, candidate.roles)).collect(),
    }
}

/// The share of the elements that a statement has.
fn share(has: &[bool]) -> f64 {
    has.iter().filter(|has| **has).count() as f64 / has.len().max(1) as f64
}

#[cfg(test)]
mod tests;
