//! A pack as it is written in TOML. `docs/requirements.md` explains each field.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::file::Change;
use super::flag::FlagSource;
use super::key_term::{BoundSource, KeyTermSource};
use super::paper::PaperFrame;
use crate::patterns::ConceptSource;
use crate::statements::Kind;
use crate::{Basis, Category, PackInfo, Role, Status};

/// One file of a pack, or several merged.
#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PackSource {
    #[serde(rename = "format")]
    pub _format: i64,
    /// The id of the built-in pack to start from.
    pub extends: Option<String>,
    /// Flags and key terms of the default pack to take over.
    pub borrows: Vec<String>,
    /// Flags and key terms of the extended pack to leave out.
    pub drops: Vec<String>,
    pub changes: BTreeMap<String, Change>,
    /// Further words for built-in concepts.
    pub synonyms: BTreeMap<String, String>,
    pub pack: Option<PackInfo>,
    pub recognition: Option<Recognition>,
    pub concepts: BTreeMap<String, Concept>,
    pub role_words: Vec<RoleWords>,
    pub cues: Vec<Cue>,
    pub requirements: Vec<RequirementSource>,
    pub flags: Vec<FlagSource>,
    pub key_terms: Vec<KeyTermSource>,
    pub notices: Vec<NoticeSource>,
    pub glossary: Vec<GlossaryEntry>,
}

impl PackSource {
    pub fn merge(&mut self, other: Self) {
        self.pack = other.pack.or(self.pack.take());
        self.recognition = other.recognition.or(self.recognition.take());
        self.concepts.extend(other.concepts);
        self.role_words.extend(other.role_words);
        self.cues.extend(other.cues);
        self.requirements.extend(other.requirements);
        self.flags.extend(other.flags);
        self.key_terms.extend(other.key_terms);
        self.notices.extend(other.notices);
        self.glossary.extend(other.glossary);
    }
}

/// How to tell that a document is the kind of agreement that the pack is for.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Recognition {
    pub notice: String,
    pub message: String,
    /// Requirements that nearly every such agreement satisfies.
    pub signs: Vec<String>,
    pub at_least: usize,
}

#[derive(Debug, Deserialize)]
#[serde(untagged, deny_unknown_fields, expecting = "a pattern, or a table with `is` and perhaps `except` and `means`")]
pub(crate) enum Concept {
    Pattern(String),
    Table {
        is: String,
        except: Option<String>,
        /// A term that the agreement defines with these words stands for the concept.
        means: Option<String>,
    },
}

impl Concept {
    pub fn patterns(&self) -> ConceptSource<'_> {
        match self {
            Self::Pattern(is) => ConceptSource { is, except: None },
            Self::Table { is, except, .. } => ConceptSource { is, except: except.as_deref() },
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Side {
    Controller,
    Processor,
}

impl Side {
    pub fn other(self) -> Self {
        match self {
            Self::Controller => Self::Processor,
            Self::Processor => Self::Controller,
        }
    }

    /// Votes for the processor count up, votes for the controller down.
    pub fn sign(self) -> f32 {
        if self == Self::Processor { 1.0 } else { -1.0 }
    }
}

/// Words that agreements use for a party without naming it.
#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RoleWords {
    pub words: Vec<String>,
    pub side: Option<Side>,
    #[serde(default)]
    pub weight: f32,
    /// The word is a party only where it, and not the usual processor, has the processor's duties.
    #[serde(default)]
    pub one_level_down: bool,
}

/// Wording around a `PARTY` that tells its side.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Cue {
    pub side: Side,
    pub weight: f32,
    pub is: String,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct RequirementSource {
    pub id: String,
    /// The paper's code, such as PO1.
    #[serde(default, rename = "code")]
    pub _code: Option<String>,
    pub title: String,
    #[serde(default = "usual_category")]
    pub category: Category,
    #[serde(default = "no_article")]
    pub article: String,
    pub mandatory: bool,
    #[serde(default = "house_rule")]
    pub basis: Basis,
    pub summary: String,
    pub ask: String,
    pub clause: String,
    /// A value for each blank in the clause, to test it with.
    #[serde(default)]
    pub sample: BTreeMap<String, String>,
    /// The clause is that of an extended pack, whose own examples test it.
    #[serde(skip)]
    pub clause_is_inherited: bool,
    pub topic: Option<String>,
    /// Met by this party's name with its contact details.
    pub identity: Option<Side>,
    /// Met by this many different aspects, and partly met by fewer.
    pub aspects_needed: Option<usize>,
    /// Met, in place of frames, when a key term lies within this.
    pub bound: Option<BoundSource>,
    /// The scorer was trained on a requirement of this id and meaning.
    #[serde(default)]
    pub learned: bool,
    pub paper: Option<PaperFrame>,
    #[serde(default)]
    pub elements: BTreeMap<String, Element>,
    #[serde(default)]
    pub frames: Vec<FrameSource>,
    #[serde(default)]
    pub examples: Examples,
}

fn usual_category() -> Category {
    Category::ProcessorObligation
}

pub(super) fn no_article() -> String {
    "House rule".into()
}

fn house_rule() -> Basis {
    Basis::HouseRule
}

/// A part of a requirement that a report can name as found or missing.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Element {
    pub role: Role,
    pub label: String,
    pub is: String,
    pub except: Option<String>,
}

/// What a statement must do with a frame's predicate.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Mode {
    /// Promise it, or state it as a fact.
    #[default]
    Must,
    /// Promise it or allow it.
    May,
    /// Forbid or deny it.
    Not,
    /// Mention it without denying it.
    Stated,
    /// Mention it in any way, in a condition too.
    Any,
}

#[derive(Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct FrameSource {
    pub status: Option<Status>,
    pub actor: Option<Side>,
    pub named: Option<bool>,
    pub mode: Option<Mode>,
    pub predicate: String,
    pub core: Vec<String>,
    pub nearby: Vec<String>,
    pub extra: Vec<String>,
    pub reach: Option<usize>,
    pub unless: Option<String>,
    pub unless_nearby: Option<String>,
    pub anywhere: Option<String>,
    pub nowhere: Option<String>,
    pub also_in: Vec<Kind>,
    pub if_satisfied: Vec<String>,
    pub unless_met: Vec<String>,
    /// In a key term it is the value that the frame gives.
    #[serde(alias = "value")]
    pub aspect: Option<String>,
    pub outranks: Vec<Status>,
    pub lacks: Option<String>,
    pub reason: Option<String>,
    pub weight: Option<f64>,
}

/// Texts that must get each status when checked alone.
#[derive(Clone, Debug, Default, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Examples {
    pub met: Vec<String>,
    pub partial: Vec<String>,
    pub missing: Vec<String>,
    pub contradicted: Vec<String>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NoticeSource {
    pub id: String,
    pub message: String,
    /// Requirements that the absent text may meet. The message names those that are gaps.
    #[serde(default)]
    pub may_fill: Vec<String>,
    /// Raised, in place of frames, when the text points to an annex that it does not hold.
    #[serde(default)]
    pub absent_annex: bool,
    #[serde(default)]
    pub frames: Vec<FrameSource>,
}

/// A legal term in plain words.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct GlossaryEntry {
    pub term: String,
    /// Other forms of the term.
    #[serde(default)]
    pub also: Vec<String>,
    pub article: String,
    pub definition: String,
}
