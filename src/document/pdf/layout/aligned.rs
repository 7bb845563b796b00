//! Tables without a grid, which show only by their alignment.

use std::ops::Range;

use super::gutter::{Gutter, MIN_WIDTH};
use super::line::{Frame, Line, is_label, lines, quantile};
use super::table::{MAX_COLUMNS, Table};
use crate::document::pdf::page::{Rect, Word};

/// The table around a gutter, and the lines that it takes.
pub fn table(all: &[Line], gutter: &Gutter, rules: &[Rect]) -> Option<(Range<usize>, Table)> {
    let rules: Vec<_> = rules.iter().filter(|rule| rule.x0 < gutter.x0 - 2.0 && rule.x1 > gutter.x0 + 2.0).collect();
    let is_ruled_above = |index: usize| {
        let top = index.checked_sub(1).map_or(f32::MIN, |above| all[above].y + 0.25 * all[above].size);
        let between = top..all.get(index).map_or(f32::MAX, |line| line.y);
        rules.iter().any(|rule| between.contains(&rule.y0))
    };
    let range = extent(all, gutter, is_ruled_above)?;
    let body = &all[range.clone()];
    // Rules under the header and at the foot alone say nothing about the rows between them.
    let has_row_rules = (range.start + 1..range.end).filter(|&index| is_ruled_above(index)).nth(1).is_some();
    let frames = column_frames(body);
    if !(2..=MAX_COLUMNS).contains(&frames.len())
        || body.iter().flat_map(|line| &line.words).any(|word| word.table.is_some())
    {
        return None;
    }
    let cells = |part: &[Line]| -> Vec<Vec<Line>> {
        let mut cells = vec![Vec::new(); frames.len()];
        for word in part.iter().flat_map(|line| &line.words) {
            cells[frames.partition_point(|frame| frame.left <= word.x0).saturating_sub(1)].push(word.clone());
        }
        cells.into_iter().zip(&frames).map(|(words, &frame)| lines(words, frame)).collect()
    };
    let pieces: Vec<_> = body.chunks(1).map(cells).collect();
    let is_apart = |index: usize| body[index].y - body[index - 1].y > 1.6 * body[index].size;
    // Cells that are centred in their row put their lines half a line apart.
    let is_staggered = |index: usize| body.get(index).is_some_and(|line| line.y - body[index - 1].y < 0.8 * line.size);
    let mut starts = vec![0];
    // The latest line of each column in the open row.
    let mut latest: Vec<Option<&Line>> = pieces[0].iter().map(|cell| cell.last()).collect();
    for index in 1..body.len() {
        let (above, line, piece) = (&body[index - 1], &body[index], &pieces[index]);
        let wraps = latest.iter().zip(piece).filter_map(|(last, cell)| last.zip(cell.first())).any(|(last, next)| {
            let is_cut = last.words.len() > 3 && !last.is_finished() && last.is_full_before(next) && !is_apart(index);
            next.y - last.y < 2.2 * next.size && (is_cut || next.carries_on(last) && last.words.len() > 1)
        });
        let mut band = (index..body.len()).take(40).take_while(|&later| later == index || !is_apart(later));
        let opens_row = if is_apart(index) {
            band.any(|later| !pieces[later][0].is_empty())
        } else if is_staggered(index) || is_staggered(index + 1) {
            !is_staggered(index)
        } else {
            !piece[0].is_empty() && piece[1..].iter().any(|cell| !cell.is_empty()) && latest[0].is_some()
        };
        let tagged_row = |line: &Line| Some(line.tag()?.cell?.row);
        let tagged = tagged_row(above).zip(tagged_row(line)).map(|(above, own)| above != own);
        if tagged.unwrap_or(is_ruled_above(range.start + index) || !has_row_rules && opens_row && !wraps) {
            starts.push(index);
            latest.fill(None);
        }
        latest.iter_mut().zip(piece).for_each(|(last, cell)| *last = cell.last().or(*last));
    }
    starts.push(body.len());
    Some((range, Table { rows: starts.windows(2).map(|row| cells(&body[row[0]..row[1]])).collect() }))
}

/// The lines from the first to the last that have text on both sides, and the rest of their cells.
fn extent(all: &[Line], gutter: &Gutter, is_ruled_above: impl Fn(usize) -> bool) -> Option<Range<usize>> {
    let Range { start: top, end: bottom } = gutter.lines;
    let is_paired = |&index: &usize| {
        let near = &all[index.saturating_sub(1).max(top)..(index + 2).min(bottom)];
        let line = &all[index];
        gutter.has_left(line)
            && near.iter().any(|other| gutter.has_right(other) && (other.y - line.y).abs() < 1.1 * line.size)
    };
    let paired: Vec<usize> = (top..bottom).filter(is_paired).collect();
    let (mut start, mut last) = (*paired.first()?, *paired.last()?);
    // A label may be centred beside a tall cell, whose top and bottom only the rules show.
    let ruled_start = (top..=start).find(|&index| is_ruled_above(index));
    let ruled_end = (last + 1..=bottom).rfind(|&index| is_ruled_above(index));
    if paired.len() < 2 && ruled_start.and(ruled_end).is_none() {
        return None;
    }
    // The spaces of justified lines can line up by chance, but hardly with a straight edge.
    let on_edge = |line: &&Line| line.words.iter().any(|word| (word.x0 - gutter.x1).abs() < 0.3);
    let is_wide = |&index: &usize| {
        let left = all[index].words.iter().rfind(|word| word.x0 < gutter.x0);
        left.is_some_and(|word| gutter.x1 - word.x1 > 2.0 * word.size)
    };
    if paired.iter().filter(|index| is_wide(index)).count() * 2 <= paired.len()
        && all[top..bottom].iter().filter(on_edge).count() < 3
    {
        return None;
    }
    let step = |index: usize| (all[index + 1].y - all[index].y) / all[index].size;
    while start > top && step(start - 1) < if gutter.has_left(&all[start - 1]) { 1.0 } else { 1.6 } {
        start -= 1;
    }
    while last + 1 < bottom && step(last) < if gutter.has_left(&all[last + 1]) { 1.6 } else { 2.8 } {
        last += 1;
    }
    let is_ruled = ruled_start.and(ruled_end).is_some() || (start + 1..=last).any(&is_ruled_above);
    Some(ruled_start.filter(|_| is_ruled).unwrap_or(start)..ruled_end.filter(|_| is_ruled).unwrap_or(last + 1))
}

/// The strips that hold text. One with nothing but list labels belongs to the next.
fn column_frames(body: &[Line]) -> Vec<Frame> {
    let mut words: Vec<&Word> = body.iter().flat_map(|line| &line.words).collect();
    words.sort_by(|a, b| a.x0.total_cmp(&b.x0));
    let gap = MIN_WIDTH * quantile(body.iter().map(|line| line.size), 0.0).unwrap_or_default();
    let (mut frames, mut only_labels) = (Vec::<Frame>::new(), true);
    for word in words {
        match frames.last_mut() {
            Some(frame) if only_labels || word.x0 - frame.right < gap => frame.right = frame.right.max(word.x1),
            _ => {
                frames.push(Frame { left: word.x0, right: word.x1, ..body[0].frame });
                only_labels = true;
            }
        }
        only_labels = only_labels && is_label(&word.text);
    }
    frames
}
