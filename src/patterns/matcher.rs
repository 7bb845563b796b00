//! Indexes a grammar's alternatives by the words and concepts with which they begin.

use super::grammar::{ConceptId, Grammar, first_items};
use super::places::Mark;
use super::syntax::Node;

/// Lists of numbers, each under its key, in one piece of memory.
#[derive(Debug)]
pub(super) struct Lists {
    starts: Vec<u32>,
    items: Vec<u32>,
}

impl Lists {
    fn new(keys: usize, pairs: &[(u32, u32)]) -> Self {
        let mut starts = vec![0; keys + 1];
        pairs.iter().for_each(|&(key, _)| starts[key as usize] += 1);
        (1..=keys).for_each(|key| starts[key] += starts[key - 1]);
        let mut items = vec![0; pairs.len()];
        for &(key, item) in pairs {
            starts[key as usize] -= 1;
            items[starts[key as usize] as usize] = item;
        }
        Self { starts, items }
    }

    #[inline]
    pub fn get(&self, key: u32) -> &[u32] {
        &self.items[self.starts[key as usize] as usize..self.starts[key as usize + 1] as usize]
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Alternative {
    pub concept: ConceptId,
    /// Its place among its concept's. One past the last stands for the hits that the caller gives.
    pub index: u32,
    /// It cannot match in a run of tokens that lacks one of these.
    pub needs: [Mark; 2],
}

/// What to try at which word or concept, for a chosen part of a grammar.
#[derive(Debug)]
pub(crate) struct Matcher {
    /// In the order of their concepts.
    pub(super) alternatives: Vec<Alternative>,
    /// Where each concept's alternatives end.
    pub(super) ends: Vec<u32>,
    /// For each symbol, the choices that hold it.
    pub(super) choices: Lists,
    /// For each mark, the alternatives that can begin with it.
    pub(super) beginning_with: Lists,
    /// For each alternative, the marks with which it can begin.
    pub(super) beginnings: Lists,
    pub(super) first_concept: Mark,
    /// The mark of `^`, and the last of all.
    pub(super) start: Mark,
}

impl Matcher {
    /// A matcher for these concepts and all that they refer to.
    pub fn new(grammar: &Grammar, roots: impl IntoIterator<Item = ConceptId>) -> Self {
        let first_concept = grammar.vocabulary.len() as Mark;
        let start = first_concept + grammar.concepts.len() as Mark;
        let mark_of = |node: &Node| match *node {
            Node::Word(symbol) => Some(Mark::from(symbol)),
            Node::Concept(concept) => Some(first_concept + Mark::from(concept)),
            _ => None,
        };
        let needed = needed_marks(grammar, roots);
        let (mut alternatives, mut ends, mut beginnings) = (Vec::new(), Vec::new(), Vec::new());
        for (id, concept) in grammar.concepts.iter().enumerate() {
            if needed[first_concept as usize + id] {
                let concept_id = id as ConceptId;
                for (index, node) in (0..).zip(&concept.alternatives) {
                    let number = alternatives.len() as u32;
                    first_items(node, &mut |first| beginnings.push((number, mark_of(first).unwrap_or(start))));
                    let later = if let Node::Sequence(items) = node { &items[1..] } else { &[] };
                    let mut needs = later.iter().rev().filter_map(mark_of);
                    let needs = [(); 2].map(|()| needs.next().unwrap_or(start));
                    alternatives.push(Alternative { concept: concept_id, index, needs });
                }
                let index = concept.alternatives.len() as u32;
                alternatives.push(Alternative { concept: concept_id, index, needs: [start; 2] });
            }
            ends.push(alternatives.len() as u32);
        }
        let mut choices = Vec::new();
        for (words, &choice) in grammar.vocabulary.choices.iter().filter(|(_, choice)| needed[usize::from(**choice)]) {
            choices.extend(words.iter().map(|&word| (u32::from(word), u32::from(choice))));
        }
        let reversed: Vec<_> = beginnings.iter().map(|&(alternative, mark)| (mark, alternative)).collect();
        Self {
            choices: Lists::new(first_concept as usize, &choices),
            beginning_with: Lists::new(start as usize + 1, &reversed),
            beginnings: Lists::new(alternatives.len(), &beginnings),
            alternatives,
            ends,
            first_concept,
            start,
        }
    }
}

/// For each mark, whether it is one of these concepts or something that they refer to.
fn needed_marks(grammar: &Grammar, roots: impl IntoIterator<Item = ConceptId>) -> Vec<bool> {
    let (mut words, mut concepts) = (vec![false; grammar.vocabulary.len()], vec![false; grammar.concepts.len()]);
    roots.into_iter().for_each(|root| concepts[usize::from(root)] = true);
    for (id, concept) in grammar.concepts.iter().enumerate().rev() {
        if concepts[id] {
            concept.except.into_iter().for_each(|except| concepts[usize::from(except)] = true);
            concept.alternatives.iter().for_each(|node| mark_references(node, &mut words, &mut concepts));
        }
    }
    [words, concepts].concat()
}

fn mark_references(node: &Node, words: &mut [bool], concepts: &mut [bool]) {
    match node {
        Node::Word(symbol) => words[usize::from(*symbol)] = true,
        Node::Concept(concept) => concepts[usize::from(*concept)] = true,
        Node::Sequence(nodes) | Node::Choice(nodes) => {
            nodes.iter().for_each(|node| mark_references(node, words, concepts));
        }
        Node::Optional(inner) | Node::NotAhead(inner) => mark_references(inner, words, concepts),
        _ => {}
    }
}
