//! What changed between two drafts, seen from the controller's side.

use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use crate::report::words::{NOT_STATED, count};
use crate::{Direction, Evidence, Finding, Flag, KeyTerm, Notice, PackInfo, Report, SourceFile, Status, Verdict};

/// The requirements, flags and key terms that differ between two drafts. Serialised, it is the published JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    schema: u32,
    pub(crate) product_version: String,
    pub(crate) before: Draft,
    pub(crate) after: Draft,
    /// Two plain sentences.
    pub(crate) summary: String,
    /// In the order of their trends.
    pub(crate) changes: Vec<Change>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Draft {
    pub(crate) files: Vec<SourceFile>,
    pub(crate) pack: PackInfo,
    pub(crate) verdict: Verdict,
    pub(crate) notices: Vec<Notice>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Change {
    pub(crate) kind: Kind,
    pub(crate) id: String,
    pub(crate) title: String,
    pub(crate) trend: Trend,
    pub(crate) before: Side,
    pub(crate) after: Side,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Kind {
    Requirement,
    Flag,
    KeyTerm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Trend {
    Worse,
    Better,
    /// The answer differs, and a person must judge which is better.
    Changed,
    /// The same answer from other words.
    Reworded,
}

/// What one draft says.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Side {
    /// The status, the term's value or whether the flag is raised, in words.
    pub(crate) value: String,
    /// For a requirement.
    pub(crate) status: Option<Status>,
    pub(crate) missing: Vec<String>,
    pub(crate) evidence: Vec<Evidence>,
}

impl Side {
    fn new(value: &str, evidence: &[Evidence]) -> Self {
        Self { value: value.to_owned(), status: None, missing: Vec::new(), evidence: evidence.to_vec() }
    }

    /// Moving or renumbering a passage does not change its wording.
    fn wording(&self) -> Vec<String> {
        let mut passages: Vec<String> = self.evidence.iter().map(Evidence::in_context).collect();
        passages.sort();
        passages
    }
}

impl Comparison {
    /// Compares the reports on an earlier and a later draft, made with the same requirements.
    pub fn new(before: &Report, after: &Report) -> Self {
        let requirements = (after.requirements.iter())
            .filter_map(|new| requirement(before.requirements.iter().find(|old| old.id == new.id)?, new));
        let withdrawn = before.flags.iter().filter(|old| after.flags.iter().all(|new| new.id != old.id));
        let flags = after.flags.iter().chain(withdrawn).filter_map(|raised| flag(raised, before, after));
        let terms = (after.key_terms.iter())
            .filter_map(|new| key_term(before.key_terms.iter().find(|old| old.id == new.id)?, new));
        let mut changes: Vec<Change> = requirements.chain(flags).chain(terms).collect();
        changes.sort_by_key(|change| change.trend);
        let draft = |report: &Report| Draft {
            files: report.files.clone(),
            pack: report.pack.clone(),
            verdict: report.verdict,
            notices: report.notices.clone(),
        };
        Self {
            schema: 1,
            product_version: after.product_version.clone(),
            before: draft(before),
            after: draft(after),
            summary: summary(&changes, before.verdict, after.verdict),
            changes,
        }
    }
}

/// `gain` says how the later draft ranks against the earlier one, if the two can be ranked.
fn change(kind: Kind, id: &str, title: &str, gain: Option<Ordering>, [before, after]: [Side; 2]) -> Option<Change> {
    let trend = match gain {
        Some(Ordering::Less) => Trend::Worse,
        Some(Ordering::Greater) => Trend::Better,
        None => Trend::Changed,
        Some(Ordering::Equal) if before.wording() != after.wording() => Trend::Reworded,
        Some(Ordering::Equal) => return None,
    };
    Some(Change { kind, id: id.to_owned(), title: title.to_owned(), trend, before, after })
}

fn requirement(old: &Finding, new: &Finding) -> Option<Change> {
    let order = [Status::Contradicted, Status::Missing, Status::Partial, Status::Met];
    let rank = |finding: &Finding| order.iter().position(|status| *status == finding.status);
    let lacks_more = |a: &Finding, b: &Finding| a.missing.iter().any(|element| !b.missing.contains(element));
    let gain = match (old.status, new.status, lacks_more(old, new), lacks_more(new, old)) {
        (Status::Partial, Status::Partial, true, true) => None,
        (Status::Partial, Status::Partial, gained, lost) => Some(gained.cmp(&lost)),
        _ => Some(rank(new).cmp(&rank(old))),
    };
    let sides = [old, new].map(|finding| Side {
        status: Some(finding.status),
        missing: finding.missing.clone(),
        ..Side::new(finding.status.label(), &finding.evidence)
    });
    change(Kind::Requirement, &new.id, &new.title, gain, sides)
}

fn flag(flag: &Flag, before: &Report, after: &Report) -> Option<Change> {
    let [old, new] = [before, after].map(|report| report.flags.iter().find(|raised| raised.id == flag.id));
    let sides = [old, new].map(|raised| match raised {
        Some(raised) => Side::new("Raised", &raised.evidence),
        None => Side::new("Not raised", &[]),
    });
    change(Kind::Flag, &flag.id, &flag.title, Some(old.is_some().cmp(&new.is_some())), sides)
}

fn key_term(old: &KeyTerm, new: &KeyTerm) -> Option<Change> {
    let gain = match (old.hours.zip(new.hours), new.better) {
        (Some((old, new)), Some(Direction::Longer)) => new.partial_cmp(&old),
        (Some((old, new)), Some(Direction::Shorter)) => old.partial_cmp(&new),
        (Some((old, new)), None) => (old == new).then_some(Ordering::Equal),
        (None, _) => (old.value == new.value).then_some(Ordering::Equal),
    };
    let sides = [old, new].map(|term| Side::new(term.value.as_deref().unwrap_or(NOT_STATED), &term.evidence));
    change(Kind::KeyTerm, &new.id, &new.title, gain, sides)
}

fn summary(changes: &[Change], before: Verdict, after: Verdict) -> String {
    let number = |trend| changes.iter().filter(|change| change.trend == trend).count();
    let (worse, better) = (number(Trend::Worse), number(Trend::Better));
    let balance = match changes.len() - worse - better {
        0 if changes.is_empty() => "No requirement, red flag or key term differs.".to_owned(),
        0 => format!("The later draft is worse on {} and better on {better}.", count(worse, "point")),
        rest => format!("The later draft is worse on {}, better on {better} and differs on {rest} more.", {
            count(worse, "point")
        }),
    };
    let [old, new] = [before, after].map(|verdict| format!("\u{201c}{}\u{201d}", verdict.label().to_lowercase()));
    let verdict = if before == after { format!("stays {new}") } else { format!("goes from {old} to {new}") };
    format!("{balance} The verdict {verdict}.")
}

#[cfg(test)]
mod tests {
    use super::super::sample::review;
    use super::*;

    /// The trends after an edit, checked to be mirrored when the drafts are swapped.
    fn trends(edit: impl Fn(&mut Report)) -> Vec<Trend> {
        let (before, mut after) = (review().report, review().report);
        edit(&mut after);
        let of = |a, b| Comparison::new(a, b).changes.iter().map(|change| change.trend).collect::<Vec<_>>();
        let mirror = |trend| match trend {
            Trend::Worse => Trend::Better,
            Trend::Better => Trend::Worse,
            other => other,
        };
        assert_eq!(of(&after, &before).into_iter().map(mirror).collect::<Vec<_>>(), of(&before, &after));
        of(&before, &after)
    }

    #[test]
    fn requirements_rank_by_status_then_by_missing_elements() {
        assert_eq!(trends(|report| report.requirements[2].status = Status::Partial), [Trend::Worse]);
        assert_eq!(trends(|report| report.requirements[4].status = Status::Missing), [Trend::Better]);
        assert_eq!(trends(|report| report.requirements[1].missing.push("in advance".into())), [Trend::Worse]);
        assert_eq!(trends(|report| report.requirements[1].missing = vec!["in advance".into()]), [Trend::Changed]);
    }

    #[test]
    fn renumbering_is_no_change_but_rewording_is() {
        assert_eq!(trends(|report| report.requirements[2].evidence[0].clause = "9.9".into()), []);
        assert_eq!(trends(|report| report.requirements[2].evidence[0].text.push_str(" Mostly.")), [Trend::Reworded]);
    }

    #[test]
    fn a_flag_that_goes_is_better() {
        assert_eq!(trends(|report| report.flags.clear()), [Trend::Better]);
    }

    #[test]
    fn key_terms_take_their_direction_from_the_pack() {
        assert_eq!(trends(|report| report.key_terms[0].hours = Some(48.0)), [Trend::Better]);
        assert_eq!(trends(|report| report.key_terms[0].value = Some("120 hours".into())), []);
        assert_eq!(trends(|report| report.key_terms[1].value = Some("Ireland".into())), [Trend::Changed]);
        let old = review().report.key_terms.remove(0);
        for (better, trend) in [(Some(Direction::Longer), Trend::Worse), (None, Trend::Changed)] {
            let new = KeyTerm { hours: Some(48.0), better, ..old.clone() };
            assert_eq!(key_term(&old, &new).unwrap().trend, trend);
        }
    }
}
