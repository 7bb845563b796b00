//! The figures. One case is one requirement in one document, and positive means violated.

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

/// Two passages overlap if they share this many letters in a row, or all of the shorter one.
const SHARED_RUN: usize = 60;

/// A passage without its spacing, punctuation and capitals.
pub fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

/// The same for a labelled passage, which can hold HTML.
pub fn labelled_letters(text: &str) -> String {
    letters(&text.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect::<String>())
}

pub fn overlap(ours: &str, theirs: &str) -> bool {
    letters_overlap(&letters(ours), &labelled_letters(theirs))
}

pub fn letters_overlap(first: &str, second: &str) -> bool {
    let (shorter, longer) = if first.len() < second.len() { (first, second) } else { (second, first) };
    let shares = |run: usize, step: usize| {
        (0..=shorter.len() - run).step_by(step).any(|start| longer.contains(&shorter[start..start + run]))
    };
    // A shared run holds a whole one of half its length, and those are far fewer to try.
    let run = SHARED_RUN.min(shorter.len());
    run > 0 && shares(run.div_ceil(2), run.div_ceil(2)) && shares(run, 1)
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
