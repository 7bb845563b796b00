//! A pack, validated and compiled.

use std::collections::BTreeMap;

use super::rule::{Rule, RuleSource, indices_of};
use super::source::{Concept, GlossaryEntry, PackSource, Recognition, RequirementSource, RoleWords, Side};
use super::wording::Wording;
use crate::PackInfo;
use crate::patterns::{ConceptId, Grammar, GrammarBuilder, Matcher};

#[derive(Debug)]
pub(crate) struct Pack {
    pub info: PackInfo,
    pub requirements: Vec<Requirement>,
    pub notices: Vec<NoticeRule>,
    /// With the indices of its signs.
    pub recognition: Option<(Recognition, Vec<usize>)>,
    pub glossary: Vec<GlossaryEntry>,
    pub role_words: Vec<RoleWords>,
    pub cues: Vec<(ConceptId, Side, f32)>,
    /// Pairs of a `means` pattern and the concept that a term defined by it stands for.
    pub meanings: Vec<(ConceptId, ConceptId)>,
    pub wording: Wording,
    pub grammar: Grammar,
    pub name_matcher: Matcher,
    pub cue_matcher: Matcher,
    pub term_matcher: Matcher,
    pub matcher: Matcher,
}

#[derive(Debug)]
pub(crate) struct Requirement {
    pub source: RequirementSource,
    pub rule: Rule,
}

#[derive(Debug)]
pub(crate) struct NoticeRule {
    pub id: String,
    pub message: String,
    pub may_fill: Vec<usize>,
    pub absent_annex: bool,
    pub rule: Rule,
}

impl Pack {
    pub fn compile(source: PackSource) -> Result<Self, String> {
        let ids: Vec<&str> = source.requirements.iter().map(|requirement| requirement.id.as_str()).collect();
        let no_elements = BTreeMap::new();
        let mut builder = GrammarBuilder::default();
        for (name, concept) in &source.concepts {
            builder.declare("", name, concept.patterns());
        }
        let wording = Wording::compile(&mut builder)?;

        let mut rules = Vec::new();
        for (index, requirement) in source.requirements.iter().enumerate() {
            validate(requirement, &ids[..index]).map_err(|problem| format!("{}: {problem}", requirement.id))?;
            let RequirementSource { id, topic, elements, frames, .. } = requirement;
            let topic = topic.as_deref();
            rules.push(RuleSource { id, topic, elements, frames, requirement_ids: &ids }.compile(&mut builder)?);
        }
        let mut notices = Vec::new();
        for notice in &source.notices {
            let (id, frames) = (&notice.id, &notice.frames);
            let rule = RuleSource { id, topic: None, elements: &no_elements, frames, requirement_ids: &ids };
            notices.push(NoticeRule {
                id: id.clone(),
                message: notice.message.clone(),
                may_fill: indices_of(&notice.may_fill, &ids)?,
                absent_annex: notice.absent_annex,
                rule: rule.compile(&mut builder)?,
            });
        }
        let recognition = source.recognition.map(|r| indices_of(&r.signs, &ids).map(|signs| (r, signs))).transpose()?;
        let mut meanings = Vec::new();
        for (name, concept) in &source.concepts {
            // Compiled even when no rule uses it, so that a fault in it shows now.
            let named = builder.pattern(&format!("@{name}"))?;
            if let Concept::Table { means: Some(means), .. } = concept {
                meanings.push((builder.pattern(means).map_err(|problem| format!("in `@{name}`: {problem}"))?, named));
            }
        }
        let last_rule_concept = builder.count();
        let cues = source.cues.iter().map(|cue| Ok((builder.pattern(&cue.is)?, cue.side, cue.weight)));
        let cues: Vec<_> = cues.collect::<Result<_, String>>()?;

        let grammar = builder.finish();
        let term_concepts = [wording.defining, wording.definitions_title, wording.recitals_title, wording.aside];
        Ok(Self {
            info: source.pack.ok_or("the pack needs a [pack] table with an id, a title and a version")?,
            cue_matcher: Matcher::new(
                &grammar,
                cues.iter().map(|cue| cue.0).chain([wording.name_link, wording.alias_opener]),
            ),
            name_matcher: Matcher::new(&grammar, [wording.legal_form, wording.not_a_name]),
            term_matcher: Matcher::new(&grammar, meanings.iter().map(|meaning| meaning.0).chain(term_concepts)),
            matcher: Matcher::new(&grammar, 0..last_rule_concept),
            requirements: source
                .requirements
                .into_iter()
                .zip(rules)
                .map(|(source, rule)| Requirement { source, rule })
                .collect(),
            notices,
            recognition,
            glossary: source.glossary,
            role_words: source.role_words,
            cues,
            meanings,
            wording,
            grammar,
        })
    }
}

fn validate(requirement: &RequirementSource, earlier_ids: &[&str]) -> Result<(), String> {
    let texts = [&requirement.id, &requirement.title, &requirement.summary, &requirement.ask, &requirement.clause];
    let aspects = requirement.frames.iter().filter(|frame| frame.aspect.is_some()).count();
    if earlier_ids.contains(&requirement.id.as_str()) {
        Err("the id is used twice".into())
    } else if texts.iter().any(|text| text.trim().is_empty()) {
        Err("its id, title, summary, ask and clause cannot be empty".into())
    } else if requirement.frames.is_empty() && requirement.identity.is_none() {
        Err("it needs at least one frame".into())
    } else if requirement.aspects_needed.map_or(aspects > 0, |needed| needed == 0 || needed > aspects) {
        Err("`aspects_needed` must lie between 1 and the number of frames that have an `aspect`".into())
    } else {
        requirement.paper.as_ref().map_or(Ok(()), |paper| paper.validate())
    }
}
