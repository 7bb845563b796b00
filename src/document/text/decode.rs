//! Bytes to characters.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::document::Fault;

/// The text with `\n` as its only line end. `declared` is the encoding that a web page names.
pub fn text(bytes: &[u8], declared: Option<&'static Encoding>) -> Result<String, Fault> {
    let text = utf_32(bytes).unwrap_or_else(|| match Encoding::for_bom(bytes).map(|bom| bom.0).or(utf_16(bytes)) {
        Some(encoding) if encoding != UTF_8 => encoding.decode(bytes).0.into_owned(),
        _ => eight_bit(bytes, declared),
    });
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    let junk = text.chars().filter(|&ch| ch < ' ' && !ch.is_whitespace()).count();
    if junk > 2 && junk * 25 > text.len() {
        return Err(Fault::Unsupported("in an unknown format"));
    }
    let text = undo_double_encoding(text).unwrap_or_else(|| text.to_owned());
    let text = text.replace("\r\r\n", "\n").replace("\r\n", "\n");
    Ok(text.replace(['\r', '\u{b}', '\u{85}', '\u{2028}', '\u{2029}'], "\n").replace(['\0', '\u{feff}'], ""))
}

/// The encoding in the first `charset=` of a web page or of a MIME header.
pub fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]).to_ascii_lowercase();
    let name = start.split_once("charset=")?.1.trim_start_matches(['"', '\'']);
    let name = name.split(|ch: char| !ch.is_ascii_alphanumeric() && !"-_".contains(ch)).next()?;
    Encoding::for_label(name.as_bytes()).filter(|encoding| encoding.is_ascii_compatible() && *encoding != UTF_8)
}

fn utf_32(bytes: &[u8]) -> Option<String> {
    let (mark, rest) = bytes.split_first_chunk::<4>()?;
    let unit = [u32::from_le_bytes, u32::from_be_bytes].into_iter().find(|unit| unit(*mark) == 0xfeff)?;
    Some(rest.as_chunks().0.iter().filter_map(|&bytes| char::from_u32(unit(bytes))).collect())
}

/// Without a byte-order mark, UTF-16 shows in the zero half of each Latin letter.
fn utf_16(bytes: &[u8]) -> Option<&'static Encoding> {
    let pairs = bytes[..bytes.len().min(4096)].as_chunks::<2>().0;
    let is_high =
        |half: usize| 2 * pairs.iter().filter(|pair| pair[half] == 0 && pair[1 - half] != 0).count() > pairs.len();
    is_high(1).then_some(UTF_16LE).or(is_high(0).then_some(UTF_16BE))
}

/// Text in another encoding is hardly ever valid UTF-8, so valid UTF-8 outweighs what a page declares.
fn eight_bit(bytes: &[u8], declared: Option<&'static Encoding>) -> String {
    let legacy = declared.unwrap_or(WINDOWS_1252);
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|ch| !ch.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    if invalid > valid {
        return legacy.decode(bytes).0.into_owned();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text += chunk.valid();
        text += &legacy.decode_without_bom_handling(chunk.invalid()).0;
    }
    text
}

/// Mends UTF-8 that was opened as Windows-1252 and saved again, which turns ’ into â€™.
fn undo_double_encoding(text: &str) -> Option<String> {
    if !text.contains("â€") && !text.contains(['Ã', 'Â']) {
        return None;
    }
    let (bytes, _, has_others) = WINDOWS_1252.encode(text);
    String::from_utf8(bytes.into_owned()).ok().filter(|_| !has_others)
}
