//! What the 256 codes of a simple font stand for when it has no ToUnicode map.

use lopdf::{Dictionary, Document, Encoding, Object, dictionary};

use super::file::File;
use super::lexer::{Lexer, Token};

pub struct SimpleEncoding {
    base: Option<[Option<char>; 256]>,
    /// Glyph names that override the base.
    names: Vec<Option<Vec<u8>>>,
}

impl SimpleEncoding {
    pub fn of(file: &File, font: &Dictionary, has_unicode_map: bool) -> Self {
        let encoding = file.dict(font, b"Encoding");
        let mut base = encoding.map_or(file.name(font, b"Encoding"), |encoding| file.name(encoding, b"BaseEncoding"));
        let mut names = vec![None; 256];
        if base.is_empty() {
            let descriptor = file.dict(font, b"FontDescriptor");
            let program = descriptor.and_then(|descriptor| file.stream(descriptor, b"FontFile"));
            if let Some(program) = program.filter(|_| !has_unicode_map).and_then(|program| file.unpack(program).ok()) {
                read_built_in(&program, &mut names);
            }
            // A subset TrueType font without an encoding numbers its glyphs as it likes.
            let is_embedded = descriptor.is_some_and(|descriptor| descriptor.has(b"FontFile2"));
            base = match file.name(font, b"Subtype") {
                b"TrueType" if is_embedded && has_unicode_map => b"",
                b"TrueType" => b"WinAnsiEncoding",
                _ => b"StandardEncoding",
            };
        }
        let mut code = 0_usize;
        for item in encoding.map_or(&[][..], |encoding| file.list(encoding, b"Differences")) {
            match file.resolve(item) {
                Some(Object::Name(name)) if code < 256 => {
                    names[code] = Some(name.clone());
                    code += 1;
                }
                Some(other) => code = other.as_float().map_or(code, |first| first as usize),
                None => {}
            }
        }
        Self { base: base_table(base), names }
    }

    pub fn text(&self, code: u8) -> Option<String> {
        match &self.names[usize::from(code)] {
            Some(name) => named(std::str::from_utf8(name).ok()?, code),
            None => self.base?[usize::from(code)].map(String::from),
        }
    }
}

/// Reads the `dup 12 /fi put` lines that start a Type 1 font, on which TeX's output relies.
fn read_built_in(program: &[u8], names: &mut [Option<Vec<u8>>]) {
    let tokens: Vec<_> =
        Lexer::new(program).take_while(|token| *token != Token::Operator(b"eexec")).take(4096).collect();
    for window in tokens.windows(3) {
        if let [Token::Number(code), Token::Name(name), Token::Operator(b"put")] = window
            && let Some(slot) = names.get_mut(*code as usize)
        {
            *slot = Some(name.to_vec());
        }
    }
}

/// The text for a glyph name such as `quoteright`, `f_f_i`, `a.sc` or `uni00E9`.
fn named(name: &str, code: u8) -> Option<String> {
    if name.strip_prefix('a').is_some_and(|number| number.parse() == Ok(code)) {
        return tex_bitmap(code);
    }
    let part = |part: &str| {
        let digits = part.strip_prefix("uni").or(part.strip_prefix('u')).filter(|digits| digits.len() >= 4);
        let numbered = digits.and_then(|digits| u32::from_str_radix(digits, 16).ok()).and_then(char::from_u32);
        numbered.or_else(|| listed(part))
    };
    name.split('.').next()?.split('_').take(8).map(part).collect()
}

/// TeX names the glyphs of its bitmap fonts after their codes, in either of its two text encodings.
fn tex_bitmap(code: u8) -> Option<String> {
    Some(match code {
        11..=15 => ["ff", "fi", "fl", "ffi", "ffl"][usize::from(code - 11)].into(),
        27..=31 => ["ff", "fi", "fl", "ffi", "ffl"][usize::from(code - 27)].into(),
        16 | b'\\' => "“".into(),
        17 | b'"' => "”".into(),
        21 | b'{' => "–".into(),
        22 | b'|' => "—".into(),
        159 => "§".into(),
        136 => "•".into(),
        32..=126 | 192.. => char::from(code).into(),
        _ => return None,
    })
}

// lopdf holds the standard encodings and Adobe's glyph list, but shows them only through a font dictionary.

fn base_table(name: &[u8]) -> Option<[Option<char>; 256]> {
    with_encoding(Object::Name(name.to_vec()), |encoding| match encoding {
        Encoding::OneByteEncoding(table) => Some(table.map(|glyph| char::from_u32(glyph?.utf16_code_unit().into()))),
        _ => None,
    })
}

fn listed(name: &str) -> Option<char> {
    let differences = dictionary! { "Differences" => vec![0.into(), name.into()] };
    with_encoding(differences.into(), |encoding| encoding.bytes_to_string(&[0]).ok()?.chars().next())
}

fn with_encoding<T>(encoding: Object, read: impl Fn(Encoding<'_>) -> Option<T>) -> Option<T> {
    read(dictionary! { "Type" => "Font", "Encoding" => encoding }.get_font_encoding(&Document::new()).ok()?)
}
