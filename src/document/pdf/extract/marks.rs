//! Marked content: tags, page furniture, layers and replacement text.

use lopdf::{Dictionary, Object, StringFormat, decode_text_string};

use super::content::Interpreter;
use super::lexer::Token;
use crate::document::Fault;
use crate::document::pdf::page::{Tag, UNREADABLE};

#[derive(Clone, Default)]
pub struct Mark {
    pub tag: Option<Tag>,
    /// Declared to be a header or a footer.
    pub furniture: bool,
    /// A watermark, or on a layer that is switched off.
    pub hidden: bool,
    /// What the glyphs from this index on really say.
    actual_text: Option<(usize, String)>,
}

impl Interpreter<'_> {
    pub fn open_mark(&mut self, operands: &[Token<'_>], named: Option<&Dictionary>) {
        let value = |key| operands.iter().skip_while(|token| **token != Token::Name(key)).nth(1);
        let says = |word: &'static [u8]| {
            operands.contains(&Token::Name(word))
                || named.is_some_and(|dict| {
                    self.file.name(dict, b"Subtype") == word || self.file.name(dict, b"Type") == word
                })
        };
        let id = match value(b"MCID") {
            Some(Token::Number(id)) => Some(*id),
            _ => named.and_then(|dict| self.file.number(dict, b"MCID")),
        };
        let actual_text = match value(b"ActualText") {
            Some(Token::String(text)) => decode_text_string(&Object::String(text.clone(), StringFormat::Literal)).ok(),
            _ => None,
        };
        let (tag, furniture, hidden) =
            self.marks.last().map_or((None, false, false), |m| (m.tag, m.furniture, m.hidden));
        self.marks.push(Mark {
            tag: self.page.zip(id).and_then(|(page, id)| self.tags.get(&(page, id as u32)).copied()).or(tag),
            furniture: furniture || says(b"Artifact") && (says(b"Header") || says(b"Footer")),
            hidden: hidden || says(b"Artifact") && says(b"Watermark") || self.is_switched_off(named),
            actual_text: actual_text.map(|text| (self.drawing.glyphs.len(), text)),
        });
    }

    pub fn close_mark(&mut self) -> Result<(), Fault> {
        let Some((start, text)) = self.marks.pop().and_then(|mark| mark.actual_text) else { return Ok(()) };
        let drawn = self.drawing.glyphs.get(start..).unwrap_or_default();
        let (Some(&first), Some(&last)) = (drawn.first(), drawn.last()) else { return Ok(()) };
        // The report quotes what a reader sees, so replacement text only mends a few glyphs on one line.
        let is_hyphen = drawn.len() == 1 && first.ch == '-';
        if is_hyphen && (text.is_empty() || text == "\u{ad}") {
            self.drawing.glyphs[start].ch = '\u{ad}';
        } else if drawn.len() <= 8 && (1..=16).contains(&text.len()) && !text.contains(UNREADABLE) && !is_hyphen {
            let span = (last.at.0 - first.at.0).hypot(last.at.1 - first.at.1) + last.width;
            let is_private = text.contains(|ch| ('\u{e000}'..='\u{f8ff}').contains(&ch));
            if span < 8.0 * first.size && !is_private {
                self.drawing.glyphs.truncate(start);
                self.add_glyphs(super::drawing::Glyph { width: span, ..first }, &text)?;
            }
        }
        Ok(())
    }

    /// Whether a layer is off when the file opens.
    pub fn is_switched_off(&self, layer: Option<&Dictionary>) -> bool {
        let file = self.file;
        let is_off = |layer: &Dictionary| {
            let defaults = file.dict(file.dict(file.catalog()?, b"OCProperties")?, b"D")?;
            let mut off = file.list(defaults, b"OFF").iter().take(256).filter_map(|off| file.as_dict(off));
            off.find(|off| std::ptr::eq(*off, layer))
        };
        layer.and_then(is_off).is_some()
    }
}
