//! Finds every concept in a run of tokens.
//!
//! A pattern is tried only where its first word or concept stands, and only if its last ones stand somewhere. The
//! places that it can reach are the bits of one integer, so nothing backtracks and time is linear in the text.

use super::chart::{Chart, Hit};
use super::grammar::{ConceptId, Grammar};
use super::matcher::{Alternative, Matcher};
use super::places::{Mark, PLAIN, Places, for_each_bit};
use super::syntax::{LONGEST_MATCH, Node};
use super::vocabulary::Symbols;

/// Bit n is set when a match can end n tokens after its start.
type Reach = u64;

pub(crate) struct Scanner<'a> {
    matcher: &'a Matcher,
    grammar: &'a Grammar,
    /// A bit for each alternative that is yet to be tried.
    waiting: Vec<u64>,
    /// For the concept in hand, its reach from each token, and the tokens from which it has any.
    reaches: Vec<Reach>,
    starts: Vec<usize>,
    seen: Seen,
}

/// What is known of the run of tokens so far.
struct Seen {
    length: usize,
    places: Places,
    found: Vec<(Hit, Reach)>,
    /// Where the hits of each concept that has any begin in `found`.
    first_hits: Vec<u32>,
    first_concept: Mark,
    start: Mark,
}

impl Matcher {
    /// Starts a run over many statements, which share its working memory.
    pub fn scanner<'a>(&'a self, grammar: &'a Grammar) -> Scanner<'a> {
        Scanner {
            matcher: self,
            grammar,
            waiting: vec![0; self.alternatives.len().div_ceil(64)],
            reaches: Vec::new(),
            starts: Vec::new(),
            seen: Seen {
                length: 0,
                places: Places::new(self.start as usize + 1),
                found: Vec::new(),
                first_hits: vec![0; grammar.concepts.len()],
                first_concept: self.first_concept,
                start: self.start,
            },
        }
    }
}

impl Scanner<'_> {
    /// Charts the tokens. `^` matches at 0 and at `own_start`; `given` are hits that the caller found itself.
    pub fn chart<T: AsRef<Symbols>>(&mut self, tokens: &[T], own_start: usize, given: &[Hit]) -> Chart {
        let matcher = self.matcher;
        self.seen.length = tokens.len();
        self.seen.places.reset(tokens.len());
        self.reaches.resize(tokens.len() + 1, 0);
        for (place, token) in tokens.iter().enumerate() {
            self.add_token(token.as_ref(), place);
        }
        [0, own_start].into_iter().for_each(|place| self.add(matcher.start, place));
        for hit in given {
            let last = matcher.ends[usize::from(hit.concept)].wrapping_sub(1) as usize;
            if matcher.alternatives.get(last).is_some_and(|alternative| alternative.concept == hit.concept) {
                self.waiting[last / 64] |= 1 << (last % 64);
            }
        }
        let mut group = 0;
        while group < self.waiting.len() {
            match self.waiting[group] {
                0 => group += 1,
                bits => self.match_concept(group * 64 + bits.trailing_zeros() as usize, given),
            }
        }
        Chart(self.seen.found.drain(..).map(|(hit, _)| hit).collect())
    }

    fn add_token(&mut self, symbols: &Symbols, place: usize) {
        if !symbols.is_punctuation() {
            self.seen.places.add(PLAIN, place);
        }
        for symbol in symbols.iter().map(Mark::from) {
            self.add(symbol, place);
            self.matcher.choices.get(symbol).iter().for_each(|&choice| self.add(choice, place));
        }
    }

    #[inline]
    fn add(&mut self, mark: Mark, place: usize) {
        if self.seen.places.add(mark, place) {
            for &alternative in self.matcher.beginning_with.get(mark) {
                self.waiting[alternative as usize / 64] |= 1 << (alternative % 64);
            }
        }
    }

    /// Tries this alternative and the later ones of its concept that wait.
    fn match_concept(&mut self, first: usize, given: &[Hit]) {
        let concept = self.matcher.alternatives[first].concept;
        let end = self.matcher.ends[usize::from(concept)] as usize;
        for group in first / 64..end.div_ceil(64) {
            let own = self.waiting[group] & u64::MAX >> ((group + 1) * 64).saturating_sub(end);
            self.waiting[group] &= !own;
            for_each_bit(own, |bit| {
                let [last, other] = self.matcher.alternatives[group * 64 + bit].needs;
                if self.seen.places.has(last) && self.seen.places.has(other) {
                    self.try_alternative(group * 64 + bit, given);
                }
            });
        }
        if !self.starts.is_empty() {
            self.keep_hits(concept);
        }
    }

    fn try_alternative(&mut self, number: usize, given: &[Hit]) {
        let Self { matcher, grammar, reaches, starts, seen, .. } = self;
        let Alternative { concept, index, .. } = matcher.alternatives[number];
        let mut record = |start: usize, reach: Reach| {
            if reach > 1 && reaches[start] == 0 {
                starts.push(start);
            }
            reaches[start] |= reach & !1;
        };
        if let Some(node) = grammar.concepts[usize::from(concept)].alternatives.get(index as usize) {
            for &mark in matcher.beginnings.get(number as u32) {
                seen.places.for_each(mark, |start| record(start, seen.step(node, start, 1)));
            }
        } else {
            let own = given.iter().filter(|hit| hit.concept == concept && hit.range().len() <= LONGEST_MATCH);
            own.for_each(|hit| record(hit.start.into(), 1 << hit.range().len()));
        }
    }

    fn keep_hits(&mut self, concept: ConceptId) {
        let except = self.grammar.concepts[usize::from(concept)].except;
        let except = except.filter(|&except| self.seen.places.has(self.seen.mark(except)));
        self.seen.first_hits[usize::from(concept)] = self.seen.found.len() as u32;
        self.starts.sort_unstable();
        for at in 0..self.starts.len() {
            let start = self.starts[at];
            let reach = std::mem::take(&mut self.reaches[start]);
            let hit = Hit::new(concept, start..start + reach.ilog2() as usize);
            let shortest_end = hit.start + reach.trailing_zeros() as u16;
            let covers = |(veto, _): &(Hit, Reach)| veto.start <= hit.start && shortest_end <= veto.end;
            if !except.is_some_and(|except| self.seen.hits(except).any(covers)) {
                self.seen.found.push((hit, reach));
                self.add(self.seen.mark(concept), start);
            }
        }
        self.starts.clear();
    }
}

impl Seen {
    fn mark(&self, concept: ConceptId) -> Mark {
        self.first_concept + Mark::from(concept)
    }

    /// The concept must have some.
    fn hits(&self, concept: ConceptId) -> impl Iterator<Item = &(Hit, Reach)> {
        let from = &self.found[self.first_hits[usize::from(concept)] as usize..];
        from.iter().take_while(move |(hit, _)| hit.concept == concept)
    }

    /// Where a match from the token `start` can be after the node. Most steps fail at a word, so that costs no call.
    #[inline(always)]
    fn step(&self, node: &Node, start: usize, from: Reach) -> Reach {
        match node {
            Node::Word(symbol) => (from & self.places.window(Mark::from(*symbol), start)) << 1,
            _ => self.step_into(node, start, from),
        }
    }

    fn step_into(&self, node: &Node, start: usize, from: Reach) -> Reach {
        let mut to = 0;
        match node {
            Node::Word(_) => to = self.step(node, start, from),
            Node::Concept(concept) => {
                let entries = from & self.places.window(self.mark(*concept), start);
                if entries != 0 {
                    for (hit, reach) in self.hits(*concept) {
                        let offset = usize::from(hit.start).wrapping_sub(start);
                        to |= if offset <= LONGEST_MATCH && entries >> offset & 1 == 1 { reach << offset } else { 0 };
                    }
                }
            }
            Node::Sequence(items) => {
                to = from;
                for item in items {
                    to = self.step(item, start, to);
                    if to == 0 {
                        break;
                    }
                }
            }
            Node::Choice(options) => options.iter().for_each(|option| to |= self.step(option, start, from)),
            Node::Optional(inner) => to = from | self.step(inner, start, from),
            Node::NotAhead(inner) => {
                for_each_bit(from, |offset| to |= Reach::from(self.step(inner, start, 1 << offset) == 0) << offset);
            }
            Node::Gap { most, over_punctuation } => {
                let left = (self.length - start).min(LONGEST_MATCH);
                let passable = if *over_punctuation { (1 << left) - 1 } else { self.places.window(PLAIN, start) };
                for_each_bit(from, |offset| {
                    let room = ((passable >> offset).trailing_ones() as usize).min(*most);
                    to |= Reach::MAX >> (LONGEST_MATCH - room) << offset;
                });
            }
            Node::Start => to = from & self.places.window(self.start, start),
            Node::End => to = from & 1_u64.checked_shl((self.length - start) as u32).unwrap_or(0),
        }
        to
    }
}
