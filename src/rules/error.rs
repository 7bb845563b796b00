//! What is wrong with a pack, and on which line.

use std::fmt;
use std::ops::Range;

use toml::Spanned;
use toml::de::{DeTable, DeValue};

/// Why a pack was not loaded.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("{}{message}", .line.map(|line| format!("Line {line}: ")).unwrap_or_default())]
#[non_exhaustive]
pub struct PackError {
    /// From 1. Absent when no one line is at fault.
    pub line: Option<usize>,
    pub message: String,
}

impl PackError {
    pub(super) fn new(text: &str, offset: Option<usize>, message: impl Into<String>) -> Self {
        let line = offset.map(|offset| text.bytes().take(offset).filter(|&byte| byte == b'\n').count() + 1);
        Self { line, message: message.into() }
    }
}

/// A fault in a pack that has been parsed, with what is needed to find its line again.
#[derive(Debug, Default)]
pub(crate) struct Flaw {
    rule: Option<String>,
    /// From 0.
    frame: Option<usize>,
    /// The key or string at fault.
    text: Option<String>,
    problem: String,
}

impl<T: Into<String>> From<T> for Flaw {
    fn from(problem: T) -> Self {
        Self { problem: problem.into(), ..Self::default() }
    }
}

impl fmt::Display for Flaw {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.rule, self.frame) {
            (Some(rule), Some(frame)) => write!(out, "{rule}, frame {}: {}", frame + 1, self.problem),
            (Some(rule), None) => write!(out, "{rule}: {}", self.problem),
            (None, _) => out.write_str(&self.problem),
        }
    }
}

impl Flaw {
    pub(super) fn in_rule(id: &str, problem: impl Into<String>) -> Self {
        Self { rule: Some(id.to_owned()), ..Self::from(problem) }
    }

    pub(super) fn in_frame(id: &str, frame: usize, problem: String) -> Self {
        Self { frame: Some(frame), ..Self::in_rule(id, problem) }
    }

    pub(super) fn at(self, text: &str) -> Self {
        Self { text: Some(text.to_owned()), ..self }
    }

    /// Points at the pattern that did not compile, if one is the cause.
    pub(super) fn or_at(self, pattern: Option<String>) -> Self {
        Self { text: self.text.or(pattern), ..self }
    }

    /// Finds the fault in the pack's text.
    pub(super) fn locate(&self, text: &str) -> PackError {
        let root = DeTable::parse(text).ok().map(|root| Spanned::new(root.span(), DeValue::Table(root.into_inner())));
        PackError::new(text, root.and_then(|root| self.offset(&root, text)), self.to_string())
    }

    fn offset(&self, root: &Node<'_>, source: &str) -> Option<usize> {
        let rule = self.rule.as_deref().and_then(|id| rule_named(root, id));
        let frame = rule.zip(self.frame).and_then(|(rule, frame)| rule.get_ref().get("frames")?.get_ref().get(frame));
        let exact = self.text.as_deref().and_then(|text| {
            let span = [frame, rule, Some(root)].into_iter().flatten().find_map(|node| span_of(node, text))?;
            // A pattern can run over several lines, and the problem quotes the word at fault last.
            let word = self.problem.rsplit('`').nth(1).and_then(|word| source.get(span.clone())?.find(word));
            Some(span.start + word.unwrap_or(0))
        });
        exact.or(frame.or(rule).map(|node| node.span().start))
    }
}

type Node<'a> = Spanned<DeValue<'a>>;

/// The last table that has this id, or the one that changes it.
fn rule_named<'n, 'a>(root: &'n Node<'a>, id: &str) -> Option<&'n Node<'a>> {
    let lists = root.get_ref().as_table()?.values().filter_map(|value| value.get_ref().as_array());
    let has_id = |rule: &&Node<'_>| rule.get_ref().get("id").and_then(|own| own.get_ref().as_str()) == Some(id);
    let own = lists.flat_map(|list| list.iter()).filter(has_id).max_by_key(|rule| rule.span().start);
    own.or_else(|| root.get_ref().get("changes")?.get_ref().get(id))
}

fn span_of(node: &Node<'_>, text: &str) -> Option<Range<usize>> {
    match node.get_ref() {
        DeValue::String(string) => (string == text).then(|| node.span()),
        DeValue::Array(items) => items.iter().find_map(|item| span_of(item, text)),
        DeValue::Table(table) => (table.iter())
            .filter_map(|(key, value)| if key.get_ref() == text { Some(key.span()) } else { span_of(value, text) })
            .min_by_key(|span| span.start),
        _ => None,
    }
}
