//! The figures. One case is one requirement in one document, and positive means violated.

use std::collections::HashSet;

use dpa_check::{Finding, Parties, Status};

use super::corpus::{Label, Labels};

#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub document: &'a str,
    pub label: &'a Label,
    /// The default method's finding, whichever method gave `status`.
    pub finding: &'a Finding,
    pub status: Status,
}

impl Case<'_> {
    pub fn is_right(&self) -> bool {
        self.status.is_satisfied() == self.label.status.is_satisfied()
    }

    pub fn has_right_evidence(&self) -> bool {
        self.finding
            .evidence
            .first()
            .is_some_and(|first| self.label.evidence.iter().any(|passage| overlap(&first.text, passage)))
    }
}

/// The percentage of items that pass. Not a number when there are none.
pub fn share<T>(items: impl Iterator<Item = T>, passes: impl Fn(T) -> bool) -> f64 {
    let (passed, all) = items.fold((0, 0), |(passed, all), item| (passed + u32::from(passes(item)), all + 1));
    100.0 * f64::from(passed) / f64::from(all)
}

/// Accuracy, precision and recall.
pub fn detection<'a>(cases: impl Iterator<Item = &'a Case<'a>> + Clone) -> [f64; 3] {
    [
        share(cases.clone(), Case::is_right),
        share(cases.clone().filter(|case| !case.status.is_satisfied()), Case::is_right),
        share(cases.filter(|case| !case.label.status.is_satisfied()), Case::is_right),
    ]
}

pub fn exact<'a>(cases: impl Iterator<Item = &'a Case<'a>>) -> f64 {
    share(cases, |case| case.status == case.label.status)
}

pub fn false_all_clear(cases: &[Case<'_>]) -> f64 {
    share(cases.iter().filter(|case| case.finding.mandatory && !case.label.status.is_satisfied()), |case| {
        case.status == Status::Met
    })
}

pub fn evidence<'a>(cases: impl Iterator<Item = &'a Case<'a>>) -> f64 {
    share(cases.filter(|case| case.is_right() && case.status.is_satisfied()), Case::has_right_evidence)
}

fn letters(text: &str) -> Vec<char> {
    text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// Whether two passages share 60 letters in a row, or all of the shorter one. Spacing and markup play no part.
pub fn overlap(ours: &str, theirs: &str) -> bool {
    let untagged: String = theirs.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    let (ours, theirs) = (letters(ours), letters(&untagged));
    let run = ours.len().min(theirs.len()).clamp(1, 60);
    let runs: HashSet<&[char]> = ours.windows(run).collect();
    theirs.windows(run).any(|window| runs.contains(window))
}

/// Whether each side has a right name and none of the other's. `None` where the labels give no names.
pub fn has_right_parties(labels: &Labels, found: &Parties) -> Option<bool> {
    let (controller, processor) = (labels.controller.as_ref()?, labels.processor.as_ref()?);
    let same = |a: &String, b: &String| letters(a) == letters(b);
    let shares =
        |ours: &[String], theirs: &[String]| ours.iter().any(|name| theirs.iter().any(|other| same(name, other)));
    let is_right = |ours: &[String], own: &[String], other: &[String]| shares(ours, own) && !shares(ours, other);
    Some(is_right(&found.controller, controller, processor) && is_right(&found.processor, processor, controller))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn passages_overlap_whatever_their_markup() {
        assert!(overlap("Provider will delete it.", "2. <b>Provider</b> will **delete** it. Then it confirms."));
        assert!(!overlap("Provider will delete it.", "Provider will return it."));
        assert!(!overlap("", "Provider will return it."));
    }
}
