//! Parses the text of a pattern.

use super::grammar::ConceptId;
use super::vocabulary::{Class, Symbol, joins_next_word};

/// The longest stretch of words that one match can cover.
pub(super) const LONGEST_MATCH: usize = 63;
const DEEPEST_NESTING: usize = 16;

#[derive(Clone, Debug)]
pub(super) enum Node {
    /// One token that has this symbol.
    Word(Symbol),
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

/// Resolves the words and concept names that a pattern uses.
pub(super) trait Names {
    fn word(&mut self, word: &str) -> Result<Symbol, String>;
    fn any_of(&mut self, words: Vec<Symbol>) -> Result<Symbol, String>;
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
    fn eat(&mut self, mark: u8) -> bool {
        self.rest = self.rest.trim_ascii_start();
        let is_next = self.rest.as_bytes().first() == Some(&mark);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn choice(&mut self) -> Result<Node, String> {
        let (mut words, mut options) = (Vec::new(), Vec::new());
        loop {
            match self.sequence()? {
                Node::Word(symbol) => words.push(symbol),
                option => options.push(option),
            }
            if !self.eat(b'|') {
                break;
            }
        }
        if !words.is_empty() {
            options.push(Node::Word(self.names.any_of(words)?));
        }
        Ok(only_or(options, Node::Choice))
    }

    fn sequence(&mut self) -> Result<Node, String> {
        let first = self.item()?.ok_or("an alternative is empty")?;
        let Some(second) = self.item()? else { return Ok(first) };
        let mut items = Vec::with_capacity(4);
        items.extend([first, second]);
        while let Some(item) = self.item()? {
            items.push(item);
        }
        Ok(Node::Sequence(items))
    }

    fn item(&mut self) -> Result<Option<Node>, String> {
        self.rest = self.rest.trim_ascii_start();
        if matches!(self.rest.as_bytes(), [] | [b'|' | b')', ..]) {
            return Ok(None);
        }
        let negated = self.eat(b'!');
        let item = self.atom()?;
        Ok(Some(match (negated, self.eat(b'?')) {
            (true, _) => Node::NotAhead(Box::new(item)),
            (_, true) => Node::Optional(Box::new(item)),
            _ => item,
        }))
    }

    fn atom(&mut self) -> Result<Node, String> {
        if self.eat(b'(') {
            self.depth += 1;
            if self.depth > DEEPEST_NESTING {
                return Err("brackets are nested too deeply".into());
            }
            let inner = self.choice()?;
            self.depth -= 1;
            return if self.eat(b')') { Ok(inner) } else { Err("a bracket is not closed".into()) };
        }
        let length =
            self.rest.bytes().position(|b| b.is_ascii_whitespace() || matches!(b, b'(' | b')' | b'|' | b'?' | b'!'));
        let (atom, rest) = self.rest.split_at(length.unwrap_or(self.rest.len()));
        self.rest = rest;
        if let Some((most, over_punctuation)) =
            atom.strip_prefix("..").map(|most| (most, true)).or(atom.strip_prefix('~').map(|most| (most, false)))
        {
            let most = most.parse().ok().filter(|&most| most < LONGEST_MATCH);
            let most = most.ok_or_else(|| format!("`{atom}` needs a number of words below {LONGEST_MATCH}"))?;
            return Ok(Node::Gap { most, over_punctuation });
        }
        match atom.as_bytes().first() {
            None => Err("`?` or `!` stands without a word".into()),
            Some(b'^') => Ok(Node::Start),
            Some(b'$') => Ok(Node::End),
            Some(b'@' | b'#') => self.names.concept(atom).map(Node::Concept),
            _ => match Class::named(atom) {
                Some(class) => Ok(Node::Word(class as Symbol)),
                None => self.compound(atom),
            },
        }
    }

    /// Documents lose their hyphens when they are read, so patterns lose theirs in the same way.
    fn compound(&mut self, atom: &str) -> Result<Node, String> {
        if atom.len() == 1 || atom.bytes().all(|byte| byte != b'-') {
            return Ok(Node::Word(self.names.word(atom)?));
        }
        let (mut words, mut word) = (Vec::new(), String::new());
        for part in atom.split('-') {
            word.push_str(part);
            if !joins_next_word(part, true) {
                words.push(Node::Word(self.names.word(&std::mem::take(&mut word))?));
            }
        }
        if word.is_empty() { Ok(only_or(words, Node::Sequence)) } else { Err(format!("`{atom}` ends in a prefix")) }
    }
}

fn only_or(mut nodes: Vec<Node>, combine: fn(Vec<Node>) -> Node) -> Node {
    if nodes.len() == 1 { nodes.remove(0) } else { combine(nodes) }
}
