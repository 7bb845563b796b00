//! Says who does a predicate, and whether they must, may or must not.

use std::ops::Range;

use super::Shape;
use super::clauses::{Clause, Rank};
use crate::rules::Side;
use crate::statements::{Function, Inflection};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Actor {
    Party(Side),
    Both,
    /// A sub-processor, an authority, an auditor or a data subject.
    Outsider,
    /// A passive without an agent, or a subject that is a thing.
    Unstated,
}

impl Actor {
    pub fn side(self) -> Option<Side> {
        if let Self::Party(side) = self { Some(side) } else { None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Force {
    Must,
    May,
    /// Nobody is bound: it stands in a condition, in another's purpose, or in a phrase without a verb.
    None,
}

#[derive(Clone, Debug)]
pub(crate) struct Duty {
    pub actor: Actor,
    pub actor_words: Range<usize>,
    pub force: Force,
    pub negated: bool,
    /// The predicate is its clause's own verb, so the reading is safer.
    pub direct: bool,
}

impl Shape<'_> {
    /// The duty whose predicate starts at this word.
    pub fn duty_at(&self, predicate: usize) -> Duty {
        let Some((clause, direct)) = self.clause_of(predicate) else {
            return self.duty_of_fragment(predicate);
        };
        let mut duty = Duty {
            actor: clause.who,
            actor_words: clause.subject.clone(),
            force: clause.force,
            negated: clause.negated,
            direct,
        };
        if clause.rank == Rank::Condition {
            duty.force = Force::None;
        } else if clause.rank == Rank::Relative {
            duty.direct = false;
            if let Some(outer) = self.main_clause_at(predicate).filter(|_| clause.who == Actor::Unstated) {
                (duty.actor, duty.actor_words) = (outer.who, outer.subject.clone());
                let is_promise = self.function(clause.verbs.start) == Function::Must;
                duty.force = if outer.force == Force::May && !is_promise { Force::May } else { duty.force };
            }
        }
        if !direct {
            let turns = (clause.verbs.end.min(predicate)..predicate)
                .any(|index| matches!(self.function(index), Function::But | Function::Semicolon));
            let marker = self.before(predicate).and_then(|before| {
                if self.function(before) == Function::To { self.before(before) } else { Some(before) }
            });
            let is_denied_here = marker.is_some_and(|marker| !clause.verbs.contains(&marker) && self.denies(marker));
            duty.negated = (duty.negated && !turns) || is_denied_here;
        }
        if self.is_passive(predicate, clause) {
            self.take_agent(predicate, clause, &mut duty);
        } else if !direct {
            self.take_controlled_subject(predicate, &mut duty);
        }
        if let Some(side) = duty.actor.side().filter(|_| self.is_received(predicate)) {
            (duty.actor, duty.actor_words) = (Actor::Party(side.other()), 0..0);
            duty.force = if duty.force == Force::None { Force::None } else { Force::Must };
        }
        if duty.actor.side().is_none() || (!direct && duty.actor_words.is_empty()) {
            self.take_assignee(predicate, clause, &mut duty);
        }
        if matches!(duty.actor, Actor::Unstated | Actor::Outsider)
            && let Some(guarantor) = clause.guarantor
        {
            duty.actor = guarantor;
        }
        duty
    }

    /// Whether words can serve a duty, and if so whether they stand in its own clause. Those in a clause that denies
    /// them, or that is the other party's, cannot.
    pub fn serves(&self, words: usize, predicate: usize, duty: &Duty) -> Option<bool> {
        match (self.main_clause_at(words), self.main_clause_at(predicate)) {
            _ if self.is_excluded(words, predicate) => None,
            (Some(theirs), Some(ours)) if theirs.verbs != ours.verbs => {
                let is_opposed = theirs.who.side().zip(duty.actor.side()).is_some_and(|(a, b)| a != b)
                    && theirs.rank == Rank::Main
                    && ours.rank == Rank::Main;
                (!is_opposed && (!theirs.negated || duty.negated || theirs.verbs.start < ours.verbs.start))
                    .then_some(false)
            }
            _ => Some(true),
        }
    }

    /// Whether "but not" or the like takes words out of a predicate's scope.
    pub fn is_excluded(&self, words: usize, predicate: usize) -> bool {
        self.chart
            .hits(self.wording.excluding)
            .iter()
            .any(|hit| hit.range().start > predicate && hit.range().contains(&words))
    }

    /// The main clause that a word belongs to. What comes before the first one belongs to it.
    fn main_clause_at(&self, index: usize) -> Option<&Clause> {
        let mut mains = self.clauses.iter().filter(|clause| clause.asserts());
        let first = mains.next()?;
        let has_begun = |clause: &&Clause| {
            let shares_subject = self
                .clauses
                .iter()
                .any(|other| other.verbs.start < clause.verbs.start && other.subject == clause.subject);
            index >= if shares_subject { clause.verbs.start } else { clause.subject.start }
        };
        Some(mains.rfind(has_begun).unwrap_or(first))
    }

    fn clause_of(&self, predicate: usize) -> Option<(&Clause, bool)> {
        if let Some(own) = self.clauses.iter().find(|clause| clause.verbs.contains(&predicate)) {
            return Some((own, true));
        }
        let main = self.main_clause_at(predicate);
        // An item that lost its lead-in can go on with a clause of the other party's.
        let opens_item = |main: &Clause| {
            predicate < main.subject.start
                && self.is_base_verb(predicate)
                && self.words[predicate].tagged_verb
                && self.clauses.first().is_some_and(|first| predicate < first.subject.start)
                && (predicate == 0 || self.function_before(main.subject.start) != Function::Comma)
        };
        if main.is_some_and(opens_item) {
            return None;
        }
        let nearest = self.clauses.iter().rfind(|clause| clause.verbs.start < predicate);
        // "shall delete or return"
        let is_coordinated = |clause: &Clause| {
            let joins = |index| matches!(self.function(index), Function::And | Function::Comma);
            (clause.verbs.end + 1..=clause.verbs.end + 4).contains(&predicate)
                && (clause.verbs.end..predicate).step_by(2).all(joins)
        };
        match nearest {
            Some(clause) if is_coordinated(clause) && self.is_verb(predicate) => Some((clause, true)),
            Some(clause) if clause.rank == Rank::Condition && !self.has_closed(clause, predicate, main) => {
                Some((clause, false))
            }
            Some(clause) if main.is_none() && clause.rank != Rank::Main => None,
            _ => main.map(|clause| (clause, false)),
        }
    }

    /// Whether a condition is over by the time of the predicate.
    fn has_closed(&self, condition: &Clause, predicate: usize, main: Option<&Clause>) -> bool {
        if let Some(main) = main.filter(|main| main.verbs.start > condition.verbs.start) {
            return predicate >= main.subject.start;
        }
        (condition.verbs.end..=predicate).any(|index| {
            let resumes = self.function(index) == Function::And
                && self.is_base_verb(index + 1 + usize::from(self.function(index + 1) == Function::Adverb));
            resumes
                || index == self.own_start
                || matches!(self.function(index), Function::Comma | Function::Close | Function::Semicolon)
        })
    }

    /// A list item that lost its lead-in still binds if it starts with its verb.
    fn duty_of_fragment(&self, predicate: usize) -> Duty {
        let is_filler = |index| {
            matches!(
                self.function(index),
                Function::Adverb | Function::To | Function::Not | Function::And | Function::Colon
            )
        };
        let after_pauses = (0..predicate).filter(|&index| self.function(index).is_pause()).map(|index| index + 1);
        let mut first_words = [0, self.own_start]
            .into_iter()
            .chain(after_pauses)
            .filter_map(|start| (start..=predicate).find(|&index| !is_filler(index)));
        let verb = first_words.find(|&first| self.is_base_verb(first) && self.words.len() - first > 3);
        let labelled = self.words[..self.own_start].iter().take(4).find_map(|word| word.side());
        let opening = usize::from(self.function(0) == Function::Determiner);
        let subject = self.words.get(opening).and_then(|word| word.side());
        let subject = subject.filter(|_| self.function(opening + 1) != Function::Possessive);
        // A whole sentence has a verb, even if we took it for a noun.
        let is_sentence = self.words.len() > 7
            && self.words.last().is_some_and(|last| last.function == Function::Stop)
            && self.words[predicate].inflection != Inflection::Ing
            && (1..=8).contains(&predicate)
            && matches!(self.function(predicate - 1), Function::Content | Function::Adverb)
            && !self.words[predicate].capital;
        Duty {
            actor: labelled.or(subject).map_or(Actor::Unstated, Actor::Party),
            actor_words: 0..0,
            force: if verb.is_some() || is_sentence || self.own_start > 0 && self.starts_at(self.wording.form_label, 0)
            {
                Force::Must
            } else {
                Force::None
            },
            negated: verb.is_some_and(|verb| (verb.saturating_sub(2)..verb).any(|index| self.denies(index))),
            direct: false,
        }
    }

    /// In "you will get notice" and "you can count on our help" it is the other party that acts.
    fn is_received(&self, predicate: usize) -> bool {
        self.chart.hits(self.wording.getting).iter().any(|hit| {
            hit.range().contains(&predicate)
                && self.clauses.iter().any(|clause| clause.verbs.contains(&hit.range().start))
        })
    }

    fn is_be(&self, index: usize) -> bool {
        matches!(self.function(index), Function::Be | Function::FiniteBe)
    }

    fn is_participle(&self, index: usize) -> bool {
        self.words[index].inflection == Inflection::Past && self.function(index) == Function::Content
    }

    fn has_passive_verb(&self, clause: &Clause) -> bool {
        self.is_participle(clause.verbs.end - 1) && clause.verbs.clone().any(|index| self.is_be(index))
    }

    fn is_passive(&self, predicate: usize, clause: &Clause) -> bool {
        let (main_verb, clause_is_passive) = (clause.verbs.end - 1, self.has_passive_verb(clause));
        let has_be = clause_is_passive || (predicate.saturating_sub(3)..predicate).any(|index| self.is_be(index));
        // "The controller shall be given notice" is about what the other party does.
        let receives = clause_is_passive
            && predicate > main_verb
            && self.starts_at(self.wording.receiving, main_verb)
            && self.function_before(predicate) != Function::To;
        (has_be && self.is_participle(predicate) && !self.starts_at(self.wording.state, predicate)) || receives
    }

    /// In the passive the subject receives the action, and "by" names who does it.
    fn take_agent(&self, predicate: usize, clause: &Clause, duty: &mut Duty) {
        let verb = if clause.verbs.contains(&predicate) { clause.verbs.end - 1 } else { predicate };
        (duty.actor, duty.actor_words) = match (self.agent_of(verb), clause.who) {
            (Some((side, index)), _) => (Actor::Party(side), index..index + 1),
            (None, _) if clause.rank == Rank::Relative => return,
            (None, Actor::Party(side)) if clause.verbs.end + 4 > predicate => (Actor::Party(side.other()), 0..0),
            (None, Actor::Party(_) | Actor::Both) => return,
            (None, _) => (Actor::Unstated, 0..0),
        };
    }

    /// The party after "by", unless it belongs to a later participle: "processed as instructed by the controller".
    fn agent_of(&self, verb: usize) -> Option<(Side, usize)> {
        let mut agents = self.chart.hits(self.wording.agent).iter().map(|hit| hit.range());
        let agent = agents.find(|agent| (verb..verb + 12).contains(&agent.start))?;
        let is_other_verb = |index: usize| {
            self.is_participle(index)
                && self
                    .before(index)
                    .is_some_and(|before| !matches!(self.function(before), Function::And | Function::Comma))
        };
        let last_words = (verb + 1).max(agent.start.saturating_sub(3))..agent.start;
        if last_words.into_iter().any(is_other_verb) { None } else { self.party_in(agent) }
    }

    /// "It is the controller's duty to …", "Audits are carried out by the controller".
    fn take_assignee(&self, predicate: usize, clause: &Clause, duty: &mut Duty) {
        let mut assignments = self.chart.hits(self.wording.assigning).iter().map(|hit| hit.range());
        let assigned = assignments.find(|words| clause.verbs.contains(&words.start));
        let is_subject = predicate < clause.verbs.start && self.has_passive_verb(clause);
        let party = assigned.and_then(|words| self.party_in(words));
        if let Some((side, index)) = party.or_else(|| self.agent_of(clause.verbs.end - 1).filter(|_| is_subject)) {
            (duty.actor, duty.actor_words) = (Actor::Party(side), index..index + 1);
        }
    }

    fn party_in(&self, mut words: Range<usize>) -> Option<(Side, usize)> {
        words.find_map(|index| Some((self.words[index].side()?, index)))
    }

    /// In "allow the controller to audit" the controller audits, and in "help the controller to notify" nobody has to.
    fn take_controlled_subject(&self, predicate: usize, duty: &mut Duty) {
        let Some(to) =
            self.before(predicate).filter(|&to| self.function(to) == Function::To && self.is_base_verb(predicate))
        else {
            return;
        };
        let grant =
            self.chart.hits(self.wording.permitting).iter().map(|hit| hit.range()).rfind(|grant| grant.end == to + 1);
        if let Some((side, index)) = grant.and_then(|grant| self.party_in(grant)) {
            (duty.actor, duty.actor_words) = (Actor::Party(side), index..index + 1);
            duty.force = if duty.force == Force::None { Force::None } else { Force::May };
        } else if let Some((side, index)) =
            self.party_in(to.saturating_sub(1)..to).filter(|&(side, _)| duty.actor != Actor::Party(side))
        {
            let phrase = index - usize::from(self.function_before(index) == Function::Determiner);
            if self.function_before(phrase) != Function::To {
                (duty.actor, duty.actor_words) = (Actor::Party(side), index..index + 1);
                duty.force = if self.ends_at(self.wording.requiring, to + 1) { duty.force } else { Force::None };
            }
        }
    }
}
