//! How RTF writes characters: as bytes in a font's code page, or as control words.

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};

use crate::document::office::numerals::symbol;

const SYMBOL_CHARSET: i32 = 2;

#[derive(Default)]
pub struct Font {
    pub name: String,
    pub charset: Option<i32>,
}

/// `code_page` is the document's, which applies unless the font has its own.
pub fn decode(bytes: &[u8], font: Option<&Font>, code_page: i32) -> String {
    let code_page = match font.and_then(|font| font.charset) {
        Some(SYMBOL_CHARSET) => return bytes.iter().filter_map(|&byte| drawn(font, byte.into())).collect(),
        Some(0) => 1252,
        Some(77) => 10000,
        Some(161) => 1253,
        Some(162) => 1254,
        Some(163) => 1258,
        Some(177) => 1255,
        Some(178) => 1256,
        Some(186) => 1257,
        Some(204) => 1251,
        Some(238) => 1250,
        Some(128) => 932,
        Some(129) => 949,
        Some(134) => 936,
        Some(136) => 950,
        _ => code_page,
    };
    encoding(code_page).decode_without_bom_handling(bytes).0.into_owned()
}

fn encoding(code_page: i32) -> &'static Encoding {
    match code_page {
        932 => encoding_rs::SHIFT_JIS,
        936 => encoding_rs::GBK,
        949 => encoding_rs::EUC_KR,
        950 => encoding_rs::BIG5,
        10000 => MACINTOSH,
        65001 => encoding_rs::UTF_8,
        _ => Encoding::for_label(format!("windows-{code_page}").as_bytes()).unwrap_or(WINDOWS_1252),
    }
}

/// What a font draws for a code, which differs from Unicode in picture fonts.
pub fn drawn(font: Option<&Font>, code: u32) -> Option<char> {
    symbol(font.map_or("", |font| font.name.trim_matches([';', ' '])), code)
}

/// The character that a control word stands for.
pub fn named(word: &str) -> Option<char> {
    Some(match word {
        "tab" | "~" | "emspace" | "enspace" | "qmspace" => ' ',
        "line" | "page" | "column" => '\n',
        "_" => '-',
        "endash" => '–',
        "emdash" => '—',
        "bullet" => '•',
        "lquote" => '‘',
        "rquote" => '’',
        "ldblquote" => '“',
        "rdblquote" => '”',
        _ => return None,
    })
}
