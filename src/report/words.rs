//! How a report's values read in English.

use crate::{Basis, Evidence, PackInfo, Severity, SourceFile, Status, Verdict};

pub(crate) const DISCLAIMER: &str = "This automated check supports a legal review and does not replace one.";
pub(crate) const NOT_STATED: &str = "Not stated";

impl Verdict {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Compliant => "Compliant",
            Self::NeedsReview => "Needs review",
            Self::NotCompliant => "Not compliant",
        }
    }
}

impl Status {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Met => "Met",
            Self::Partial => "Partial",
            Self::Missing => "Missing",
            Self::Contradicted => "Contradicted",
        }
    }
}

impl Severity {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::High => "High",
            Self::Medium => "Medium",
            Self::Caution => "Caution",
        }
    }
}

impl Basis {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Statute => "Statute",
            Self::HouseRule => "House rule",
            Self::PartyDetails => "Parties' details",
            Self::GoodPractice => "Good practice",
            Self::OwnDuty => "Controller's own duty",
        }
    }
}

impl SourceFile {
    pub(crate) fn label(&self) -> &str {
        if self.name.is_empty() { "Pasted text" } else { &self.name }
    }
}

impl PackInfo {
    pub(crate) fn label(&self) -> String {
        format!("{} ({} {})", self.title, self.id, self.version)
    }
}

impl Evidence {
    /// "Clause 6.2, page 3, annex.pdf".
    pub(crate) fn place(&self) -> String {
        let clause =
            if is_clause_number(&self.clause) { format!("Clause {}", self.clause) } else { self.clause.clone() };
        let parts = [Some(clause), self.page.map(|page| format!("page {page}")), self.file.clone()];
        let place = parts.into_iter().flatten().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(", ");
        if place.is_empty() { "Passage".to_owned() } else { place }
    }

    /// The passage after the words that introduce it.
    pub(crate) fn in_context(&self) -> String {
        self.lead_in.as_ref().map_or_else(|| self.text.clone(), |lead_in| format!("{lead_in} \u{2026} {}", self.text))
    }
}

/// "6.2", "(a)", "B" or "IV.1", as against a heading.
fn is_clause_number(clause: &str) -> bool {
    let letters = clause.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let is_roman = letters.chars().all(|c| "IVX".contains(c));
    let is_lettered = !letters.is_empty() && (letters.len() == 1 || is_roman) && !clause.contains(' ');
    is_lettered || clause.starts_with(|c: char| c.is_ascii_digit() || c == '(')
}

/// At most `limit` characters, the last of them an ellipsis if any were cut.
pub(crate) fn clipped(text: &str, limit: usize) -> String {
    if text.chars().nth(limit).is_none() {
        return text.to_owned();
    }
    text.chars().take(limit.saturating_sub(1)).chain(['\u{2026}']).collect()
}

/// "1 flag", "2 flags".
pub(crate) fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// "a, b and c".
pub(crate) fn listed(items: &[String]) -> String {
    match items {
        [rest @ .., last] if !rest.is_empty() => format!("{} and {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_number_is_called_a_clause_and_a_heading_is_not() {
        let place = |clause: &str| Evidence { clause: clause.to_owned(), ..Evidence::default() }.place();
        assert_eq!(["6.2", "(a)", "B", "IV.1"].map(place), ["Clause 6.2", "Clause (a)", "Clause B", "Clause IV.1"]);
        assert_eq!(["Audits", "A note", "Annex 1", ""].map(place), ["Audits", "A note", "Annex 1", "Passage"]);
    }
}
