//! Affine transformations, in the order that PDF writes them.

use crate::document::pdf::page::Rect;

#[derive(Clone, Copy, Debug)]
pub struct Matrix(pub [f32; 6]);

impl Matrix {
    pub const IDENTITY: Self = Self::shift(0.0, 0.0);

    pub const fn shift(x: f32, y: f32) -> Self {
        Self([1.0, 0.0, 0.0, 1.0, x, y])
    }

    /// This transformation, followed by another.
    pub fn then(self, next: Self) -> Self {
        let [a, b, c, d, e, f] = self.0;
        let ((a, b), (c, d), (e, f)) = (next.vector(a, b), next.vector(c, d), next.point(e, f));
        Self([a, b, c, d, e, f])
    }

    pub fn vector(self, x: f32, y: f32) -> (f32, f32) {
        let [a, b, c, d, ..] = self.0;
        (a * x + c * y, b * x + d * y)
    }

    pub fn point(self, x: f32, y: f32) -> (f32, f32) {
        let (x, y) = self.vector(x, y);
        (x + self.0[4], y + self.0[5])
    }

    /// The smallest upright rectangle around the transformed one.
    pub fn rect(self, Rect { x0, y0, x1, y1 }: Rect) -> Rect {
        let corner = |x, y| Rect::at(self.point(x, y));
        corner(x0, y0).union(corner(x0, y1)).union(corner(x1, y0)).union(corner(x1, y1))
    }
}
