//! Plain text, Markdown and HTML. Each becomes lines, which are then mended in the same way.

mod decode;
mod flow;
mod furniture;
mod headings;
mod html;
mod line;
mod markdown;
mod mime;
mod plain;
mod reflow;

use super::limits::MAX_CHARACTERS;
use super::{Block, BlockKind, Contents, Fault, label};
use crate::Notice;
use line::{Cell, Line};

/// Less hidden text than this is a tooltip or the like.
const NOTABLE_HIDDEN_LETTERS: usize = 100;

/// The name of the format, and what the text holds.
pub(super) fn read(bytes: &[u8]) -> Result<(&'static str, Contents), Fault> {
    let text = decode::text(bytes, decode::declared(bytes))?;
    let archived = mime::page(&text).transpose()?;
    let is_page = archived.is_some() || html::is_page(&text, || text.lines().any(markdown::is_marked_up));
    let (format, reader) = if is_page {
        let mut reader = html::Reader::default();
        reader.feed(archived.as_ref().unwrap_or(&text))?;
        ("html", reader)
    } else if text.trim_start().starts_with("<?xml") {
        return Err(Fault::Unsupported("an XML file"));
    } else if is_too_long(&text) {
        return Err(Fault::TooLong);
    } else if markdown::is_markdown(&text) {
        ("markdown", markdown::read(&text)?)
    } else {
        return Ok(("text", (blocks(plain::lines(&text)), Vec::new())));
    };
    let mut notices = Vec::new();
    if reader.flow.struck_letters > 0 {
        notices.push(Notice::new("tracked-changes", "Text that is struck through was read as deleted."));
    }
    if reader.flow.hidden_letters >= NOTABLE_HIDDEN_LETTERS {
        let message = "The page has hidden text, which was not checked. \
            If parts of the agreement are folded away, open them in the browser, then copy and paste the text.";
        notices.push(Notice::new("hidden-text", message));
    }
    Ok((format, (blocks(reader.flow.finish()), notices)))
}

/// Spares the work of reading a text that is far over the limit. A picture embedded in Markdown is one long word.
fn is_too_long(text: &str) -> bool {
    let mut words = text.split_whitespace().filter(|word| !word.contains(";base64,"));
    let mut characters = 0;
    words.any(|word| {
        characters += word.chars().count();
        characters > 2 * MAX_CHARACTERS
    })
}

fn blocks(lines: Vec<Line>) -> Vec<Block> {
    let mut lines = reflow::join(furniture::remove(lines));
    lines.iter_mut().for_each(take_typed_label);
    headings::guess(&mut lines);
    lines.into_iter().map(block).collect()
}

/// A typed number says more than the bullet or the plain count before it.
fn take_typed_label(line: &mut Line) {
    let Some((typed, text)) = label::split(&line.text) else { return };
    let is_dotted = typed.trim_end_matches('.').contains('.');
    if line.label.as_deref().is_none_or(|marked| label::is_bullet(marked) || is_dotted || marked == typed) {
        (line.label, line.text) = (Some(typed.to_owned()), text.to_owned());
    }
}

fn block(line: Line) -> Block {
    let (kind, depth) = match (line.cell, line.heading) {
        (Some(Cell { table, row, column, header }), _) => (BlockKind::Cell { table, row, column, header }, line.depth),
        (None, Some(level)) => (BlockKind::Heading { level }, 0),
        (None, None) if line.is_footnote => (BlockKind::Footnote, 0),
        (None, None) => (BlockKind::Paragraph, line.depth),
    };
    Block { label: line.label, depth, ..Block::new(kind, line.text) }
}
