//! Removes the differences between texts that a reader cannot see.

use unicode_normalization::UnicodeNormalization;

/// The text on one line with single spaces, without invisible characters, and with ligatures spelled out.
pub fn line(text: &str) -> String {
    let mut clean = String::with_capacity(text.len());
    let mut after_space = false;
    for ch in text.chars() {
        if ch.is_ascii_graphic() && !after_space {
            clean.push(ch);
        } else if ch.is_whitespace() {
            after_space = !clean.is_empty();
        } else if !is_invisible(ch) {
            if std::mem::take(&mut after_space) {
                clean.push(' ');
            }
            push_plain(&mut clean, ch);
        }
    }
    let has_loose_accents = !clean.is_ascii() && clean.contains(|ch| ('\u{300}'..='\u{36f}').contains(&ch));
    if has_loose_accents { clean.nfc().collect() } else { clean }
}

/// Control characters, soft hyphens, zero-width characters, direction marks and variation selectors.
pub fn is_invisible(ch: char) -> bool {
    ch.is_control() && !ch.is_whitespace()
        || matches!(ch, '\u{ad}' | '\u{34f}' | '\u{61c}' | '\u{180e}' | '\u{feff}' | '\u{fffc}')
        || matches!(ch, '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{206f}')
        || matches!(ch, '\u{fe00}'..='\u{fe0f}' | '\u{e0000}'..='\u{e007f}')
}

fn push_plain(text: &mut String, ch: char) {
    match ch {
        'ﬀ' => text.push_str("ff"),
        'ﬁ' => text.push_str("fi"),
        'ﬂ' => text.push_str("fl"),
        'ﬃ' => text.push_str("ffi"),
        'ﬄ' => text.push_str("ffl"),
        'ﬅ' | 'ﬆ' => text.push_str("st"),
        '\u{2010}' | '\u{2011}' => text.push('-'),
        // Word's bullets and tick boxes are private characters of the Symbol and Wingdings fonts.
        '\u{f0b7}' | '\u{f0a7}' | '\u{f0d8}' | '\u{f076}' | '\u{f0fc}' | '\u{f06e}' | '\u{f02d}' => text.push('•'),
        '\u{f0a8}' | '\u{f06f}' => text.push('☐'),
        '\u{f0fe}' | '\u{f0fd}' | '\u{f078}' => text.push('☒'),
        '\u{ff01}'..='\u{ff5e}' => text.extend(char::from_u32(u32::from(ch) - 0xfee0)),
        _ => text.push(ch),
    }
}

#[cfg(test)]
mod tests {
    use super::line;

    #[test]
    fn keeps_only_what_a_reader_sees() {
        assert_eq!(
            line("\u{feff} con\u{ad}ﬁden\u{200b}tial\u{a0} \u{200e} sub\u{2011}processor\r\n"),
            "confidential sub-processor"
        );
        assert_eq!(line("\u{f0b7}\t“Donne\u{301}es”"), "• “Données”");
    }
}
