//! Turns a page so that its text stands upright, and gathers the glyphs that a reader sees into words.

use rustc_hash::FxHashMap;

use super::drawing::{Drawing, Glyph};
use super::matrix::Matrix;
use crate::document::pdf::page::{Page, Rect, WORD_GAP, Word};

/// Text in another direction than the page's is a stamp, unless there is this much of it.
const MIN_SIDEWAYS_GLYPHS: usize = 200;

/// One page for each direction that has text, the main one first.
pub fn pages(mut drawing: Drawing, paper: Rect, number: u32) -> Vec<Page> {
    let glyphs = std::mem::take(&mut drawing.glyphs);
    let mut by_direction: [Vec<Glyph>; 4] = Default::default();
    // An OCR layer is invisible text and little else. Among visible text, it is hidden text.
    let invisible = glyphs.iter().filter(|glyph| glyph.invisible).count();
    let is_scan = 2 * invisible > glyphs.len();
    for glyph in glyphs.into_iter().filter(|glyph| is_seen(glyph, &drawing, paper, is_scan)) {
        let (x, y) = glyph.direction;
        // Anything more than 14 degrees off the edges of the paper is a watermark.
        if let Some(quarter) = [x, y, -x, -y].iter().position(|&cosine| cosine > 0.97) {
            by_direction[quarter].push(glyph);
        }
    }
    by_direction.sort_by_key(|glyphs| std::cmp::Reverse(glyphs.len()));
    let covered: f32 = drawing.images.iter().map(|image| image.width() * image.height()).sum();
    let mut pages = Vec::new();
    for glyphs in by_direction {
        if pages.is_empty() || glyphs.len() >= MIN_SIDEWAYS_GLYPHS {
            let upright = upright(&glyphs, paper);
            let mut words = words(without_overprint(glyphs, upright));
            words.extend(drawing.dots.iter().filter_map(|&dot| bullet(upright.rect(dot), &words)).collect::<Vec<_>>());
            pages.push(Page {
                number,
                height: upright.rect(paper).y1,
                words,
                rules: drawing.rules.iter().map(|&rule| upright.rect(rule)).collect(),
                is_picture: covered > 0.4 * paper.width() * paper.height(),
                has_artwork: covered > 0.04 * paper.width() * paper.height() || drawing.segments > 300,
            });
        }
    }
    pages
}

fn is_seen(glyph: &Glyph, drawing: &Drawing, paper: Rect, is_scan: bool) -> bool {
    let lies_on = |areas: &[Rect]| areas.iter().any(|area| area.grown(glyph.size / 2.0).contains(glyph.at));
    (1.6..500.0).contains(&glyph.size)
        && glyph.width < 1e4
        && paper.grown(2.0).contains(glyph.at)
        && !(glyph.faint && !glyph.invisible && glyph.size > 24.0)
        && (!glyph.white || lies_on(&drawing.fills) || lies_on(&drawing.images))
        && (!glyph.invisible || lies_on(&drawing.images) || is_scan && !drawing.images.is_empty())
}

/// Maps to coordinates that run along the text and down the page. A scan's slight skew is undone too.
fn upright(glyphs: &[Glyph], paper: Rect) -> Matrix {
    let mut directions: Vec<_> = glyphs.iter().step_by(16).map(|glyph| glyph.direction).collect();
    directions.sort_by(|a, b| (a.0 * a.1).total_cmp(&(b.0 * b.1)));
    let (x, y) = directions.get(directions.len() / 2).copied().unwrap_or((1.0, 0.0));
    let turn = Matrix([x, y, y, -x, 0.0, 0.0]);
    let turned = turn.rect(paper);
    turn.then(Matrix::shift(-turned.x0, -turned.y0))
}

/// Text that is printed twice, a hair apart, is bold.
fn without_overprint(glyphs: Vec<Glyph>, upright: Matrix) -> Vec<Glyph> {
    let mut kept: Vec<Glyph> = Vec::with_capacity(glyphs.len());
    let mut squares = FxHashMap::<(char, i32, i32), usize>::default();
    squares.reserve(glyphs.len());
    let square = |position: f32| (position / 4.0) as i32;
    for glyph in glyphs {
        let (x, y) = upright.point(glyph.at.0, glyph.at.1);
        let reach = (0.3 * glyph.width).min(0.1 * glyph.size).min(2.0);
        let near = (square(x - reach)..=square(x + reach))
            .flat_map(|column| (square(y - reach)..=square(y + reach)).map(move |row| (glyph.ch, column, row)))
            .filter_map(|key| squares.get(&key).copied())
            .find(|&index| (kept[index].at.0 - x).abs() < reach && (kept[index].at.1 - y).abs() < reach);
        if let Some(index) = near {
            kept[index].bold |= !glyph.invisible && !kept[index].invisible;
        } else {
            squares.insert((glyph.ch, square(x), square(y)), kept.len());
            kept.push(Glyph { at: (x, y), ..glyph });
        }
    }
    kept
}

fn words(glyphs: Vec<Glyph>) -> Vec<Word> {
    let mut words: Vec<Word> = Vec::new();
    let mut space_at = None;
    for Glyph { ch, at: (x, y), width, size, bold, furniture, tag, .. } in glyphs {
        if ch.is_whitespace() {
            space_at = space_at.or(Some(x));
            continue;
        }
        // A space that the next letter is pulled back over is only kerning.
        let after_space = space_at.take().is_some_and(|space| (x - space).abs() > 0.03 * size);
        if let Some(word) = words.last_mut() {
            word.space_after = after_space;
            let is_alike = (word.y - y).abs() < 0.15 * size && (word.size - size).abs() < 0.1 * size;
            if !after_space && is_alike && (-0.4 * size..WORD_GAP * size).contains(&(x - word.x1)) {
                word.text.push(ch);
                word.starts.push(x);
                word.x1 = word.x1.max(x + width);
                continue;
            }
        }
        words.push(Word {
            text: ch.into(),
            x0: x,
            x1: x + width,
            starts: vec![x],
            y,
            size,
            bold,
            furniture,
            tag,
            ..Word::default()
        });
    }
    words
}

/// A dot is a bullet if text starts just to its right.
fn bullet(dot: Rect, words: &[Word]) -> Option<Word> {
    let beside = || words.iter().filter(|word| (word.middle().1 - (dot.y0 + dot.y1) / 2.0).abs() < 0.3 * word.size);
    let next = beside().find(|word| (0.0..2.0 * word.size).contains(&(word.x0 - dot.x1)))?;
    let is_first = !beside().any(|word| word.x0 < dot.x1 && word.x1 > dot.x0 - word.size);
    is_first.then(|| Word { text: "•".into(), x0: dot.x0, x1: dot.x1, space_after: true, ..next.clone() })
}
