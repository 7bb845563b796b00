//! Step C: the paper's rules for the ten semantic roles.

use std::ops::Range;

use super::Sentence;
use super::markers::{MARKERS, Phrase};
use crate::Role;
use crate::nlp::{ChunkKind, Relation, Upos};

/// The predicate and arguments of one statement.
pub(crate) struct Frame {
    /// The verbs of the action, without auxiliaries.
    pub(crate) verbs: Vec<usize>,
    /// The words in each role, the action first. Phrases of one role never overlap.
    pub(crate) phrases: Vec<(Role, Range<usize>)>,
}

impl Frame {
    /// `None` for a sentence without a main verb, such as a heading.
    pub(crate) fn of(sentence: &Sentence) -> Option<Self> {
        let rules = Rules::new(sentence)?;
        let mut phrases = vec![(Role::Action, rules.action.clone())];
        for at in sentence.whole() {
            phrases.extend(rules.participant(at));
            phrases.extend(rules.reason(at).map(|words| (Role::Reason, words)));
            phrases.extend(rules.marked(at));
        }
        phrases.sort_by_key(|(role, words)| (*role as u8, words.start));
        phrases.dedup_by(|(role, words), (kept_role, kept)| {
            let overlaps = role == kept_role && words.start < kept.end;
            if overlaps {
                kept.end = kept.end.max(words.end);
            }
            overlaps
        });
        for (_, words) in &mut phrases {
            while words.len() > 1 && matches!(&*sentence.words[words.end - 1].folded, "," | "." | ";" | ":") {
                words.end -= 1;
            }
        }
        Some(Self { verbs: rules.verbs, phrases })
    }
}

struct Rules<'a> {
    sentence: &'a Sentence<'a>,
    root: usize,
    /// The verb phrase that holds the main verb.
    action: Range<usize>,
    verbs: Vec<usize>,
    has_beneficiary_marker: bool,
    has_direct_object: bool,
}

impl<'a> Rules<'a> {
    fn new(sentence: &'a Sentence) -> Option<Self> {
        let words = &sentence.words;
        let root = words.iter().position(|word| word.head.is_none())?;
        // In "is liable" the tree's root is the adjective.
        let copula = || words.iter().position(|word| word.head == Some(root) && word.relation == Relation::Cop);
        let main = if matches!(words[root].tag, Upos::Verb | Upos::Aux) { root } else { copula()? };
        let action = sentence.chunk(main).words.clone();
        let verbs: Vec<_> = action.clone().filter(|&at| at == main || words[at].tag == Upos::Verb).collect();
        let has_beneficiary_marker = verbs.iter().any(|&verb| MARKERS.beneficiary.contains(&words[verb].stem));
        let is_object = |at: usize| {
            words[at].relation == Relation::Obj && words[at].head.is_some_and(|head| action.contains(&head))
        };
        let has_direct_object = !has_beneficiary_marker && sentence.whole().any(is_object);
        Some(Self { sentence, root, action, verbs, has_beneficiary_marker, has_direct_object })
    }

    fn is_action(&self, word: usize) -> bool {
        word == self.root || self.action.contains(&word)
    }

    /// The actor, an object or a beneficiary that a word heads.
    fn participant(&self, at: usize) -> Vec<(Role, Range<usize>)> {
        let word = &self.sentence.words[at];
        let Some(head) = word.head else { return Vec::new() };
        let noun_phrase = |role| (role, self.sentence.chunk(at).words.clone());
        let whole_phrase = (Role::Object, word.subtree.clone());
        match (word.relation, self.is_action(head)) {
            (Relation::Nsubj | Relation::NsubjPass, true) => vec![noun_phrase(Role::Actor)],
            (Relation::Nsubj | Relation::NsubjPass, false) => vec![noun_phrase(Role::Beneficiary)],
            (Relation::Obj | Relation::Iobj, true) if self.has_beneficiary_marker => {
                vec![noun_phrase(Role::Beneficiary)]
            }
            (Relation::Obj, true) => vec![noun_phrase(Role::Object)],
            (Relation::Obl, true) if self.has_beneficiary_marker => vec![noun_phrase(Role::Beneficiary), whole_phrase],
            (Relation::Obl, true) if !self.has_direct_object && at > head => vec![whole_phrase],
            (Relation::Advcl, true) if self.is_gerund_after_preposition(at) => vec![whole_phrase],
            _ => Vec::new(),
        }
    }

    /// "in answering requests".
    fn is_gerund_after_preposition(&self, at: usize) -> bool {
        let words = &self.sentence.words;
        at > 0 && words[at].folded.ends_with("ing") && self.sentence.chunk(at - 1).kind == ChunkKind::Preposition
    }

    /// An open complement of the action, or another verb's phrase that has an auxiliary or "to".
    fn reason(&self, at: usize) -> Option<Range<usize>> {
        let words = &self.sentence.words;
        let head = words[at].head?;
        let verb = match words[at].relation {
            Relation::Xcomp if words[at].tag == Upos::Verb && self.is_action(head) => at,
            Relation::Mark if words[at].folded == "to" => head,
            Relation::Aux
                if words[head].head.is_some_and(|above| !self.is_action(above) && words[above].tag == Upos::Verb) =>
            {
                head
            }
            _ => return None,
        };
        (!self.is_action(verb)).then(|| words[verb].subtree.clone())
    }

    /// The phrases that a marker starting at a word signals.
    fn marked(&self, at: usize) -> Vec<(Role, Range<usize>)> {
        let rest = &self.sentence.words[at..];
        let mut found = Vec::new();
        for (role, markers) in [
            (Role::Condition, &MARKERS.condition),
            (Role::Constraint, &MARKERS.constraint),
            (Role::Time, &MARKERS.time),
            (Role::Reason, &MARKERS.reason),
        ] {
            let starts_here = |marker: &&Phrase| rest.iter().take(marker.0.len()).map(|word| &word.stem).eq(&marker.0);
            found.extend(
                markers.iter().find(starts_here).map(|marker| (role, self.introduced_by(at..at + marker.0.len()))),
            );
        }
        let chunk = self.sentence.chunk(at);
        let is_noun = chunk.kind == ChunkKind::Noun;
        if (is_noun || chunk.kind == ChunkKind::Verb) && MARKERS.situation.contains(&rest[0].stem) {
            found.push((Role::Situation, chunk.words.clone()));
        }
        if is_noun && MARKERS.reference.contains(&rest[0].stem) {
            found.push((Role::Reference, chunk.words.clone()));
        }
        found
    }

    /// The phrase or subordinate clause that a marker belongs to.
    fn introduced_by(&self, marker: Range<usize>) -> Range<usize> {
        let words = &self.sentence.words;
        let leads_out = |at: &usize| words[*at].head.is_none_or(|head| !marker.contains(&head));
        let anchor = marker.clone().rfind(leads_out).unwrap_or(marker.start);
        let opens_clause = |head: usize| matches!(words[head].relation, Relation::Advcl | Relation::AclRelcl);
        let phrase = match (words[anchor].relation, words[anchor].head.filter(|&head| head != self.root)) {
            (Relation::Case | Relation::Mark, Some(head)) => &words[head].subtree,
            (Relation::Advmod, Some(head)) if opens_clause(head) => &words[head].subtree,
            (Relation::Amod | Relation::Compound | Relation::Root, _) => &self.sentence.chunk(anchor).words,
            _ => &words[anchor].subtree,
        };
        marker.start..phrase.end.max(marker.end)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::frames::paper::PartyNames;

    fn roles(text: &str) -> Vec<String> {
        let sentence = Sentence::all(text, 0, &PartyNames::default()).next().unwrap();
        let phrases = Frame::of(&sentence).into_iter().flat_map(|frame| frame.phrases);
        phrases.map(|(role, words)| format!("{role:?}: {}", sentence.written(words))).collect()
    }

    #[test]
    fn finds_all_ten_roles() {
        assert_eq!(
            roles("The vendor shall delete the files under this Agreement to protect the users."),
            [
                "Action: shall delete",
                "Actor: The vendor",
                "Object: the files",
                "Constraint: under this Agreement",
                "Reason: to protect the users",
                "Reference: this Agreement"
            ]
        );
        let found = roles("If a breach occurs, the vendor will notify the client before noon.");
        for phrase in
            ["Condition: If a breach occurs", "Beneficiary: the client", "Time: before noon", "Situation: a breach"]
        {
            assert!(found.iter().any(|role| role == phrase), "{phrase} is not in {found:?}");
        }
    }

    #[test]
    fn a_copula_is_an_action_and_a_heading_has_none() {
        assert_eq!(roles("The vendor is liable.")[..2], ["Action: is", "Actor: The vendor"]);
        assert!(roles("Security of the data").is_empty());
    }
}
