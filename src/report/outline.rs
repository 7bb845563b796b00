//! What an output says, apart from its format. Every string is plain text; the writers escape it.

/// A document for reading.
pub(super) struct Outline {
    pub(super) title: &'static str,
    /// The name of what was checked.
    pub(super) subject: String,
    pub(super) parts: Vec<Part>,
}

pub(super) enum Part {
    /// The answer, set off from the rest.
    Banner {
        tone: Tone,
        headline: String,
        lines: Vec<String>,
    },
    Heading(String),
    Paragraph(String),
    /// Quieter than a paragraph.
    Aside(String),
    Facts(Vec<Line>),
    Card(Card),
    Table(Table),
    /// Lines whose characters must stay in their columns.
    Grid(Vec<String>),
}

/// One finding, flag or change.
pub(super) struct Card {
    pub(super) badge: Cell,
    pub(super) title: String,
    pub(super) detail: String,
    pub(super) lines: Vec<Line>,
    /// Titled columns that are shown side by side where the format allows it.
    pub(super) columns: Vec<(String, Vec<Line>)>,
}

pub(super) struct Line {
    pub(super) label: String,
    pub(super) text: String,
    /// The text is the agreement's own.
    pub(super) quoted: bool,
}

impl Line {
    pub(super) fn new(label: impl Into<String>, text: impl Into<String>) -> Self {
        Self { label: label.into(), text: text.into(), quoted: false }
    }

    pub(super) fn quote(label: impl Into<String>, text: impl Into<String>) -> Self {
        Self { quoted: true, ..Self::new(label, text) }
    }

    /// The text, in quotation marks if it is the agreement's.
    pub(super) fn display(&self) -> String {
        if self.quoted { format!("\u{201c}{}\u{201d}", self.text) } else { self.text.clone() }
    }
}

/// A table in a document, or a sheet in a workbook.
pub(super) struct Table {
    pub(super) name: &'static str,
    /// Each title, and a width in characters.
    pub(super) columns: Vec<(String, usize)>,
    pub(super) rows: Vec<Vec<Cell>>,
}

impl Table {
    pub(super) fn new(name: &'static str, columns: &[(&str, usize)], rows: impl Iterator<Item = Vec<Cell>>) -> Self {
        let columns = columns.iter().map(|&(title, width)| (title.to_owned(), width)).collect();
        Self { name, columns, rows: rows.collect() }
    }
}

#[derive(Clone, Default)]
pub(super) struct Cell {
    pub(super) text: String,
    pub(super) tone: Tone,
    pub(super) kind: CellKind,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum CellKind {
    #[default]
    Text,
    Number,
    /// The text is the path of a file, relative to the output.
    Link,
}

impl Cell {
    pub(super) fn toned(text: impl Into<String>, tone: Tone) -> Self {
        Self { text: text.into(), tone, kind: CellKind::Text }
    }

    /// Rounded to two decimals.
    pub(super) fn number(value: f64) -> Self {
        Self { kind: CellKind::Number, ..((value * 100.0).round() / 100.0).to_string().into() }
    }
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self::toned(text, Tone::Plain)
    }
}

/// A colour that backs up a word, and never stands in for one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Tone {
    #[default]
    Plain,
    Good,
    Warning,
    Bad,
    Quiet,
}

impl Tone {
    pub(super) const ALL: [Self; 5] = [Self::Plain, Self::Good, Self::Warning, Self::Bad, Self::Quiet];

    /// The colours of text and background, as RRGGBB.
    pub(super) fn colours(self) -> (&'static str, &'static str) {
        match self {
            Self::Plain => ("1D2733", "FFFFFF"),
            Self::Good => ("17603A", "E4F3E9"),
            Self::Warning => ("7A4B00", "FDF1D6"),
            Self::Bad => ("9C1F1F", "FBE7E5"),
            Self::Quiet => ("4A5666", "EEF1F5"),
        }
    }
}
