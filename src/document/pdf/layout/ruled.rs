//! Tables that are drawn as a grid.

use std::collections::BTreeMap;

use super::line::{Frame, lines, quantile};
use super::table::{MAX_COLUMNS, Table};
use crate::document::pdf::page::{Rect, Word};

/// How far apart two strokes of one line, or two lines that meet, may be.
const SLACK: f32 = 2.5;
/// A page with more lines than this is a drawing.
const MAX_RULES: usize = 600;

/// Moves the words of each grid into a table, and leaves a stand-in for it.
pub fn take(words: &mut Vec<Word>, rules: &[Rect], page: u32) -> Vec<Table> {
    let mut tables = Vec::new();
    for grid in grids(rules) {
        let inside = |word: &Word| word.table.is_none() && grid.bounds.contains(word.middle());
        let mut cells = BTreeMap::<_, Vec<Word>>::new();
        for word in words.iter().filter(|word| inside(word)) {
            cells.entry(grid.cell(word)).or_default().push(word.clone());
        }
        let mut lefts: Vec<i32> = cells.keys().map(|&(_, left, _)| left).collect();
        lefts.sort_unstable();
        lefts.dedup();
        // A box around a paragraph or a page is no table.
        let is_divided = cells.keys().any(|&(_, left, right)| (right - left) as f32 + 20.0 < grid.bounds.width());
        if !is_divided || lefts.len() > MAX_COLUMNS {
            continue;
        }
        // Columns that are empty on this page count too, so that the table is known again on the next.
        lefts = grid.column_starts(&lefts);
        let mut rows = BTreeMap::new();
        for ((top, left, right), words) in cells {
            let start = quantile(words.iter().map(|word| word.x0), 0.0).unwrap_or_default();
            let padding = (start - left as f32).clamp(0.0, 8.0);
            let frame = Frame { page, left: left as f32 + padding, right: right as f32 - padding, translation: false };
            let row = rows.entry(top).or_insert_with(|| vec![Vec::new(); lefts.len()]);
            row[lefts.partition_point(|&start| start <= left).saturating_sub(1)].extend(lines(words, frame));
        }
        words.retain(|word| !inside(word));
        words.push(Table::stand_in(grid.bounds, tables.len()));
        tables.push(Table { rows: rows.into_values().collect() });
    }
    tables
}

struct Grid {
    bounds: Rect,
    level: Vec<Rect>,
    upright: Vec<Rect>,
}

impl Grid {
    /// The top, left and right of the cell around a word. A cell that spans rows belongs to the first.
    fn cell(&self, word: &Word) -> (i32, i32, i32) {
        let (x, y) = word.middle();
        let walls = || self.upright.iter().filter(|rule| (rule.y0..=rule.y1).contains(&y)).map(|rule| rule.x0);
        let first_wall = self.upright.first().map(|rule| rule.x0).filter(|wall| wall - self.bounds.x0 < 8.0);
        let left = walls().filter(|&wall| wall <= x).fold(first_wall.unwrap_or(self.bounds.x0), f32::max);
        let right = walls().filter(|&wall| wall > x).fold(self.bounds.x1, f32::min);
        // An underline may touch one wall, but not both.
        let across = self.level.iter().filter(|rule| rule.y0 <= y && rule.x0 < left + 4.0 && rule.x1 > right - 4.0);
        let top = across.map(|rule| rule.y0).fold(self.bounds.y0, f32::max);
        (top as i32, left as i32, right as i32)
    }

    fn column_starts(&self, used: &[i32]) -> Vec<i32> {
        let full_height = self.upright.iter().filter(|rule| rule.height() > 0.9 * self.bounds.height());
        let inner = full_height.map(|rule| rule.x0).filter(|x| self.bounds.x1 - x > 12.0).take(MAX_COLUMNS);
        let mut starts: Vec<i32> = inner.map(|x| x as i32).chain(used.iter().copied()).collect();
        starts.sort_unstable();
        starts.dedup_by(|next, kept| *next - *kept < 10);
        starts
    }
}

/// Sets of lines that touch, the smallest first so that a table inside a frame is found.
fn grids(rules: &[Rect]) -> Vec<Grid> {
    let flip = |Rect { x0, y0, x1, y1 }| Rect { x0: y0, y0: x0, x1: y1, y1: x1 };
    let (level, upright): (Vec<Rect>, Vec<Rect>) = rules.iter().partition(|rule| rule.is_level());
    let mut loose = joined(level);
    loose.extend(joined(upright.into_iter().map(flip).collect()).into_iter().map(flip));
    let mut grids = Vec::new();
    while let Some(first) = loose.pop().filter(|rule| !rule.is_level() && loose.len() < MAX_RULES) {
        let mut members = vec![first];
        let mut next = 0;
        while let Some(member) = members.get(next).map(|member| member.grown(SLACK)) {
            members.extend(loose.extract_if(.., |rule| rule.touches(member)));
            next += 1;
        }
        let bounds = members.iter().copied().fold(first, Rect::union);
        let (level, mut upright): (Vec<Rect>, Vec<Rect>) = members.into_iter().partition(|rule| rule.is_level());
        upright.sort_by(|a, b| a.x0.total_cmp(&b.x0));
        if level.len() >= 2 || level.len() == 1 && upright.len() >= 3 {
            grids.push(Grid { bounds, level, upright });
        }
    }
    grids.sort_by(|a, b| a.bounds.height().total_cmp(&b.bounds.height()));
    grids
}

/// Joins the strokes of level lines, which are mostly drawn cell by cell.
fn joined(mut strokes: Vec<Rect>) -> Vec<Rect> {
    strokes.sort_by(|a, b| a.y0.total_cmp(&b.y0));
    let mut y = f32::MIN;
    for stroke in &mut strokes {
        y = if stroke.y0 - y > SLACK { stroke.y0 } else { y };
        (stroke.y0, stroke.y1) = (y, y);
    }
    strokes.sort_by(|a, b| a.y0.total_cmp(&b.y0).then(a.x0.total_cmp(&b.x0)));
    strokes.dedup_by(|next, kept| {
        let meets = next.y0 == kept.y0 && next.x0 <= kept.x1 + 2.0 * SLACK;
        if meets {
            kept.x1 = kept.x1.max(next.x1);
        }
        meets
    });
    strokes
}
