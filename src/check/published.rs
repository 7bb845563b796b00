//! Reports what the paper's method finds, in the same form as the default method.

use super::{Reading, finding, paper};
use crate::rules::paper::PaperFrame;
use crate::{Finding, Status};

fn frames<'a>(reading: &Reading<'a>) -> Vec<&'a PaperFrame> {
    reading.pack.requirements.iter().filter_map(|requirement| requirement.source.paper.as_ref()).collect()
}

/// Replaces each finding whose requirement has a frame from the paper. That method knows only met and missing.
pub(super) fn replace(reading: &Reading<'_>, findings: &mut [Finding]) {
    let matches = paper::check(reading.document, &reading.cast.parties, &frames(reading));
    let slots =
        reading.pack.requirements.iter().zip(findings).filter(|(requirement, _)| requirement.source.paper.is_some());
    for ((requirement, slot), found) in slots.zip(matches) {
        let is_met = found.score > 0.0;
        *slot = finding::settle(Finding {
            score: found.score,
            confidence: if is_met { found.score } else { 1.0 },
            evidence: found.passages.into_iter().map(|(span, roles)| reading.passage_at(span, roles)).collect(),
            recommendation: (!found.missing.is_empty()).then(|| requirement.source.ask.clone()),
            found: found.found,
            missing: found.missing,
            ..finding::blank(reading, requirement, if is_met { Status::Met } else { Status::Missing })
        });
    }
}

/// Whether the paper's baseline B1 finds each requirement satisfied. It has no answer for metadata.
pub(super) fn every_verb(reading: &Reading<'_>) -> Vec<Option<bool>> {
    paper::every_verb_baseline(reading.document, &reading.cast.parties, &frames(reading))
}
