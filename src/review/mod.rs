//! A person's work on a report: their decisions, kept apart from the machine's answers.

pub(crate) mod comparison;
mod file;
pub(crate) mod overview;
pub(crate) mod portfolio;
#[cfg(test)]
pub(crate) mod sample;
mod summary;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::{Document, Evidence, Finding, Input, Options, Report, Span, Status, Verdict};

/// Findings with a lower confidence wait for a decision, until the reviewer sets another threshold.
const DEFAULT_THRESHOLD: f64 = crate::check::DOUBT_THRESHOLD;

/// An agreement, its report and what a reviewer decided about it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Review {
    pub(crate) document: Document,
    pub(crate) options: Options,
    pub(crate) report: Report,
    /// By requirement id.
    pub(crate) decisions: BTreeMap<String, Decision>,
    pub(crate) threshold: f64,
    /// The bytes of the document's files, in their order, or none at all.
    pub(crate) originals: Vec<file::Bytes>,
    /// The text of the pack that was applied, unless it is built in.
    pub(crate) pack: Option<String>,
}

/// What a reviewer says about one requirement.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct Decision {
    /// The machine's status confirms it, another overrides it, and `None` leaves it open.
    pub status: Option<Status>,
    pub note: String,
    /// Passages that the reviewer selected.
    pub evidence: Vec<Span>,
}

/// Why a decision was refused or a saved review was not opened.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReviewError {
    #[error("This file is not a review saved by dpa-check.")]
    NotAReview,
    #[error("This review was saved by a newer dpa-check (review format {0}). Update dpa-check to open it.")]
    Newer(u64),
    #[error("This review file is damaged: {0}.")]
    Damaged(String),
    #[error("The report has no requirement \"{0}\".")]
    UnknownRequirement(String),
    #[error("The selected passage is not part of the agreement.")]
    BadSpan,
    #[error("The doubt threshold must be between 0 and 1.")]
    BadThreshold,
}

impl Review {
    /// Starts a review of the report that checking `document` with `options` gave.
    pub fn new(document: Document, options: Options, report: Report) -> Self {
        let (decisions, originals) = Default::default();
        Self { document, options, report, decisions, threshold: DEFAULT_THRESHOLD, originals, pack: None }
    }

    /// Keeps the files that the document was read from, so that a Word file can be returned with comments.
    #[must_use]
    pub fn with_originals(mut self, inputs: &[Input<'_>]) -> Self {
        self.originals = inputs.iter().map(|input| file::Bytes(input.bytes.to_vec())).collect();
        self
    }

    /// Keeps the text of the pack that was applied, so that a reopened review can be checked again.
    #[must_use]
    pub fn with_pack(mut self, pack: Option<String>) -> Self {
        self.pack = pack;
        self
    }

    /// The machine's answers. No decision changes them.
    pub fn report(&self) -> &Report {
        &self.report
    }

    /// Takes a new report on the same document. Decisions stay, except on requirements that it no longer has.
    pub fn update(&mut self, options: Options, report: Report) {
        self.decisions.retain(|id, _| report.requirements.iter().any(|finding| finding.id == *id));
        (self.options, self.report) = (options, report);
    }

    /// Records a decision. An empty one withdraws the earlier decision.
    pub fn decide(&mut self, id: &str, decision: Decision) -> Result<(), ReviewError> {
        self.validate_decision(id, &decision)?;
        if decision == Decision::default() {
            self.decisions.remove(id);
        } else {
            self.decisions.insert(id.to_owned(), decision);
        }
        Ok(())
    }

    /// Sets the confidence below which a finding waits for a decision.
    pub fn set_threshold(&mut self, threshold: f64) -> Result<(), ReviewError> {
        if !(0.0..=1.0).contains(&threshold) {
            return Err(ReviewError::BadThreshold);
        }
        self.threshold = threshold;
        Ok(())
    }

    /// The verdict after the reviewer's decisions.
    pub fn verdict(&self) -> Verdict {
        let mandatory = self.report.requirements.iter().filter(|finding| finding.mandatory);
        Verdict::from_mandatory(mandatory.map(|finding| self.status(finding)))
    }

    /// The reviewer's status if there is one, or else the machine's.
    pub(crate) fn status(&self, finding: &Finding) -> Status {
        self.decided_status(finding).unwrap_or(finding.status)
    }

    pub(crate) fn decided_status(&self, finding: &Finding) -> Option<Status> {
        self.decisions.get(&finding.id)?.status
    }

    pub(crate) fn finding(&self, id: &str) -> Option<&Finding> {
        self.report.requirements.iter().find(|finding| finding.id == id)
    }

    /// The words of a span, if it lies in the document and on character boundaries.
    pub(crate) fn passage(&self, span: Span) -> Option<&str> {
        self.document.blocks.get(span.block)?.text.get(span.start..span.end)
    }

    /// The passages that the reviewer selected for a requirement.
    pub(crate) fn selected(&self, finding: &Finding) -> Vec<Evidence> {
        let spans = self.decisions.get(&finding.id).into_iter().flat_map(|decision| &decision.evidence);
        spans.filter_map(|&span| self.evidence_at(span)).collect()
    }

    fn evidence_at(&self, span: Span) -> Option<Evidence> {
        let (text, files) = (self.passage(span)?.to_owned(), &self.document.files);
        let block = &self.document.blocks[span.block];
        let label = block.label.as_deref().filter(|label| label.contains(char::is_alphanumeric));
        Some(Evidence {
            text,
            clause: label.unwrap_or_default().trim_end_matches('.').to_owned(),
            file: files.get(block.file).filter(|_| files.len() > 1).map(|file| file.name.clone()),
            page: block.page_at(span.start),
            span,
            ..Evidence::default()
        })
    }

    fn validate_decision(&self, id: &str, decision: &Decision) -> Result<(), ReviewError> {
        self.finding(id).ok_or_else(|| ReviewError::UnknownRequirement(id.to_owned()))?;
        let all_exist = decision.evidence.iter().all(|&span| self.passage(span).is_some_and(|text| !text.is_empty()));
        if all_exist { Ok(()) } else { Err(ReviewError::BadSpan) }
    }
}

#[cfg(test)]
mod tests {
    use super::sample::{decision, review};
    use super::*;

    #[test]
    fn the_verdict_follows_decisions_and_the_report_does_not() {
        let mut review = review();
        review.decide("R22", decision(Status::Met)).unwrap();
        review.decide("R20", decision(Status::Met)).unwrap();
        assert_eq!((review.verdict(), review.report().verdict), (Verdict::NeedsReview, Verdict::NotCompliant));
        review.decide("R20", Decision::default()).unwrap();
        assert_eq!((review.verdict(), review.decisions.len()), (Verdict::NotCompliant, 1));
    }

    #[test]
    fn refuses_what_is_not_in_the_agreement() {
        let mut review = review();
        assert!(matches!(review.decide("R99", decision(Status::Met)), Err(ReviewError::UnknownRequirement(_))));
        let inside_a_letter = review.document.blocks[1].text.find('ü').unwrap() + 1;
        for (block, start, end) in [(99, 0, 1), (0, 0, 999), (0, 3, 1), (0, 2, 2), (1, 0, inside_a_letter)] {
            let selection = Decision { evidence: vec![Span { block, start, end }], ..Decision::default() };
            assert!(matches!(review.decide("R9", selection), Err(ReviewError::BadSpan)));
        }
        assert!(review.set_threshold(f64::NAN).is_err() && review.set_threshold(1.5).is_err());
        assert!(review.decisions.is_empty());
    }

    #[test]
    fn a_new_report_keeps_the_decisions_that_still_apply() {
        let mut review = review();
        review.decide("R9", decision(Status::Partial)).unwrap();
        review.decide("R22", decision(Status::Met)).unwrap();
        let mut report = review.report.clone();
        report.requirements.retain(|finding| finding.id != "R22");
        review.update(Options::default(), report);
        assert_eq!(review.decisions.keys().collect::<Vec<_>>(), ["R9"]);
    }
}
