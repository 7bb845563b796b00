//! The result of a check. Serialised, it is the published JSON.

use serde::{Deserialize, Serialize};

/// Everything that a check found.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of this layout.
    pub schema: u32,
    pub product_version: String,
    pub pack: PackInfo,
    pub files: Vec<SourceFile>,
    pub method: Method,
    pub scope: Scope,
    pub verdict: Verdict,
    pub parties: Parties,
    /// One finding for each requirement, in the pack's order.
    pub requirements: Vec<Finding>,
    pub flags: Vec<Flag>,
    pub key_terms: Vec<KeyTerm>,
    pub notices: Vec<Notice>,
}

/// The requirements that were applied.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PackInfo {
    pub id: String,
    pub title: String,
    pub version: String,
}

/// A file that was read.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct SourceFile {
    /// Empty for pasted text and standard input.
    pub name: String,
    /// "text", "markdown", "html", "rtf", "odt", "docx" or "pdf".
    pub format: String,
    pub sha256: String,
}

/// How statements are matched with requirements.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Method {
    #[default]
    Default,
    /// The DERECHA algorithm as published.
    Paper,
}

/// How much of an agreement the text is. It changes how a report is shown, never a status or the verdict.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Scope {
    Agreement,
    Clause,
}

/// The answer for the whole agreement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    Compliant,
    NeedsReview,
    NotCompliant,
}

impl Verdict {
    /// The verdict that the statuses of the mandatory requirements give.
    pub fn from_mandatory(statuses: impl IntoIterator<Item = Status>) -> Self {
        statuses.into_iter().fold(Self::Compliant, |verdict, status| match (verdict, status) {
            (_, Status::Missing | Status::Contradicted) => Self::NotCompliant,
            (Self::Compliant, Status::Partial) => Self::NeedsReview,
            _ => verdict,
        })
    }
}

/// The answer for one requirement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Status {
    Met,
    Partial,
    Missing,
    Contradicted,
}

impl Status {
    /// Met or partial.
    pub fn is_satisfied(self) -> bool {
        matches!(self, Self::Met | Self::Partial)
    }
}

/// The names under which each side appears. A name that the clauses use comes first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Parties {
    pub controller: Vec<String>,
    pub processor: Vec<String>,
}

/// What a requirement is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Category {
    Metadata,
    ProcessorObligation,
    ControllerRight,
    ControllerObligation,
}

/// Where a requirement comes from, which decides how much a gap matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Basis {
    /// The law requires the term.
    Statute,
    /// The user's own pack requires it.
    HouseRule,
    /// The parties' details: expected in practice, not by statute.
    PartyDetails,
    GoodPractice,
    /// The controller owes it by law in any case, so agreements rarely state it.
    OwnDuty,
}

/// The answer for one requirement, with its reasons.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    pub id: String,
    pub title: String,
    pub article: String,
    pub category: Category,
    pub basis: Basis,
    pub mandatory: bool,
    /// What the requirement asks for, in a sentence.
    pub summary: String,
    pub status: Status,
    /// How well the best passage matches, from 0 to 1.
    pub score: f64,
    /// How far the status can be trusted, from 0 to 1.
    pub confidence: f64,
    /// The confidence is low enough for a person to look.
    pub doubtful: bool,
    /// Best first. Empty when the requirement is missing.
    pub evidence: Vec<Evidence>,
    /// The elements that the evidence has.
    pub found: Vec<String>,
    /// The elements that it lacks.
    pub missing: Vec<String>,
    /// For a missing requirement, the passage that comes closest.
    pub nearest: Option<Evidence>,
    /// Why the evidence or the nearest passage falls short.
    pub reason: Option<String>,
    /// What to ask for, unless the requirement is met.
    pub recommendation: Option<String>,
    /// A clause that meets the requirement, in the agreement's party names.
    pub suggested_clause: String,
}

/// A passage of the agreement.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Evidence {
    /// The passage as written.
    pub text: String,
    /// The number of its clause, or else its heading. Empty when it has neither.
    pub clause: String,
    /// The words that introduce a list item or head a table cell.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lead_in: Option<String>,
    /// The file's name, when the agreement has several files.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub file: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub page: Option<u32>,
    pub span: Span,
    /// The phrases that matched, by semantic role.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub roles: Vec<RolePhrase>,
}

/// A range of UTF-8 bytes in one block of the document.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Span {
    pub block: usize,
    pub start: usize,
    pub end: usize,
}

/// The ten semantic roles.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    Action,
    Actor,
    Object,
    Beneficiary,
    Condition,
    Constraint,
    Time,
    Reason,
    Situation,
    Reference,
}

/// A phrase and the role that it plays in its statement.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct RolePhrase {
    pub role: Role,
    pub text: String,
    pub span: Span,
}

/// How much a red flag matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Severity {
    High,
    Medium,
    Caution,
}

/// A term that takes back what the agreement seems to give. It does not change the verdict.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Flag {
    pub id: String,
    pub title: String,
    pub severity: Severity,
    pub article: String,
    /// Why it matters.
    pub why: String,
    /// What to ask for.
    pub ask: String,
    pub evidence: Vec<Evidence>,
}

/// A commercial term that reviewers compare, such as the time for a breach notice.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct KeyTerm {
    pub id: String,
    pub title: String,
    /// `None` when the agreement does not state it.
    pub value: Option<String>,
    /// The value in hours, when it is a period.
    pub hours: Option<f64>,
    /// For a period, which way serves the controller.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub better: Option<Direction>,
    pub evidence: Vec<Evidence>,
}

/// Which way a period can change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Direction {
    Shorter,
    Longer,
}

/// Something that the reader of a report should know before relying on it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Notice {
    pub id: String,
    pub message: String,
}

impl Notice {
    pub(crate) fn new(id: &str, message: impl Into<String>) -> Self {
        Self { id: id.to_owned(), message: message.into() }
    }
}
