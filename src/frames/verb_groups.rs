//! Follows "shall", "is obliged to" and the like to the verb that they govern, counting negations on the way.

use std::ops::Range;

use super::{Force, Shape};
use crate::patterns::ConceptId;
use crate::statements::Function;

/// The most words between a modal verb and the verb that it governs.
pub(super) const LONGEST_INSERTION: usize = 60;

pub(super) struct VerbGroup {
    pub verbs: Range<usize>,
    pub force: Force,
    pub negated: bool,
}

impl Shape<'_> {
    pub(super) fn verb_group(&self, finite: usize) -> VerbGroup {
        let force = if self.function(finite) == Function::May { Force::May } else { Force::Must };
        let mut group = VerbGroup {
            verbs: finite..finite + 1,
            force,
            negated: finite > 0 && self.function(finite - 1) == Function::Not,
        };
        // An insertion such as "at its own cost" or ", where the law does not forbid it," has its own negations.
        let mut in_insertion = false;
        let mut index = finite;
        while index < self.words.len().min(finite + LONGEST_INSERTION) {
            let function = self.function(index);
            let can_be_verb = !in_insertion || self.ends_insertion(index);
            let awaits_complement = !in_insertion
                && matches!(self.function(group.verbs.end - 1), Function::FiniteBe | Function::Be | Function::Have);
            if let Some(end) = self.chart.end_of(self.wording.denial, index) {
                (group.negated, index, in_insertion) = (!group.negated, end, false);
                continue;
            }
            if can_be_verb && let Some((end, link)) = self.link_at(index) {
                if link == self.wording.refusal_link {
                    (group.negated, group.force) = (!group.negated, Force::Must);
                } else if link == self.wording.permission_link {
                    group.force = Force::May;
                }
                (group.verbs.end, index, in_insertion) = (end, end, false);
                continue;
            }
            match function {
                // "does not need permission" has no further verb.
                Function::Do if index > finite && !in_insertion && self.has_noun_after(index) => {
                    return self.ending_at(index, group);
                }
                Function::Content if index == finite => return self.ending_at(index, group),
                _ if index == finite => {}
                Function::Not
                    if !in_insertion
                        || (self.function(index - 1) == Function::Comma && self.is_base_verb(index + 1)) =>
                {
                    group.negated ^= self.denies(index)
                }
                Function::Be | Function::Have | Function::Do if can_be_verb => {
                    (group.verbs.end, in_insertion) = (index + 1, false)
                }
                Function::Adverb | Function::Colon | Function::And | Function::To if !in_insertion => {}
                Function::Open => index = self.next_of(Function::Close, index, LONGEST_INSERTION).unwrap_or(index),
                // "is, at all times, liable"
                Function::Comma if awaits_complement => {
                    index = self.next_of(Function::Comma, index + 1, 15).unwrap_or(index)
                }
                _ if awaits_complement => {
                    group.negated ^= self.denies(index);
                    return self.ending_at(self.adjective_after_insertion(index).unwrap_or(index), group);
                }
                Function::Content if (can_be_verb || index == self.own_start) && self.is_base_verb(index) => {
                    return self.ending_at(index, group);
                }
                // Whatever follows "shall" directly is a verb, known or not.
                Function::Content
                    if !in_insertion && self.words[index].is_base_form() && self.words[index].side().is_none() =>
                {
                    return self.ending_at(index, group);
                }
                Function::Semicolon | Function::Stop => break,
                // "as this addendum does, and the controller shall"
                Function::Comma if index == finite + 1 && self.function(index + 1) == Function::And => break,
                _ => in_insertion = true,
            }
            index += 1;
        }
        group
    }

    fn has_noun_after(&self, index: usize) -> bool {
        matches!(self.function(index + 1), Function::Determiner | Function::Relative)
            || self.words.get(index + 1).is_some_and(|next| next.side().is_some())
    }

    fn next_of(&self, function: Function, from: usize, within: usize) -> Option<usize> {
        (from..self.words.len()).take(within).find(|&index| self.function(index) == function)
    }

    /// The word that "is" governs in "is at all times entitled to".
    fn adjective_after_insertion(&self, from: usize) -> Option<usize> {
        (self.function(from) == Function::Preposition)
            .then(|| (from..from + 5).find(|&index| self.starts_at(self.wording.state, index)))?
    }

    /// "shall bear no liability" is as negative as "shall not bear liability".
    fn ending_at(&self, verb: usize, group: VerbGroup) -> VerbGroup {
        let denies_object = self.function(verb + 1) == Function::No && self.denies(verb + 1);
        VerbGroup { verbs: group.verbs.start..verb + 1, negated: group.negated != denies_object, ..group }
    }

    /// Whether the governed verb can stand here, after an insertion: not as in "on the request of" or "to comply".
    fn ends_insertion(&self, index: usize) -> bool {
        let next = self.function(index + 1);
        let has_object = matches!(next, Function::Determiner | Function::Pronoun | Function::That)
            || self.words.get(index + 1).is_some_and(|next| next.side().is_some());
        let looks_like_verb = has_object || self.words[index].tagged_verb;
        match self.function_before(index) {
            Function::Determiner
            | Function::Possessive
            | Function::Preposition
            | Function::To
            | Function::No
            | Function::Must
            | Function::May => false,
            Function::Comma | Function::Colon | Function::Close => looks_like_verb || next != Function::Comma,
            Function::Adverb => self
                .before(index)
                .is_some_and(|before| !self.function(before).is_modal() && self.function(before) != Function::To),
            _ => looks_like_verb,
        }
    }

    fn link_at(&self, index: usize) -> Option<(usize, ConceptId)> {
        let links = [self.wording.refusal_link, self.wording.permission_link, self.wording.duty_link];
        links.into_iter().find_map(|link| Some((self.chart.end_of(link, index)?, link)))
    }
}
