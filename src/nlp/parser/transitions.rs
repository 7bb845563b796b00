//! The arc-hybrid transition system and its features.

use super::tree::{Tree, distance};
use crate::nlp::Upos;
use crate::nlp::model::{Feature, features};

pub const MOVES: usize = Move::ALL.len();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Move {
    /// Puts the next word on the stack.
    Shift,
    /// Takes the top word off the stack, as a dependent of the next word.
    Left,
    /// Takes the top word off the stack, as a dependent of the word under it.
    Right,
}

impl Move {
    pub const ALL: [Self; 3] = [Self::Shift, Self::Left, Self::Right];
}

/// A parse in progress.
pub struct State {
    pub stack: Vec<usize>,
    /// The first word that has not been shifted.
    pub next: usize,
    tree: Tree,
}

impl State {
    /// Whether a move is possible while words remain and the stack is not empty.
    pub fn allows(&self, step: Move) -> bool {
        step != Move::Right || self.stack.len() > 1
    }

    fn stacked(&self, depth: usize) -> usize {
        self.stack.iter().rev().nth(depth).copied().unwrap_or(self.tree.end())
    }

    fn apply(&mut self, step: Move) {
        let head = match step {
            Move::Shift => {
                self.stack.push(self.next);
                self.next += 1;
                return;
            }
            Move::Left => self.next,
            Move::Right => self.stacked(1),
        };
        if let Some(dependent) = self.stack.pop() {
            self.tree.attach(dependent, head);
        }
    }

    /// `s` is the stack from its top and `b` the words to come; `l` and `r` are their outermost dependents.
    fn features(&self) -> [Feature; 56] {
        let node = |at| self.tree.node(at);
        let [s0, s1, s2] = [0, 1, 2].map(|depth| node(self.stacked(depth)));
        let [b0, b1, b2, b3] = [0, 1, 2, 3].map(|ahead| node(self.next + ahead));
        let [s0l, s0l2, s0r, s1l, s1r, b0l, b0l2] =
            [s0.left[0], s0.left[1], s0.right[0], s1.left[0], s1.right[0], b0.left[0], b0.left[1]].map(node);
        let (to_b0, to_s1) = (distance(self.stacked(0), self.next), distance(self.stacked(0), self.stacked(1)));
        let (before_b0, before_s0) = (node(self.next - 1), node(self.stacked(0).wrapping_sub(1)));
        let between = (b0.verbs - s0.verbs).min(2) * 3 + (b0.marks - s0.marks).min(2);
        let below = s0.verbs.saturating_sub(s1.verbs).min(2) * 3 + s0.marks.saturating_sub(s1.marks).min(2);
        let depth = self.stack.len().min(4) as u32;
        #[rustfmt::skip]
        let features = features![
            [s0.word, s0.tag], [s1.word, s1.tag], [b0.word, b0.tag], [b1.word, b1.tag], [b2.class],
            [s0.word, b0.word], [s0.word, b0.tag], [s0.tag, b0.word], [s0.class, b0.class], [s1.word, s0.word],
            [s1.word, s0.tag], [s1.tag, s0.word], [s1.class, s0.class], [s1.word, b0.class], [b0.class, b1.class],
            [s1.tag, s0.tag, b0.tag], [s2.class, s1.class, s0.tag], [s0.tag, b0.tag, b1.tag], [b1.tag, b2.tag, b3.tag],
            [s0.tag, b0.class, b1.class], [s1.tag, s0.tag, b0.tag, b1.tag], [s2.tag, s1.tag, s0.tag, b0.tag],
            [s0.tag, b0.tag, b1.tag, b2.tag], [s0.tag, s0l.class, b0.tag], [s0.tag, s0r.class, b0.tag],
            [s0.tag, b0.tag, b0l.class], [s1.tag, s0.tag, s0l.class], [s1.tag, s0.tag, s0r.class],
            [s1.tag, s1r.class, s0.tag], [s1.word, s0l.class], [s0.word, s0l.class], [s0.word, b0l.class],
            [s0.tag, s0l.class, s0l2.class], [b0.tag, b0l.class, b0l2.class], [s0.tag, s0l.tag, b0.tag, b0l.tag],
            [s1.tag, s1l.class, s0.tag, s0l.class], [s2.tag, s1.tag, s0.tag, s0l.class], [s0.tag, b0.tag, to_b0],
            [s1.tag, s0.tag, to_s1], [s0l.class, s1.tag, to_s1], [s0.tag, s0.left_tags, b0.tag],
            [s0.tag, s0.right_tags, b0.tag], [s0.tag, b0.tag, b0.left_tags], [s1.tag, s0.tag, s0.left_tags],
            [s1.tag, s1.right_tags, s0.tag], [s1.tag, s1.left_tags, s0.tag], [s0.word, s0.right_tags],
            [s0.tag, b0.tag, between], [s1.tag, s0.tag, below], [s0.tag, b0.class, b0.ahead],
            [s1.tag, s0.tag, b0.tag, b0.ahead], [s0.tag, b0.tag, b1.tag, b1.ahead], [s0.tag, before_b0.class, b0.tag],
            [s1.tag, before_s0.class, s0.tag], [s0.tag, s0l.class, depth], [s0.tag, b0.tag, depth, b0.modal_ahead],
        ];
        features
    }
}

/// Builds the tree of a sentence, asking `decide` wherever there is a choice of moves. Training and parsing share it.
pub fn attach_with(words: &[&str], tags: &[Upos], mut decide: impl FnMut(&State, &[Feature]) -> usize) -> Tree {
    let mut state = State { stack: Vec::new(), next: 0, tree: Tree::new(words, tags) };
    loop {
        let step = match (state.stack.is_empty(), state.next == state.tree.end()) {
            (true, true) => return state.tree,
            (true, false) => Move::Shift,
            (false, true) => Move::Right,
            (false, false) => Move::ALL[decide(&state, &state.features())],
        };
        state.apply(step);
    }
}
