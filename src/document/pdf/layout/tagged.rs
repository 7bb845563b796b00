//! Tables that have no grid, but that a tagged PDF declares.

use std::collections::BTreeMap;

use super::columns::column;
use super::line::{Frame, Line, is_label};
use super::table::{MAX_COLUMNS, Table};
use crate::document::pdf::page::{Rect, Word};

/// The words of a table, by row and column.
type Rows = BTreeMap<u32, BTreeMap<u32, Vec<Word>>>;

/// Moves the words of each declared table into `tables`, and leaves a stand-in for it.
pub fn take(words: &mut Vec<Word>, page: u32, tables: &mut Vec<Table>) {
    let mut declared = BTreeMap::<u32, Rows>::new();
    for word in std::mem::take(words) {
        match word.tag.and_then(|tag| tag.cell) {
            Some(cell) => {
                declared
                    .entry(cell.table)
                    .or_default()
                    .entry(cell.row)
                    .or_default()
                    .entry(cell.column)
                    .or_default()
                    .push(word);
            }
            None => words.push(word),
        }
    }
    for rows in declared.into_values() {
        let cells = || rows.values().flat_map(|row| row.iter());
        let columns = cells().map(|(&column, _)| column as usize + 1).max().unwrap_or_default();
        let corners =
            cells().flat_map(|(_, words)| words).map(|word| Rect::new([word.x0, word.y - word.size, word.x1, word.y]));
        match corners.reduce(Rect::union).filter(|_| columns <= MAX_COLUMNS && holds_data(&rows)) {
            Some(bounds) => {
                words.push(Table::stand_in(bounds, tables.len()));
                tables.push(table(rows, columns, page));
            }
            None => words.extend(rows.into_values().flat_map(BTreeMap::into_values).flatten()),
        }
    }
}

/// Tables also serve to lay out whole pages, and to set clause numbers beside their text.
fn holds_data(rows: &Rows) -> bool {
    let has_text = |words: &&Vec<Word>| !words.iter().all(|word| is_label(&word.text));
    let mut words = rows.values().flat_map(BTreeMap::values).flatten();
    rows.values().any(|row| row.values().filter(has_text).count() > 1)
        && words.all(|word| word.tag.is_none_or(|tag| tag.heading.is_none()))
}

fn table(rows: Rows, columns: usize, page: u32) -> Table {
    // A cell is as wide as the widest text in its column, unless it spans the row.
    let mut rights = vec![f32::MIN; columns];
    for (&index, words) in rows.values().filter(|row| row.len() > 1).flatten() {
        rights[index as usize] = words.iter().map(|word| word.x1).fold(rights[index as usize], f32::max);
    }
    let cells = |mut row: BTreeMap<u32, Vec<Word>>| -> Vec<Vec<Line>> {
        let cell = |(&right, index): (&f32, u32)| {
            let mut lines = row.remove(&index).and_then(|words| column(words, Frame { page, ..Frame::default() }));
            lines.iter_mut().flatten().for_each(|line| line.frame.right = line.frame.right.max(right));
            lines.unwrap_or_default()
        };
        rights.iter().zip(0..).map(cell).collect()
    };
    Table { rows: rows.into_values().map(cells).collect() }
}
