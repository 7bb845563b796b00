//! One file for each output format.

pub(super) mod csv;
pub(super) mod docx;
pub(super) mod html;
pub(super) mod json;
pub(super) mod package;
pub(super) mod text;
pub(super) mod wordml;
pub(super) mod xlsx;
pub(crate) mod zip;

/// Characters that would steer a terminal, break an XML file or reorder what a reader sees.
fn is_unprintable(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}' | '\u{fffe}' | '\u{ffff}')
}

/// The text with line feeds as its only control characters.
fn printable(text: &str) -> impl Iterator<Item = char> {
    text.chars().filter(|&c| c != '\r').map(|c| match c {
        '\n' => c,
        '\t' => ' ',
        _ if is_unprintable(c) => char::REPLACEMENT_CHARACTER,
        _ => c,
    })
}

/// Text as the content of an element or of a double-quoted attribute, in HTML or XML.
pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in printable(text) {
        match c {
            '&' => escaped.push_str("&amp;"),
            '<' => escaped.push_str("&lt;"),
            '>' => escaped.push_str("&gt;"),
            '"' => escaped.push_str("&quot;"),
            _ => escaped.push(c),
        }
    }
    escaped
}

/// The markup for each item, in a row.
fn each<T>(items: impl IntoIterator<Item = T>, markup: impl FnMut(T) -> String) -> String {
    items.into_iter().map(markup).collect()
}
