//! What a redline adds to the agreement. It goes to the other side, so the reviewer's notes stay out.

use super::provenance;
use crate::report::words::DISCLAIMER;
use crate::{Evidence, Finding, Flag, Review, Status};

/// A comment, perhaps with a clause to insert.
pub(in crate::report) struct Remark {
    /// The passage that it is about.
    pub(in crate::report) passage: Option<Evidence>,
    /// The comment's paragraphs. The first is its title.
    pub(in crate::report) comment: Vec<String>,
    pub(in crate::report) clause: Option<String>,
}

pub(in crate::report) const ADDITIONS_HEADING: &str = "Additional data protection terms";

/// The comment that opens the file.
pub(in crate::report) fn introduction(review: &Review) -> Vec<String> {
    let facts = provenance(&review.report).into_iter().map(|fact| format!("{}: {}", fact.label, fact.text));
    let notices = review.report.notices.iter().map(|notice| notice.message.clone());
    ["About these comments".to_owned()].into_iter().chain(facts).chain(notices).chain([DISCLAIMER.to_owned()]).collect()
}

pub(in crate::report) fn remarks(review: &Review) -> Vec<Remark> {
    let wanted = review.ranked().into_iter().filter(|&(group, finding)| {
        group.needs_action() || review.decided_status(finding).is_some_and(|status| status != Status::Met)
    });
    let gaps = wanted.map(|(_, finding)| on_gap(review, finding));
    gaps.chain(review.report.flags.iter().flat_map(on_flag)).collect()
}

fn on_gap(review: &Review, finding: &Finding) -> Remark {
    let status = review.status(finding);
    let word = |status: Status| status.label().to_lowercase();
    let title = format!("{} ({}, {}): {}", finding.title, finding.id, finding.article, word(status));
    let mut comment = vec![title, finding.summary.clone()];
    if status == finding.status {
        comment.extend(finding.reason.clone().filter(|_| status != Status::Missing));
        comment.extend(
            (status == Status::Partial && !finding.missing.is_empty())
                .then(|| format!("Lacks: {}.", finding.missing.join("; "))),
        );
    } else {
        comment.push(format!("This is the reviewer's answer. The automated answer was {}.", word(finding.status)));
    }
    let mut passages = review.selected(finding).into_iter().chain(finding.evidence.iter().cloned());
    let passage = passages.next().filter(|_| status != Status::Missing);
    Remark { passage, comment, clause: Some(finding.suggested_clause.clone()).filter(|clause| !clause.is_empty()) }
}

fn on_flag(flag: &Flag) -> Vec<Remark> {
    let comment = vec![format!("{} ({})", flag.title, flag.article), flag.why.clone(), flag.ask.clone()];
    let mut passages: Vec<Option<Evidence>> = flag.evidence.iter().cloned().map(Some).collect();
    passages.dedup_by_key(|passage| passage.as_ref().map(|passage| passage.span.block));
    passages.resize(passages.len().max(1), None);
    passages.into_iter().map(|passage| Remark { passage, comment: comment.clone(), clause: None }).collect()
}
