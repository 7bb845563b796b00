//! How a report's values read in English.

use crate::Verdict;

impl Verdict {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Compliant => "Compliant",
            Self::NeedsReview => "Needs review",
            Self::NotCompliant => "Not compliant",
        }
    }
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
