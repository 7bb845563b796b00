//! Finds every concept in a run of tokens.
//!
//! A pattern is tried only where its first word or concept stands. The places that it can reach from there are
//! the bits of one integer, so nothing backtracks and time is linear in the text.

use std::ops::Range;

use super::grammar::{ConceptId, Grammar, first_items};
use super::syntax::{LONGEST_MATCH, Node};
use super::vocabulary::{Symbol, Symbols, sketch};

/// A concept and the tokens that it covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Hit {
    pub concept: ConceptId,
    pub start: u16,
    pub end: u16,
}

impl Hit {
    /// Statements are cut to a length that fits.
    pub fn new(concept: ConceptId, range: Range<usize>) -> Self {
        Self { concept, start: range.start as u16, end: range.end as u16 }
    }

    pub fn range(self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

/// The longest match of each concept at each token, in order.
#[derive(Debug, Default)]
pub(crate) struct Chart(Vec<Hit>);

impl Chart {
    pub fn hits(&self, concept: ConceptId) -> &[Hit] {
        let from = &self.0[self.0.partition_point(|hit| hit.concept < concept)..];
        &from[..from.iter().take_while(|hit| hit.concept == concept).count()]
    }

    pub fn all(&self) -> &[Hit] {
        &self.0
    }

    pub fn has(&self, concept: ConceptId) -> bool {
        !self.hits(concept).is_empty()
    }

    /// Where the concept ends, if it starts at this token.
    pub fn end_of(&self, concept: ConceptId, start: usize) -> Option<usize> {
        self.hits(concept).iter().map(|hit| hit.range()).find(|range| range.start == start).map(|range| range.end)
    }
}

/// Bit n is set when a match can end n tokens after its start.
type Reach = u128;

/// A concept and the index of one of its alternatives.
type Alternative = (ConceptId, u16);

/// Which alternatives to try at which word or concept, for a chosen part of a grammar.
#[derive(Debug)]
pub(crate) struct Matcher {
    by_symbol: Vec<Vec<Alternative>>,
    by_concept: Vec<Vec<Alternative>>,
    at_start: Vec<Alternative>,
}

impl Matcher {
    /// A matcher for these concepts and all that they refer to.
    pub fn new(grammar: &Grammar, roots: impl IntoIterator<Item = ConceptId>) -> Self {
        let mut needed = vec![false; grammar.concepts.len()];
        roots.into_iter().for_each(|root| needed[usize::from(root)] = true);
        let mut by_symbol = vec![Vec::new(); grammar.vocabulary.len()];
        let mut by_concept = vec![Vec::new(); grammar.concepts.len()];
        let mut at_start = Vec::new();
        for (id, concept) in grammar.concepts.iter().enumerate().rev() {
            if !needed[id] {
                continue;
            }
            concept.except.into_iter().for_each(|except| needed[usize::from(except)] = true);
            for (index, alternative) in concept.alternatives.iter().enumerate() {
                mark_references(alternative, &mut needed);
                let entry = (id as ConceptId, index as u16);
                first_items(alternative, &mut |first| match first {
                    Node::Words { symbols, .. } => symbols.iter().for_each(|&s| by_symbol[usize::from(s)].push(entry)),
                    Node::Concept(other) => by_concept[usize::from(*other)].push(entry),
                    _ => at_start.push(entry),
                });
            }
        }
        Self { by_symbol, by_concept, at_start }
    }

    /// Starts a run over many statements, which share its working memory.
    pub fn scanner<'a>(&'a self, grammar: &'a Grammar) -> Scanner<'a> {
        let concepts = grammar.concepts.len();
        Scanner {
            matcher: self,
            grammar,
            agenda: Agenda { tasks: vec![Vec::new(); concepts], waiting: vec![0; concepts.div_ceil(64)] },
            tokens: Vec::new(),
            found: Vec::new(),
            ranges: vec![0..0; concepts],
        }
    }
}

fn mark_references(node: &Node, needed: &mut [bool]) {
    match node {
        Node::Concept(concept) => needed[usize::from(*concept)] = true,
        Node::Sequence(nodes) | Node::Choice(nodes) => nodes.iter().for_each(|node| mark_references(node, needed)),
        Node::Optional(inner) | Node::NotAhead(inner) => mark_references(inner, needed),
        _ => {}
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Task {
    Try { alternative: u16 },
    Given { length: u16 },
}

/// The work that waits for each concept, by start token.
struct Agenda {
    tasks: Vec<Vec<(u16, Task)>>,
    waiting: Vec<u64>,
}

impl Agenda {
    fn add(&mut self, concept: ConceptId, start: u16, task: Task) {
        let concept = usize::from(concept);
        self.tasks[concept].push((start, task));
        self.waiting[concept / 64] |= 1 << (concept % 64);
    }

    fn add_all(&mut self, alternatives: &[Alternative], start: u16) {
        alternatives.iter().for_each(|&(concept, alternative)| self.add(concept, start, Task::Try { alternative }));
    }

    fn take_lowest(&mut self, from: usize) -> Option<usize> {
        let group = (from / 64..self.waiting.len()).find(|&group| self.waiting[group] != 0)?;
        let bit = self.waiting[group].trailing_zeros() as usize;
        self.waiting[group] &= !(1 << bit);
        Some(group * 64 + bit)
    }
}

/// A token, with what every pattern would otherwise work out again.
struct Place {
    symbols: Symbols,
    sketch: u64,
    /// How many tokens stand between this place and the next punctuation or the end.
    clear: usize,
}

impl Place {
    fn is_among(&self, sorted: &[Symbol]) -> bool {
        self.symbols.iter().any(|symbol| sorted.binary_search(&symbol).is_ok())
    }
}

pub(crate) struct Scanner<'a> {
    matcher: &'a Matcher,
    grammar: &'a Grammar,
    agenda: Agenda,
    tokens: Vec<Place>,
    found: Vec<(Hit, Reach)>,
    /// The part of `found` that belongs to each concept.
    ranges: Vec<Range<usize>>,
}

impl Scanner<'_> {
    /// Charts the tokens. `^` matches at 0 and at `own_start`; `given` are hits that the caller found itself.
    pub fn chart<T: AsRef<Symbols>>(&mut self, tokens: &[T], own_start: usize, given: &[Hit]) -> Chart {
        let mut clear = 0;
        self.tokens.clear();
        self.tokens.extend(tokens.iter().rev().map(|token| {
            let symbols = *token.as_ref();
            clear = if symbols.is_punctuation() { 0 } else { clear + 1 };
            Place { symbols, sketch: sketch(symbols.iter()), clear }
        }));
        self.tokens.reverse();
        for (start, token) in tokens.iter().enumerate() {
            for symbol in token.as_ref().iter() {
                self.agenda.add_all(&self.matcher.by_symbol[usize::from(symbol)], start as u16);
            }
        }
        [0, own_start].into_iter().for_each(|start| self.agenda.add_all(&self.matcher.at_start, start as u16));
        for hit in given.iter().filter(|hit| hit.range().len() <= LONGEST_MATCH) {
            self.agenda.add(hit.concept, hit.start, Task::Given { length: hit.end - hit.start });
        }
        let mut concept = 0;
        while let Some(next) = self.agenda.take_lowest(concept) {
            concept = next;
            self.match_concept(concept, own_start);
        }
        self.found.iter().for_each(|(hit, _)| self.ranges[usize::from(hit.concept)] = 0..0);
        Chart(self.found.drain(..).map(|(hit, _)| hit).collect())
    }

    fn match_concept(&mut self, id: usize, own_start: usize) {
        let concept = &self.grammar.concepts[id];
        let mut tasks = std::mem::take(&mut self.agenda.tasks[id]);
        tasks.sort_unstable();
        tasks.dedup();
        let first = self.found.len();
        for group in tasks.chunk_by(|a, b| a.0 == b.0) {
            let start = usize::from(group[0].0);
            let walk = Walk { tokens: &self.tokens, start, own_start, found: &self.found, ranges: &self.ranges };
            let reach = group.iter().fold(0, |reach, &(_, task)| match task {
                Task::Try { alternative } => reach | walk.step(&concept.alternatives[usize::from(alternative)], 1),
                Task::Given { length } => reach | 1 << length,
            });
            let reach: Reach = reach & !1;
            if reach == 0 {
                continue;
            }
            let hit = Hit::new(id as ConceptId, start..start + reach.ilog2() as usize);
            let shortest_end = hit.start + reach.trailing_zeros() as u16;
            let vetoes = concept.except.map_or(&[][..], |except| walk.hits(except));
            if !vetoes.iter().any(|(veto, _)| veto.start <= hit.start && shortest_end <= veto.end) {
                self.found.push((hit, reach));
                self.agenda.add_all(&self.matcher.by_concept[id], hit.start);
            }
        }
        self.ranges[id] = if first < self.found.len() { first..self.found.len() } else { 0..0 };
        tasks.clear();
        self.agenda.tasks[id] = tasks;
    }
}

/// One attempt to match from one token.
struct Walk<'a> {
    tokens: &'a [Place],
    start: usize,
    own_start: usize,
    found: &'a [(Hit, Reach)],
    ranges: &'a [Range<usize>],
}

impl Walk<'_> {
    fn hits(&self, concept: ConceptId) -> &[(Hit, Reach)] {
        &self.found[self.ranges[usize::from(concept)].clone()]
    }

    /// Most steps fail at a word or a concept, so those two cost no call.
    #[inline(always)]
    fn step(&self, node: &Node, from: Reach) -> Reach {
        match node {
            Node::Words { symbols, sketch } => self.over_word(symbols, *sketch, from),
            Node::Concept(concept) => self.over_concept(*concept, from),
            _ => self.step_into(node, from),
        }
    }

    #[inline(always)]
    fn over_word(&self, symbols: &[Symbol], sketch: u64, from: Reach) -> Reach {
        keep(from, |offset| {
            self.tokens
                .get(self.start + offset)
                .is_some_and(|token| token.sketch & sketch != 0 && token.is_among(symbols))
        }) << 1
    }

    #[inline(always)]
    fn over_concept(&self, concept: ConceptId, from: Reach) -> Reach {
        self.hits(concept).iter().fold(0, |to, (hit, reach)| match usize::from(hit.start).checked_sub(self.start) {
            Some(offset) if offset <= LONGEST_MATCH && from >> offset & 1 == 1 => to | reach << offset,
            _ => to,
        })
    }

    fn step_into(&self, node: &Node, from: Reach) -> Reach {
        match node {
            Node::Words { symbols, sketch } => self.over_word(symbols, *sketch, from),
            Node::Concept(concept) => self.over_concept(*concept, from),
            Node::Sequence(items) => {
                let mut at = from;
                for item in items {
                    at = self.step(item, at);
                    if at == 0 {
                        break;
                    }
                }
                at
            }
            Node::Choice(options) => options.iter().fold(0, |to, option| to | self.step(option, from)),
            Node::Optional(inner) => from | self.step(inner, from),
            Node::NotAhead(inner) => keep(from, |offset| self.step(inner, 1 << offset) == 0),
            Node::Gap { most, over_punctuation } => {
                let mut to = 0;
                for_each_offset(from, |offset| {
                    let ahead = self.tokens.get(self.start + offset..).unwrap_or_default();
                    let room = if *over_punctuation { ahead.len() } else { ahead.first().map_or(0, |next| next.clear) };
                    to |= Reach::MAX >> (LONGEST_MATCH - room.min(*most)) << offset;
                });
                to
            }
            Node::Start => keep(from, |offset| self.start + offset == 0 || self.start + offset == self.own_start),
            Node::End => keep(from, |offset| self.start + offset == self.tokens.len()),
        }
    }
}

/// Takes the halves apart, because WebAssembly has no 128-bit integers.
#[inline(always)]
fn for_each_offset(places: Reach, mut visit: impl FnMut(usize)) {
    let (mut left, mut high, mut base) = (places as u64, (places >> 64) as u64, 0);
    while left | high != 0 {
        if left == 0 {
            (left, high, base) = (high, 0, 64);
        }
        visit(base + left.trailing_zeros() as usize);
        left &= left - 1;
    }
}

#[inline(always)]
fn keep(places: Reach, test: impl Fn(usize) -> bool) -> Reach {
    let mut kept = 0;
    for_each_offset(places, |offset| {
        if test(offset) {
            kept |= 1 << offset;
        }
    });
    kept
}

#[cfg(test)]
mod tests {
    use super::super::{Class, ConceptSource, GrammarBuilder};
    use super::*;
    use crate::nlp;

    struct Token(Symbols);

    impl AsRef<Symbols> for Token {
        fn as_ref(&self) -> &Symbols {
            &self.0
        }
    }

    fn builder() -> GrammarBuilder<'static> {
        let mut builder = GrammarBuilder::default();
        builder.declare("", "breach", ConceptSource { is: "breach | incident", except: Some("breach of contract") });
        builder.declare("", "loop", ConceptSource { is: "a @loop", except: None });
        builder
    }

    fn matches(pattern: &str, text: &str) -> Vec<String> {
        let mut builder = builder();
        let concept = builder.pattern(pattern).unwrap();
        let grammar = builder.finish();
        let words: Vec<&str> = text.split(' ').collect();
        let token = |word: &&str| {
            let symbols = grammar.vocabulary.look_up(word, &nlp::stem(word));
            Token(if *word == "," { symbols.with_class(Class::Pause) } else { symbols })
        };
        let tokens: Vec<Token> = words.iter().map(token).collect();
        let chart = Matcher::new(&grammar, [concept]).scanner(&grammar).chart(&tokens, 0, &[]);
        chart.hits(concept).iter().map(|hit| words[hit.range()].join(" ")).collect()
    }

    #[test]
    fn words_match_by_stem_form_or_prefix() {
        assert_eq!(matches("notify", "it notified and notifies"), ["notified", "notifies"]);
        assert_eq!(matches("=written", "write written"), ["written"]);
        assert_eq!(matches("notif*", "notice notification"), ["notification"]);
        assert_eq!(matches("third-party sub-processor", "third party subprocessors"), ["third party subprocessors"]);
    }

    #[test]
    fn gaps_are_bounded() {
        assert_eq!(matches("report ..2 @breach", "report , any incident"), ["report , any incident"]);
        assert!(matches("report ~2 @breach", "report , any incident").is_empty());
        assert!(matches("report ..1 @breach", "report , any incident").is_empty());
        assert_eq!(matches("report ..9", "report it"), ["report it"]);
    }

    #[test]
    fn exceptions_look_ahead_and_anchors_narrow_a_match() {
        assert_eq!(matches("@breach", "breach of contract or incident"), ["incident"]);
        assert_eq!(matches("audit !report ..1", "audit report or audit right"), ["audit right"]);
        assert_eq!(matches("^ the? term $", "the term"), ["the term"]);
        assert!(matches("^ term", "the term").is_empty());
    }

    #[test]
    fn faults_are_named() {
        let fault = |pattern| builder().pattern(pattern).unwrap_err();
        assert_eq!(fault("(a | b"), "a bracket is not closed");
        assert_eq!(fault("a @nothing"), "there is no concept `@nothing`");
        assert!(fault("@loop").contains("in terms of itself"));
        assert!(fault("..3 audit").contains("must start with a word"));
    }
}
