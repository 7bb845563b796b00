//! Red flags: terms that take back what an agreement seems to give.

use std::collections::BTreeMap;

use serde::Deserialize;

use super::error::Flaw;
use super::key_term::{Bound, BoundSource, KeyTermRule, KeyTermSource};
use super::rule::{Rule, RuleSource};
use super::source::{Concept, FrameSource, no_article};
use crate::Severity;
use crate::patterns::{ConceptId, GrammarBuilder};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct FlagSource {
    pub id: String,
    pub title: String,
    pub severity: Severity,
    #[serde(default = "no_article")]
    pub article: String,
    pub why: String,
    pub ask: String,
    /// Raised when a key term is stated and lies outside this.
    pub bound: Option<BoundSource>,
    /// Titles or labels. Raised when one is followed by another of its kind, with nothing in between.
    #[serde(default)]
    pub left_empty: Vec<String>,
    #[serde(default)]
    pub concepts: BTreeMap<String, Concept>,
    #[serde(default)]
    pub frames: Vec<FrameSource>,
    #[serde(default)]
    pub examples: FlagExamples,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FlagExamples {
    pub raised: Vec<String>,
    pub not_raised: Vec<String>,
}

#[derive(Debug)]
pub(crate) struct FlagRule {
    pub rule: Rule,
    pub bound: Option<Bound>,
    pub left_empty: Vec<ConceptId>,
}

impl FlagSource {
    pub(super) fn compile<'a>(
        &'a self,
        rule: RuleSource<'a>,
        terms: &[(&KeyTermSource, &KeyTermRule)],
        builder: &mut GrammarBuilder<'a>,
    ) -> Result<FlagRule, Flaw> {
        let flaw = |problem: String| Flaw::in_rule(&self.id, problem);
        if [&self.title, &self.why, &self.ask].iter().any(|text| text.trim().is_empty()) {
            return Err(flaw("its title, why and ask cannot be empty".into()));
        } else if self.frames.is_empty() && self.bound.is_none() && self.left_empty.is_empty() {
            return Err(flaw("it needs at least one frame, or a bound".into()));
        }
        let left_empty = RuleSource::in_scope(&self.id, &self.concepts, builder, |builder| {
            self.left_empty.iter().map(|pattern| builder.pattern(pattern)).collect()
        })?;
        let bound = self.bound.as_ref().map(|bound| bound.compile(&self.id, terms)).transpose()?;
        Ok(FlagRule {
            rule: RuleSource { id: &self.id, frames: &self.frames, ..rule }.compile(builder)?,
            bound,
            left_empty,
        })
    }
}
