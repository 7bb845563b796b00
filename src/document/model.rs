//! What every reader produces.

use serde::{Deserialize, Serialize};

use crate::{Notice, SourceFile};

/// An agreement that has been read, from one file or several.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Document {
    pub(crate) files: Vec<SourceFile>,
    pub(crate) blocks: Vec<Block>,
    /// What the user should know about the reading, such as pages without text.
    pub(crate) notices: Vec<Notice>,
}

/// A heading, a paragraph, a list item or one paragraph of a table cell.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Block {
    #[serde(flatten)]
    pub kind: BlockKind,
    /// The number or bullet that a reader sees before the text: "6.2", "(a)", "•".
    pub label: Option<String>,
    /// List nesting as the format marks it; 0 outside lists.
    pub depth: u8,
    /// The words as written, without markup or label, on one line with single spaces.
    pub text: String,
    /// Index into the document's files.
    pub file: usize,
    /// For paged formats: each byte offset in `text` where a page starts, and its number from 1.
    pub pages: Vec<(usize, u32)>,
}

/// The part that a block plays.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum BlockKind {
    /// Level 1 is the highest.
    Heading {
        level: u8,
    },
    /// Running text, or a list item if it has a label.
    #[default]
    Paragraph,
    /// Tables are numbered through the document. A cell with several paragraphs gives several blocks.
    Cell {
        table: u32,
        row: u32,
        column: u32,
        header: bool,
    },
    Footnote,
}

impl Block {
    pub fn new(kind: BlockKind, text: impl Into<String>) -> Self {
        Self { kind, text: text.into(), ..Self::default() }
    }

    /// The page on which a byte offset of the text lies.
    pub fn page_at(&self, offset: usize) -> Option<u32> {
        self.pages.iter().rev().find(|(start, _)| *start <= offset).map(|&(_, page)| page)
    }
}
