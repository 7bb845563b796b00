//! Cuts a statement into clauses at its finite verbs.
//!
//! Contracts have few subjects and many modal verbs, so this holds on sentences far too long for a full parse.

use std::ops::Range;

use super::subjects::{Opener, Subject};
use super::verb_groups::{LONGEST_INSERTION, VerbGroup};
use super::{Actor, Force};
use crate::patterns::{Chart, ConceptId};
use crate::rules::{Side, Wording};
use crate::statements::{Function, Inflection, Statement, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Rank {
    Main,
    /// After "agrees that" or "ensures that".
    Complement,
    Relative,
    Condition,
}

#[derive(Clone, Debug)]
pub(super) struct Clause {
    pub subject: Range<usize>,
    pub who: Actor,
    /// From the finite verb to the verb that carries the meaning, inclusive.
    pub verbs: Range<usize>,
    pub force: Force,
    pub negated: bool,
    pub rank: Rank,
    /// Who has to see to it, in "X shall ensure that …".
    pub guarantor: Option<Actor>,
}

impl Clause {
    pub fn asserts(&self) -> bool {
        matches!(self.rank, Rank::Main | Rank::Complement)
    }
}

/// The clauses of one statement.
pub(crate) struct Shape<'a> {
    pub(super) words: &'a [Word],
    pub(super) chart: &'a Chart,
    pub(super) wording: &'a Wording,
    pub(super) own_start: usize,
    pub(super) clauses: Vec<Clause>,
    /// Whom "it" refers to.
    pub(super) last_party: Option<Side>,
}

impl<'a> Shape<'a> {
    pub fn of(statement: &'a Statement, wording: &'a Wording, last_party: Option<Side>) -> Self {
        let Statement { words, chart, own_start, .. } = statement;
        let mut shape = Self { words, chart, wording, own_start: *own_start, clauses: Vec::new(), last_party };
        let mut index = 0;
        while index < words.len() {
            if shape.is_finite(index) {
                let clause = shape.clause_at(index);
                index = clause.verbs.end;
                shape.clauses.push(clause);
            } else {
                index += 1;
            }
        }
        shape
    }

    /// The party that the statement is mainly about.
    pub fn main_party(&self) -> Option<Side> {
        self.clauses.iter().filter(|clause| clause.rank == Rank::Main).find_map(|clause| clause.who.side())
    }

    pub fn has_clause(&self) -> bool {
        !self.clauses.is_empty()
    }

    /// Where each clause's own verb stands, and each further verb in its base form.
    pub fn verbs(&self) -> impl Iterator<Item = usize> {
        (0..self.words.len()).filter(|&index| {
            (self.words[index].tagged_verb && self.function(index) == Function::Content && self.is_base_verb(index))
                || self.clauses.iter().any(|clause| clause.verbs.end == index + 1)
        })
    }

    /// The clauses in a line, for whoever writes frames.
    pub fn outline(&self, show: &dyn Fn(&[Word]) -> String) -> String {
        let line = |clause: &Clause| {
            let (subject, verbs) = (show(&self.words[clause.subject.clone()]), show(&self.words[clause.verbs.clone()]));
            format!(
                "{:?}({:?} `{subject}` {}{:?} `{verbs}`)",
                clause.rank,
                clause.who,
                if clause.negated { "not " } else { "" },
                clause.force
            )
        };
        self.clauses.iter().map(line).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn function(&self, index: usize) -> Function {
        self.words.get(index).map_or(Function::Stop, |word| word.function)
    }

    pub(super) fn function_before(&self, index: usize) -> Function {
        index.checked_sub(1).map_or(Function::Stop, |before| self.function(before))
    }

    pub(super) fn starts_at(&self, concept: ConceptId, start: usize) -> bool {
        self.chart.end_of(concept, start).is_some()
    }

    pub(super) fn ends_at(&self, concept: ConceptId, end: usize) -> bool {
        self.chart.hits(concept).iter().any(|hit| hit.range().end == end)
    }

    /// "not" or "no", but not as in "no later than" or "not only".
    pub(super) fn denies(&self, index: usize) -> bool {
        matches!(self.function(index), Function::Not | Function::No) && !self.starts_at(self.wording.comparison, index)
    }

    /// The nearest earlier word that is no adverb and stands in no brackets.
    pub(super) fn before(&self, index: usize) -> Option<usize> {
        let mut depth = 0_usize;
        (0..index).rev().take(LONGEST_INSERTION).find(|&earlier| match self.function(earlier) {
            Function::Close => {
                depth += 1;
                false
            }
            Function::Open if depth > 0 => {
                depth -= 1;
                false
            }
            function => depth == 0 && function != Function::Adverb,
        })
    }

    pub(super) fn is_verb(&self, index: usize) -> bool {
        self.words.get(index).is_some_and(|word| {
            word.function == Function::Content
                && word.side().is_none()
                && (word.tagged_verb || self.starts_at(self.wording.verb, index))
        })
    }

    pub(super) fn is_base_verb(&self, index: usize) -> bool {
        let is_auxiliary = matches!(self.function(index), Function::Be | Function::Have | Function::Do);
        (self.is_verb(index) || is_auxiliary) && self.words[index].is_base_form()
    }

    fn is_finite(&self, index: usize) -> bool {
        let word = &self.words[index];
        let previous = || self.before(index).map_or(Function::Stop, |before| self.function(before));
        match word.function {
            Function::Must | Function::May => !self.words.get(index + 1).is_some_and(Word::is_number),
            Function::FiniteBe => true,
            Function::Do => {
                (word.tagged_verb || self.function(index + 1) == Function::Not)
                    && !matches!(
                        previous(),
                        Function::To | Function::Determiner | Function::Preposition | Function::And
                    )
            }
            Function::Have => {
                !matches!(previous(), Function::To | Function::Colon)
                    && (!word.is_base_form() || !matches!(previous(), Function::And | Function::Comma))
            }
            Function::Content if matches!(word.inflection, Inflection::Base | Inflection::S) && self.is_verb(index) => {
                // "… provided that the processor: (a) enters into"
                let past_colon = |before: usize| {
                    let introduces = self.function(before) == Function::Colon && word.inflection == Inflection::S;
                    before - usize::from(introduces && before > 0 && self.words[before - 1].side().is_some())
                };
                self.before(index).is_some_and(|before| self.follows_subject(index, past_colon(before)))
            }
            _ => false,
        }
    }

    /// Whether a verb in the present tense stands right after something that can be its subject.
    fn follows_subject(&self, verb: usize, before: usize) -> bool {
        let (word, subject) = (&self.words[verb], &self.words[before]);
        let is_first = !self.clauses.iter().any(Clause::asserts);
        let is_singular = word.inflection == Inflection::S;
        if self.function(verb + 1).is_modal() || self.function(verb + 1) == Function::FiniteBe {
            return false;
        }
        match (subject.function, self.party_ending_at(before)) {
            (_, Some(party)) => {
                // "we" and "you" are the only names this short that take a plural verb.
                let is_plural = party == Actor::Both || subject.end - subject.start <= 3;
                self.starts_clause(before)
                    && (is_singular || is_plural || word.tagged_verb)
                    && (!word.capital || word.tagged_verb || (is_singular && is_first))
            }
            (Function::Relative | Function::Pronoun, _) => word.tagged_verb || is_singular,
            (Function::That, _) => word.tagged_verb && !self.clauses.is_empty(),
            (Function::Comma, _) => is_first && is_singular && word.tagged_verb && !word.capital,
            (Function::Content, _) => {
                (is_first || self.awaits_verb(verb))
                    && word.tagged_verb
                    && !word.capital
                    && (is_singular || subject.inflection == Inflection::S || !subject.tagged_verb)
            }
            _ => false,
        }
    }

    /// Whether "if" or "ensure that" has opened a clause that has no verb yet.
    pub(super) fn awaits_verb(&self, index: usize) -> bool {
        let since =
            self.clauses.iter().rfind(|clause| clause.rank != Rank::Relative).map_or(0, |clause| clause.verbs.end);
        let openers = [self.wording.condition_opener, self.wording.ensuring, self.wording.asserting];
        let opened = openers
            .iter()
            .flat_map(|&opener| self.chart.hits(opener))
            .map(|hit| hit.range().end)
            .filter(|end| (since..index).contains(end))
            .max();
        opened.is_some_and(|start| !(start..index).any(|between| self.function(between).is_pause()))
    }

    fn clause_at(&self, finite: usize) -> Clause {
        let Subject { range, who, opener, denied } = self.subject_of(finite);
        let VerbGroup { verbs, force, negated } = self.verb_group(finite);
        let mut clause =
            Clause { subject: range, who, verbs, force, negated: negated != denied, rank: Rank::Main, guarantor: None };
        let governing = self.clauses.iter().rfind(|earlier| earlier.asserts());
        clause.rank = match opener {
            Opener::Shared => {
                // "shall" goes back to the last promise, past any condition in between.
                let is_like = |last: &&Clause| {
                    self.function(finite) != Function::Must
                        && self.function(last.verbs.start).is_modal() == self.function(finite).is_modal()
                };
                let promise = self
                    .clauses
                    .iter()
                    .rfind(|earlier| earlier.asserts() && self.function(earlier.verbs.start).is_modal());
                let earlier = self.clauses.last().filter(is_like).or(promise).or(governing).or(self.clauses.last());
                earlier.map_or(Rank::Main, |earlier| {
                    (clause.who, clause.subject, clause.guarantor) =
                        (earlier.who, earlier.subject.clone(), earlier.guarantor);
                    if self.function(finite) == Function::Must && !earlier.asserts() {
                        Rank::Main
                    } else {
                        earlier.rank
                    }
                })
            }
            Opener::Condition => Rank::Condition,
            Opener::Relative => Rank::Relative,
            Opener::Ensured => {
                clause.guarantor = governing.map(|outer| outer.who).filter(|&who| who != Actor::Unstated);
                clause.negated |=
                    governing.is_some_and(|outer| outer.negated && outer.verbs.end + 2 >= clause.subject.start);
                Rank::Complement
            }
            Opener::Asserted => Rank::Complement,
            Opener::None => Rank::Main,
        };
        clause
    }
}
