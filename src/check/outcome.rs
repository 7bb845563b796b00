//! Weighs a requirement's matches into one status.

use rustc_hash::FxHashMap;

use super::Reading;
use super::identity::Identity;
use super::matching::{Fault, Match};
use crate::Status;
use crate::rules::{Frame, Requirement};

pub(super) struct Outcome<'a> {
    pub status: Status,
    /// The matches that give the status, best first.
    pub matches: Vec<Match<'a>>,
    /// For a party's name and contact details, which no frame finds.
    pub identity: Option<Identity>,
    /// The different aspects that the matches cover.
    pub aspects: Vec<&'a str>,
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
    let is_overruled = |status| matches.iter().any(|found| found.frame.outranks.contains(&status));
    let standing: Vec<Status> = [Status::Met, Status::Partial, Status::Contradicted]
        .into_iter()
        .filter(|&status| !is_overruled(status))
        .collect();

    let mut aspects: Vec<&str> = Vec::new();
    for aspect in matches.iter().filter_map(|found| found.frame.aspect.as_deref()) {
        if !aspects.contains(&aspect) {
            aspects.push(aspect);
        }
    }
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
    if status == Status::Missing {
        matches = faulty.into_iter().filter(|found| is_refusal(reading, found)).collect();
        status = if matches.is_empty() { status } else { Status::Contradicted };
    }

    let identity = requirement.source.identity.and_then(|side| reading.identity(side));
    let identity =
        identity.filter(|identity| identity.contact.is_some() || identity.is_legal_name || !status.is_satisfied());
    if let Some(identity) = &identity {
        status = if identity.contact.is_some() { Status::Met } else { Status::Partial };
        matches.clear();
    }
    Outcome { status, matches, identity, aspects }
}

/// The right party plainly declines the very thing that would meet the requirement, with no "unless".
fn is_refusal(reading: &Reading<'_>, found: &Match<'_>) -> bool {
    found.fault == Some(Fault::Negated)
        && found.lacking.is_empty()
        && found.duty.direct
        && found.duty.actor.side().is_some()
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
