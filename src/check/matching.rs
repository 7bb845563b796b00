//! Matches one frame with one statement.

use std::ops::Range;

use super::Reading;
use crate::Status;
use crate::frames::{Actor, Duty, Force};
use crate::patterns::ConceptId;
use crate::rules::{Frame, Mode, Need, Rule};
use crate::statements::Kind;

/// What remains of a score for each way in which a reading is less than certain.
mod discount {
    pub const IN_ANOTHER_CLAUSE: f64 = 0.93;
    pub const IN_A_HEADING: f64 = 0.93;
    pub const IN_A_NEIGHBOUR: f64 = 0.86;
    pub const EACH_WORD_APART: f64 = 0.0015;
    pub const ALL_EXTRAS_ABSENT: f64 = 0.12;
    pub const ACTOR_UNSTATED: f64 = 0.88;
    pub const NOT_THE_MAIN_VERB: f64 = 0.95;
    pub const HEADING_OFF_TOPIC: f64 = 0.96;
}

/// Why a statement with all of a frame's words still does not meet it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Fault {
    NotOperative(Kind),
    WrongParty(Actor),
    Negated,
    OnlyPermitted,
    OnlyMentioned,
}

/// Words that answer one of a frame's needs.
#[derive(Clone, Debug)]
pub(super) struct Piece<'a> {
    pub need: &'a Need,
    pub statement: usize,
    pub words: Range<usize>,
}

#[derive(Clone, Debug)]
pub(super) struct Match<'a> {
    pub frame: &'a Frame,
    pub statement: usize,
    pub duty: Duty,
    /// The predicate first.
    pub pieces: Vec<Piece<'a>>,
    /// Core and nearby needs that nothing answers.
    pub lacking: Vec<&'a Need>,
    pub fault: Option<Fault>,
    pub score: f64,
}

impl Match<'_> {
    pub fn is_whole(&self) -> bool {
        self.fault.is_none() && self.lacking.is_empty()
    }
}

impl<'a> Reading<'a> {
    /// The whole matches of a rule's frames, best first. `statuses` are those of the pack's requirements, if known yet.
    pub fn matches(&self, rule: &'a Rule, statuses: Option<&[Status]>) -> Vec<Match<'a>> {
        let mut matches = self.attempts(rule, statuses);
        matches.retain(Match::is_whole);
        matches
    }

    /// Each frame against each statement that has its predicate and core words, best first, faulty ones included.
    pub fn attempts(&self, rule: &'a Rule, statuses: Option<&[Status]>) -> Vec<Match<'a>> {
        let mut attempts = Vec::new();
        for frame in rule.frames.iter().filter(|frame| self.applies(frame, statuses)) {
            for &index in self.holding(frame.predicate.concept) {
                if frame.core.iter().all(|need| self.statements[index].chart.has(need.concept)) {
                    attempts.extend(self.attempt(rule, frame, index));
                }
            }
        }
        attempts.sort_by(|a, b| b.score.total_cmp(&a.score).then(a.statement.cmp(&b.statement)));
        attempts
    }

    fn applies(&self, frame: &Frame, statuses: Option<&[Status]>) -> bool {
        let allowed = statuses.map_or(!frame.depends_on_others(), |statuses| {
            (frame.if_satisfied.is_empty() || frame.if_satisfied.iter().any(|&other| statuses[other].is_satisfied()))
                && frame.unless_met.iter().all(|&other| statuses[other] != Status::Met)
        });
        let occurs = |concept| !self.holding(concept).is_empty();
        allowed && frame.anywhere.is_none_or(occurs) && !frame.nowhere.is_some_and(occurs)
    }

    /// The best reading of one statement, among the places where the predicate stands.
    pub fn attempt(&self, rule: &Rule, frame: &'a Frame, index: usize) -> Option<Match<'a>> {
        let chart = &self.statements[index].chart;
        let is_near = |concept| self.in_context(concept, index, frame.reach.min(2)).is_some();
        if !chart.has(frame.predicate.concept)
            || frame.unless.is_some_and(|concept| chart.has(concept))
            || frame.unless_nearby.is_some_and(is_near)
        {
            return None;
        }
        let readings = chart
            .hits(frame.predicate.concept)
            .iter()
            .take(12)
            .filter_map(|hit| self.read(rule, frame, index, hit.range()));
        readings.reduce(
            |best, next| if (next.is_whole(), next.score) > (best.is_whole(), best.score) { next } else { best },
        )
    }

    fn read(&self, rule: &Rule, frame: &'a Frame, index: usize, predicate: Range<usize>) -> Option<Match<'a>> {
        let (statement, shape) = (&self.statements[index], &self.shapes[index]);
        let duty = shape.duty_at(predicate.start);
        let mut score = frame.weight;
        let mut pieces = vec![Piece { need: &frame.predicate, statement: index, words: predicate.clone() }];
        let mut lacking = Vec::new();
        let distance = |words: &Range<usize>| {
            words.start.saturating_sub(predicate.end).max(predicate.start.saturating_sub(words.end))
        };
        let in_statement = |need: &Need| {
            let serving = statement.chart.hits(need.concept).iter().filter_map(|hit| {
                let same_clause = frame.actor.is_none() || shape.serves(hit.range().start, predicate.start, &duty)?;
                Some((hit.range(), same_clause))
            });
            serving.min_by_key(|(words, same_clause)| (!same_clause, distance(words)))
        };
        let in_context = |need: &Need| {
            let is_excluded = statement
                .chart
                .hits(need.concept)
                .iter()
                .any(|hit| shape.is_excluded(hit.range().start, predicate.start));
            self.in_context(need.concept, index, frame.reach).filter(|_| !is_excluded)
        };
        for (position, need) in frame.core.iter().chain(&frame.nearby).enumerate() {
            if let Some((words, same_clause)) = in_statement(need) {
                score *= if same_clause { 1.0 } else { discount::IN_ANOTHER_CLAUSE };
                score *= 1.0 - discount::EACH_WORD_APART * distance(&words).min(80) as f64;
                pieces.push(Piece { need, statement: index, words });
            } else if let Some((other, words)) = (position >= frame.core.len()).then(|| in_context(need)).flatten() {
                score *= if other == index || statement.headings.contains(&other) {
                    discount::IN_A_HEADING
                } else {
                    discount::IN_A_NEIGHBOUR
                };
                pieces.push(Piece { need, statement: other, words });
            } else {
                lacking.push(need);
            }
        }
        let fault = fault(frame, statement.kind, &duty);
        // What a lead-in says by itself is its own evidence, not that of each item.
        let rests_on_lead =
            pieces.iter().all(|piece| piece.statement != index || piece.words.end <= statement.own_start);
        let lead_suffices = |lead| self.attempt(rule, frame, lead).is_some_and(|lead| lead.is_whole());
        if rests_on_lead
            && (fault.is_some()
                || statement
                    .lead
                    .filter(|&lead| self.statements[lead].own_start < statement.own_start)
                    .is_some_and(lead_suffices))
        {
            return None;
        }

        let extras: Vec<_> = frame
            .extra
            .iter()
            .filter_map(|need| Some(Piece { need, statement: index, words: in_statement(need)?.0 }))
            .collect();
        score *= 1.0
            - discount::ALL_EXTRAS_ABSENT * (frame.extra.len() - extras.len()) as f64 / frame.extra.len().max(1) as f64;
        pieces.extend(extras);
        let is_on_topic = |topic| statement.headings.iter().any(|&heading| self.statements[heading].chart.has(topic));
        let doubts = [
            (frame.actor.is_some() && duty.actor == Actor::Unstated, discount::ACTOR_UNSTATED),
            (frame.actor.is_some() && !duty.direct, discount::NOT_THE_MAIN_VERB),
            (!rule.topic.is_some_and(is_on_topic), discount::HEADING_OFF_TOPIC),
        ];
        score *= doubts.iter().filter(|(applies, _)| *applies).map(|(_, discount)| discount).product::<f64>();
        Some(Match { frame, statement: index, duty, pieces, lacking, fault, score })
    }

    fn in_context(&self, concept: ConceptId, index: usize, reach: usize) -> Option<(usize, Range<usize>)> {
        let hit_in = |other: usize| Some((other, self.statements[other].chart.hits(concept).first()?.range()));
        hit_in(index).or_else(|| self.context(index, reach).find_map(hit_in))
    }
}

fn fault(frame: &Frame, kind: Kind, duty: &Duty) -> Option<Fault> {
    let counts = kind == Kind::Operative || frame.also_in.contains(&kind);
    let has_actor = frame.actor.is_none_or(|side| match duty.actor {
        Actor::Party(actor) => actor == side,
        Actor::Both => true,
        Actor::Outsider => false,
        Actor::Unstated => !frame.named,
    });
    match (frame.mode, duty.force) {
        _ if !counts => Some(Fault::NotOperative(kind)),
        _ if !has_actor => Some(Fault::WrongParty(duty.actor)),
        (Mode::Any, _) => None,
        (Mode::Stated, _) => duty.negated.then_some(Fault::Negated),
        (_, Force::None) => Some(Fault::OnlyMentioned),
        (Mode::Not, _) => (!duty.negated).then_some(Fault::OnlyMentioned),
        _ if duty.negated => Some(Fault::Negated),
        (Mode::Must, Force::May) => Some(Fault::OnlyPermitted),
        _ => None,
    }
}
