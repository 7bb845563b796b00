//! A pack, validated and compiled.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use super::error::Flaw;
use super::flag::{FlagRule, FlagSource};
use super::key_term::{Bound, KeyTermRule, KeyTermSource};
use super::rule::{Rule, RuleSource, indices_of};
use super::source::{Concept, GlossaryEntry, PackSource, Recognition, RequirementSource, RoleWords, Side};
use super::wording::Wording;
use crate::PackInfo;
use crate::patterns::{ConceptId, Grammar, GrammarBuilder, Matcher};
use crate::scorer::Scorer;

#[derive(Debug)]
pub(crate) struct Pack {
    pub info: PackInfo,
    pub requirements: Vec<Requirement>,
    pub flags: Vec<(FlagSource, FlagRule)>,
    pub key_terms: Vec<(KeyTermSource, KeyTermRule)>,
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
    pub prompt_matcher: Matcher,
    pub cue_matcher: Matcher,
    pub kind_matcher: Matcher,
    pub meaning_matcher: Matcher,
    pub matcher: Matcher,
    pub scorer: Option<Scorer>,
}

#[derive(Debug)]
pub(crate) struct Requirement {
    pub source: RequirementSource,
    pub rule: Rule,
    pub bound: Option<Bound>,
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
    pub fn compile(source: PackSource) -> Result<Self, Flaw> {
        let failed = Cell::new(None);
        Self::build(source, &failed).map_err(|flaw| flaw.or_at(failed.take()))
    }

    /// `failed` receives the pattern that did not compile.
    fn build(source: PackSource, failed: &Cell<Option<String>>) -> Result<Self, Flaw> {
        distinct_ids(&source)?;
        let ids: Vec<&str> = source.requirements.iter().map(|requirement| requirement.id.as_str()).collect();
        let no_elements = BTreeMap::new();
        let mut builder = GrammarBuilder::blaming(failed);
        for (name, concept) in &source.concepts {
            builder.declare("", name, concept.patterns());
        }
        let wording = Wording::compile(&mut builder)?;

        let bare = RuleSource { id: "", topic: None, elements: &no_elements, frames: &[], requirement_ids: &ids };
        let key_terms = source.key_terms.iter().map(|term| term.compile(bare, &mut builder));
        let key_terms: Vec<_> = key_terms.collect::<Result<_, _>>()?;
        let terms: Vec<_> = source.key_terms.iter().zip(&key_terms).collect();
        let flags = source.flags.iter().map(|flag| flag.compile(bare, &terms, &mut builder));
        let flags: Vec<_> = flags.collect::<Result<_, _>>()?;

        let mut rules = Vec::new();
        for requirement in &source.requirements {
            validate(requirement).map_err(|problem| Flaw::in_rule(&requirement.id, problem))?;
            let RequirementSource { id, topic, elements, frames, .. } = requirement;
            let topic = topic.as_deref();
            let bound = requirement.bound.as_ref().map(|bound| bound.compile(id, &terms)).transpose()?;
            rules.push((RuleSource { id, topic, elements, frames, ..bare }.compile(&mut builder)?, bound));
        }
        let mut notices = Vec::new();
        for notice in &source.notices {
            let (id, frames) = (&notice.id, &notice.frames);
            let rule = RuleSource { id, frames, ..bare };
            notices.push(NoticeRule {
                id: id.clone(),
                message: notice.message.clone(),
                may_fill: indices_of(&notice.may_fill, &ids).map_err(|problem| Flaw::in_rule(id, problem))?,
                absent_annex: notice.absent_annex,
                rule: rule.compile(&mut builder)?,
            });
        }
        let recognition = source.recognition.map(|r| indices_of(&r.signs, &ids).map(|signs| (r, signs))).transpose();
        let recognition = recognition.map_err(|problem| Flaw::from(problem).at("signs"))?;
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
        let kind_concepts =
            [wording.defining, wording.definitions_title, wording.recitals_title, wording.recitals_end, wording.aside];
        Ok(Self {
            info: source.pack.ok_or("the pack needs a [pack] table with an id, a title and a version")?,
            cue_matcher: Matcher::new(
                &grammar,
                cues.iter().map(|cue| cue.0).chain([wording.name_link, wording.alias_opener, wording.defining]),
            ),
            name_matcher: Matcher::new(&grammar, [wording.legal_form, wording.institution, wording.not_a_name]),
            prompt_matcher: Matcher::new(&grammar, [wording.prompt]),
            kind_matcher: Matcher::new(&grammar, kind_concepts),
            meaning_matcher: Matcher::new(&grammar, meanings.iter().map(|meaning| meaning.0)),
            matcher: Matcher::new(&grammar, 0..last_rule_concept),
            scorer: source.requirements.iter().any(|requirement| requirement.learned).then(Scorer::built_in).flatten(),
            requirements: source
                .requirements
                .into_iter()
                .zip(rules)
                .map(|(source, (rule, bound))| Requirement { source, rule, bound })
                .collect(),
            flags: source.flags.into_iter().zip(flags).collect(),
            key_terms: source.key_terms.into_iter().zip(key_terms).collect(),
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

/// An id names the scope of a rule's own concepts, so requirements, flags and key terms cannot share one.
fn distinct_ids(source: &PackSource) -> Result<(), Flaw> {
    let ids = (source.requirements.iter().map(|requirement| &requirement.id))
        .chain(source.flags.iter().map(|flag| &flag.id))
        .chain(source.key_terms.iter().map(|term| &term.id));
    let mut seen = BTreeSet::new();
    for id in ids {
        if id.is_empty() || !id.chars().all(|c| c.is_alphanumeric() || "-_.".contains(c)) {
            return Err(Flaw::in_rule(id, "an id is made of letters, digits, `-`, `_` and `.`"));
        } else if !seen.insert(id) {
            return Err(Flaw::in_rule(id, "the id is used twice"));
        }
    }
    Ok(())
}

fn validate(requirement: &RequirementSource) -> Result<(), String> {
    let texts = [&requirement.id, &requirement.title, &requirement.summary, &requirement.ask, &requirement.clause];
    let aspects = requirement.frames.iter().filter(|frame| frame.aspect.is_some()).count();
    if texts.iter().any(|text| text.trim().is_empty()) {
        Err("its id, title, summary, ask and clause cannot be empty".into())
    } else if requirement.frames.is_empty() && requirement.identity.is_none() && requirement.bound.is_none() {
        Err("it needs at least one frame, or a bound".into())
    } else if !requirement.frames.is_empty() && requirement.bound.is_some() {
        Err("it can have frames or a bound, not both".into())
    } else if requirement.aspects_needed.map_or(aspects > 0, |needed| needed == 0 || needed > aspects) {
        Err("`aspects_needed` must lie between 1 and the number of frames that have an `aspect`".into())
    } else {
        requirement.paper.as_ref().map_or(Ok(()), |paper| paper.validate())
    }
}
