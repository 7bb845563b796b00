//! Names the arcs of a finished tree.

use super::Dependency;
use super::tree::{Tree, distance};
use crate::nlp::Relation;
use crate::nlp::model::{Feature, features};

pub const RELATIONS: usize = Relation::ALL.len();

/// Labels each word but the root, from left to right, asking `decide` for the relation.
pub fn label_with(tree: &Tree, mut decide: impl FnMut(usize, &[Feature]) -> usize) -> Vec<Dependency> {
    // The relation of each word's latest dependent.
    let mut latest = vec![0; tree.end()];
    let label = |at| {
        let word = tree.node(at);
        if word.head == tree.end() {
            return Dependency { head: None, relation: Relation::Root };
        }
        let head = tree.node(word.head);
        let side = u32::from(at < word.head);
        let [first, second, last] = [word.left[0], word.left[1], word.right[0]].map(|child| tree.node(child).class);
        let [before_head, after] = [word.head.wrapping_sub(1), at + 1].map(|near| tree.node(near).class);
        #[rustfmt::skip]
        let features = features![
            [word.tag, side], [word.word, side], [word.class, head.tag, side], [word.tag, head.tag, side],
            [head.word, word.tag, side], [first, word.tag], [first, head.tag, side], [second, word.tag, side],
            [word.left_tags, word.tag, side], [word.tag, head.tag, side, distance(at, word.head)],
            [latest[word.head], word.tag, side], [latest[at], head.tag, side], [word.tag, head.tag, before_head, side],
            [word.tag, after, side], [word.tag, last, side], [word.tag, head.left_tags, side],
            [word.tag, head.right_tags, side], [word.tag, head.tag, tree.node(head.head).tag, side],
        ];
        let relation = decide(at, &features);
        latest[word.head] = relation as u32;
        Dependency { head: Some(word.head), relation: Relation::ALL[relation] }
    };
    (0..tree.end()).map(label).collect()
}
