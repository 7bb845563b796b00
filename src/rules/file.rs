//! A pack in one file, which stands alone or extends a built-in one.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;

use super::error::{Flaw, PackError};
use super::source::{Concept, Examples, FrameSource, PackSource};
use super::{Pack, built_in};
use crate::Basis;

/// The newest layout that this version reads.
const FORMAT: i64 = 1;
/// Ten times the largest built-in pack.
const MOST_MEGABYTES: usize = 2;

/// A change to a requirement of the pack that is extended.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Change {
    mandatory: Option<bool>,
    ask: Option<String>,
    clause: Option<String>,
    sample: BTreeMap<String, String>,
    /// Further ways to meet it.
    frames: Vec<FrameSource>,
    examples: Examples,
}

impl Pack {
    pub fn from_text(text: &str) -> Result<Self, PackError> {
        let text = text.trim_start_matches('\u{feff}');
        let source = on_base(parse(text)?).map_err(|flaw| flaw.locate(text))?;
        Self::compile(source).map_err(|flaw| flaw.locate(text))
    }
}

/// Reads the format before the rest, whose keys a newer version may have changed.
pub(super) fn parse(text: &str) -> Result<PackSource, PackError> {
    #[derive(Deserialize)]
    struct Header {
        format: Option<Spanned<i64>>,
    }
    if text.len() > MOST_MEGABYTES << 20 {
        return Err(PackError::new(text, None, format!("a pack can hold at most {MOST_MEGABYTES} MB")));
    }
    let located = |error: toml::de::Error| PackError::new(text, error.span().map(|span| span.start), error.message());
    let Some(format) = toml::from_str::<Header>(text).map_err(located)?.format else {
        return Err(PackError::new(text, Some(0), format!("a pack starts with the line `format = {FORMAT}`")));
    };
    let problem = match *format.get_ref() {
        FORMAT => return toml::from_str(text).map_err(located),
        ..FORMAT => format!("there is no such format; write `format = {FORMAT}`"),
        newer => format!("the pack has format {newer}, and this version reads format {FORMAT}; use a newer dpa-check"),
    };
    Err(PackError::new(text, Some(format.span().start), problem))
}

/// Lays a pack over the one that it extends, or over the common vocabulary.
pub(super) fn on_base(mut own: PackSource) -> Result<PackSource, Flaw> {
    let is_blank = |info: &crate::PackInfo| [&info.id, &info.title, &info.version].iter().any(|text| text.is_empty());
    if own.pack.as_ref().is_none_or(is_blank) {
        return Err(Flaw::from("the pack needs a [pack] table with an id, a title and a version").at("pack"));
    }
    let mut base = match &own.extends {
        Some(id) => built_in::source(id, false).map_err(|flaw| flaw.at("extends"))?,
        None => built_in::common()?,
    };
    for requirement in &mut base.requirements {
        (requirement.clause_is_inherited, requirement.examples) = (true, Examples::default());
    }
    if !own.borrows.is_empty() {
        borrow(&mut base, &own.borrows)?;
    }
    for id in &own.drops {
        let before = base.flags.len() + base.key_terms.len();
        base.flags.retain(|flag| flag.id != *id);
        base.key_terms.retain(|term| term.id != *id);
        if base.flags.len() + base.key_terms.len() == before {
            return Err(Flaw::from(format!("there is no flag or key term `{id}` to drop")).at(id));
        }
    }
    if let Some(name) = own.concepts.keys().find(|name| base.concepts.contains_key(*name)) {
        let problem = format!("the concept `{name}` is built in; choose another name, or add to it under [synonyms]");
        return Err(Flaw::from(problem).at(name));
    }
    for (name, words) in std::mem::take(&mut own.synonyms) {
        let Some(Concept::Pattern(is) | Concept::Table { is, .. }) = base.concepts.get_mut(&name) else {
            return Err(Flaw::from(format!("there is no built-in concept `{name}` to add to")).at(&name));
        };
        // A concept of their own keeps the words as they were written, so that a fault in them finds its line.
        *is += &format!(" | @{name}+");
        base.concepts.insert(format!("{name}+"), Concept::Pattern(words));
    }
    for (id, change) in std::mem::take(&mut own.changes) {
        change.apply(&id, &mut base)?;
    }
    base.merge(own);
    if base.requirements.is_empty() {
        return Err("the pack needs at least one requirement, or `extends = \"gdpr-dpa\"` above [pack]".into());
    }
    Ok(base)
}

/// Takes over flags and key terms of the default pack, with the concepts that they may use.
fn borrow(base: &mut PackSource, ids: &[String]) -> Result<(), Flaw> {
    let PackSource { mut flags, mut key_terms, concepts, .. } = built_in::source(built_in::DEFAULT, false)?;
    flags.retain(|flag| ids.contains(&flag.id));
    key_terms.retain(|term| ids.contains(&term.id));
    let exists = |id: &&String| flags.iter().any(|flag| flag.id == **id) || key_terms.iter().any(|t| t.id == **id);
    if let Some(id) = ids.iter().find(|id| !exists(id)) {
        return Err(Flaw::from(format!("there is no flag or key term `{id}` to borrow")).at(id));
    }
    base.merge(PackSource { flags, key_terms, concepts, ..PackSource::default() });
    Ok(())
}

impl Change {
    fn apply(self, id: &str, base: &mut PackSource) -> Result<(), Flaw> {
        let requirement = base.requirements.iter_mut().find(|requirement| requirement.id == id);
        let requirement =
            requirement.ok_or(Flaw::in_rule(id, "the extended pack has no such requirement to change"))?;
        match self.mandatory {
            Some(true) if !requirement.mandatory => {
                (requirement.mandatory, requirement.basis) = (true, Basis::HouseRule)
            }
            Some(false) if requirement.mandatory => {
                (requirement.mandatory, requirement.basis) = (false, Basis::GoodPractice);
            }
            _ => {}
        }
        if let Some(ask) = self.ask {
            requirement.ask = ask;
        }
        if let Some(clause) = self.clause {
            (requirement.clause, requirement.clause_is_inherited) = (clause, false);
        }
        requirement.sample.extend(self.sample);
        // In front, so that an error counts the frames as the pack's author does.
        requirement.frames.splice(0..0, self.frames);
        requirement.examples = self.examples;
        Ok(())
    }
}
