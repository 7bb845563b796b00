//! The report on one agreement, for reading.

use super::{party_facts, provenance, quote, severity_cell, status_cell, subject, verdict_cell};
use crate::report::outline::{Card, Cell, Line, Outline, Part, Table, Tone};
use crate::report::words::{NOT_STATED, clipped};
use crate::review::overview::{Group, GroupKind};
use crate::{Evidence, Finding, Flag, KeyTerm, Review, Scope, Status};

/// The most characters of a passage that a brief report shows for a requirement that needs no action.
const BRIEF_PASSAGE: usize = 240;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::report) enum Detail {
    /// For a terminal: what needs no action is kept short.
    Brief,
    Full,
}

pub(in crate::report) fn outline(review: &Review, detail: Detail) -> Outline {
    let (report, overview) = (&review.report, review.overview());
    let whole = report.scope == Scope::Agreement;
    let tone = if whole { verdict_cell(overview.verdict).tone } else { Tone::Quiet };
    let lines = [overview.summary].into_iter().chain(overview.reviewed).collect();
    let mut parts = vec![Part::Banner { tone, headline: overview.headline, lines }];
    // A notice can make the verdict meaningless, so nothing stands between the two.
    if !report.notices.is_empty() {
        parts.push(Part::Heading("Before you rely on this report".to_owned()));
        parts.extend(report.notices.iter().map(|notice| Part::Paragraph(notice.message.clone())));
    }
    parts.push(Part::Heading("What was checked".to_owned()));
    parts.push(Part::Facts(provenance(report).into_iter().chain(party_facts(report)).collect()));
    parts.push(Part::Aside(overview.disclaimer.to_owned()));

    let (folded, open): (Vec<&Group>, Vec<&Group>) = overview.groups.iter().partition(|group| group.folded);
    parts.extend(open.into_iter().flat_map(|group| section(review, group, detail)));
    if !report.flags.is_empty() {
        parts.push(Part::Heading(format!("Red flags ({})", report.flags.len())));
        parts.push(Part::Aside("Terms that weaken the agreement. They do not affect the verdict.".to_owned()));
        parts.extend(report.flags.iter().map(|flag| Part::Card(flag_card(flag))));
    }
    let terms: Vec<&KeyTerm> = report.key_terms.iter().filter(|term| whole || term.value.is_some()).collect();
    if !terms.is_empty() {
        parts.extend([Part::Heading("Key terms".to_owned()), Part::Table(term_table(&terms))]);
    }
    parts.extend(folded.into_iter().flat_map(|group| section(review, group, detail)));
    Outline { title: "Agreement check", subject: subject(&report.files), parts }
}

fn section(review: &Review, group: &Group, detail: Detail) -> Vec<Part> {
    let heading = Part::Heading(format!("{} ({})", group.title, group.requirements.len()));
    let mut parts = vec![heading, Part::Aside(group.explanation.to_owned())];
    let findings = group.requirements.iter().filter_map(|id| review.finding(id));
    let (listed, described): (Vec<&Finding>, Vec<&Finding>) = findings.partition(|finding| {
        group.kind == GroupKind::OwnDuty && finding.evidence.is_empty() && !review.decisions.contains_key(&finding.id)
    });
    let brief = detail == Detail::Brief && group.folded;
    parts.extend(described.into_iter().map(|finding| Part::Card(finding_card(review, finding, brief))));
    if !listed.is_empty() {
        let rows = listed.into_iter().map(|finding| {
            let status = status_cell(finding.status, finding.basis, finding.mandatory);
            vec![(&finding.id).into(), (&finding.title).into(), (&finding.article).into(), status]
        });
        parts.push(Part::Table(Table::new("", &[("No.", 7), ("Duty", 50), ("Article", 20), ("Status", 13)], rows)));
    }
    parts
}

fn finding_card(review: &Review, finding: &Finding, brief: bool) -> Card {
    let status = review.status(finding);
    let passage = |evidence: &Evidence| {
        let line = quote(evidence);
        if brief { Line { text: clipped(&line.text, BRIEF_PASSAGE), ..line } } else { line }
    };
    let is_gap = status != Status::Met;
    let mut lines = reviewer_lines(review, finding);
    lines.extend(is_gap.then(|| Line::new("Asks for", &finding.summary)));
    lines.extend(finding.evidence.iter().take(if brief { 1 } else { usize::MAX }).map(passage));
    if is_gap {
        let nearest = finding.nearest.as_ref().filter(|_| !brief);
        lines.extend(nearest.map(quote).map(|line| Line { label: format!("Nearest: {}", line.label), ..line }));
        lines.extend(finding.reason.as_ref().filter(|_| !brief).map(|reason| Line::new("Why", reason)));
        lines.extend((!finding.missing.is_empty()).then(|| Line::new("Lacks", finding.missing.join("; "))));
    }
    if is_gap && !brief && GroupKind::of(finding, status) != GroupKind::OwnDuty {
        lines.extend(finding.recommendation.as_ref().map(|advice| Line::new("What to do", advice)));
        lines.push(Line::new("Suggested clause", &finding.suggested_clause));
    }
    let doubt = if review.awaits_decision(finding) { " \u{b7} doubtful, please check" } else { "" };
    Card {
        badge: status_cell(status, finding.basis, finding.mandatory),
        title: format!("{} {}", finding.id, finding.title),
        detail: format!("{} \u{b7} score {:.2}{doubt}", finding.article, finding.score),
        lines,
        columns: Vec::new(),
    }
}

fn reviewer_lines(review: &Review, finding: &Finding) -> Vec<Line> {
    let Some(decision) = review.decisions.get(&finding.id) else { return Vec::new() };
    let machine = finding.status.label().to_lowercase();
    let answer = decision.status.map(|status| match status.label().to_lowercase() {
        own if own == machine => format!("Confirmed the automated answer, {machine}."),
        own => format!("Decided {own}. The automated answer was {machine}."),
    });
    let note = (!decision.note.is_empty()).then(|| Line::new("Reviewer's note", &decision.note));
    let passages = review.selected(finding).into_iter().map(|evidence| {
        let line = quote(&evidence);
        Line { label: format!("Selected: {}", line.label), ..line }
    });
    answer.map(|answer| Line::new("Reviewer", answer)).into_iter().chain(note).chain(passages).collect()
}

fn flag_card(flag: &Flag) -> Card {
    let advice = [Line::new("Why it matters", &flag.why), Line::new("What to do", &flag.ask)];
    Card {
        badge: severity_cell(flag.severity),
        title: flag.title.clone(),
        detail: flag.article.clone(),
        lines: flag.evidence.iter().map(quote).chain(advice).collect(),
        columns: Vec::new(),
    }
}

fn term_table(terms: &[&KeyTerm]) -> Table {
    let rows = terms.iter().map(|term| {
        let place = term.evidence.first().map(Evidence::place).unwrap_or_default();
        vec![Cell::from(&term.title), term.value.as_deref().unwrap_or(NOT_STATED).into(), place.into()]
    });
    Table::new("", &[("Term", 32), ("Value", 36), ("Where", 24)], rows)
}
