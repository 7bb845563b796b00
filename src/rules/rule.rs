//! Compiled frames: the ways in which a text can say one thing.

use std::collections::BTreeMap;

use super::error::Flaw;
use super::source::{Concept, Element, FrameSource, Mode, Side};
use crate::patterns::{ConceptId, ConceptSource, GrammarBuilder};
use crate::statements::Kind;
use crate::{Role, Status};

/// How many statements back `nearby` looks, unless the frame says.
const USUAL_REACH: usize = 2;

#[derive(Debug, Default)]
pub(crate) struct Rule {
    /// The subject in general. It picks the nearest passage, and favours passages under a heading that has it.
    pub topic: Option<ConceptId>,
    pub frames: Vec<Frame>,
}

/// Something that a frame looks for.
#[derive(Clone, Debug)]
pub(crate) struct Need {
    pub concept: ConceptId,
    /// Present when the pattern is one of the rule's elements.
    pub element: Option<(Role, String)>,
}

impl Need {
    pub fn label(&self) -> Option<&str> {
        self.element.as_ref().map(|(_, label)| label.as_str())
    }
}

#[derive(Debug)]
pub(crate) struct Frame {
    pub status: Status,
    pub actor: Option<Side>,
    /// The actor must be named: a passive without an agent will not do.
    pub named: bool,
    pub mode: Mode,
    pub predicate: Need,
    pub core: Vec<Need>,
    pub nearby: Vec<Need>,
    pub extra: Vec<Need>,
    pub reach: usize,
    pub unless: Option<ConceptId>,
    pub unless_nearby: Option<ConceptId>,
    pub anywhere: Option<ConceptId>,
    pub nowhere: Option<ConceptId>,
    pub also_in: Vec<Kind>,
    /// Indices of requirements, one of which must be satisfied.
    pub if_satisfied: Vec<usize>,
    /// Indices of requirements, none of which may be met.
    pub unless_met: Vec<usize>,
    pub aspect: Option<String>,
    pub outranks: Vec<Status>,
    pub lacks: Option<String>,
    pub reason: Option<String>,
    pub weight: f64,
}

impl Frame {
    /// Everything that a whole match must have, the predicate first.
    pub fn needs(&self) -> impl Iterator<Item = &Need> {
        [&self.predicate].into_iter().chain(&self.core).chain(&self.nearby)
    }

    pub fn depends_on_others(&self) -> bool {
        !self.if_satisfied.is_empty() || !self.unless_met.is_empty()
    }
}

/// The parts of one rule's source, and the ids of the pack's requirements.
#[derive(Clone, Copy)]
pub(super) struct RuleSource<'a> {
    pub id: &'a str,
    pub topic: Option<&'a str>,
    pub elements: &'a BTreeMap<String, Element>,
    pub frames: &'a [FrameSource],
    pub requirement_ids: &'a [&'a str],
}

pub(super) fn indices_of(wanted: &[String], ids: &[&str]) -> Result<Vec<usize>, String> {
    let index = |id: &String| ids.iter().position(|known| known == id).ok_or(format!("there is no requirement {id}"));
    wanted.iter().map(index).collect()
}

impl<'a> RuleSource<'a> {
    pub fn compile(&self, builder: &mut GrammarBuilder<'a>) -> Result<Rule, Flaw> {
        builder.enter(self.id);
        for (name, element) in self.elements {
            builder.declare(self.id, name, ConceptSource { is: &element.is, except: element.except.as_deref() });
        }
        let topic = self.topic.map(|topic| builder.pattern(topic)).transpose();
        let topic = topic.map_err(|problem| Flaw::in_rule(self.id, problem))?;
        let frames = self.frames.iter().enumerate().map(|(index, frame)| {
            self.frame(frame, builder).map_err(|problem| Flaw::in_frame(self.id, index, problem))
        });
        let frames = frames.collect::<Result<_, _>>()?;
        builder.enter("");
        Ok(Rule { topic, frames })
    }

    /// Declares a rule's own concepts, and compiles patterns that may use them.
    pub fn in_scope<T>(
        id: &str,
        concepts: &'a BTreeMap<String, Concept>,
        builder: &mut GrammarBuilder<'a>,
        compile: impl FnOnce(&mut GrammarBuilder<'a>) -> Result<T, String>,
    ) -> Result<T, Flaw> {
        builder.enter(id);
        concepts.iter().for_each(|(name, concept)| builder.declare(id, name, concept.patterns()));
        let all_valid = concepts.keys().try_for_each(|name| builder.pattern(&format!("@{name}")).map(drop));
        let compiled = all_valid.and_then(|()| compile(builder));
        builder.enter("");
        compiled.map_err(|problem| Flaw::in_rule(id, problem))
    }

    fn need(&self, pattern: &str, builder: &mut GrammarBuilder<'a>) -> Result<Need, String> {
        let element = pattern.strip_prefix('@').and_then(|name| self.elements.get(name));
        let element = element.map(|element| (element.role, element.label.clone()));
        Ok(Need { concept: builder.pattern(pattern)?, element })
    }

    fn frame(&self, source: &FrameSource, builder: &mut GrammarBuilder<'a>) -> Result<Frame, String> {
        let weight = source.weight.unwrap_or(1.0);
        if source.predicate.is_empty() {
            return Err("it needs a predicate".into());
        } else if source.status == Some(Status::Missing) {
            return Err("its status must be met, partial or contradicted".into());
        } else if !(0.5..=1.0).contains(&weight) {
            return Err("its weight must lie between 0.5 and 1".into());
        }
        let mut needs = |patterns: &[String]| -> Result<Vec<Need>, String> {
            patterns.iter().map(|pattern| self.need(pattern, builder)).collect()
        };
        let (core, nearby, extra) = (needs(&source.core)?, needs(&source.nearby)?, needs(&source.extra)?);
        let predicate = self.need(&source.predicate, builder)?;
        let mut optional = |pattern: &Option<String>| pattern.as_deref().map(|p| builder.pattern(p)).transpose();
        Ok(Frame {
            status: source.status.unwrap_or(Status::Met),
            actor: source.actor,
            // An agreement's agentless duties are nearly always the processor's.
            named: source.named.unwrap_or(source.actor == Some(Side::Controller)),
            mode: source.mode.unwrap_or(if source.actor.is_some() { Mode::Must } else { Mode::Stated }),
            predicate,
            core,
            nearby,
            extra,
            reach: source.reach.unwrap_or(USUAL_REACH).min(40),
            unless: optional(&source.unless)?,
            unless_nearby: optional(&source.unless_nearby)?,
            anywhere: optional(&source.anywhere)?,
            nowhere: optional(&source.nowhere)?,
            also_in: source.also_in.clone(),
            if_satisfied: indices_of(&source.if_satisfied, self.requirement_ids)?,
            unless_met: indices_of(&source.unless_met, self.requirement_ids)?,
            aspect: source.aspect.clone(),
            outranks: source.outranks.clone(),
            lacks: source.lacks.clone(),
            reason: source.reason.clone(),
            weight,
        })
    }
}
