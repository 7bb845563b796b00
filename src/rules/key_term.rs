//! Key terms: the periods and choices that reviewers compare, and the bounds that a pack sets on them.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::error::Flaw;
use super::period::Period;
use super::rule::{Rule, RuleSource};
use super::source::{Concept, FrameSource};
use crate::Direction;
use crate::patterns::{ConceptId, GrammarBuilder};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum TermKind {
    /// "48 hours".
    Period,
    /// "Once a year".
    Frequency,
    /// One of several values.
    Choice,
    /// Every value that the agreement states.
    List,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct KeyTermSource {
    pub id: String,
    pub title: String,
    pub kind: TermKind,
    pub better: Option<Direction>,
    /// The words around the period or frequency.
    pub wording: Option<String>,
    /// Other duties. A value beyond one of these is theirs.
    pub rivals: Option<String>,
    /// Each value that a choice or list can have, with the words for it.
    #[serde(default)]
    pub values: BTreeMap<String, String>,
    /// Where none of `values` stands, the capitalised name after these words is the value.
    pub name_after: Option<String>,
    #[serde(default)]
    pub concepts: BTreeMap<String, Concept>,
    pub frames: Vec<FrameSource>,
    /// Texts by the value that they must get.
    #[serde(default)]
    pub examples: BTreeMap<String, Vec<String>>,
}

#[derive(Debug)]
pub(crate) struct KeyTermRule {
    pub rule: Rule,
    pub wording: Option<ConceptId>,
    pub rivals: Option<ConceptId>,
    pub values: Vec<(String, ConceptId)>,
    pub name_after: Option<ConceptId>,
}

impl KeyTermSource {
    fn is_timed(&self) -> bool {
        matches!(self.kind, TermKind::Period | TermKind::Frequency)
    }

    pub(super) fn compile<'a>(
        &'a self,
        rule: RuleSource<'a>,
        builder: &mut GrammarBuilder<'a>,
    ) -> Result<KeyTermRule, Flaw> {
        let finds_values = !self.values.is_empty() || self.name_after.is_some();
        let problem = if self.title.trim().is_empty() || self.frames.is_empty() {
            Some("it needs a title and at least one frame")
        } else if self.is_timed() && finds_values {
            Some("`values` and `name_after` are for a choice or a list")
        } else if !self.is_timed() && (self.wording.is_some() || self.better.is_some()) {
            Some("`wording` and `better` are for a period or a frequency")
        } else if !self.is_timed() && !finds_values && self.frames.iter().any(|frame| frame.aspect.is_none()) {
            Some("it needs `values`, or a `value` in each frame")
        } else {
            None
        };
        problem.map_or(Ok(()), |problem| Err(Flaw::in_rule(&self.id, problem)))?;
        let usual_wording = if self.kind == TermKind::Period { "@period" } else { "@frequency" };
        let compiled = RuleSource::in_scope(&self.id, &self.concepts, builder, |builder| {
            let mut optional = |pattern: Option<&str>| pattern.map(|pattern| builder.pattern(pattern)).transpose();
            Ok(KeyTermRule {
                rule: Rule::default(),
                wording: optional(self.wording.as_deref().or(self.is_timed().then_some(usual_wording)))?,
                rivals: optional(self.rivals.as_deref())?,
                name_after: optional(self.name_after.as_deref())?,
                values: (self.values.iter())
                    .map(|(value, pattern)| Ok((value.clone(), builder.pattern(pattern)?)))
                    .collect::<Result<_, String>>()?,
            })
        })?;
        Ok(KeyTermRule {
            rule: RuleSource { id: &self.id, frames: &self.frames, ..rule }.compile(builder)?,
            ..compiled
        })
    }
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct BoundSource {
    term: String,
    at_most: Option<String>,
    at_least: Option<String>,
    #[serde(default)]
    one_of: Vec<String>,
}

/// The values of one key term that are acceptable.
#[derive(Debug)]
pub(crate) struct Bound {
    /// Its index among the pack's key terms.
    pub term: usize,
    pub at_most: Option<Period>,
    pub at_least: Option<Period>,
    pub one_of: Vec<String>,
}

impl BoundSource {
    pub(super) fn compile(&self, id: &str, terms: &[(&KeyTermSource, &KeyTermRule)]) -> Result<Bound, Flaw> {
        let flaw = |text: &str, problem: String| Flaw::in_rule(id, problem).at(text);
        let Some(term) = terms.iter().position(|(term, _)| term.id == self.term) else {
            let known: Vec<&str> = terms.iter().map(|(term, _)| term.id.as_str()).collect();
            return Err(flaw(&self.term, format!("there is no key term `{}` among [{}]", self.term, known.join(", "))));
        };
        let (source, rule) = terms[term];
        let has_period = self.at_most.is_some() || self.at_least.is_some();
        if has_period != source.is_timed() || self.one_of.is_empty() != source.is_timed() {
            let keys = if source.is_timed() { "`at_most` or `at_least`" } else { "`one_of`" };
            return Err(flaw(&self.term, format!("a bound on `{}` takes {keys}", self.term)));
        }
        let in_frames = source.frames.iter().filter_map(|frame| frame.aspect.as_deref());
        let mut known: Vec<&str> = source.values.keys().map(String::as_str).chain(in_frames).collect();
        known.sort_unstable();
        known.dedup();
        let is_unknown = |value: &&String| !known.iter().any(|known| known.eq_ignore_ascii_case(value));
        if let Some(value) = self.one_of.iter().find(is_unknown).filter(|_| rule.name_after.is_none()) {
            return Err(flaw(value, format!("`{value}` is not one of the term's values: {}", known.join(", "))));
        }
        let period = |text: &Option<String>| {
            let read = |text: &String| {
                Period::parse(text).ok_or_else(|| flaw(text, format!("`{text}` is not a period, as \"48 hours\" is")))
            };
            text.as_ref().map(read).transpose()
        };
        let (at_most, at_least) = (period(&self.at_most)?, period(&self.at_least)?);
        if at_least.zip(at_most).is_some_and(|(least, most)| least.hours() > most.hours()) {
            return Err(flaw(&self.term, "`at_least` is longer than `at_most`".into()));
        }
        Ok(Bound { term, at_most, at_least, one_of: self.one_of.clone() })
    }
}
