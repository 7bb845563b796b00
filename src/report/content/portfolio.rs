//! The matrix of many agreements.

use super::{fact_sheet, product_fact, severity_cell, status_cell, verdict_cell};
use crate::report::outline::{Card, Cell, CellKind, Line, Outline, Part, Table, Tone};
use crate::report::words::{DISCLAIMER, NOT_STATED, clipped, count, listed};
use crate::review::portfolio::{RequirementColumn, Row};
use crate::{PackInfo, Portfolio, Status, Verdict, nlp};

const NAME_WIDTH: usize = 32;

pub(in crate::report) fn outline(portfolio: &Portfolio) -> Outline {
    let mut parts = vec![Part::Paragraph(summary(portfolio)), Part::Facts(facts(portfolio))];
    parts.extend([Part::Aside(DISCLAIMER.to_owned()), Part::Heading("Requirements".to_owned())]);
    parts.push(Part::Aside("Automated answers: + met, ~ partial, - missing, X contradicted.".to_owned()));
    parts.extend([Part::Grid(grid(portfolio)), Part::Heading("Agreements".to_owned())]);
    parts.extend(portfolio.agreements.iter().map(|row| Part::Card(card(portfolio, row))));
    Outline { title: "Portfolio", subject: count(portfolio.agreements.len(), "file"), parts }
}

pub(in crate::report) fn sheets(portfolio: &Portfolio) -> Vec<Table> {
    let mut about = vec![Line::new("Summary", summary(portfolio))];
    about.extend(facts(portfolio).into_iter().chain([Line::new("Note", DISCLAIMER)]));
    let notices = (portfolio.agreements.iter())
        .flat_map(|row| messages(row).map(|message| vec![(&row.name).into(), message.into()]));
    let notices = Table::new("Notices", &[("Agreement", 34), ("Cause or notice", 120)], notices);
    vec![matrix(portfolio, first_sentences), notices, fact_sheet("About", about)]
}

/// The matrix alone. It keeps to one row a file, so the first row carries the note.
pub(in crate::report) fn single_table(portfolio: &Portfolio) -> Table {
    let mut table = matrix(portfolio, remarks);
    table.columns.push(("Note".to_owned(), 40));
    for (at, row) in table.rows.iter_mut().enumerate() {
        row.push(if at == 0 { DISCLAIMER } else { "" }.into());
    }
    table
}

fn summary(portfolio: &Portfolio) -> String {
    let outcomes = [Some(Verdict::NotCompliant), Some(Verdict::NeedsReview), Some(Verdict::Compliant), None];
    let counts = outcomes.into_iter().filter_map(|outcome| {
        let number = portfolio.agreements.iter().filter(|row| row.verdict == outcome).count();
        let label = outcome.map_or("not checked", Verdict::label).to_lowercase();
        (number > 0).then(|| format!("{number} \u{201c}{label}\u{201d}"))
    });
    format!("Automated verdicts: {}.", listed(&counts.collect::<Vec<_>>()))
}

fn facts(portfolio: &Portfolio) -> Vec<Line> {
    let mut packs: Vec<String> = portfolio.agreements.iter().flat_map(|row| &row.pack).map(PackInfo::label).collect();
    packs.sort();
    packs.dedup();
    let packs = packs.into_iter().map(|pack| Line::new("Requirements", pack));
    packs.chain([product_fact(&portfolio.product_version)]).collect()
}

fn verdict(row: &Row) -> Cell {
    row.verdict.map_or_else(|| Cell::toned("Not checked", Tone::Quiet), verdict_cell)
}

/// One character for each requirement, in fives, under ids that read downwards.
fn grid(portfolio: &Portfolio) -> Vec<String> {
    let columns = &portfolio.requirements;
    let line = |name: &str, mark: &dyn Fn(&RequirementColumn) -> char| {
        let fives: Vec<String> = columns.chunks(5).map(|five| five.iter().map(mark).collect()).collect();
        format!("{:NAME_WIDTH$}  {}", clipped(name, NAME_WIDTH), fives.join(" "))
    };
    let height = columns.iter().map(|column| column.id.chars().count()).max().unwrap_or(0);
    let header = (0..height).rev().map(|up| line("", &|column| column.id.chars().nth_back(up).unwrap_or(' ')));
    let rows = portfolio.agreements.iter().map(|row| match row.verdict {
        None => format!("{:NAME_WIDTH$}  not checked", clipped(&row.name, NAME_WIDTH)),
        Some(_) => line(&row.name, &|column| match row.statuses.get(&column.id) {
            Some(Status::Met) => '+',
            Some(Status::Partial) => '~',
            Some(Status::Missing) => '-',
            Some(Status::Contradicted) => 'X',
            None => ' ',
        }),
    });
    header.chain(rows).collect()
}

fn mandatory_with<'a>(portfolio: &'a Portfolio, row: &Row, statuses: &[Status]) -> Vec<&'a str> {
    let columns = portfolio.requirements.iter().filter(|column| column.mandatory);
    let matching = columns.filter(|column| row.statuses.get(&column.id).is_some_and(|own| statuses.contains(own)));
    matching.map(|column| column.id.as_str()).collect()
}

fn violated<'a>(portfolio: &'a Portfolio, row: &Row) -> Vec<&'a str> {
    mandatory_with(portfolio, row, &[Status::Missing, Status::Contradicted])
}

fn messages(row: &Row) -> impl Iterator<Item = &str> {
    row.error.as_deref().into_iter().chain(row.notices.iter().map(|notice| notice.message.as_str()))
}

fn remarks(row: &Row) -> String {
    messages(row).collect::<Vec<_>>().join(" ")
}

/// Whole notices would make a row of the matrix as tall as a screen.
fn first_sentences(row: &Row) -> String {
    let openings = messages(row).filter_map(|message| message.get(nlp::sentences(message).into_iter().next()?));
    openings.collect::<Vec<_>>().join(" ")
}

fn hashes(row: &Row) -> String {
    row.files.iter().map(|file| file.sha256.as_str()).collect::<Vec<_>>().join(" ")
}

fn card(portfolio: &Portfolio, row: &Row) -> Card {
    let flags = portfolio.flags.iter().filter(|flag| row.flags.contains(&flag.id)).map(|flag| flag.title.as_str());
    let terms = (portfolio.key_terms.iter())
        .filter_map(|term| Some(format!("{}: {}", term.title, row.key_terms.get(&term.id)?.value)));
    let mut lines = vec![
        Line::new(if row.error.is_some() { "Cause" } else { "Notice" }, remarks(row)),
        Line::new("After review", row.reviewed_verdict.map(Verdict::label).unwrap_or_default()),
        Line::new("Violated", violated(portfolio, row).join(", ")),
        Line::new("Partial", mandatory_with(portfolio, row, &[Status::Partial]).join(", ")),
        Line::new("Red flags", flags.collect::<Vec<_>>().join("; ")),
        Line::new("Key terms", terms.collect::<Vec<_>>().join("; ")),
        Line::new("SHA-256", hashes(row)),
        Line::new("Report", row.report.clone().unwrap_or_default()),
    ];
    lines.retain(|line| !line.text.is_empty());
    Card { badge: verdict(row), title: row.name.clone(), detail: String::new(), lines, columns: Vec::new() }
}

fn matrix(portfolio: &Portfolio, remarks: fn(&Row) -> String) -> Table {
    let rows = &portfolio.agreements;
    let mut table = Table::new("Portfolio", &[], rows.iter().map(|_| Vec::new()));
    let mut column = |title: &str, width: usize, cell: &dyn Fn(&Row) -> Option<Cell>| {
        table.columns.push((title.to_owned(), width));
        table.rows.iter_mut().zip(rows).for_each(|(cells, row)| cells.push(cell(row).unwrap_or_default()));
    };
    // A file that was not checked has no answers, which is not the same as none raised or none stated.
    let if_checked = |row: &Row, cell: Cell| row.verdict.map(|_| cell);
    let tally = |row: &Row, number: usize| if_checked(row, Cell::number(number as f64));

    column("Agreement", 34, &|row| Some((&row.name).into()));
    column("Automated verdict", 15, &|row| Some(verdict(row)));
    if rows.iter().any(|row| row.reviewed_verdict.is_some()) {
        column("Verdict after review", 15, &|row| row.reviewed_verdict.map(verdict_cell));
    }
    column("Mandatory violated", 13, &|row| tally(row, violated(portfolio, row).len()));
    column("Mandatory partial", 13, &|row| tally(row, mandatory_with(portfolio, row, &[Status::Partial]).len()));
    column("Red flags", 9, &|row| tally(row, row.flags.len()));
    column("Cause or notices", 60, &|row| Some(remarks(row).into()));
    if rows.iter().any(|row| row.report.is_some()) {
        column("Report", 34, &|row| Some(Cell { kind: CellKind::Link, ..row.report.as_ref()?.into() }));
    }
    for requirement in &portfolio.requirements {
        column(&format!("{} {}", requirement.id, requirement.title), 16, &|row| requirement_cell(requirement, row));
    }
    for flag in &portfolio.flags {
        let raised = Cell::toned("Raised", severity_cell(flag.severity).tone);
        column(&format!("Flag: {}", flag.title), 18, &|row| {
            if_checked(row, if row.flags.contains(&flag.id) { raised.clone() } else { "No".into() })
        });
    }
    for term in &portfolio.key_terms {
        column(&term.title, 24, &|row| {
            if_checked(row, row.key_terms.get(&term.id).map_or(NOT_STATED, |stated| &stated.value).into())
        });
        let hours = |row: &Row| row.key_terms.get(&term.id)?.hours.map(Cell::number);
        if rows.iter().any(|row| hours(row).is_some()) {
            column(&format!("{} (hours)", term.title), 16, &hours);
        }
    }
    column("SHA-256", 68, &|row| Some(hashes(row).into()));
    column("Requirements", 24, &|row| row.pack.as_ref().map(|pack| format!("{} {}", pack.id, pack.version).into()));
    column("Checked with", 18, &|_| Some(product_fact(&portfolio.product_version).text.into()));
    table
}

fn requirement_cell(column: &RequirementColumn, row: &Row) -> Option<Cell> {
    let cell = |status: &Status| status_cell(*status, column.basis, column.mandatory);
    let machine = cell(row.statuses.get(&column.id)?);
    Some(match row.reviewed_statuses.get(&column.id).map(cell) {
        Some(own) => Cell::toned(format!("{} (reviewer: {})", machine.text, own.text), own.tone),
        None => machine,
    })
}
