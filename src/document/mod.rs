//! Bytes to a [`Document`]: blocks with their headings, nesting, clause numbers and tables.

pub(crate) mod clean;
mod detect;
pub(crate) mod docx;
mod error;
mod label;
mod language;
pub(crate) mod limits;
mod model;
mod odt;
pub(crate) mod office;
mod pdf;
mod rtf;
#[cfg(test)]
mod tests;
mod text;

use sha2::{Digest, Sha256};

use crate::{Notice, SourceFile};
use detect::Container;
pub(crate) use error::Fault;
pub use error::ReadError;
pub use model::{Block, BlockKind, Document};

/// One file of an agreement.
#[derive(Clone, Copy, Debug)]
pub struct Input<'a> {
    /// Shown on evidence and in errors. It plays no part in detecting the format.
    pub name: &'a str,
    pub bytes: &'a [u8],
}

/// What a reader makes of one file. Its tables are numbered from 0.
type Contents = (Vec<Block>, Vec<Notice>);

impl Document {
    /// Reads one or more files as one agreement. If any of them cannot be read, none is.
    pub fn read(inputs: &[Input<'_>]) -> Result<Self, ReadError> {
        let mut document = Self::default();
        let mut characters = 0;
        for input in inputs {
            let refuse = |fault: Fault| fault.in_file(input.name);
            // A library may panic on a file that it did not foresee.
            let read = std::panic::catch_unwind(|| read_file(input.bytes)).unwrap_or(Err(Fault::Damaged));
            let (format, (mut blocks, mut notices)) = read.map_err(refuse)?;
            characters += blocks.iter().map(|block| block.text.chars().count()).sum::<usize>();
            if characters > limits::MAX_CHARACTERS {
                return Err(refuse(Fault::TooLong));
            }
            notices.extend(language::keep_english(&mut blocks).map_err(refuse)?);
            if inputs.len() > 1 && !input.name.is_empty() {
                notices.iter_mut().for_each(|notice| notice.message.insert_str(0, &format!("{}: ", input.name)));
            }
            let sha256 = format!("{:x}", Sha256::digest(input.bytes));
            document.append(SourceFile { name: input.name.to_owned(), format: format.to_owned(), sha256 }, blocks);
            document.notices.extend(notices);
        }
        if document.blocks.is_empty() { Err(ReadError::Empty) } else { Ok(document) }
    }

    /// Reads pasted text.
    pub fn from_text(text: &str) -> Result<Self, ReadError> {
        Self::read(&[Input { name: "", bytes: text.as_bytes() }])
    }

    fn append(&mut self, file: SourceFile, blocks: Vec<Block>) {
        let tables = self.blocks.iter().filter_map(|block| match block.kind {
            BlockKind::Cell { table, .. } => Some(table + 1),
            _ => None,
        });
        let earlier_tables = tables.max().unwrap_or(0);
        for mut block in blocks {
            if let BlockKind::Cell { table, .. } = &mut block.kind {
                *table += earlier_tables;
            }
            self.blocks.push(Block { file: self.files.len(), ..block });
        }
        self.files.push(file);
    }
}

/// The name of the file's format, and what it holds.
fn read_file(bytes: &[u8]) -> Result<(&'static str, Contents), Fault> {
    if bytes.len() > limits::MAX_FILE_BYTES {
        return Err(Fault::TooLarge);
    }
    let (format, (mut blocks, notices)) = match detect::container(bytes)? {
        Container::Pdf => ("pdf", pdf::read(bytes)?),

        Container::Docx => ("docx", docx::read(bytes)?),
        Container::Odt => ("odt", odt::read(bytes)?),
        Container::Rtf => ("rtf", rtf::read(bytes)?),

        Container::Characters => text::read(bytes)?,
    };
    blocks.retain(|block| !block.text.is_empty());
    if blocks.is_empty() {
        return Err(Fault::Empty);
    }
    Ok((format, (blocks, notices)))
}
