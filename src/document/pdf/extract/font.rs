//! Fonts: from the bytes of a string to characters and their widths.

use lopdf::{Dictionary, Object};
use rustc_hash::FxHashMap;

use super::cmap::{self, CMap, Ranges};
use super::encoding::SimpleEncoding;
use super::file::File;
use super::widths::standard_width;
use crate::document::Fault;
use crate::document::pdf::page::UNREADABLE;

pub struct Font {
    pub bold: bool,
    /// The height of the type for a font size of 1. Only Type 3 fonts choose their own.
    pub em: f32,
    name: String,
    codes: Codes,
    to_unicode: Option<CMap>,
    widths: Ranges<f32>,
    default_width: Option<f32>,
    known: FxHashMap<u32, Symbol>,
}

enum Codes {
    Simple(Box<SimpleEncoding>),
    /// Codes are glyph numbers, two bytes each.
    Identity,
    Utf16,
    Mapped(CMap),
}

pub struct Symbol {
    pub text: String,
    /// For a font size of 1.
    pub width: f32,
}

impl Font {
    pub fn load(file: &File, dict: &Dictionary) -> Result<Self, Fault> {
        // A font's tables take room that its few bytes in the file do not show.
        file.spend(8 << 10)?;
        let cmap = |key| file.stream(dict, key).map(|map| file.unpack(map).map(|map| CMap::parse(&map))).transpose();
        let to_unicode = cmap(b"ToUnicode")?;
        let descendant = file.list(dict, b"DescendantFonts").first().and_then(|font| file.as_dict(font));
        let descriptor = file.dict(descendant.unwrap_or(dict), b"FontDescriptor");
        let described = |key| descriptor.and_then(|descriptor| file.number(descriptor, key));
        let name = descriptor.map(|descriptor| file.name(descriptor, b"FontName")).filter(|name| !name.is_empty());
        let name = String::from_utf8_lossy(name.unwrap_or(file.name(dict, b"BaseFont"))).to_lowercase();
        let name: String = name.rsplit('+').next().unwrap_or_default().chars().take(127).collect();
        let bold = ["bold", "black", "heavy", "demi", "cmbx", "sfbx", "-medi"].iter().any(|mark| name.contains(mark))
            && !name.contains("medium")
            || described(b"FontWeight").is_some_and(|weight| weight >= 600.0);

        let mut em = 1.0;
        let (codes, widths, default_width) = if let Some(descendant) = descendant {
            let encoding = file.name(dict, b"Encoding");
            let codes = match cmap(b"Encoding")? {
                Some(map) => Codes::Mapped(map),
                None if encoding.starts_with(b"Uni") => Codes::Utf16,
                None => Codes::Identity,
            };
            (codes, glyph_widths(file, descendant)?, Some(file.number(descendant, b"DW").unwrap_or(1000.0) / 1000.0))
        } else {
            let matrix = file.numbers::<6>(file.get(dict, b"FontMatrix"));
            let unit = matrix.map_or(0.001, |matrix| matrix[0]);
            let first = file.number(dict, b"FirstChar").unwrap_or(0.0) as u32;
            let listed = file.list(dict, b"Widths").iter().zip(first..256);
            let widths: Vec<_> =
                listed.map(|(w, code)| (code, code, file.as_number(w).unwrap_or(0.0) * unit)).collect();
            if matrix.is_some() {
                em = type3_em(&widths);
            }
            let default_width = described(b"MissingWidth").filter(|_| !widths.is_empty()).map(|width| width * unit);
            (Codes::Simple(Box::new(SimpleEncoding::of(file, dict, to_unicode.is_some()))), widths, default_width)
        };
        let (widths, known) = (Ranges::new(widths), FxHashMap::default());
        Ok(Self { bold, em, name, codes, to_unicode, widths, default_width, known })
    }

    /// Takes the first code off a string. The flag tells whether word spacing applies to it.
    pub fn take(&mut self, string: &mut &[u8]) -> (&Symbol, bool) {
        let length = match &self.codes {
            Codes::Simple(_) => 1,
            Codes::Mapped(map) => map.code_length(string).unwrap_or(2),
            Codes::Identity | Codes::Utf16 => 2,
        };
        let (bytes, rest) = string.split_at(length.min(string.len()));
        *string = rest;
        let code = cmap::code(bytes);
        if !self.known.contains_key(&code) {
            self.known.insert(code, self.symbol(code));
        }
        (&self.known[&code], bytes == b" ")
    }

    fn symbol(&self, code: u32) -> Symbol {
        let is_usable =
            |text: &String| text.chars().all(|ch| ch != UNREADABLE && (ch.is_whitespace() || !ch.is_control()));
        let encoded = || match &self.codes {
            Codes::Simple(encoding) => encoding.text(code as u8),
            Codes::Utf16 => char::from_u32(code).map(String::from),
            Codes::Identity | Codes::Mapped(_) => None,
        };
        let mapped = self.to_unicode.as_ref().and_then(|map| map.text(code)).filter(is_usable);
        let text = mapped.or_else(|| encoded().filter(is_usable)).unwrap_or(UNREADABLE.into());
        let glyph = match &self.codes {
            Codes::Mapped(map) => map.glyph(code).unwrap_or(code),
            // The predefined Unicode CMaps all put ASCII first.
            Codes::Utf16 => code.saturating_sub(31),
            _ => code,
        };
        let width = self.widths.get(glyph).map(|(width, _)| *width).or(self.default_width);
        let width = width.unwrap_or_else(|| text.chars().map(|ch| standard_width(&self.name, ch)).sum());
        Symbol { text: self.plain(text, code), width }
    }

    /// Spells out ligatures, and turns what picture fonts draw into bullets and check boxes.
    fn plain(&self, text: String, code: u32) -> String {
        let is_pictures = self.name.contains("dings") || self.name.contains("dingbats");
        let is_symbol = self.name.starts_with("symbol") || self.name == "opensymbol";
        let mut plain = String::new();
        for ch in text.chars() {
            match ch {
                'ﬀ'..='ﬆ' => plain += ["ff", "fi", "fl", "ffi", "ffl", "st", "st"][ch as usize - 'ﬀ' as usize],
                // A soft hyphen that is drawn is a hyphen.
                '\u{ad}' | '\u{2010}' | '\u{2011}' => plain.push('-'),
                ' ' | '\u{f020}' => plain.push(' '),
                '\u{f0fd}' | '\u{f0fe}' | '\u{f078}' if is_pictures => plain.push('☒'),
                '\u{f0a8}' | '\u{f06f}' | '\u{f071}' if is_pictures => plain.push('☐'),
                '\u{f0b7}' | '\u{f0a7}' => plain.push('•'),
                UNREADABLE | '\u{e000}'..='\u{f8ff}' if is_pictures || is_symbol || self.name.contains("awesome") => {
                    plain.push('•');
                }
                ..='ÿ' if is_pictures || is_symbol && code == 0xb7 => plain.push('•'),
                '\u{e000}'..='\u{f8ff}' => plain.push(UNREADABLE),
                _ => plain.push(ch),
            }
        }
        plain
    }
}

/// Reads the `W` array of a composite font: `first [width ...]` or `first last width`.
fn glyph_widths(file: &File, font: &Dictionary) -> Result<Vec<(u32, u32, f32)>, Fault> {
    let mut widths = Vec::new();
    let mut items = file.list(font, b"W").iter().filter_map(|item| file.resolve(item));
    let width = |object: &Object| file.as_number(object).unwrap_or(0.0) / 1000.0;
    while let (Some(first), Some(second)) = (items.next(), items.next()) {
        let first = first.as_float().unwrap_or(0.0) as u32;
        if let Object::Array(each) = second {
            file.spend(12 * each.len())?;
            widths.extend(each.iter().zip(first..=0xffff).map(|(item, glyph)| (glyph, glyph, width(item))));
        } else {
            file.spend(12)?;
            widths.extend(items.next().map(|item| (first, second.as_float().unwrap_or(0.0) as u32, width(item))));
        }
    }
    Ok(widths)
}

/// Guesses the em of a Type 3 font from its widths, if they are far from the usual half an em.
fn type3_em(widths: &[(u32, u32, f32)]) -> f32 {
    let drawn: Vec<f32> = widths.iter().map(|range| range.2.abs()).filter(|&width| width > 0.0).collect();
    let mean = drawn.iter().sum::<f32>() / drawn.len() as f32;
    if drawn.is_empty() || (0.15..1.5).contains(&mean) { 1.0 } else { mean * 1.9 }
}
