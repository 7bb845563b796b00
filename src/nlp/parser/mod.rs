//! A labelled dependency parser: greedy arc-hybrid transitions build the tree, then a classifier names each arc.

mod labeller;
mod transitions;
mod tree;

pub use labeller::{RELATIONS, label_with};
pub use transitions::{MOVES, Move, State, attach_with};

use super::model::Model;
use super::{Relation, Upos};

static ATTACHER: Model<MOVES> = Model(include_bytes!("../../../lexicon/parser.bin"));
static LABELLER: Model<RELATIONS> = Model(include_bytes!("../../../lexicon/labeller.bin"));

/// A word's place in the tree of its sentence.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dependency {
    /// `None` for the root.
    pub head: Option<usize>,
    pub relation: Relation,
}

/// The projective tree of one sentence, with exactly one root, in time linear in its length.
pub fn parse(words: &[&str], tags: &[Upos]) -> Vec<Dependency> {
    let tree =
        attach_with(words, tags, |state, features| ATTACHER.best(features, |class| state.allows(Move::ALL[class])));
    label_with(&tree, |_, features| LABELLER.best(features, |class| class != Relation::Root as usize))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::nlp::tag;

    fn dependents_of_root(sentence: &str) -> Vec<(&str, Relation)> {
        let words: Vec<_> = sentence.split(' ').collect();
        let tree = parse(&words, &tag(&words));
        let root = tree.iter().position(|word| word.head.is_none());
        let near_root = |(_, word): &(_, Dependency)| word.head == root || word.head.is_none();
        words.into_iter().zip(tree).filter(near_root).map(|(text, word)| (text, word.relation)).collect()
    }

    #[test]
    fn finds_subject_and_object_in_both_voices() {
        use Relation::*;
        assert_eq!(
            dependents_of_root("The vendor shall delete all copies"),
            [("vendor", Nsubj), ("shall", Aux), ("delete", Root), ("copies", Obj)]
        );
        assert_eq!(
            dependents_of_root("All copies are deleted by the vendor"),
            [("copies", NsubjPass), ("are", AuxPass), ("deleted", Root), ("vendor", OblAgent)]
        );
    }

    #[test]
    fn any_sentence_gets_one_tree() {
        for length in [0, 1, 2, 7, 5000] {
            let words: Vec<_> = "( data , and of the keeps é".split(' ').cycle().take(length).collect();
            let tree = parse(&words, &tag(&words));
            assert_eq!(tree.len(), length);
            assert_eq!(tree.iter().filter(|word| word.head.is_none()).count(), length.min(1));
            assert!(
                (0..length).all(|word| std::iter::successors(Some(word), |&at| tree[at].head).nth(length).is_none())
            );
        }
    }
}
