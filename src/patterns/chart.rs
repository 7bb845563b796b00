//! Finds every concept in a run of tokens.
//!
//! A pattern is tried only where its first word or concept stands. The places that it can reach from there are
//! the bits of one integer, so nothing backtracks and time is linear in the text.

use std::ops::Range;

use super::grammar::{ConceptId, Grammar, first_items};
use super::syntax::{LONGEST_MATCH, Node};
use super::vocabulary::Symbols;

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
                    Node::Words(symbols) => symbols.iter().for_each(|&s| by_symbol[usize::from(s)].push(entry)),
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

pub(crate) struct Scanner<'a> {
    matcher: &'a Matcher,
    grammar: &'a Grammar,
    agenda: Agenda,
    found: Vec<(Hit, Reach)>,
    /// The part of `found` that belongs to each concept.
    ranges: Vec<Range<usize>>,
}

impl Scanner<'_> {
    /// Charts the tokens. `^` matches at 0 and at `own_start`; `given` are hits that the caller found itself.
    pub fn chart<T: AsRef<Symbols>>(&mut self, tokens: &[T], own_start: usize, given: &[Hit]) -> Chart {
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
            self.match_concept(concept, tokens, own_start);
        }
        self.found.iter().for_each(|(hit, _)| self.ranges[usize::from(hit.concept)] = 0..0);
        Chart(self.found.drain(..).map(|(hit, _)| hit).collect())
    }

    fn match_concept<T: AsRef<Symbols>>(&mut self, id: usize, tokens: &[T], own_start: usize) {
        let concept = &self.grammar.concepts[id];
        let mut tasks = std::mem::take(&mut self.agenda.tasks[id]);
        tasks.sort_unstable();
        tasks.dedup();
        let first = self.found.len();
        for group in tasks.chunk_by(|a, b| a.0 == b.0) {
            let start = usize::from(group[0].0);
            let walk = Walk { tokens, start, own_start, found: &self.found, ranges: &self.ranges };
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
struct Walk<'a, T> {
    tokens: &'a [T],
    start: usize,
    own_start: usize,
    found: &'a [(Hit, Reach)],
    ranges: &'a [Range<usize>],
}

impl<T: AsRef<Symbols>> Walk<'_, T> {
    fn hits(&self, concept: ConceptId) -> &[(Hit, Reach)] {
        &self.found[self.ranges[usize::from(concept)].clone()]
    }

    fn step(&self, node: &Node, from: Reach) -> Reach {
        match node {
            Node::Words(words) => self.over(from, |token| token.iter().any(|s| words.binary_search(&s).is_ok())),
            Node::Concept(concept) => self.hits(*concept).iter().fold(0, |to, (hit, reach)| {
                match usize::from(hit.start).checked_sub(self.start) {
                    Some(offset) if offset <= LONGEST_MATCH && from >> offset & 1 == 1 => to | reach << offset,
                    _ => to,
                }
            }),
            Node::Sequence(items) => {
                items.iter().try_fold(from, |at, item| Some(self.step(item, at)).filter(|&to| to != 0)).unwrap_or(0)
            }
            Node::Choice(options) => options.iter().fold(0, |to, option| to | self.step(option, from)),
            Node::Optional(inner) => from | self.step(inner, from),
            Node::NotAhead(inner) => keep(from, |offset| self.step(inner, 1 << offset) == 0),
            Node::Gap { most, over_punctuation: true } => {
                let left = (self.tokens.len() - self.start).min(LONGEST_MATCH);
                (0..*most).fold(from, |to, _| to | to << 1) & Reach::MAX >> (LONGEST_MATCH - left)
            }
            Node::Gap { most, over_punctuation: false } => {
                let (mut to, mut edge) = (from, from);
                for _ in 0..*most {
                    edge = self.over(edge, |token| !token.is_punctuation()) & !to;
                    to |= edge;
                }
                to
            }
            Node::Start => keep(from, |offset| self.start + offset == 0 || self.start + offset == self.own_start),
            Node::End => keep(from, |offset| self.start + offset == self.tokens.len()),
        }
    }

    /// Moves one token on from each place where the token passes the test.
    fn over(&self, from: Reach, test: impl Fn(&Symbols) -> bool) -> Reach {
        keep(from, |offset| self.tokens.get(self.start + offset).is_some_and(|token| test(token.as_ref()))) << 1
    }
}

fn keep(places: Reach, test: impl Fn(usize) -> bool) -> Reach {
    let (mut left, mut kept) = (places, 0);
    while left != 0 {
        let offset = left.trailing_zeros();
        left &= left - 1;
        if test(offset as usize) {
            kept |= 1 << offset;
        }
    }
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
