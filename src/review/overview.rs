//! What to read first: the verdict in plain words, and the gaps in order of weight.

use std::collections::BTreeMap;

use serde::Serialize;

use super::{Review, summary};
use crate::report::words::DISCLAIMER;
use crate::{Basis, Finding, Scope, Status, Verdict};

/// The score from which a clause counts as an attempt at a requirement that it does not meet.
const CLOSE_SCORE: f64 = 0.3;

/// A review at a glance. Everything but `machine_verdict` follows the reviewer's decisions.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Overview {
    pub(crate) scope: Scope,
    pub(crate) verdict: Verdict,
    pub(crate) machine_verdict: Verdict,
    /// The verdict as a title. For a clause it passes no judgement.
    pub(crate) headline: String,
    /// Two plain sentences.
    pub(crate) summary: String,
    /// What the reviewer has decided and what the machine said, once there is a decision.
    pub(crate) reviewed: Option<String>,
    /// The groups that are not empty, gravest first. For a clause they hold only what it addresses.
    pub(crate) groups: Vec<Group>,
    /// The status in force for every requirement.
    pub(crate) statuses: BTreeMap<String, Status>,
    /// The doubtful findings without a decided status, least certain first.
    pub(crate) queue: Vec<String>,
    pub(crate) disclaimer: &'static str,
}

/// Findings that call for the same kind of attention.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub(crate) struct Group {
    pub(crate) kind: GroupKind,
    pub(crate) title: &'static str,
    pub(crate) explanation: &'static str,
    /// It needs no action, so it can start folded away.
    pub(crate) folded: bool,
    pub(crate) requirements: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum GroupKind {
    Violated,
    Partial,
    PartyDetails,
    GoodPractice,
    OwnDuty,
    Met,
}

impl GroupKind {
    pub(crate) fn of(finding: &Finding, status: Status) -> Self {
        match (status, finding.basis) {
            (Status::Met, _) => Self::Met,
            (_, Basis::PartyDetails) => Self::PartyDetails,
            (Status::Partial, _) if finding.mandatory => Self::Partial,
            _ if finding.mandatory => Self::Violated,
            (_, Basis::OwnDuty) => Self::OwnDuty,
            _ => Self::GoodPractice,
        }
    }

    /// Whether the other side should be asked for a change.
    pub(crate) fn needs_action(self) -> bool {
        self <= Self::PartyDetails
    }

    fn wording(self, scope: Scope) -> (&'static str, &'static str) {
        match (self, scope) {
            (Self::Violated, Scope::Agreement) => ("Fix first", "Mandatory terms that are contradicted or missing."),
            (Self::Violated, Scope::Clause) => ("Falls short", "The text touches these terms but does not give them."),
            (Self::Partial, _) => ("Tighten", "The commitment is there, but an element is absent or narrowed."),
            (Self::PartyDetails, _) => ("The parties' details", "Expected in practice, though not by statute."),
            (Self::GoodPractice, _) => ("Good practice", "Worth asking for. These do not affect the verdict."),
            (Self::OwnDuty, _) => (
                "The controller's own duties",
                "The controller owes these by law in any case, so agreements rarely state them. No action is needed.",
            ),
            (Self::Met, _) => ("Met", "The text covers these."),
        }
    }
}

impl Review {
    pub(crate) fn overview(&self) -> Overview {
        let (scope, findings) = (self.report.scope, &self.report.requirements);
        let ranked = self.ranked();
        let groups = ranked.chunk_by(|a, b| a.0 == b.0).map(|members| {
            let kind = members[0].0;
            let (title, explanation) = kind.wording(scope);
            let requirements = members.iter().map(|(_, finding)| finding.id.clone()).collect();
            Group { kind, title, explanation, folded: scope == Scope::Agreement && !kind.needs_action(), requirements }
        });
        let mut queue: Vec<&Finding> =
            ranked.iter().map(|&(_, finding)| finding).filter(|finding| self.awaits_decision(finding)).collect();
        queue.sort_by(|a, b| a.confidence.total_cmp(&b.confidence));
        Overview {
            scope,
            verdict: self.verdict(),
            machine_verdict: self.report.verdict,
            headline: summary::headline(self, &ranked),
            summary: summary::sentences(self, &ranked),
            reviewed: summary::reviewed(self),
            groups: groups.collect(),
            statuses: findings.iter().map(|finding| (finding.id.clone(), self.status(finding))).collect(),
            queue: queue.into_iter().map(|finding| finding.id.clone()).collect(),
            disclaimer: DISCLAIMER,
        }
    }

    /// The findings to show, gravest first.
    pub(crate) fn ranked(&self) -> Vec<(GroupKind, &Finding)> {
        let shown = self.report.requirements.iter().filter(|finding| self.is_shown(finding));
        let mut ranked: Vec<_> = shown.map(|finding| (GroupKind::of(finding, self.status(finding)), finding)).collect();
        ranked.sort_by_key(|&(kind, finding)| {
            (kind, self.status(finding) != Status::Contradicted, finding.basis != Basis::Statute)
        });
        ranked
    }

    pub(crate) fn awaits_decision(&self, finding: &Finding) -> bool {
        finding.confidence < self.threshold && self.decided_status(finding).is_none()
    }

    /// A clause is not measured against requirements that it does not address.
    pub(crate) fn is_shown(&self, finding: &Finding) -> bool {
        self.report.scope == Scope::Agreement
            || !finding.evidence.is_empty()
            || (finding.nearest.is_some() && finding.score >= CLOSE_SCORE)
            || self.decisions.contains_key(&finding.id)
    }
}

#[cfg(test)]
mod tests {
    use super::super::sample::{decision, review};
    use super::*;

    fn groups(review: &Review) -> Vec<String> {
        let line = |group: &Group| format!("{:?} {}", group.kind, group.requirements.join(" "));
        review.overview().groups.iter().map(line).collect()
    }

    #[test]
    fn ranks_the_gaps() {
        assert_eq!(
            groups(&review()),
            ["Violated R22 R20", "Partial R8", "PartyDetails R1", "GoodPractice R28", "OwnDuty R36", "Met R9"]
        );
    }

    #[test]
    fn a_clause_shows_only_what_it_addresses() {
        let mut review = review();
        review.report.scope = Scope::Clause;
        assert_eq!(groups(&review), ["Violated R22 R20", "Partial R8", "PartyDetails R1", "Met R9"]);
        review.report.requirements[3].score = 0.1;
        assert_eq!(groups(&review)[0], "Violated R22");
    }

    #[test]
    fn a_decision_moves_a_finding_and_shortens_the_queue() {
        let mut review = review();
        review.set_threshold(0.8).unwrap();
        assert_eq!(review.overview().queue, ["R8", "R20"]);
        review.decide("R20", decision(Status::Met)).unwrap();
        assert_eq!(review.overview().queue, ["R8"]);
        assert_eq!(groups(&review).last().unwrap(), "Met R9 R20");
    }
}
