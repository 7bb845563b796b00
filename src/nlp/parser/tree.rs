//! The tree under construction, and what the features see of each word.

use crate::lexicon;
use crate::nlp::model::{hash, hash_bytes};
use crate::nlp::{Upos, fold};

const RELATIVE: u32 = 1;
const MODAL: u32 = 2;

/// The words of a sentence and the arcs between them. The index after the last word stands for the root's head,
/// and for any word that is not there.
pub struct Tree {
    nodes: Vec<Node>,
}

#[derive(Clone, Copy, Default)]
pub(super) struct Node {
    pub(super) word: u32,
    /// The tag, with the inflection of a verb.
    pub(super) tag: u32,
    /// The word itself if it is a function word, else its tag.
    pub(super) class: u32,
    /// The class of the next word that is no part of a simple noun phrase.
    pub(super) ahead: u32,
    /// Whether a modal verb is still to come, before any word that opens a clause.
    pub(super) modal_ahead: u32,
    /// How many verbs and punctuation marks precede the word.
    pub(super) verbs: u32,
    pub(super) marks: u32,
    pub(super) head: usize,
    /// The two outermost dependents on each side, outermost first.
    pub(super) left: [usize; 2],
    pub(super) right: [usize; 2],
    /// A bit for each tag among the dependents on each side.
    pub(super) left_tags: u32,
    pub(super) right_tags: u32,
    tag_bit: u32,
}

impl Tree {
    pub(super) fn new(words: &[&str], tags: &[Upos]) -> Self {
        let end = words.len().min(tags.len());
        let mut blank = Node { head: end, left: [end; 2], right: [end; 2], ..Node::default() };
        let mut nodes = Vec::with_capacity(end + 1);
        for (word, &upos) in words.iter().zip(tags) {
            let folded = fold(word);
            let word = match (upos, folded.as_str()) {
                (Upos::Num, _) => 1,
                // The treebank hardly knows "shall".
                (_, "shall") => hash_bytes(b"will"),
                _ => hash_bytes(folded.as_bytes()),
            };
            let tag = hash(upos as u32, [subtype(&folded, upos)]);
            let is_open = upos.word_class().is_some() || matches!(upos, Upos::X | Upos::Intj);
            let class = if is_open { tag } else { word ^ tag };
            let kin = if upos == Upos::Propn { Upos::Noun } else { upos };
            nodes.push(Node { word, tag, class, tag_bit: 1 << kin as u32, ..blank });
            blank.verbs += u32::from(matches!(upos, Upos::Verb | Upos::Aux));
            blank.marks += u32::from(upos == Upos::Punct);
        }
        nodes.push(blank);
        for at in (1..end).rev() {
            let is_nominal = matches!(tags[at], Upos::Noun | Upos::Propn | Upos::Adj | Upos::Det | Upos::Num);
            let opens_clause = tags[at] == Upos::Sconj || nodes[at].tag == hash(Upos::Pron as u32, [RELATIVE]);
            let is_modal = nodes[at].tag == hash(Upos::Aux as u32, [MODAL]);
            nodes[at - 1].modal_ahead = if opens_clause { 0 } else { nodes[at].modal_ahead | u32::from(is_modal) };
            nodes[at - 1].ahead = if is_nominal { nodes[at].ahead } else { nodes[at].class };
        }
        Self { nodes }
    }

    /// The number of words.
    #[inline]
    pub(super) fn end(&self) -> usize {
        self.nodes.len() - 1
    }

    #[inline]
    pub(super) fn node(&self, at: usize) -> &Node {
        &self.nodes[at.min(self.end())]
    }

    /// The head of a word, or the number of words for the root.
    pub fn head(&self, word: usize) -> usize {
        self.node(word).head
    }

    /// Dependents must be attached from the nearest outwards.
    pub(super) fn attach(&mut self, dependent: usize, head: usize) {
        if head == self.end() {
            return;
        }
        self.nodes[dependent].head = head;
        let tag_bit = self.nodes[dependent].tag_bit;
        let node = &mut self.nodes[head];
        let (outermost, tags) = if dependent < head {
            (&mut node.left, &mut node.left_tags)
        } else {
            (&mut node.right, &mut node.right_tags)
        };
        *outermost = [dependent, outermost[0]];
        *tags |= tag_bit;
    }
}

/// Distinctions that matter to syntax and that the universal tags leave out.
fn subtype(folded: &str, tag: Upos) -> u32 {
    match (tag, folded) {
        (Upos::Verb, _) if folded.ends_with("ing") => 1,
        (Upos::Verb, _) if folded.ends_with("ed") => 2,
        (Upos::Verb, _) if folded.ends_with('s') && !folded.ends_with("ss") => 3,
        (Upos::Verb, _) if !lexicon::entry(folded).is(lexicon::WordClass::Verb) => 2,
        (Upos::Aux, "be" | "is" | "are" | "was" | "were" | "been" | "being" | "am" | "'s" | "'m" | "'re") => 1,
        (Upos::Pron, "which" | "that" | "who" | "whom" | "what") => RELATIVE,
        (Upos::Aux, "shall" | "will" | "must" | "may" | "should" | "can" | "would" | "could" | "might") => MODAL,
        (Upos::Pron, "my" | "your" | "his" | "its" | "our" | "their" | "whose") => 2,
        (Upos::Part, "to") | (Upos::Adp, "of") | (Upos::Punct, ",") => 1,
        (Upos::Part, "'s" | "'") | (Upos::Punct, "(" | "[") => 2,
        (Upos::Punct, ")" | "]") => 3,
        (Upos::Punct, "-" | "/") => 4,
        (Upos::Punct, "\"" | "'") => 5,
        _ => 0,
    }
}

/// The distance between two words, coarser as it grows.
pub(super) fn distance(first: usize, second: usize) -> u32 {
    match first.abs_diff(second) {
        near @ 0..=4 => near as u32,
        5..=7 => 5,
        8..=14 => 6,
        _ => 7,
    }
}
