//! Step A of the published method: the `[paper]` table of a requirement.

use serde::Deserialize;

use crate::Role;

/// How the published method looks for a requirement: by `predicate` and `arguments`, `overlap` or `identity`.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct PaperFrame {
    /// The main verb or verbs, such as "return or delete".
    pub(crate) predicate: Option<String>,
    pub(crate) arguments: Vec<PaperArgument>,
    /// The words that a statement should share with a metadata requirement.
    pub(crate) overlap: Option<String>,
    /// The party whose name and contact details are required.
    pub(crate) identity: Option<PaperParty>,
}

/// A phrase that a statement should have in a given role.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct PaperArgument {
    pub(crate) role: Role,
    pub(crate) text: String,
}

/// A side of the agreement.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum PaperParty {
    Controller,
    Processor,
}

impl PaperFrame {
    /// Says what is wrong with the table, if anything is.
    pub(crate) fn validate(&self) -> Result<(), String> {
        let kinds = [self.predicate.is_some(), self.overlap.is_some(), self.identity.is_some()];
        let mut texts = self.predicate.iter().chain(&self.overlap).chain(self.arguments.iter().map(|a| &a.text));
        let fault = if kinds.iter().filter(|given| **given).count() != 1 {
            "needs exactly one of `predicate`, `overlap` and `identity`"
        } else if self.predicate.is_none() && !self.arguments.is_empty() {
            "has `arguments` but no `predicate`"
        } else if self.arguments.iter().any(|argument| argument.role == Role::Action) {
            "has an argument with the role `action`, which belongs in `predicate`"
        } else if texts.any(|text| !text.contains(char::is_alphanumeric)) {
            "has a text without words"
        } else {
            return Ok(());
        };
        Err(format!("[paper] {fault}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn validate(table: &str) -> Result<(), String> {
        toml::from_str::<PaperFrame>(table).map_err(|error| error.to_string())?.validate()
    }

    #[test]
    fn accepts_each_kind_of_table() {
        let frame = "predicate = 'take'\narguments = [{ role = 'object', text = 'measures' }]";
        for table in [frame, "overlap = 'duration'", "identity = 'processor'"] {
            assert_eq!(validate(table), Ok(()));
        }
    }

    #[test]
    fn names_the_fault() {
        for (table, fault) in [
            ("", "exactly one"),
            ("predicate = 'take'\noverlap = 'duration'", "exactly one"),
            ("overlap = 'term'\narguments = [{ role = 'time', text = 'prior' }]", "no `predicate`"),
            ("predicate = 'take'\narguments = [{ role = 'action', text = 'take' }]", "`action`"),
            ("overlap = ' '", "without words"),
            ("verb = 'take'", "unknown field"),
        ] {
            assert!(validate(table).unwrap_err().contains(fault), "{table}");
        }
    }
}
