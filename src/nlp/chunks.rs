//! Groups the words of a parsed sentence into flat phrases.

use std::ops::Range;

use super::{Dependency, Relation, Upos};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ChunkKind {
    /// A noun with what stands before it: "any intended changes".
    Noun,
    /// Verbs with their auxiliaries, adverbs and particles: "shall not agree to carry out".
    Verb,
    Preposition,
    Adverb,
    Other,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Chunk {
    pub(crate) kind: ChunkKind,
    pub(crate) words: Range<usize>,
}

/// The chunks of a sentence, in order. Every word is in exactly one.
pub(crate) fn chunks(tags: &[Upos], tree: &[Dependency]) -> Vec<Chunk> {
    let mut chunks: Vec<Chunk> = Vec::new();
    // The last word that something in the current chunk is still waiting for.
    let mut awaited = 0;
    for (at, (&tag, word)) in tags.iter().zip(tree).enumerate() {
        let kind = kind(tag, word.relation);
        let leans_back =
            matches!(word.relation, Relation::Flat | Relation::Fixed | Relation::Nummod | Relation::CompoundPrt);
        let joins = |last: &Chunk| {
            at <= awaited
                || (tag == Upos::Propn && tags[at - 1] == Upos::Propn)
                || (leans_back && word.head.is_some_and(|head| last.words.contains(&head)))
                || (last.kind == kind && matches!(kind, ChunkKind::Verb | ChunkKind::Adverb))
        };
        match chunks.last_mut() {
            Some(last) if joins(last) => last.words.end = at + 1,
            _ => chunks.push(Chunk { kind, words: at..at + 1 }),
        }
        let next_is_verb = tags.get(at + 1) == Some(&Upos::Verb) || tags.get(at + 2) == Some(&Upos::Verb);
        if modifies_noun(word.relation) || (word.relation == Relation::Aux && next_is_verb) {
            awaited = awaited.max(word.head.unwrap_or(0));
        }
    }
    chunks
}

fn modifies_noun(relation: Relation) -> bool {
    matches!(relation, Relation::Det | Relation::Amod | Relation::Compound | Relation::Nummod | Relation::NmodPoss)
}

fn kind(tag: Upos, relation: Relation) -> ChunkKind {
    match tag {
        _ if modifies_noun(relation) => ChunkKind::Noun,
        Upos::Noun | Upos::Propn | Upos::Pron | Upos::Num => ChunkKind::Noun,
        Upos::Verb | Upos::Aux | Upos::Part => ChunkKind::Verb,
        Upos::Adp | Upos::Sconj => ChunkKind::Preposition,
        Upos::Adv => ChunkKind::Adverb,
        _ => ChunkKind::Other,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::nlp::{parse, tag};

    #[test]
    fn groups_nouns_and_verbs_with_their_modifiers() {
        let words: Vec<_> =
            "The vendor will promptly send the client a written report on its tests".split(' ').collect();
        let tags = tag(&words);
        let found: Vec<_> =
            chunks(&tags, &parse(&words, &tags)).into_iter().map(|chunk| words[chunk.words].join(" ")).collect();
        assert_eq!(found, ["The vendor", "will promptly send", "the client", "a written report", "on", "its tests"]);
    }
}
