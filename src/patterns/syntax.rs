//! Parses the text of a pattern.

use super::grammar::ConceptId;
use super::vocabulary::{Class, Symbol, joins_next_word, sketch};

/// The longest stretch of words that one match can cover.
pub(super) const LONGEST_MATCH: usize = 127;
const DEEPEST_NESTING: usize = 16;

#[derive(Clone, Debug)]
pub(super) enum Node {
    /// One token that has any of these symbols, which are sorted.
    Words {
        symbols: Vec<Symbol>,
        sketch: u64,
    },
    Concept(ConceptId),
    Sequence(Vec<Node>),
    Choice(Vec<Node>),
    Optional(Box<Node>),
    NotAhead(Box<Node>),
    Gap {
        most: usize,
        over_punctuation: bool,
    },
    Start,
    End,
}

impl Node {
    fn words(symbols: Vec<Symbol>) -> Self {
        Self::Words { sketch: sketch(symbols.iter().copied()), symbols }
    }
}

/// Resolves the words and concept names that a pattern uses.
pub(super) trait Names {
    fn word(&mut self, word: &str) -> Result<Symbol, String>;
    fn concept(&mut self, name: &str) -> Result<ConceptId, String>;
}

pub(super) fn parse(pattern: &str, names: &mut dyn Names) -> Result<Node, String> {
    let mut parser = Parser { rest: pattern, names, depth: 0 };
    let node = parser.choice()?;
    if parser.rest.is_empty() { Ok(node) } else { Err("a closing bracket has no opening one".into()) }
}

struct Parser<'a> {
    rest: &'a str,
    names: &'a mut dyn Names,
    depth: usize,
}

impl Parser<'_> {
    fn eat(&mut self, mark: char) -> bool {
        self.rest = self.rest.trim_ascii_start();
        self.rest.strip_prefix(mark).map(|rest| self.rest = rest).is_some()
    }

    fn choice(&mut self) -> Result<Node, String> {
        let (mut words, mut options) = (Vec::new(), Vec::new());
        loop {
            match self.sequence()? {
                Node::Words { symbols, .. } => words.extend(symbols),
                option => options.push(option),
            }
            if !self.eat('|') {
                break;
            }
        }
        if !words.is_empty() {
            words.sort_unstable();
            options.push(Node::words(words));
        }
        Ok(only_or(options, Node::Choice))
    }

    fn sequence(&mut self) -> Result<Node, String> {
        let mut items = Vec::new();
        loop {
            self.rest = self.rest.trim_ascii_start();
            if self.rest.is_empty() || self.rest.starts_with(['|', ')']) {
                break;
            }
            let negated = self.eat('!');
            let item = self.atom()?;
            items.push(match (negated, self.eat('?')) {
                (true, _) => Node::NotAhead(Box::new(item)),
                (_, true) => Node::Optional(Box::new(item)),
                _ => item,
            });
        }
        if items.is_empty() { Err("an alternative is empty".into()) } else { Ok(only_or(items, Node::Sequence)) }
    }

    fn atom(&mut self) -> Result<Node, String> {
        if self.eat('(') {
            self.depth += 1;
            if self.depth > DEEPEST_NESTING {
                return Err("brackets are nested too deeply".into());
            }
            let inner = self.choice()?;
            self.depth -= 1;
            return if self.eat(')') { Ok(inner) } else { Err("a bracket is not closed".into()) };
        }
        let length = self.rest.bytes().position(|b| b.is_ascii_whitespace() || b"()|?!".contains(&b));
        let (atom, rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        self.rest = rest;
        if let Some((most, over_punctuation)) =
            atom.strip_prefix("..").map(|most| (most, true)).or(atom.strip_prefix('~').map(|most| (most, false)))
        {
            let most = most.parse().ok().filter(|&most| most < LONGEST_MATCH);
            let most = most.ok_or_else(|| format!("`{atom}` needs a number of words"))?;
            return Ok(Node::Gap { most, over_punctuation });
        }
        match atom.as_bytes().first() {
            None => Err("`?` or `!` stands without a word".into()),
            Some(b'^') => Ok(Node::Start),
            Some(b'$') => Ok(Node::End),
            Some(b'@' | b'#') => self.names.concept(atom).map(Node::Concept),
            _ => match Class::named(atom) {
                Some(class) => Ok(Node::words(vec![class as Symbol])),
                None => self.compound(atom),
            },
        }
    }

    /// Documents lose their hyphens when they are read, so patterns lose theirs in the same way.
    fn compound(&mut self, atom: &str) -> Result<Node, String> {
        if atom.len() == 1 || !atom.contains('-') {
            return Ok(Node::words(vec![self.names.word(atom)?]));
        }
        let (mut words, mut word) = (Vec::new(), String::new());
        for part in atom.split('-') {
            word.push_str(part);
            if !joins_next_word(part, true) {
                words.push(Node::words(vec![self.names.word(&std::mem::take(&mut word))?]));
            }
        }
        if word.is_empty() { Ok(only_or(words, Node::Sequence)) } else { Err(format!("`{atom}` ends in a prefix")) }
    }
}

fn only_or(mut nodes: Vec<Node>, combine: fn(Vec<Node>) -> Node) -> Node {
    if nodes.len() == 1 { nodes.remove(0) } else { combine(nodes) }
}
