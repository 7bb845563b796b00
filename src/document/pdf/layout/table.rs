//! A table, and how one carries on over a page break.

use super::line::Line;
use crate::document::pdf::page::{Rect, Word};

pub const MAX_COLUMNS: usize = 40;

/// Rows of cells, each with its lines. Every row has a cell for every column.
#[derive(Default)]
pub struct Table {
    pub rows: Vec<Vec<Vec<Line>>>,
}

impl Table {
    /// A word that keeps the place of the page's table with this index while the rest is put in reading order.
    pub fn stand_in(Rect { x0, y0, x1, .. }: Rect, index: usize) -> Word {
        let (text, table) = ("table".into(), Some(index));
        Word { text, x0: x0 + 8.0, x1: x1 - 8.0, y: y0 + 4.0, size: 1.0, table, ..Word::default() }
    }

    fn lines(&self) -> impl DoubleEndedIterator<Item = &Line> {
        self.rows.iter().flatten().flatten()
    }

    fn last_page(&self) -> Option<u32> {
        self.rows.last()?.iter().filter_map(|cell| Some(cell.last()?.frame.page)).max()
    }

    pub fn is_continued_by(&self, next: &Self) -> bool {
        self.last_page() < next.lines().next().map(|line| line.frame.page)
            && self.rows.first().map(Vec::len) == next.rows.first().map(Vec::len)
    }

    /// Adds the part on the next page, without its repeated header, and mends a row that the break cut.
    pub fn append(&mut self, next: Self) {
        let text = |row: &Vec<Vec<Line>>| row.iter().flatten().map(|line| line.text.clone()).collect::<Vec<_>>();
        let mut rows = next.rows.into_iter().peekable();
        rows.next_if(|row| self.rows.first().is_some_and(|header| text(header) == text(row)));
        if let Some(last) = self.rows.last_mut()
            && let Some(rest) = rows.next_if(|row| is_rest_of(row, last))
        {
            last.iter_mut().zip(rest).for_each(|(cell, rest)| cell.extend(rest));
        }
        self.rows.extend(rows);
    }

    /// The cell that a line outside any table belongs to, when only one cell of a row ran over to its page.
    pub fn cell_continued_by(&mut self, line: &Line) -> Option<&mut Vec<Line>> {
        self.rows.last_mut()?.iter_mut().skip(1).find(|cell| {
            cell.last().is_some_and(|last| {
                let has_run_over = cell[0].frame.page < line.frame.page;
                has_run_over && (last.text_start() - line.x0).abs() < 2.0 && !last.is_finished()
            })
        })
    }

    /// A first row in bold over rows that are not.
    pub fn has_header(&self) -> bool {
        let is_bold = |row: &Vec<Vec<Line>>| row.iter().flatten().all(Line::is_bold);
        matches!(&self.rows[..], [first, rest @ ..] if is_bold(first) && !rest.iter().all(is_bold))
    }
}

fn is_rest_of(row: &[Vec<Line>], earlier: &[Vec<Line>]) -> bool {
    let ends = || earlier.iter().zip(row).filter_map(|(earlier, cell)| earlier.last().zip(cell.first()));
    let declared = |row: &[Vec<Line>]| row.iter().flatten().find_map(|line| Some(line.tag()?.cell?.row));
    declared(row).is_some_and(|row| declared(earlier) == Some(row))
        || row.first().is_some_and(Vec::is_empty)
        || ends().any(|(last, first)| first.carries_on(last) && last.is_full_before(first) && last.words.len() > 2)
}
