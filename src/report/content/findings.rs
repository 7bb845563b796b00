//! The findings on one agreement, as tables.

use super::{fact_sheet, party_facts, provenance, severity_cell, status_cell};
use crate::report::outline::{Cell, Line, Table};
use crate::report::words::{DISCLAIMER, NOT_STATED};
use crate::{Evidence, Finding, Review};

const REQUIREMENT_COLUMNS: &[(&str, usize)] = &[
    ("ID", 7),
    ("Title", 30),
    ("Article", 15),
    ("Basis", 14),
    ("Mandatory", 13),
    ("Automated answer", 14),
    ("Reviewer's answer", 15),
    ("Score", 9),
    ("Confidence", 13),
    ("Passages", 80),
    ("Lacks", 26),
    ("Why", 32),
    ("What to do", 40),
    ("Suggested clause", 60),
    ("Reviewer's note", 32),
    ("Reviewer's passages", 40),
];
const FLAG_COLUMNS: &[(&str, usize)] =
    &[("Title", 30), ("Severity", 11), ("Article", 16), ("Passages", 80), ("Why", 44), ("What to do", 44), ("ID", 26)];
const TERM_COLUMNS: &[(&str, usize)] = &[("Title", 32), ("Value", 32), ("Hours", 9), ("Passages", 90), ("ID", 26)];

pub(in crate::report) fn sheets(review: &Review) -> Vec<Table> {
    vec![fact_sheet("Summary", summary(review)), requirements(review), flags(review), key_terms(review)]
}

/// Every sheet in one table, told apart by a last column, for a format that has no sheets.
pub(in crate::report) fn single_table(review: &Review) -> Table {
    let mut all = Table::new("", REQUIREMENT_COLUMNS, [].into_iter());
    all.columns.extend(["Value", "Hours", "Kind"].map(|title| (title.to_owned(), 12)));
    let tables = [
        ("Requirement", requirements(review)),
        ("Red flag", flags(review)),
        ("Key term", key_terms(review)),
        ("Summary", fact_sheet("", summary(review))),
    ];
    for (kind, table) in tables {
        let titles = table.columns.iter().map(|(title, _)| match title.as_str() {
            "Item" => "Title",
            "Severity" => "Automated answer",
            same => same,
        });
        let titles: Vec<&str> = titles.chain(["Kind"]).collect();
        for mut row in table.rows {
            row.push(kind.into());
            let cell = |title: &str| titles.iter().position(|own| *own == title).map(|at| row[at].clone());
            all.rows.push(all.columns.iter().map(|(title, _)| cell(title).unwrap_or_default()).collect());
        }
    }
    all
}

fn summary(review: &Review) -> Vec<Line> {
    let (report, overview) = (&review.report, review.overview());
    let mut facts = vec![Line::new("Result", overview.headline), Line::new("Summary", overview.summary)];
    facts.extend(overview.reviewed.map(|reviewed| Line::new("Review", reviewed)));
    facts.extend(report.notices.iter().map(|notice| Line::new("Notice", &notice.message)));
    facts.extend(party_facts(report).into_iter().chain(provenance(report)));
    facts.push(Line::new("Note", DISCLAIMER));
    facts
}

fn requirements(review: &Review) -> Table {
    let shown = review.report.requirements.iter().filter(|finding| review.is_shown(finding));
    Table::new("Requirements", REQUIREMENT_COLUMNS, shown.map(|finding| requirement_row(review, finding)))
}

fn requirement_row(review: &Review, finding: &Finding) -> Vec<Cell> {
    let cell = |status| status_cell(status, finding.basis, finding.mandatory);
    let is_gap = review.status(finding) != crate::Status::Met;
    let if_gap = |text: Option<&str>| Cell::from(text.filter(|_| is_gap).unwrap_or_default());
    vec![
        (&finding.id).into(),
        (&finding.title).into(),
        (&finding.article).into(),
        finding.basis.label().into(),
        if finding.mandatory { "Yes" } else { "No" }.into(),
        cell(finding.status),
        review.decided_status(finding).map(cell).unwrap_or_default(),
        Cell::number(finding.score),
        Cell::number(finding.confidence),
        passages(&finding.evidence),
        finding.missing.join("; ").into(),
        finding.reason.as_deref().unwrap_or_default().into(),
        if_gap(finding.recommendation.as_deref()),
        if_gap(Some(&finding.suggested_clause)),
        review.decisions.get(&finding.id).map(|decision| Cell::from(&decision.note)).unwrap_or_default(),
        passages(&review.selected(finding)),
    ]
}

fn flags(review: &Review) -> Table {
    let rows = review.report.flags.iter().map(|flag| {
        let [title, article, why, ask, id] =
            [&flag.title, &flag.article, &flag.why, &flag.ask, &flag.id].map(Cell::from);
        vec![title, severity_cell(flag.severity), article, passages(&flag.evidence), why, ask, id]
    });
    Table::new("Red flags", FLAG_COLUMNS, rows)
}

fn key_terms(review: &Review) -> Table {
    let rows = review.report.key_terms.iter().map(|term| {
        let value = term.value.as_deref().unwrap_or(NOT_STATED).into();
        let hours = term.hours.map(Cell::number).unwrap_or_default();
        vec![(&term.title).into(), value, hours, passages(&term.evidence), (&term.id).into()]
    });
    Table::new("Key terms", TERM_COLUMNS, rows)
}

fn passages(evidence: &[Evidence]) -> Cell {
    let lines: Vec<String> = evidence.iter().map(|one| format!("{}: {}", one.place(), one.in_context())).collect();
    lines.join("\n").into()
}
