//! JSON, as `docs/report.schema.json` describes it.

use serde::Serialize;

use crate::{Evidence, Report, Review, Status, Verdict};

/// The report, untouched, and what the reviewer added.
#[derive(Serialize)]
struct Reviewed<'a> {
    #[serde(flatten)]
    report: &'a Report,
    review: Answers<'a>,
}

#[derive(Serialize)]
struct Answers<'a> {
    verdict: Verdict,
    decisions: Vec<Answer<'a>>,
}

#[derive(Serialize)]
struct Answer<'a> {
    id: &'a str,
    status: Option<Status>,
    note: &'a str,
    evidence: Vec<Evidence>,
}

pub(in crate::report) fn review(review: &Review) -> Vec<u8> {
    if review.decisions.is_empty() {
        return write(&review.report);
    }
    let decisions = review.report.requirements.iter().filter_map(|finding| {
        let decision = review.decisions.get(&finding.id)?;
        let evidence = review.selected(finding);
        Some(Answer { id: &finding.id, status: decision.status, note: &decision.note, evidence })
    });
    let answers = Answers { verdict: review.verdict(), decisions: decisions.collect() };
    write(&Reviewed { report: &review.report, review: answers })
}

pub(in crate::report) fn write(value: &impl Serialize) -> Vec<u8> {
    let mut json = serde_json::to_vec_pretty(value).expect("outputs have only text keys");
    json.push(b'\n');
    json
}
