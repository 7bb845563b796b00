//! Text that was typed onto a page: filled form fields and free text. Comments are not part of the agreement.

use lopdf::{Dictionary, decode_text_string};

use super::content::{Interpreter, State, form_matrix};
use super::drawing::Glyph;
use super::matrix::Matrix;
use crate::document::Fault;
use crate::document::pdf::page::Rect;

/// The flags "hidden" and "not on screen".
const NOT_SHOWN: u32 = 2 | 32;

impl<'a> Interpreter<'a> {
    pub fn annotation(&mut self, annotation: &'a Dictionary) -> Result<(), Fault> {
        let file = self.file;
        file.spend(64)?;
        let Some(area) = file.numbers(file.get(annotation, b"Rect")).map(Rect::new) else { return Ok(()) };
        if file.number(annotation, b"F").unwrap_or(0.0) as u32 & NOT_SHOWN != 0 {
            return Ok(());
        }
        let field_type = file.inherited(annotation, b"FT").and_then(|name| name.as_name().ok());
        let value = match (file.name(annotation, b"Subtype"), field_type) {
            (b"Widget", Some(b"Tx" | b"Ch")) => file.inherited(annotation, b"V"),
            (b"FreeText", _) if file.name(annotation, b"IT") != b"FreeTextCallout" => file.get(annotation, b"Contents"),
            (b"Widget", Some(b"Btn")) => {
                return match file.name(annotation, b"AS") {
                    b"" => Ok(()),
                    state => self.type_into(area, if state == b"Off" { "☐" } else { "☒" }),
                };
            }
            _ => return Ok(()),
        };
        let before = self.drawing.glyphs.len();
        if let Some(form) = file.dict(annotation, b"AP").and_then(|looks| file.stream(looks, b"N"))
            && let Some(bounds) = file.numbers(file.get(&form.dict, b"BBox")).map(Rect::new)
        {
            let bounds = form_matrix(file, form).rect(bounds);
            let fit =
                Matrix([area.width() / bounds.width(), 0.0, 0.0, area.height() / bounds.height(), area.x0, area.y0]);
            self.state = State::new(Matrix::shift(-bounds.x0, -bounds.y0).then(fit));
            let defaults = file.catalog().and_then(|catalog| file.dict(file.dict(catalog, b"AcroForm")?, b"DR"));
            // A field's frame is no table.
            let rules = self.drawing.rules.len();
            self.run_form(form, defaults)?;
            self.drawing.rules.truncate(rules);
        }
        match value.and_then(|value| decode_text_string(value).ok()) {
            Some(text) if self.drawing.glyphs.len() == before => self.type_into(area, &text),
            _ => Ok(()),
        }
    }

    /// Sets a value that has no stored appearance, on one line at the top of its area.
    fn type_into(&mut self, area: Rect, text: &str) -> Result<(), Fault> {
        let size = area.height().clamp(6.0, 10.0);
        let width = area.width().min(0.5 * size * text.len() as f32);
        let at = (area.x0, area.y1 - size.max(area.height().min(2.0 * size) * 0.7));
        self.add_glyphs(Glyph { at, direction: (1.0, 0.0), width, size, ..Glyph::default() }, text)
    }
}
