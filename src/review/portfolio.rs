//! Many agreements side by side.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Basis, Notice, PackInfo, Review, Severity, SourceFile, Status, Verdict};

/// A matrix of agreements by requirements, flags and key terms. Serialised, it is the published JSON.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Portfolio {
    schema: u32,
    pub(crate) product_version: String,
    pub(crate) requirements: Vec<RequirementColumn>,
    /// The flags raised on any agreement, gravest first.
    pub(crate) flags: Vec<FlagColumn>,
    pub(crate) key_terms: Vec<TermColumn>,
    /// In the order in which they were added.
    pub(crate) agreements: Vec<Row>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct RequirementColumn {
    pub(crate) id: String,
    pub(crate) title: String,
    pub(crate) article: String,
    pub(crate) basis: Basis,
    pub(crate) mandatory: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct FlagColumn {
    pub(crate) severity: Severity,
    pub(crate) id: String,
    pub(crate) title: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TermColumn {
    pub(crate) id: String,
    pub(crate) title: String,
}

/// One agreement. It has either an `error` or a `verdict`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Row {
    pub(crate) name: String,
    /// Why it was not checked.
    pub(crate) error: Option<String>,
    /// Where its own report was written.
    pub(crate) report: Option<String>,
    pub(crate) files: Vec<SourceFile>,
    pub(crate) pack: Option<PackInfo>,
    pub(crate) verdict: Option<Verdict>,
    /// The machine's statuses, by requirement id.
    pub(crate) statuses: BTreeMap<String, Status>,
    /// Present once a reviewer has decided a status.
    pub(crate) reviewed_verdict: Option<Verdict>,
    pub(crate) reviewed_statuses: BTreeMap<String, Status>,
    pub(crate) flags: Vec<String>,
    /// The terms that it states, by id.
    pub(crate) key_terms: BTreeMap<String, TermValue>,
    pub(crate) notices: Vec<Notice>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct TermValue {
    pub(crate) value: String,
    pub(crate) hours: Option<f64>,
}

impl Default for Portfolio {
    fn default() -> Self {
        let (requirements, flags, key_terms, agreements) = Default::default();
        let product_version = env!("CARGO_PKG_VERSION").to_owned();
        Self { schema: 1, product_version, requirements, flags, key_terms, agreements }
    }
}

impl Portfolio {
    /// Adds a checked agreement. `report` is the path of its own report, if one was written.
    pub fn add(&mut self, name: &str, review: &Review, report: Option<String>) {
        self.add_columns(review);
        let (findings, terms) = (&review.report.requirements, &review.report.key_terms);
        let reviewed_statuses: BTreeMap<_, _> =
            findings.iter().filter_map(|finding| Some((finding.id.clone(), review.decided_status(finding)?))).collect();
        let stated = terms
            .iter()
            .filter_map(|term| Some((term.id.clone(), TermValue { value: term.value.clone()?, hours: term.hours })));
        self.agreements.push(Row {
            name: name.to_owned(),
            error: None,
            report,
            files: review.report.files.clone(),
            pack: Some(review.report.pack.clone()),
            verdict: Some(review.report.verdict),
            statuses: findings.iter().map(|finding| (finding.id.clone(), finding.status)).collect(),
            reviewed_verdict: (!reviewed_statuses.is_empty()).then(|| review.verdict()),
            reviewed_statuses,
            flags: review.report.flags.iter().map(|flag| flag.id.clone()).collect(),
            key_terms: stated.collect(),
            notices: review.report.notices.clone(),
        });
    }

    /// Adds a file that could not be checked.
    pub fn add_unreadable(&mut self, name: &str, cause: &str) {
        self.agreements.push(Row { name: name.to_owned(), error: Some(cause.to_owned()), ..Row::default() });
    }

    fn add_columns(&mut self, review: &Review) {
        for finding in &review.report.requirements {
            if !self.requirements.iter().any(|column| column.id == finding.id) {
                let (id, title, article) = (finding.id.clone(), finding.title.clone(), finding.article.clone());
                let (basis, mandatory) = (finding.basis, finding.mandatory);
                self.requirements.push(RequirementColumn { id, title, article, basis, mandatory });
            }
        }
        for flag in &review.report.flags {
            if !self.flags.iter().any(|column| column.id == flag.id) {
                self.flags.push(FlagColumn { severity: flag.severity, id: flag.id.clone(), title: flag.title.clone() });
            }
        }
        self.flags.sort();
        for term in &review.report.key_terms {
            if !self.key_terms.iter().any(|column| column.id == term.id) {
                self.key_terms.push(TermColumn { id: term.id.clone(), title: term.title.clone() });
            }
        }
    }
}
