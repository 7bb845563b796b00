//! Bytes to a [`Document`]: blocks with their headings, nesting, clause numbers and tables.

mod model;

pub use model::{Block, BlockKind, Document};

/// One file of an agreement.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    /// Shown on evidence and in errors. It plays no part in detecting the format.
    pub name: &'a str,
    pub bytes: &'a [u8],
}

/// Why a file was not read. Each message names the cause and what to do.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    #[error("There is no text to check. Paste an agreement or choose a file.")]
    Empty,
}

impl Document {
    /// Reads one or more files as one agreement.
    pub fn read(inputs: &[Input<'_>]) -> Result<Self, ReadError> {
        let mut document = Self::default();
        for input in inputs {
            let text = String::from_utf8_lossy(input.bytes);
            let lines = text.lines().map(str::trim).filter(|line| !line.is_empty());
            document.blocks.extend(lines.map(|line| Block::new(BlockKind::Paragraph, line)));
        }
        if document.blocks.is_empty() { Err(ReadError::Empty) } else { Ok(document) }
    }

    /// Reads pasted text.
    pub fn from_text(text: &str) -> Result<Self, ReadError> {
        Self::read(&[Input { name: "", bytes: text.as_bytes() }])
    }
}
