//! Strips of white space that run down through several lines.

use std::ops::Range;

use super::line::{Line, is_label};

/// The narrowest gutter, in ems.
pub const MIN_WIDTH: f32 = 0.85;
const MAX_GUTTERS: usize = 64;

pub struct Gutter {
    pub x0: f32,
    pub x1: f32,
    pub lines: Range<usize>,
}

/// The gutters among some lines, the longest first.
pub fn find(lines: &[Line]) -> Vec<Gutter> {
    let mut gutters: Vec<Gutter> = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        for (x0, x1) in
            gaps(line).into_iter().take(MAX_GUTTERS).chain(lines.get(index + 1).and_then(|next| stagger(line, next)))
        {
            let is_known = gutters.iter().any(|known| known.lines.contains(&index) && known.x0 < x1 && x0 < known.x1);
            if !is_known && gutters.len() < MAX_GUTTERS {
                let mut gutter = Gutter { x0, x1, lines: index..index + 1 };
                let width = MIN_WIDTH * line.size;
                while lines.get(gutter.lines.end).is_some_and(|line| gutter.pass(line, width)) {
                    gutter.lines.end += 1;
                }
                while lines[..gutter.lines.start].last().is_some_and(|line| gutter.pass(line, width)) {
                    gutter.lines.start -= 1;
                }
                gutters.extend((gutter.lines.len() > 1).then_some(gutter));
            }
        }
    }
    gutters.sort_by_key(|gutter| std::cmp::Reverse(gutter.lines.len()));
    gutters
}

impl Gutter {
    /// Narrows to get past a line, keeping to the right, where the next column's straight edge is.
    fn pass(&mut self, line: &Line, width: f32) -> bool {
        let mut right = self.x1;
        for word in line.words.iter().rev().filter(|word| word.x0 < self.x1 && word.x1 > self.x0) {
            if right - word.x1 >= width {
                (self.x0, self.x1) = (word.x1, right);
                return true;
            }
            right = word.x0;
        }
        let passes = right - self.x0 >= width;
        self.x1 = if passes { right } else { self.x1 };
        passes || self.lines.len() > 3 && self.x1 - self.x0 < 3.0 * line.size && self.is_overrun_by(line)
    }

    /// One word of the left column sticks out, as a long address does, and the right column starts where it should.
    fn is_overrun_by(&self, line: &Line) -> bool {
        let mut words = line.words.iter().skip_while(|word| word.x1 <= self.x0);
        words.next().is_some_and(|word| {
            let next = words.next();
            let stops_short = word.x1 < self.x1 && next.is_none_or(|next| next.x0 - word.x1 > 0.5 * word.size);
            let is_in_place = next.is_none_or(|next| (next.x0 - self.x1).abs() < 0.3 || next.x0 < word.x1 - word.size);
            word.x0 < self.x0 && (stops_short || is_in_place && (next.is_some() || word.text.len() > 24))
        })
    }

    pub fn has_left(&self, line: &Line) -> bool {
        line.x0 < self.x0
    }

    pub fn has_right(&self, line: &Line) -> bool {
        line.x1 > self.x1
    }
}

/// Wide gaps in a line, other than after a list label or inside a tagged paragraph.
fn gaps(line: &Line) -> Vec<(f32, f32)> {
    let (mut gaps, mut run) = (Vec::new(), String::new());
    for pair in line.words.windows(2) {
        run += &pair[0].text;
        if pair[1].x0 - pair[0].x1 >= MIN_WIDTH * line.size {
            if !is_label(&run) && (pair[0].tag.is_none() || pair[0].tag != pair[1].tag) {
                gaps.push((pair[0].x1, pair[1].x0));
            }
            run.clear();
        } else if pair[0].space_after {
            run.push(' ');
        }
    }
    gaps
}

/// The gap between two lines that stand side by side on different baselines.
fn stagger(line: &Line, next: &Line) -> Option<(f32, f32)> {
    let (left, right) = if line.x0 < next.x0 { (line, next) } else { (next, line) };
    let is_beside = next.y - line.y < 1.1 * line.size && right.x0 - left.x1 >= MIN_WIDTH * line.size;
    (is_beside && !is_label(&left.text)).then_some((left.x1, right.x0))
}
