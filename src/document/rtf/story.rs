//! Collects the paragraphs and tables of one stretch of RTF: the body, a text box or a note.

use std::mem::take;

use crate::document::BlockKind;
use crate::document::office::flow::{Item, Paragraph};
use crate::document::office::numerals::bullet;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Place {
    #[default]
    Body,
    TextBox,
    Note,
}

/// The properties of a paragraph.
#[derive(Clone, Copy, Default)]
pub struct Layout {
    pub style: i32,
    /// From 0. Level 9 is body text.
    pub outline: Option<u8>,
    pub list: usize,
    pub level: u8,
    pub is_indented: bool,
    pub in_table: bool,
}

#[derive(Default)]
pub struct Story {
    pub place: Place,
    pub open: Paragraph,
    /// The open paragraph's label.
    pub label: String,
    /// The paragraphs of its text boxes, which follow it.
    pub boxed: Vec<Paragraph>,
    pub is_header_row: bool,
    paragraphs: Vec<Paragraph>,
    /// The table, row and column that are being filled.
    cell: Option<(u32, u32, u32)>,
}

impl Story {
    /// `tables` counts the tables of the whole file.
    pub fn end_paragraph(&mut self, layout: Layout, style: &str, tables: &mut u32) {
        self.cell = self.cell.filter(|_| layout.in_table);
        if layout.in_table && self.cell.is_none() {
            self.cell = Some((*tables, 0, 0));
            *tables += 1;
        }
        let header = self.is_header_row;
        let cell = self.cell.map(|(table, row, column)| BlockKind::Cell { table, row, column, header });
        let written = take(&mut self.label);
        let is_bullet = written.trim() == "o" || !written.contains(char::is_alphanumeric);
        let label = if is_bullet { bullet(&written) } else { written };
        let item = (!label.is_empty()).then_some(Item { label, list: layout.list, level: layout.level });

        let style = style.chars().take(12).collect::<String>().to_lowercase();
        let heading = style.strip_prefix("heading ").and_then(|level| level.parse::<u8>().ok()?.checked_sub(1));
        let outline = layout.outline.or(heading).or((style == "title").then_some(0));
        let outline = outline.filter(|&level| level < 9).map(|level| level + 1);
        let (runs, kind) = (take(&mut self.open.runs), cell.unwrap_or_default());
        let paragraph = Paragraph { runs, item, outline, is_indented: layout.is_indented, kind };
        let is_blank = paragraph.runs.is_empty() && paragraph.item.is_none() && cell.is_none();
        if !(is_blank || style.starts_with("toc ") && paragraph.ends_in_number()) {
            self.paragraphs.push(paragraph);
        }
        self.paragraphs.append(&mut self.boxed);
    }

    pub fn end_cell(&mut self) {
        self.cell = self.cell.map(|(table, row, column)| (table, row, column + 1));
    }

    pub fn end_row(&mut self) {
        self.cell = self.cell.map(|(table, row, _)| (table, row + 1, 0));
        self.is_header_row = false;
    }

    /// The last paragraph needs no mark.
    pub fn finish(mut self) -> Vec<Paragraph> {
        self.end_paragraph(Layout::default(), "", &mut 0);
        if self.place == Place::Note {
            self.paragraphs.iter_mut().for_each(|paragraph| paragraph.kind = BlockKind::Footnote);
        }
        self.paragraphs
    }
}
