//! What a page draws, in its own coordinates.

use super::content::State;
use super::matrix::Matrix;
use crate::document::pdf::page::{Rect, Tag};

/// More shapes than this on a page are artwork, not tables. The bound keeps the search among them short.
const MAX_SHAPES: usize = 4000;
const MAX_DOTS: usize = 200;
/// The thickest filled rectangle that counts as a line, in points.
const MAX_RULE_WIDTH: f32 = 3.2;

#[derive(Clone, Copy, Debug, Default)]
pub struct Glyph {
    pub ch: char,
    /// Where its baseline starts.
    pub at: (f32, f32),
    pub direction: (f32, f32),
    pub width: f32,
    pub size: f32,
    pub bold: bool,
    pub white: bool,
    pub invisible: bool,
    pub faint: bool,
    pub furniture: bool,
    pub tag: Option<Tag>,
}

#[derive(Default)]
pub struct Drawing {
    pub glyphs: Vec<Glyph>,
    /// Level and upright lines.
    pub rules: Vec<Rect>,
    /// Areas filled with a colour, against which white text shows.
    pub fills: Vec<Rect>,
    pub images: Vec<Rect>,
    /// Small discs, rings and squares, which is how browsers draw bullets.
    pub dots: Vec<Rect>,
    /// How many edges and curves were painted.
    pub segments: usize,
}

impl Drawing {
    pub fn paint(&mut self, mut path: Path, operator: &[u8], state: &State) {
        self.segments += if operator == b"n" { 0 } else { path.segments };
        if let Some(&part) = path.parts.first()
            && (2.0..7.0).contains(&part.width())
            && (part.width() - part.height()).abs() < 0.3
            && path.parts.len() <= 2
            && operator != b"n"
            && self.dots.len() < MAX_DOTS
        {
            return self.dots.push(part);
        }
        if matches!(operator[0], b's' | b'b') {
            path.close();
        }
        if matches!(operator[0], b'S' | b's' | b'B' | b'b') && !state.white_stroke {
            path.edges.iter().filter(|edge| is_rule(edge)).for_each(|&edge| record(&mut self.rules, edge));
        }
        if matches!(operator[0], b'f' | b'F' | b'B' | b'b') && !state.white_fill && state.opacity > 0.0 {
            for part in path.parts {
                if is_rule(&part) {
                    record(&mut self.rules, part);
                } else if part.width().min(part.height()) > MAX_RULE_WIDTH {
                    record(&mut self.fills, part);
                }
            }
        }
    }

    /// A gradient fills the clipping area, which is not tracked, so it may lie behind anything.
    pub fn shade(&mut self) {
        record(&mut self.fills, Rect::new([-1e5, -1e5, 1e5, 1e5]));
    }

    pub fn image(&mut self, matrix: Matrix) {
        record(&mut self.images, matrix.rect(Rect::new([0.0, 0.0, 1.0, 1.0])));
    }
}

fn is_rule(shape: &Rect) -> bool {
    shape.width().min(shape.height()) <= MAX_RULE_WIDTH && shape.width().max(shape.height()) > MAX_RULE_WIDTH + 1.0
}

fn record(shapes: &mut Vec<Rect>, shape: Rect) {
    if shapes.len() < MAX_SHAPES && (shape.width() + shape.height()).is_finite() {
        shapes.push(shape);
    }
}

#[derive(Default)]
pub struct Path {
    /// The bounds of each straight edge.
    edges: Vec<Rect>,
    /// The bounds of each subpath.
    parts: Vec<Rect>,
    segments: usize,
    start: (f32, f32),
    pen: (f32, f32),
}

impl Path {
    pub fn move_to(&mut self, point: (f32, f32)) {
        (self.start, self.pen) = (point, point);
        record(&mut self.parts, Rect::at(point));
    }

    pub fn line_to(&mut self, point: (f32, f32)) {
        record(&mut self.edges, Rect::at(self.pen).union(Rect::at(point)));
        self.curve_to(point);
    }

    pub fn curve_to(&mut self, point: (f32, f32)) {
        self.pen = point;
        self.segments += 1;
        if let Some(part) = self.parts.last_mut() {
            *part = part.union(Rect::at(point));
        }
    }

    pub fn close(&mut self) {
        self.line_to(self.start);
    }

    pub fn rectangle(&mut self, Rect { x0, y0, x1, y1 }: Rect) {
        self.move_to((x0, y0));
        [(x1, y0), (x1, y1), (x0, y1), (x0, y0)].into_iter().for_each(|corner| self.line_to(corner));
    }
}
