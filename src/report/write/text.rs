//! Plain text for a terminal, without colours or any other control sequence.

use super::printable;
use crate::report::outline::{Card, Line, Outline, Part, Table};

const WIDTH: usize = 100;
const LABEL_WIDTH: usize = 20;

pub(in crate::report) fn write(outline: &Outline) -> String {
    let mut lines = wrap(&format!("{}: {}", outline.title, outline.subject), WIDTH);
    let mut after_heading = false;
    for part in &outline.parts {
        if !after_heading {
            lines.push(String::new());
        }
        after_heading = matches!(part, Part::Heading(_));
        lines.extend(match part {
            Part::Banner { headline, lines, .. } => {
                wrap(&format!("{}\n{}", headline.to_uppercase(), lines.join("\n")), WIDTH)
            }
            Part::Heading(title) => vec![title.clone(), "=".repeat(title.chars().count())],
            Part::Paragraph(text) | Part::Aside(text) => wrap(text, WIDTH),
            Part::Facts(facts) => labelled(facts, 0),
            Part::Card(content) => card(content),
            Part::Table(content) => table(content),
            Part::Grid(rows) => rows.iter().map(|row| printable(&row.replace('\n', " ")).collect()).collect(),
        });
    }
    // A terminal shows the end of a long report, so the answer is repeated there.
    if let Some(Part::Banner { headline, .. }) = outline.parts.first() {
        lines.extend([String::new(), format!("Result: {headline}")]);
    }
    lines.iter().flat_map(|line| [line.trim_end(), "\n"]).collect()
}

fn card(card: &Card) -> Vec<String> {
    let detail = if card.detail.is_empty() { String::new() } else { format!(" \u{b7} {}", card.detail) };
    let mut lines = hanging(&format!("[{}] ", card.badge.text), &format!("{}{detail}", card.title));
    lines.extend(labelled(&card.lines, 2));
    for (title, column) in &card.columns {
        lines.extend(hanging("  ", title).into_iter().chain(labelled(column, 4)));
    }
    lines
}

fn labelled(lines: &[Line], indent: usize) -> Vec<String> {
    let one = |line: &Line| {
        let label = wrap(&line.label, usize::MAX).join(" ");
        let (label, text) = match label.chars().count() {
            0..=LABEL_WIDTH => (label, line.display()),
            _ if line.quoted => ("Passage".to_owned(), format!("{label}: {}", line.display())),
            _ => (String::new(), format!("{label}: {}", line.display())),
        };
        hanging(&format!("{:indent$}{label:LABEL_WIDTH$}  ", ""), &text)
    };
    lines.iter().flat_map(one).collect()
}

/// The text after a prefix, with its later lines indented as far.
fn hanging(prefix: &str, text: &str) -> Vec<String> {
    let indent = prefix.chars().count();
    let lines = wrap(text, WIDTH.saturating_sub(indent)).into_iter().enumerate();
    lines.map(|(at, line)| format!("{:indent$}{line}", if at == 0 { prefix } else { "" })).collect()
}

fn table(table: &Table) -> Vec<String> {
    let header: Vec<&str> = table.columns.iter().map(|(title, _)| title.as_str()).collect();
    let rows = table.rows.iter().map(|row| row.iter().map(|cell| cell.text.as_str()).collect());
    let mut lines = Vec::new();
    for row in [header].into_iter().chain(rows) {
        let cells: Vec<_> = row.iter().zip(&table.columns).map(|(text, &(_, to))| (wrap(text, to), to)).collect();
        for at in 0..cells.iter().map(|(cell, _)| cell.len()).max().unwrap_or(0) {
            let padded = cells.iter().map(|(cell, width)| format!("  {:width$}", cell.get(at).map_or("", |s| s)));
            lines.push(padded.collect());
        }
    }
    lines
}

/// Breaks at spaces. A word longer than the width stays whole.
pub(super) fn wrap(text: &str, width: usize) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in printable(text).collect::<String>().lines() {
        let (mut line, mut length) = (String::new(), 0);
        for word in paragraph.split_whitespace() {
            let letters = word.chars().count();
            if length > 0 && length + letters > width {
                lines.push(std::mem::take(&mut line));
                length = 0;
            }
            line.extend([if length > 0 { " " } else { "" }, word]);
            length += letters + 1;
        }
        lines.push(line);
    }
    lines
}
