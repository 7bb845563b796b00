//! The text operators of a content stream.

use super::content::Interpreter;
use super::drawing::Glyph;
use super::lexer::Token;
use super::matrix::Matrix;
use crate::document::Fault;
use crate::document::limits::MAX_CHARACTERS;
use crate::document::pdf::page::UNREADABLE;

/// Twice the limit on a document's text, since furniture and overprinting are dropped later.
const MAX_GLYPHS: usize = 2 * MAX_CHARACTERS;

#[derive(Clone)]
pub struct TextState {
    pub font: Option<usize>,
    pub size: f32,
    character_spacing: f32,
    word_spacing: f32,
    stretch: f32,
    leading: f32,
    rise: f32,
    mode: u8,
    line: Matrix,
    pen: Matrix,
}

impl Default for TextState {
    fn default() -> Self {
        let (line, pen) = (Matrix::IDENTITY, Matrix::IDENTITY);
        let (character_spacing, word_spacing, leading, rise) = (0.0, 0.0, 0.0, 0.0);
        Self { font: None, size: 1.0, character_spacing, word_spacing, stretch: 1.0, leading, rise, mode: 0, line, pen }
    }
}

impl TextState {
    fn start_line(&mut self, line: Matrix) {
        (self.line, self.pen) = (line, line);
    }

    fn next_line(&mut self, x: f32, y: f32) {
        self.start_line(Matrix::shift(x, y).then(self.line));
    }

    fn advance(&mut self, distance: f32) {
        self.pen = Matrix::shift(distance * self.stretch, 0.0).then(self.pen);
    }
}

impl Interpreter<'_> {
    pub fn text_operator(&mut self, operator: &[u8], operands: &[Token<'_>], numbers: &[f32]) -> Result<(), Fault> {
        let text = &mut self.state.text;
        match (operator, numbers) {
            (b"BT", _) => text.start_line(Matrix::IDENTITY),
            (b"Tm", &[.., a, b, c, d, e, f]) => text.start_line(Matrix([a, b, c, d, e, f])),
            (b"Td", &[.., x, y]) => text.next_line(x, y),
            (b"TD", &[.., x, y]) => {
                text.leading = -y;
                text.next_line(x, y);
            }
            (b"T*" | b"'", _) => text.next_line(0.0, -text.leading),
            (b"\"", &[.., word, character]) => {
                (text.word_spacing, text.character_spacing) = (word, character);
                text.next_line(0.0, -text.leading);
            }
            (b"Tc", &[.., spacing]) => text.character_spacing = spacing,
            (b"Tw", &[.., spacing]) => text.word_spacing = spacing,
            (b"Tz", &[.., percent]) => text.stretch = percent / 100.0,
            (b"TL", &[.., leading]) => text.leading = leading,
            (b"Ts", &[.., rise]) => text.rise = rise,
            (b"Tr", &[.., mode]) => text.mode = mode as u8,
            _ => {}
        }
        if matches!(operator, b"Tj" | b"TJ" | b"'" | b"\"") {
            for operand in operands {
                match operand {
                    Token::String(string) => self.show(string)?,
                    Token::Number(back) if operator == b"TJ" => {
                        self.state.text.advance(-back / 1000.0 * self.state.text.size)
                    }
                    _ => {}
                }
            }
        }
        Ok(())
    }

    fn show(&mut self, mut string: &[u8]) -> Result<(), Fault> {
        let text = &self.state.text;
        let (em, bold) = text.font.map_or((1.0, false), |font| (self.fonts[font].em, self.fonts[font].bold));
        let matrix = text.pen.then(self.state.matrix);
        let (along, up) = (matrix.vector(text.size * text.stretch, 0.0), matrix.vector(0.0, text.size * em));
        let (length, mark) = (along.0.hypot(along.1), self.marks.last());
        let template = Glyph {
            direction: (along.0 / length, along.1 / length),
            // Measured square to the baseline, so that slanting changes nothing.
            size: (along.0 * up.1 - along.1 * up.0).abs() / length,
            bold: bold || text.mode == 2,
            white: self.state.white_fill && text.mode == 0,
            invisible: text.mode == 3 || self.state.opacity == 0.0,
            faint: self.state.opacity < 0.6,
            furniture: mark.is_some_and(|mark| mark.furniture),
            tag: mark.and_then(|mark| mark.tag),
            ..Glyph::default()
        };
        let is_hidden = mark.is_some_and(|mark| mark.hidden);
        // Across a whole word, character spacing is tracking. Between two letters, it can stand for a space.
        let tracking = text.character_spacing / text.size;
        let tracking = if string.len() > 2 && tracking < 0.5 { tracking } else { tracking.min(0.0) };
        let mut characters = String::new();
        while !string.is_empty() {
            characters.clear();
            let text = &mut self.state.text;
            let (width, is_space) = if let Some(font) = text.font {
                let (symbol, is_space) = self.fonts[font].take(&mut string);
                characters += &symbol.text;
                (symbol.width, is_space)
            } else {
                string = &string[1..];
                characters.push(UNREADABLE);
                (0.5, false)
            };
            let at = text.pen.then(self.state.matrix).point(0.0, text.rise);
            text.advance(width * text.size + text.character_spacing + if is_space { text.word_spacing } else { 0.0 });
            if !is_hidden {
                self.add_glyphs(Glyph { at, width: (width + tracking).max(0.0) * length, ..template }, &characters)?;
            }
        }
        Ok(())
    }

    /// Records characters side by side in the room of one glyph.
    pub fn add_glyphs(&mut self, room: Glyph, text: &str) -> Result<(), Fault> {
        let count = text.chars().count();
        self.glyph_count += count;
        if self.glyph_count > MAX_GLYPHS {
            return Err(Fault::TooLong);
        }
        let width = room.width / count as f32;
        self.drawing.glyphs.extend(text.chars().enumerate().map(|(index, ch)| {
            let offset = index as f32 * width;
            let at = (room.at.0 + room.direction.0 * offset, room.at.1 + room.direction.1 * offset);
            Glyph { ch, at, width, ..room }
        }));
        Ok(())
    }
}
