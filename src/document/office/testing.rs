//! Builds small files for tests, and shows what was read from them.

use crate::document::{Block, BlockKind};
use crate::report::write::zip::ZipWriter;

pub fn zip(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = ZipWriter::default();
    parts.iter().for_each(|(name, content)| zip.add(name, content.as_bytes()));
    zip.finish()
}

/// One line a block: "# " for a heading, "0.1.2 " for a table, row and column, "^ " for a note, then "label|text".
pub fn shown(blocks: &[Block]) -> Vec<String> {
    let line = |block: &Block| {
        let kind = match block.kind {
            BlockKind::Heading { level } => "#".repeat(level.into()) + " ",
            BlockKind::Paragraph => String::new(),
            BlockKind::Cell { table, row, column, header } => {
                format!("{table}.{row}.{column}{} ", if header { "h" } else { "" })
            }
            BlockKind::Footnote => "^ ".to_owned(),
        };
        format!("{kind}{}{}", block.label.as_ref().map(|label| format!("{label}|")).unwrap_or_default(), block.text)
    };
    blocks.iter().map(line).collect()
}
