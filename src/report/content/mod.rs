//! What each output says.

pub(super) mod comparison;
pub(super) mod findings;
pub(super) mod markup;
pub(super) mod portfolio;
pub(super) mod review;

use super::outline::{Cell, Line, Table, Tone};
use crate::{Basis, Evidence, Method, Report, Scope, Severity, SourceFile, Status, Verdict};

/// Only a gap in a mandatory requirement is coloured as a problem.
fn status_cell(status: Status, basis: Basis, mandatory: bool) -> Cell {
    match status {
        Status::Met => Cell::toned(status.label(), Tone::Good),
        Status::Missing if basis == Basis::OwnDuty && !mandatory => Cell::toned(super::words::NOT_STATED, Tone::Quiet),
        _ if !mandatory => Cell::toned(status.label(), Tone::Quiet),
        Status::Partial => Cell::toned(status.label(), Tone::Warning),
        _ => Cell::toned(status.label(), Tone::Bad),
    }
}

fn verdict_cell(verdict: Verdict) -> Cell {
    let tone = match verdict {
        Verdict::Compliant => Tone::Good,
        Verdict::NeedsReview => Tone::Warning,
        Verdict::NotCompliant => Tone::Bad,
    };
    Cell::toned(verdict.label(), tone)
}

fn severity_cell(severity: Severity) -> Cell {
    let tone = match severity {
        Severity::High => Tone::Bad,
        Severity::Medium => Tone::Warning,
        Severity::Caution => Tone::Quiet,
    };
    Cell::toned(severity.label(), tone)
}

fn quote(evidence: &Evidence) -> Line {
    Line::quote(evidence.place(), evidence.in_context())
}

fn subject(files: &[SourceFile]) -> String {
    files.iter().map(SourceFile::label).collect::<Vec<_>>().join(", ")
}

fn file_facts(label: &str, files: &[SourceFile]) -> Vec<Line> {
    files.iter().flat_map(|file| [Line::new(label, file.label()), Line::new("SHA-256", &file.sha256)]).collect()
}

fn product_fact(version: &str) -> Line {
    Line::new("Checked with", format!("dpa-check {version}"))
}

/// What was checked, against what and how.
pub(super) fn provenance(report: &Report) -> Vec<Line> {
    let mut facts = file_facts("File", &report.files);
    facts.extend([Line::new("Requirements", report.pack.label()), product_fact(&report.product_version)]);
    facts.extend((report.method == Method::Paper).then(|| Line::new("Method", "DERECHA as published (the baseline)")));
    facts.extend((report.scope == Scope::Clause).then(|| Line::new("Read as", "An excerpt, not a whole agreement")));
    facts
}

fn party_facts(report: &Report) -> Vec<Line> {
    let names = |names: &[String]| if names.is_empty() { "Not identified".to_owned() } else { names.join("; ") };
    let parties = &report.parties;
    vec![Line::new("Controller", names(&parties.controller)), Line::new("Processor", names(&parties.processor))]
}

fn fact_sheet(name: &'static str, facts: Vec<Line>) -> Table {
    let rows = facts.into_iter().map(|fact| vec![fact.label.into(), fact.text.into()]);
    Table::new(name, &[("Item", 22), ("Value", 100)], rows)
}
