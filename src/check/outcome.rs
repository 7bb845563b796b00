//! Weighs a requirement's matches into one status.

use rustc_hash::FxHashMap;

use super::Reading;
use super::finding::distinct;
use super::identity::Identity;
use super::matching::{Fault, Match};
use super::resemblance::Paraphrase;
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
    let first: Vec<_> = requirements.iter().map(|requirement| outcome(reading, requirement, None)).collect();
    let statuses: Vec<Status> = first.iter().map(|outcome| outcome.status).collect();
    let revise = |(requirement, first): (&'a Requirement, Outcome<'a>)| {
        if requirement.rule.frames.iter().any(Frame::depends_on_others) {
            outcome(reading, requirement, Some(&statuses))
        } else {
            first
        }
    };
    requirements.iter().zip(first).map(revise).collect()
}

fn outcome<'a>(reading: &Reading<'a>, requirement: &'a Requirement, statuses: Option<&[Status]>) -> Outcome<'a> {
    let (mut matches, faulty): (Vec<_>, Vec<_>) =
        reading.attempts(&requirement.rule, statuses).into_iter().partition(Match::is_whole);
    let opinion = reading.opinion(requirement);
    if let Some(opinion) = opinion {
        let is_plain = |found: &Match<'_>| {
            found.frame.status.is_satisfied() && found.frame.aspect.is_none() && found.frame.outranks.is_empty()
        };
        matches.retain(|found| !is_plain(found) || !opinion.is_coincidence(found.statement));
        for found in matches.iter_mut().filter(|found| found.frame.status.is_satisfied()) {
            found.score *= TRUST_IN_FRAMES + (1.0 - TRUST_IN_FRAMES) * opinion.likelihood(found.statement);
        }
        matches.sort_by(|a, b| b.score.total_cmp(&a.score));
    }
    let is_overruled = |status| matches.iter().any(|found| found.frame.outranks.contains(&status));
    let standing: Vec<Status> = [Status::Met, Status::Partial, Status::Contradicted]
        .into_iter()
        .filter(|&status| !is_overruled(status))
        .collect();

    let aspects = distinct(matches.iter().filter_map(|found| found.frame.aspect.as_deref()));
    let has_enough = requirement.source.aspects_needed.is_some_and(|needed| aspects.len() >= needed);
    let status_of = |found: &Match<'_>| {
        if found.frame.aspect.is_some() && !has_enough { Status::Partial } else { found.frame.status }
    };
    let mut status = standing
        .into_iter()
        .find(|&status| matches.iter().any(|found| status_of(found) == status))
        .unwrap_or(Status::Missing);
    matches.retain(|found| status_of(found) == status);
    if !aspects.is_empty() {
        put_richest_first(&mut matches);
    }
    let is_faulty = |statement| faulty.iter().any(|found| found.statement == statement && found.lacking.is_empty());
    let is_refused = faulty.iter().any(|found| is_refusal(reading, found));
    let paraphrase = opinion.and_then(|opinion| match status {
        Status::Missing if !is_refused => opinion.satisfying(is_faulty),
        Status::Partial if matches.iter().all(|found| found.frame.outranks.is_empty()) => opinion.meeting(),
        _ => None,
    });
    if let Some(paraphrase) = paraphrase {
        status = paraphrase.status;
    } else if status == Status::Missing && is_refused {
        matches = faulty.into_iter().filter(|found| is_refusal(reading, found)).collect();
        status = Status::Contradicted;
    }

    let is_unconvincing = status == Status::Met
        && paraphrase.is_none()
        && opinion.is_some()
        && requirement.source.mandatory
        && requirement.source.aspects_needed.is_none()
        && reading.scope == Scope::Agreement
        && matches.iter().all(|found| found.score < ENOUGH_TO_CLEAR);
    if is_unconvincing {
        status = Status::Partial;
    }

    let identity = requirement.source.identity.and_then(|side| reading.identity(side));
    let identity =
        identity.filter(|identity| identity.contact.is_some() || identity.is_legal_name || !status.is_satisfied());
    if let Some(identity) = &identity {
        status = if identity.contact.is_some() { Status::Met } else { Status::Partial };
        matches.clear();
    }
    Outcome { status, matches, identity, aspects, paraphrase, is_unconvincing }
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
