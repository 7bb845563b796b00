//! Compiles named concepts and the patterns that use them.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use super::syntax::{self, Names, Node};
use super::vocabulary::{Symbol, Vocabulary};
use crate::scorer::hash;

/// A concept refers only to concepts with lower ids.
pub(crate) type ConceptId = u16;

const DEEPEST_REFERENCE: usize = 32;

/// The patterns that define a named concept.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ConceptSource<'a> {
    pub is: &'a str,
    /// A match that lies inside a match of this does not count.
    pub except: Option<&'a str>,
}

#[derive(Debug, Default)]
pub(super) struct Concept {
    pub alternatives: Vec<Node>,
    pub except: Option<ConceptId>,
    /// The same in every pack that has the concept, unlike its id.
    pub name_hash: Option<u32>,
}

/// Compiled concepts, ready for a [`super::Matcher`].
#[derive(Debug, Default)]
pub(crate) struct Grammar {
    pub(super) concepts: Vec<Concept>,
    pub vocabulary: Vocabulary,
    /// The concepts written `#33.3`, by what follows the sign. The caller finds them in the text.
    pub articles: FxHashMap<String, ConceptId>,
}

impl Grammar {
    pub fn name_hash(&self, concept: ConceptId) -> Option<u32> {
        self.concepts[usize::from(concept)].name_hash
    }
}

/// Compiles each concept when it is first used, which puts them in dependency order.
#[derive(Default)]
pub(crate) struct GrammarBuilder<'a> {
    grammar: Grammar,
    sources: FxHashMap<String, ConceptSource<'a>>,
    compiled: FxHashMap<String, ConceptId>,
    in_progress: Vec<String>,
    /// Names declared in this scope hide shared ones.
    scope: String,
    /// Receives the innermost pattern that did not compile.
    failed: Option<&'a Cell<Option<String>>>,
}

impl<'a> GrammarBuilder<'a> {
    pub fn blaming(failed: &'a Cell<Option<String>>) -> Self {
        Self { failed: Some(failed), ..Self::default() }
    }

    /// Declares a concept for one scope, or for all when `scope` is empty. A later declaration wins.
    pub fn declare(&mut self, scope: &str, name: &str, source: ConceptSource<'a>) {
        self.sources.insert([scope, "@", name].concat(), source);
    }

    pub fn enter(&mut self, scope: &str) {
        scope.clone_into(&mut self.scope);
    }

    /// Compiles a pattern. One that only names a concept is that concept.
    pub fn pattern(&mut self, pattern: &str) -> Result<ConceptId, String> {
        let compiled = syntax::parse(pattern, self).and_then(|node| match node {
            Node::Concept(concept) => Ok(concept),
            node => self.add(node, None),
        });
        compiled.inspect_err(|_| self.blame(pattern))
    }

    fn blame(&self, pattern: &str) {
        if let Some(failed) = self.failed {
            failed.set(failed.take().or_else(|| Some(pattern.to_owned())));
        }
    }

    /// How many concepts have been compiled so far.
    pub fn count(&self) -> ConceptId {
        self.grammar.concepts.len() as ConceptId
    }

    pub fn finish(self) -> Grammar {
        self.grammar
    }

    fn add(&mut self, node: Node, except: Option<ConceptId>) -> Result<ConceptId, String> {
        let alternatives = match node {
            Node::Choice(options) => options,
            single => vec![single],
        };
        if !alternatives.iter().all(|alternative| first_items(alternative, &mut |_| {}) == Beginning::Named) {
            return Err("each alternative must start with a word, a concept or `^`".into());
        }
        self.push(Concept { alternatives, except, name_hash: None })
    }

    fn push(&mut self, concept: Concept) -> Result<ConceptId, String> {
        let id = Some(self.count()).filter(|&id| id < ConceptId::MAX).ok_or("there are too many patterns")?;
        self.grammar.concepts.push(concept);
        Ok(id)
    }

    fn compile(&mut self, source: ConceptSource<'a>) -> Result<ConceptId, String> {
        let except = source.except.map(|except| self.pattern(except)).transpose()?;
        syntax::parse(source.is, self).and_then(|node| self.add(node, except)).inspect_err(|_| self.blame(source.is))
    }
}

impl Names for GrammarBuilder<'_> {
    fn word(&mut self, word: &str) -> Result<Symbol, String> {
        self.grammar.vocabulary.intern(word)
    }

    fn any_of(&mut self, words: Vec<Symbol>) -> Result<Symbol, String> {
        self.grammar.vocabulary.any_of(words)
    }

    fn concept(&mut self, name: &str) -> Result<ConceptId, String> {
        if let Some(article) = name.strip_prefix('#') {
            if let Some(&id) = self.grammar.articles.get(article) {
                return Ok(id);
            }
            let id = self.push(Concept { name_hash: Some(hash(name)), ..Concept::default() })?;
            self.grammar.articles.insert(article.to_owned(), id);
            return Ok(id);
        }
        let local = [&self.scope, name].concat();
        // An element may be defined by the shared concept of the same name.
        let is_local = self.sources.contains_key(&local) && self.in_progress.last() != Some(&local);
        let key = if is_local { local } else { name.to_owned() };
        if let Some(&id) = self.compiled.get(&key) {
            return Ok(id);
        }
        let source = *self.sources.get(&key).ok_or_else(|| format!("there is no concept `{name}`"))?;
        if self.in_progress.contains(&key) || self.in_progress.len() > DEEPEST_REFERENCE {
            return Err(format!("`{name}` is defined in terms of itself"));
        }
        let outer_scope = (!is_local).then(|| std::mem::take(&mut self.scope));
        self.in_progress.push(key.clone());
        let result = self.compile(source);
        self.in_progress.pop();
        if let Some(scope) = outer_scope {
            self.scope = scope;
        }
        let id = result.map_err(|problem| format!("in `{name}`: {problem}"))?;
        self.grammar.concepts[usize::from(id)].name_hash = Some(hash(&key));
        self.compiled.insert(key, id);
        Ok(id)
    }
}

/// How a match of a pattern begins.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Beginning {
    Named,
    /// It can match nothing, and so begin with what follows it.
    Empty,
    AnyWord,
}

/// Visits the words, concepts and `^` with which a match can begin.
pub(super) fn first_items(node: &Node, visit: &mut dyn FnMut(&Node)) -> Beginning {
    match node {
        Node::Word(_) | Node::Concept(_) | Node::Start => {
            visit(node);
            Beginning::Named
        }
        Node::Choice(options) => {
            options.iter().map(|option| first_items(option, visit)).max().unwrap_or(Beginning::Empty)
        }
        Node::Sequence(items) => {
            let mut beginnings = items.iter().map(|item| first_items(item, visit));
            beginnings.find(|&beginning| beginning != Beginning::Empty).unwrap_or(Beginning::Empty)
        }
        // Not `.max(Beginning::Empty)`: Rust 1.95 and 1.96 can miscompile that tail call, so that `Named` is lost.
        Node::Optional(inner) => match first_items(inner, visit) {
            Beginning::AnyWord => Beginning::AnyWord,
            _ => Beginning::Empty,
        },
        Node::End | Node::NotAhead(_) => Beginning::Empty,
        Node::Gap { .. } => Beginning::AnyWord,
    }
}
