//! Finds the subject of a finite verb, and the word that opens its clause.

use std::ops::Range;

use super::clauses::{Clause, Rank};
use super::{Actor, Shape};
use crate::statements::Function;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Opener {
    None,
    /// The verb has no subject of its own: "… and shall".
    Shared,
    Condition,
    Relative,
    Asserted,
    Ensured,
}

pub(super) struct Subject {
    pub range: Range<usize>,
    pub who: Actor,
    pub opener: Opener,
    /// "No sub-processor shall …", "Under no circumstances will …".
    pub denied: bool,
}

impl Shape<'_> {
    /// The party whose name ends at this word.
    pub(super) fn party_ending_at(&self, index: usize) -> Option<Actor> {
        let both = self.ends_at(self.wording.both_parties, index + 1).then_some(Actor::Both);
        both.or(self.words[index].side().map(Actor::Party))
    }

    fn phrase_start(&self, head: usize) -> usize {
        let both = self.chart.hits(self.wording.both_parties).iter().find(|hit| hit.range().end == head + 1);
        let start = both.map_or(head, |hit| hit.range().start);
        start - usize::from(self.function_before(start) == Function::Determiner)
    }

    fn opens_clause(&self, start: usize) -> bool {
        let Self { wording, .. } = self;
        [wording.condition_opener, wording.main_opener, wording.asserting, wording.ensuring]
            .iter()
            .any(|&opener| self.ends_at(opener, start))
    }

    /// Whether a party's name is the object of no preposition or verb.
    pub(super) fn starts_clause(&self, head: usize) -> bool {
        let start = self.phrase_start(head);
        let follows_verb = start > 0
            && self.is_verb(start - 1)
            && (self.words[start - 1].tagged_verb || self.clauses.last().is_some_and(|last| last.verbs.end == start));
        self.opens_clause(start)
            || self.ends_condition(start)
            || !(follows_verb || matches!(self.function_before(start), Function::Preposition | Function::To))
    }

    /// "When the account is closed we erase it" needs no comma.
    fn ends_condition(&self, start: usize) -> bool {
        let is_passive =
            |clause: &Clause| clause.verbs.len() > 1 && self.function(clause.verbs.start) == Function::FiniteBe;
        matches!(&self.clauses[..], [only] if only.rank == Rank::Condition && only.verbs.end == start && is_passive(only))
    }

    fn is_bare_party(&self, index: usize) -> bool {
        self.party_ending_at(index).is_some() && self.starts_clause(index)
    }

    pub(super) fn subject_of(&self, finite: usize) -> Subject {
        let bare = |opener| Subject { range: finite..finite, who: Actor::Unstated, opener, denied: false };
        if let Some(inverted) = self.inverted_subject(finite) {
            return inverted;
        }
        let Some(mut last) = self.before(finite) else { return bare(Opener::None) };
        let floor = self.floor(last);
        // "… shall ensure that its staff: (a) are trained"
        if self.function(last) == Function::Colon
            && last > floor
            && (self.awaits_verb(last) || self.is_bare_party(last - 1))
        {
            last -= 1;
        }
        if self.function(last) == Function::Comma {
            // "The processor, at its own cost, shall …"
            let mut commas = (floor..last).filter(|&comma| self.function(comma) == Function::Comma);
            let after_party =
                commas.clone().find(|&comma| self.before(comma).is_some_and(|head| self.is_bare_party(head)));
            if after_party.is_none() && self.continues_promises(floor..finite) {
                return bare(Opener::Shared);
            }
            last = self.before(after_party.or(commas.next_back()).unwrap_or(last)).unwrap_or(last);
        }
        match self.function(last) {
            Function::Relative | Function::That | Function::Preposition => return bare(Opener::Relative),
            Function::And | Function::But | Function::Colon | Function::Semicolon | Function::Comma
                if !self.clauses.is_empty() =>
            {
                return bare(Opener::Shared);
            }
            _ if last < floor => return bare(Opener::Shared),
            _ if self.ends_at(self.wording.condition_opener, last + 1) => return bare(Opener::Relative),
            _ => {}
        }
        let named = match self.party_ending_at(last) {
            Some(party) if self.starts_clause(last) => Some(party),
            _ if self.function(last) == Function::Pronoun && self.starts_clause(last) => Some(self.antecedent(last)),
            _ => None,
        };
        let boundary = self.boundary(last, floor);
        let start = if named.is_some() { self.phrase_start(last) } else { boundary };
        let is_after_neither = (start.saturating_sub(4).max(floor)..start.saturating_sub(1))
            .any(|index| self.function(index) == Function::No && self.function(start - 1) == Function::And);
        let denied = self.denies(start)
            || (self.function_before(start) == Function::No && self.denies(start - 1))
            || is_after_neither;
        let who =
            named.or_else(|| self.party_with_others(start)).unwrap_or_else(|| self.head_of(start..last + 1, floor));
        Subject { range: start..last + 1, who, opener: self.opener(finite, start, boundary), denied }
    }

    /// "The processor shall report it, shall investigate it and …": no new subject can have begun in these words.
    fn continues_promises(&self, between: Range<usize>) -> bool {
        let is_promise = |verb: usize| self.function(verb).is_modal();
        let could_open = |index: usize| match self.function(index) {
            Function::Semicolon | Function::Colon => true,
            Function::Determiner => {
                self.function_before(index) == Function::And && self.function_before(index - 1) == Function::Comma
            }
            _ => self.ends_at(self.wording.ensuring, index) || self.ends_at(self.wording.asserting, index),
        };
        is_promise(between.end)
            && self.clauses.iter().any(|clause| clause.asserts() && is_promise(clause.verbs.start))
            && !between.into_iter().any(could_open)
    }

    /// In "the controller or an auditor acting for it may" the party counts, whoever else does.
    fn party_with_others(&self, start: usize) -> Option<Actor> {
        let party = start.checked_sub(2).filter(|_| self.function(start - 1) == Function::And)?;
        let opens = self.function_before(self.phrase_start(party));
        self.party_ending_at(party).filter(|_| matches!(opens, Function::Comma | Function::No | Function::That))
    }

    /// "Should the processor engage …" is a condition, and "In no event shall the processor …" a denial.
    fn inverted_subject(&self, finite: usize) -> Option<Subject> {
        let denied = self.ends_at(self.wording.denial, finite);
        let head = finite + 1 + usize::from(self.function(finite + 1) == Function::Determiner);
        if !denied && !self.starts_at(self.wording.inversion, finite) {
            return None;
        }
        let who = self.words.get(head)?.side().map_or(Actor::Unstated, Actor::Party);
        Some(Subject {
            range: finite..head + 1,
            who,
            opener: if denied { Opener::None } else { Opener::Condition },
            denied,
        })
    }

    /// The first word that a subject can take in. Relative clauses can lie inside it; other clauses cannot.
    fn floor(&self, last: usize) -> usize {
        let closed = self.clauses.iter().rfind(|clause| clause.rank != Rank::Relative);
        closed.map_or(0, |clause| clause.verbs.end.min(last + 1))
    }

    /// Where the phrase that ends at `last` begins.
    fn boundary(&self, last: usize, floor: usize) -> usize {
        let mut index = last;
        while let Some(before) = self.before(index).filter(|&before| before >= floor) {
            let opens_relative = self.clauses.iter().any(|clause| {
                clause.rank == Rank::Relative && (before + 1..before + 3).contains(&clause.subject.start)
            });
            let stops = match self.function(before) {
                Function::Colon | Function::Semicolon | Function::But | Function::Open | Function::Stop => true,
                Function::Comma => !self.is_inside_list(before, last),
                Function::That | Function::Relative => !opens_relative,
                Function::And => {
                    floor > 0 && !(floor..before).rev().take(12).any(|earlier| self.function(earlier) == Function::That)
                }
                Function::Preposition => false,
                _ => self.opens_clause(before + 1) && !opens_relative,
            };
            if stops {
                return before + 1;
            }
            index = before;
        }
        index
    }

    /// A comma in "employees, agents and advisers" does not end the subject.
    fn is_inside_list(&self, comma: usize, last: usize) -> bool {
        let continues =
            (comma + 1..last).take(3).any(|index| matches!(self.function(index), Function::And | Function::Comma));
        continues && self.words[comma + 1].side().is_none() && self.function(comma + 1) != Function::Determiner
    }

    /// Who a subject of several words is, by its first phrase.
    fn head_of(&self, subject: Range<usize>, floor: usize) -> Actor {
        let is_filler = |&index: &usize| {
            matches!(self.function(index), Function::Determiner | Function::No | Function::Adverb | Function::And)
        };
        let first = subject.clone().find(|index| !is_filler(index)).unwrap_or(subject.start);
        let mut first_phrase = (first..subject.end)
            .take(3)
            .take_while(|&index| matches!(self.function(index), Function::Content | Function::Possessive));
        if first_phrase.any(|index| self.starts_at(self.wording.outsider, index)) {
            return Actor::Outsider;
        }
        let stands_alone = |index: usize| {
            !matches!(self.function(index + 1), Function::Content | Function::Possessive)
                || self.words[index + 1].tagged_verb
        };
        let leading = |index: usize| self.words[index].side().filter(|_| stands_alone(index)).map(Actor::Party);
        // "The processor, its affiliates and their staff shall …"
        let opening = Some(usize::from(self.function(0) == Function::Determiner))
            .filter(|&index| floor == 0 && index < subject.start && self.function(index + 1) == Function::Comma);
        leading(first).or(opening.and_then(leading)).unwrap_or(Actor::Unstated)
    }

    fn antecedent(&self, pronoun: usize) -> Actor {
        let in_statement = self.clauses.iter().find_map(|clause| clause.who.side());
        let is_personal = !self.starts_at(self.wording.impersonal, pronoun);
        in_statement.or(self.last_party).filter(|_| is_personal).map_or(Actor::Unstated, Actor::Party)
    }

    fn opener(&self, finite: usize, start: usize, boundary: usize) -> Opener {
        let last = self.clauses.last();
        let is_promise = self.function(finite) == Function::Must;
        for edge in [start, boundary].into_iter().filter(|&edge| edge > 0) {
            let is_taken = self
                .clauses
                .iter()
                .any(|clause| clause.verbs.start >= edge && (clause.rank != Rank::Relative || edge != start));
            if is_taken || self.ends_at(self.wording.main_opener, edge) {
                return Opener::None;
            } else if self.ends_at(self.wording.ensuring, edge) {
                return Opener::Ensured;
            } else if self.ends_at(self.wording.asserting, edge) {
                return Opener::Asserted;
            } else if self.ends_at(self.wording.condition_opener, edge) {
                // "If necessary the processor shall …" has no verb in its condition.
                return if self.function(finite).is_modal() && edge != start {
                    Opener::None
                } else {
                    Opener::Condition
                };
            }
            let (before, earlier) = (self.function(edge - 1), self.function_before(edge - 1));
            match before {
                // "The exporter agrees and warrants: (a) that …; (b) that …"
                Function::That
                    if edge - 1 == self.own_start
                        || matches!(earlier, Function::And | Function::Comma | Function::Colon) =>
                {
                    return Opener::Asserted;
                }
                Function::That | Function::Relative => return Opener::Relative,
                Function::And
                    if !is_promise
                        && earlier != Function::Comma
                        && last.is_some_and(|last| last.rank == Rank::Condition) =>
                {
                    return Opener::Condition;
                }
                _ => {}
            }
        }
        // "any information the controller requests"
        let follows_noun =
            start != self.own_start && matches!(self.function_before(start), Function::Content | Function::Preposition);
        let has_main = self.clauses.iter().any(|clause| clause.rank == Rank::Main);
        if has_main && follows_noun && !is_promise { Opener::Relative } else { Opener::None }
    }
}
