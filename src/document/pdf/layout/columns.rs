//! Puts the lines of a page in reading order: column after column, with tables set apart.

use std::ops::Range;

use super::aligned;
use super::gutter::{self, Gutter};
use super::line::{Frame, Line, lines, quantile, words_of};
use super::table::Table;
use crate::document::pdf::page::{Rect, Word};

const MAX_DEPTH: usize = 12;

pub enum Item {
    Line(Line),
    Table(Table),
}

pub struct Reader<'a> {
    pub rules: &'a [Rect],
    /// The page's ruled tables, until their stand-ins come up.
    pub tables: Vec<Table>,
    pub items: &'a mut Vec<Item>,
}

impl Reader<'_> {
    pub fn read(&mut self, mut lines: Vec<Line>, depth: usize) {
        let gutters = if depth < MAX_DEPTH { gutter::find(&lines) } else { Vec::new() };
        for gutter in gutters {
            let (range, columns, table) = if let Some((range, columns)) = text_columns(&lines, &gutter, true) {
                (range, Some(columns), None)
            } else if let Some((range, table)) = aligned::table(&lines, &gutter, self.rules) {
                (range, None, Some(table))
            } else {
                continue;
            };
            let below = lines.split_off(range.end);
            lines.truncate(range.start);
            self.read(lines, depth + 1);
            columns.into_iter().flatten().for_each(|column| self.read(column, depth + 1));
            self.items.extend(table.map(Item::Table));
            return self.read(below, depth + 1);
        }
        for line in lines {
            let (tables, words): (Vec<_>, Vec<_>) = line.words.iter().partition(|word| word.table.is_some());
            if tables.is_empty() {
                self.items.push(Item::Line(line));
                continue;
            }
            self.items.extend(Line::new(words.into_iter().cloned().collect(), line.frame).map(Item::Line));
            let tables = tables.iter().filter_map(|word| self.tables.get_mut(word.table?).map(std::mem::take));
            self.items.extend(tables.map(Item::Table));
        }
    }
}

/// The two sides of a gutter, if they are columns of running text rather than of a table.
fn text_columns(all: &[Line], gutter: &Gutter, may_be_three: bool) -> Option<(Range<usize>, [Vec<Line>; 2])> {
    let mut range = gutter.lines.clone();
    // A short heading under the columns belongs to the full-width text that follows it.
    let tail = all[range.clone()].iter().rev().take_while(|line| !gutter.has_right(line)).count();
    if range.end < all.len() {
        let is_apart = |&index: &usize| all[index].y - all[index - 1].y > 1.7 * all[index].size;
        range.end = (range.end - tail.min(2)..range.end).filter(|&index| index > 0).find(is_apart).unwrap_or(range.end);
    }
    let frame = all.get(range.start)?.frame;
    let (left, right) = words_of(all[range.clone()].to_vec()).into_iter().partition(|word| word.x0 < gutter.x0);
    let [mut left, mut right] = [column(left, frame)?, column(right, frame)?];
    left.iter_mut().for_each(|line| line.frame.right = line.frame.right.min(gutter.x0));
    let (left_width, right_width) = (left[0].frame.width(), right[0].frame.width());
    let is_central = ((gutter.x0 + gutter.x1 - frame.left - frame.right) / 2.0).abs() < 0.06 * frame.width();
    let is_even = (0.72..1.4).contains(&(left_width / right_width));
    let splits_again = |side: &[Line]| gutter::find(side).first().and_then(|g| text_columns(side, g, false)).is_some();
    let is_text = is_even && is_prose(&left, 3) && is_prose(&right, 3)
        || is_central
            && left_width > 0.38 * frame.width()
            && (is_prose(&left, 6) || is_prose(&right, 6) && is_prose(&left, 1))
        || may_be_three && (is_prose(&left, 6) && splits_again(&right) || is_prose(&right, 6) && splits_again(&left));
    let in_rows = left.iter().filter(|line| line.tag().is_some_and(|tag| tag.cell.is_some())).count();
    let (left_english, right_english) = (english_share(&left), english_share(&right));
    let is_bilingual = left_english.max(right_english) > 0.12 && left_english.min(right_english) < 0.025;
    if !is_text || 2 * in_rows > left.len() && !is_bilingual {
        return None;
    }
    if is_bilingual && is_prose(&left, 3) && is_prose(&right, 3) {
        let translation = if left_english < right_english { &mut left } else { &mut right };
        translation.iter_mut().for_each(|line| line.frame.translation = true);
    }
    Some((range, [left, right]))
}

pub fn column(words: Vec<Word>, outer: Frame) -> Option<Vec<Line>> {
    let left = quantile(words.iter().map(|word| word.x0), 0.0)?;
    let right = quantile(words.iter().map(|word| word.x1), 1.0)?;
    Some(lines(words, Frame { left, right, ..outer }))
}

/// Many of the lines, and at least some number, are filled with words from edge to edge.
fn is_prose(lines: &[Line], at_least: usize) -> bool {
    let is_full = |line: &&Line| {
        let is_unbroken = line.words.windows(2).skip(1).all(|pair| pair[1].x0 - pair[0].x1 < 2.0 * line.size);
        line.words.len() >= 4 && line.fills(0.75) && is_unbroken
    };
    let full = lines.iter().filter(is_full).count();
    full >= at_least && 5 * full >= 2 * lines.len()
}

fn english_share(lines: &[Line]) -> f32 {
    let words = || lines.iter().flat_map(|line| &line.words);
    let is_english =
        |word: &&Word| matches!(&*word.text, "the" | "The" | "and" | "of" | "shall" | "with" | "or" | "that");
    words().filter(is_english).count() as f32 / words().count() as f32
}
