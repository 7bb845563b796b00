//! Weighs a requirement's matches into one status.

use rustc_hash::FxHashMap;

use super::Reading;
use super::finding::distinct;
use super::identity::Identity;
use super::matching::{Fault, Match};
use super::resemblance::{Opinion, Paraphrase};
use crate::frames::Actor;
use crate::rules::{Frame, Requirement};
use crate::{Scope, Status};

/// The share of a match's score that does not depend on the scorer.
const TRUST_IN_FRAMES: f64 = 0.45;
/// A false "met" lets a bad agreement be signed, so a weaker match only sends the reader to the passage.
const ENOUGH_TO_CLEAR: f64 = 0.58;

pub(super) struct Outcome<'a> {
    pub status: Status,
    /// The matches that give the status, best first.
    pub matches: Vec<Match<'a>>,
    /// For a party's name and contact details, which no frame finds.
    pub identity: Option<Identity>,
    /// The different aspects that the matches cover.
    pub aspects: Vec<String>,
    /// What gives the status when no frame does.
    pub paraphrase: Option<Paraphrase>,
    /// The frames say met, on evidence too weak to clear a mandatory requirement.
    pub is_unconvincing: bool,
}

/// One outcome for each requirement. Frames that depend on other requirements see the statuses that the rest give.
pub(super) fn outcomes<'a>(reading: &Reading<'a>) -> Vec<Outcome<'a>> {
    let requirements = &reading.pack.requirements;
    let attempts = requirements.iter().zip(&reading.first_attempts);
    let first: Vec<_> = attempts.map(|(requirement, attempts)| outcome(reading, requirement, attempts)).collect();
    let statuses: Vec<Status> = first.iter().map(|outcome| outcome.status).collect();
    let revise = |(requirement, first): (&'a Requirement, Outcome<'a>)| {
        if requirement.rule.frames.iter().any(Frame::depends_on_others) {
            outcome(reading, requirement, &reading.attempts(&requirement.rule, Some(&statuses)))
        } else {
            first
        }
    };
    requirements.iter().zip(first).map(revise).collect()
}

fn outcome<'a>(reading: &Reading<'a>, requirement: &'a Requirement, attempts: &[Match<'a>]) -> Outcome<'a> {
    let (mut matches, faulty): (Vec<_>, Vec<_>) = attempts.iter().cloned().partition(Match::is_whole);
    let opinion = reading.opinion(requirement);
    opinion.inspect(|opinion| weigh(&mut matches, opinion));
    let mut outcome = Outcome::of_frames(requirement, matches);
    let refusals: Vec<_> = faulty.iter().filter(|found| is_refusal(reading, found)).cloned().collect();
    if outcome.status == Status::Missing && !refusals.is_empty() {
        (outcome.status, outcome.matches) = (Status::Contradicted, refusals);
    }
    if let Some(opinion) = opinion {
        outcome.consult(&opinion, &faulty);
        let needs_conviction = requirement.source.mandatory && requirement.source.aspects_needed.is_none();
        if needs_conviction && reading.scope == Scope::Agreement {
            outcome.doubt_weak_matches(&opinion);
        }
    }
    if let Some(identity) = requirement.source.identity.and_then(|side| reading.identity(side)) {
        outcome.take_identity(identity);
    }
    outcome
}

/// Drops the matches that are a coincidence of words, and ranks the rest.
fn weigh(matches: &mut Vec<Match<'_>>, opinion: &Opinion<'_, '_>) {
    let is_plain = |found: &Match<'_>| found.frame.status.is_satisfied() && found.frame.outranks.is_empty();
    matches.retain(|found| !is_plain(found) || !opinion.is_coincidence(found.statement));
    for found in matches.iter_mut().filter(|found| found.frame.status.is_satisfied()) {
        found.score *= TRUST_IN_FRAMES + (1.0 - TRUST_IN_FRAMES) * opinion.likelihood(found.statement);
    }
    matches.sort_by(|a, b| b.score.total_cmp(&a.score));
}

impl<'a> Outcome<'a> {
    fn of_frames(requirement: &Requirement, mut matches: Vec<Match<'a>>) -> Self {
        let aspects = distinct(matches.iter().filter_map(|found| found.frame.aspect.as_deref()));
        let has_enough = requirement.source.aspects_needed.is_some_and(|needed| aspects.len() >= needed);
        let status_of = |found: &Match<'_>| {
            if found.frame.aspect.is_some() && !has_enough { Status::Partial } else { found.frame.status }
        };
        let stands = |status: &Status| {
            matches.iter().any(|found| status_of(found) == *status)
                && !matches.iter().any(|found| found.frame.outranks.contains(status))
        };
        let status =
            [Status::Met, Status::Partial, Status::Contradicted].into_iter().find(stands).unwrap_or(Status::Missing);
        matches.retain(|found| status_of(found) == status);
        if !aspects.is_empty() {
            put_richest_first(&mut matches);
        }
        Self { status, matches, identity: None, aspects, paraphrase: None, is_unconvincing: false }
    }

    /// Lets the scorer find what the frames did not.
    fn consult(&mut self, opinion: &Opinion<'_, '_>, faulty: &[Match<'_>]) {
        let is_faulty = |statement| faulty.iter().any(|found| found.statement == statement && found.lacking.is_empty());
        self.paraphrase = match self.status {
            _ if self.matches.iter().any(|found| !found.frame.outranks.is_empty()) => None,
            Status::Missing => opinion.satisfying(is_faulty, false),
            Status::Contradicted => opinion.satisfying(is_faulty, true),
            Status::Partial => opinion.meeting(),
            Status::Met => None,
        };
        self.status = self.paraphrase.map_or(self.status, |paraphrase| paraphrase.status);
    }

    fn doubt_weak_matches(&mut self, opinion: &Opinion<'_, '_>) {
        let convinces = |found: &Match<'_>| found.score >= ENOUGH_TO_CLEAR && opinion.can_clear(found);
        if self.status == Status::Met && self.paraphrase.is_none() && !self.matches.iter().any(convinces) {
            self.paraphrase = opinion.meeting();
            self.is_unconvincing = self.paraphrase.is_none();
            self.status = if self.is_unconvincing { Status::Partial } else { Status::Met };
        }
    }

    /// A short name alone says less than a pointer to the full details.
    fn take_identity(&mut self, identity: Identity) {
        if identity.contact.is_some() || identity.is_legal_name || self.matches.is_empty() {
            self.status = if identity.contact.is_some() { Status::Met } else { Status::Partial };
            self.identity = Some(identity);
            self.matches.clear();
        }
    }
}

/// The right party plainly declines the very thing that would meet the requirement, with no "unless".
fn is_refusal(reading: &Reading<'_>, found: &Match<'_>) -> bool {
    found.fault == Some(Fault::Negated)
        && found.lacking.is_empty()
        && found.duty.direct
        && found.duty.actor != Actor::Outsider
        && (found.duty.actor.side().is_some()
            || reading.statements[found.statement].words.iter().take(3).any(|word| word.side().is_some()))
        && found.pieces.iter().all(|piece| piece.statement == found.statement)
        && found.frame.status == Status::Met
        && found.frame.actor.is_some()
        && found.frame.aspect.is_none()
        && !reading.statements[found.statement].chart.has(reading.pack.wording.exception)
}

/// The best evidence of a list of aspects is the passage that has most of them.
fn put_richest_first(matches: &mut [Match<'_>]) {
    let mut richness = FxHashMap::<usize, usize>::default();
    matches.iter().for_each(|found| {
        *richness.entry(found.statement).or_default() += if found.frame.aspect.is_some() { 1 } else { 3 }
    });
    matches.sort_by_key(|found| std::cmp::Reverse(richness[&found.statement]));
}
