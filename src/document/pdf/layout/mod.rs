//! From words on pages to blocks in reading order.

mod aligned;
mod blocks;
mod columns;
mod footnotes;
mod furniture;
mod gutter;
mod hyphens;
mod line;
mod paragraphs;
mod redline;
mod ruled;
mod table;
mod tagged;

use super::page::Page;
use crate::document::Block;
use footnotes::Footnote;
use line::{Frame, Line, lines, quantile};
pub use redline::remove_struck;

pub fn remove_furniture(pages: &mut [Page]) {
    furniture::remove(pages, body_size(pages));
}

pub fn blocks(pages: Vec<Page>) -> Vec<Block> {
    let body_size = body_size(&pages);
    let mut sheets = Vec::new();
    for mut page in pages {
        let mut tables = ruled::take(&mut page.words, &page.rules, page.number);
        tagged::take(&mut page.words, page.number, &mut tables);
        sheets.push((lines(std::mem::take(&mut page.words), Frame::default()), tables, page));
    }
    let usual = margins(sheets.iter().flat_map(|sheet| &sheet.0), 0.1);
    let (mut items, mut notes) = (Vec::new(), Vec::<Footnote>::new());
    for (mut lines, tables, page) in sheets {
        // A page of short lines does not show its own right margin.
        let (left, right) = (usual.0, margins(lines.iter(), 0.06).1);
        let is_near = |x: f32, edge: f32| x > edge - 0.1 * (edge - left);
        let wraps = lines.windows(2).filter(|pair| is_near(pair[0].x1, right) && pair[1].carries_on(&pair[0])).count();
        let right = if wraps >= 3 || is_near(right, usual.1) { right } else { usual.1 };
        lines.iter_mut().for_each(|line| line.frame = Frame { page: page.number, left, right, translation: false });
        for note in footnotes::take(&mut lines, &page.rules, page.height, body_size) {
            match (note, notes.last_mut()) {
                ((None, rest), Some((_, lines))) if !lines.last().is_some_and(Line::is_finished) => lines.extend(rest),
                (note, _) => notes.push(note),
            }
        }
        columns::Reader { rules: &page.rules, tables, items: &mut items }.read(lines, 0);
    }
    blocks::build(items, notes, body_size)
}

fn body_size(pages: &[Page]) -> f32 {
    quantile(pages.iter().flat_map(|page| &page.words).map(|word| word.size), 0.5).unwrap_or(10.0)
}

/// Where lines start and end, but for a share that stick out.
fn margins<'a>(lines: impl Iterator<Item = &'a Line> + Clone, share: f32) -> (f32, f32) {
    let left = quantile(lines.clone().map(|line| line.x0), share / 4.0);
    (left.unwrap_or_default(), quantile(lines.map(|line| line.x1), 1.0 - share).unwrap_or_default())
}
