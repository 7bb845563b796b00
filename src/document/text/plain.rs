//! Plain and pasted text to lines.

use super::line::{Cell, Line};
use crate::document::label;

/// A line with more parts than this has tabs for spaces.
const MAX_COLUMNS: usize = 10;

pub fn lines(text: &str) -> Vec<Line> {
    let mut typed: Vec<(Line, Vec<&str>)> = Vec::new();
    let (mut gap, mut starts_page) = (0u8, false);
    for raw in text.split('\n') {
        starts_page |= raw.contains('\u{c}');
        let mut line = Line::new(raw, gap);
        if line.text.is_empty() || is_rule(&line.text) {
            gap = gap.saturating_add(1);
            continue;
        }
        // Word's second-level bullet is the letter o.
        if line.text.starts_with("o ") || line.text.starts_with('§') && raw.trim_start().starts_with("§\t") {
            line.text.replace_range(..line.text.find(' ').unwrap_or(0), "◦");
        }
        line.starts_page = std::mem::take(&mut starts_page);
        typed.push((line, cells(raw)));
        gap = 0;
    }

    let mut lines = Vec::new();
    let mut table = 0;
    for rows in typed.chunk_by(|row, next| row.1.len() > 1 && next.1.len() > 1) {
        if let [(line, _)] = rows {
            lines.push(line.clone());
            continue;
        }
        for ((_, cells), row) in rows.iter().zip(0..) {
            let cells = cells.iter().zip(0..).map(|(text, column)| Line {
                cell: Some(Cell { table, row, column, header: false }),
                ..Line::new(text, 1)
            });
            lines.extend(cells.filter(|line| !line.text.is_empty()));
        }
        table += 1;
    }
    lines
}

/// A line drawn with dashes or the like.
fn is_rule(text: &str) -> bool {
    text.len() > 3 && text.chars().all(|ch| "-=_*~+|:─━ ".contains(ch))
}

/// The cells of a row, or nothing if the line is not one.
fn cells(raw: &str) -> Vec<&str> {
    let raw = raw.trim();
    let cells: Vec<&str> = if raw.contains(" | ") {
        raw.trim_matches('|').split('|').map(str::trim).collect()
    } else if raw.contains('\t') {
        raw.split('\t').map(str::trim).filter(|cell| !cell.is_empty()).collect()
    } else {
        return Vec::new();
    };
    let is_label = |cell: &str| label::is_label(&crate::document::clean::line(cell)) || matches!(cell, "o" | "§");
    let is_numbered_row = cells.len() > 2 && cells[0].parse::<u16>().is_ok();
    let is_clause = cells.first().is_some_and(|first| is_label(first)) && !is_numbered_row;
    let has_tabs_for_spaces = cells.len() > 5 && cells.iter().all(|cell| !cell.contains(' '));
    if is_clause || has_tabs_for_spaces || cells.len() > MAX_COLUMNS { Vec::new() } else { cells }
}
