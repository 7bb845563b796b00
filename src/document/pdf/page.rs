//! What extraction hands to layout. Lengths are points, from the top left corner of the upright page.

/// Stands for a glyph whose font does not say what it means.
pub const UNREADABLE: char = char::REPLACEMENT_CHARACTER;
/// The narrowest gap between two words, in ems.
pub const WORD_GAP: f32 = 0.14;

pub struct Page {
    pub number: u32,
    pub height: f32,
    pub words: Vec<Word>,
    /// Level and upright lines.
    pub rules: Vec<Rect>,
    /// Images cover much of the page.
    pub is_picture: bool,
    /// It shows more images or outlines than a logo needs, so it may hold text that is not set in a font.
    pub has_artwork: bool,
}

/// Glyphs of one size that touch. A change of size or a jump in drawing order can split a word into several.
#[derive(Clone, Debug, Default)]
pub struct Word {
    pub text: String,
    pub x0: f32,
    pub x1: f32,
    /// Where each character starts, until struck text has been removed.
    pub starts: Vec<f32>,
    /// The baseline.
    pub y: f32,
    pub size: f32,
    pub bold: bool,
    /// A space was drawn after it.
    pub space_after: bool,
    /// The file marks it as part of a header or a footer.
    pub furniture: bool,
    pub tag: Option<Tag>,
    /// Set on the stand-in that keeps a table's place in the reading order.
    pub table: Option<usize>,
}

impl Word {
    pub fn middle(&self) -> (f32, f32) {
        ((self.x0 + self.x1) / 2.0, self.y - 0.3 * self.size)
    }
}

/// What a tagged PDF says about a piece of text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Tag {
    pub paragraph: u32,
    pub heading: Option<u8>,
    /// The cell of the outermost table that it lies in.
    pub cell: Option<Cell>,
}

/// Tables and rows are numbered through the file, and columns through their row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub table: u32,
    pub row: u32,
    pub column: u32,
}

#[derive(Clone, Copy, Debug)]
pub struct Rect {
    pub x0: f32,
    pub y0: f32,
    pub x1: f32,
    pub y1: f32,
}

impl Rect {
    /// From any two opposite corners.
    pub fn new([x0, y0, x1, y1]: [f32; 4]) -> Self {
        Self::at((x0, y0)).union(Self::at((x1, y1)))
    }

    pub fn at((x, y): (f32, f32)) -> Self {
        Self { x0: x, y0: y, x1: x, y1: y }
    }

    pub fn union(self, other: Self) -> Self {
        let (x0, y0) = (self.x0.min(other.x0), self.y0.min(other.y0));
        Self { x0, y0, x1: self.x1.max(other.x1), y1: self.y1.max(other.y1) }
    }

    pub fn grown(self, by: f32) -> Self {
        Self { x0: self.x0 - by, y0: self.y0 - by, x1: self.x1 + by, y1: self.y1 + by }
    }

    pub fn width(self) -> f32 {
        self.x1 - self.x0
    }

    pub fn height(self) -> f32 {
        self.y1 - self.y0
    }

    pub fn is_level(self) -> bool {
        self.width() > self.height()
    }

    pub fn contains(self, point: (f32, f32)) -> bool {
        self.touches(Self::at(point))
    }

    pub fn touches(self, other: Self) -> bool {
        self.x0 <= other.x1 && other.x0 <= self.x1 && self.y0 <= other.y1 && other.y0 <= self.y1
    }
}
