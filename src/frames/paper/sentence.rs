//! One sentence with all that step B says of it, and the parties' names marked.

use std::ops::Range;

use crate::nlp::{self, Chunk, Relation, Upos};
use crate::rules::paper::PaperParty;
use crate::{Parties, Span};

/// The treebank keeps these on their word, and a sub-processor must not pass for a processor.
const PREFIXES: [&str; 7] = ["sub", "non", "co", "pre", "re", "de", "e"];

pub(crate) struct Sentence<'a> {
    /// The text of the whole block.
    text: &'a str,
    block: usize,
    pub(crate) words: Vec<Word>,
    chunks: Vec<Chunk>,
}

pub(crate) struct Word {
    bytes: Range<usize>,
    pub(crate) folded: String,
    pub(crate) stem: String,
    pub(crate) tag: Upos,
    pub(crate) head: Option<usize>,
    pub(crate) relation: Relation,
    /// The word and all that depends on it.
    pub(crate) subtree: Range<usize>,
    /// The party of whose name the word is a part.
    pub(crate) party: Option<PaperParty>,
    chunk: usize,
}

/// The folded words of each name, longest name first.
#[derive(Default)]
pub(crate) struct PartyNames(Vec<(Vec<String>, PaperParty)>);

impl PartyNames {
    pub(crate) fn new(parties: &Parties) -> Self {
        let mut names = Vec::new();
        for (side, party) in
            [(&parties.controller, PaperParty::Controller), (&parties.processor, PaperParty::Processor)]
        {
            names.extend(
                side.iter().map(|name| (split(name).into_iter().map(|(_, word)| word).collect::<Vec<_>>(), party)),
            );
        }
        names.retain(|(words, _)| !words.is_empty());
        names.sort_by_key(|(words, _)| std::cmp::Reverse(words.len()));
        Self(names)
    }

    fn mark(&self, mut words: &mut [Word]) {
        while !words.is_empty() {
            let starts_here = |name: &[String]| words.iter().take(name.len()).map(|word| &word.folded).eq(name);
            let found = self.0.iter().find(|(name, _)| starts_here(name));
            let (name, rest) = words.split_at_mut(found.map_or(1, |(name, _)| name.len()));
            name.iter_mut().for_each(|word| word.party = found.map(|(_, party)| *party));
            words = rest;
        }
    }
}

/// The bytes and folded form of each word. "Sub-processor" is the one word "subprocessor".
pub(super) fn split(text: &str) -> Vec<(Range<usize>, String)> {
    let mut words: Vec<(Range<usize>, String)> = Vec::new();
    for bytes in nlp::tokenize(text) {
        let folded = nlp::fold(&text[bytes.clone()]);
        match &mut words[..] {
            [.., prefix, hyphen]
                if hyphen.1 == "-" && prefix.0.end == hyphen.0.start && PREFIXES.contains(&&*prefix.1) =>
            {
                prefix.0.end = bytes.end;
                prefix.1 += &folded;
                words.pop();
            }
            _ => words.push((bytes, folded)),
        }
    }
    words
}

impl<'a> Sentence<'a> {
    /// Analyses each sentence of a block.
    pub(crate) fn all(text: &'a str, block: usize, names: &PartyNames) -> impl Iterator<Item = Self> {
        nlp::sentences(text).into_iter().map(move |bytes| Self::new(text, block, bytes, names))
    }

    fn new(text: &'a str, block: usize, bytes: Range<usize>, names: &PartyNames) -> Self {
        let tokens = split(&text[bytes.clone()]);
        let written: Vec<&str> = tokens.iter().map(|(token, _)| &text[bytes.clone()][token.clone()]).collect();
        let tags = nlp::tag(&written);
        let tree = nlp::parse(&written, &tags);
        let chunks = nlp::chunks(&tags, &tree);
        let chunk_of_word =
            chunks.iter().enumerate().flat_map(|(index, chunk)| chunk.words.clone().map(move |_| index));
        let word = |(at, ((token, folded), chunk)): (usize, ((Range<usize>, String), usize))| Word {
            bytes: bytes.start + token.start..bytes.start + token.end,
            stem: nlp::stem(&folded),
            folded,
            tag: tags[at],
            head: tree[at].head,
            relation: tree[at].relation,
            subtree: at..at + 1,
            party: None,
            chunk,
        };
        let mut words: Vec<Word> = tokens.into_iter().zip(chunk_of_word).enumerate().map(word).collect();
        // The tree is projective, so one pass in each direction carries every edge up.
        for at in (0..words.len()).chain((0..words.len()).rev()) {
            if let Some(head) = words[at].head {
                let (inner, outer) = (words[at].subtree.clone(), &mut words[head].subtree);
                *outer = outer.start.min(inner.start)..outer.end.max(inner.end);
            }
        }
        names.mark(&mut words);
        Self { text, block, words, chunks }
    }

    /// The chunk that holds a word.
    pub(crate) fn chunk(&self, word: usize) -> &Chunk {
        &self.chunks[self.words[word].chunk]
    }

    pub(crate) fn whole(&self) -> Range<usize> {
        0..self.words.len()
    }

    /// Where some words, at least one, stand in the document.
    pub(crate) fn span(&self, words: Range<usize>) -> Span {
        Span { block: self.block, start: self.words[words.start].bytes.start, end: self.words[words.end - 1].bytes.end }
    }

    /// Some words, at least one, as they were written.
    pub(crate) fn written(&self, words: Range<usize>) -> &'a str {
        let span = self.span(words);
        &self.text[span.start..span.end]
    }
}
