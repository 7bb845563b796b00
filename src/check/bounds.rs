//! Holds key terms to the bounds that a pack sets.

use super::key_terms::Stated;
use super::{Reading, finding};
use crate::rules::Bound;
use crate::{Finding, Status};

/// A value that was read is seldom wrong, but one that was not may be in words that the frames lack.
const CONFIDENCE_IF_STATED: f64 = 0.9;
const CONFIDENCE_IF_ABSENT: f64 = 0.7;

/// Whether the term lies within the bound. `None` when the agreement gives nothing to measure.
pub(super) fn holds(bound: &Bound, terms: &[Stated]) -> Option<bool> {
    let Stated { term, names } = &terms[bound.term];
    if bound.one_of.is_empty() {
        let hours = term.hours?;
        let not_above = bound.at_most.is_none_or(|most| hours <= most.hours());
        Some(not_above && bound.at_least.is_none_or(|least| hours >= least.hours()))
    } else {
        let is_allowed = |name: &String| bound.one_of.iter().any(|allowed| allowed.eq_ignore_ascii_case(name));
        (!names.is_empty()).then(|| names.iter().any(is_allowed))
    }
}

/// Writes the finding of each requirement that is a bound.
pub(super) fn apply(reading: &Reading<'_>, terms: &[Stated], findings: &mut [Finding]) {
    for (requirement, slot) in reading.pack.requirements.iter().zip(findings) {
        let Some(bound) = &requirement.bound else { continue };
        let term = &terms[bound.term].term;
        let (wanted, value) = (describe(bound), term.value.as_deref().unwrap_or("not stated"));
        let status =
            holds(bound, terms).map_or(Status::Missing, |ok| if ok { Status::Met } else { Status::Contradicted });
        let mut finding = finding::blank(reading, requirement, status);
        if status == Status::Missing {
            (finding.nearest, finding.confidence) = (term.evidence.first().cloned(), CONFIDENCE_IF_ABSENT);
        } else {
            (finding.evidence, finding.confidence) = (term.evidence.clone(), CONFIDENCE_IF_STATED);
        }
        if status == Status::Met {
            (finding.score, finding.found) = (CONFIDENCE_IF_STATED, vec![value.to_owned()]);
        } else {
            finding.reason = Some(format!("{}: {value}. The rule asks for {wanted}.", term.title));
            finding.missing = vec![wanted];
        }
        *slot = finding::settle(finding);
    }
}

fn describe(bound: &Bound) -> String {
    match (bound.at_least, bound.at_most) {
        (Some(least), Some(most)) => format!("between {least} and {most}"),
        (Some(least), None) => format!("at least {least}"),
        (None, Some(most)) => format!("at most {most}"),
        (None, None) => bound.one_of.join(" or "),
    }
}
