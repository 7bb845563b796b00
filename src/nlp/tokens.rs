//! Splits text into tokens as the English Web Treebank does.

use std::ops::Range;

use super::abbreviations::{Abbreviation, abbreviation};

/// The longest e-mail address that the mail standards allow. It also bounds every look ahead.
const LONGEST_ADDRESS: usize = 254;

/// The byte range of each word, number and punctuation mark.
pub fn tokenize(text: &str) -> Vec<Range<usize>> {
    let mut tokens = Vec::with_capacity(text.len() / 5 + 1);
    let has_at_sign = text.contains('@');
    let mut at = 0;
    while let Some(first) = text[at..].chars().next() {
        let rest = &text[at..];
        if first.is_whitespace() || is_invisible(first) {
            at += first.len_utf8();
            continue;
        }
        let length = if !first.is_alphanumeric() {
            symbol_length(rest, first)
        } else if let Some(length) = url_length(rest).or_else(|| has_at_sign.then(|| email_length(rest)).flatten()) {
            length
        } else {
            let length = word_length(rest);
            let host = clitic_start(&rest[..length]);
            if let Some(host) = host {
                tokens.push(at..at + host);
                at += host;
            }
            length - host.unwrap_or(0)
        };
        tokens.push(at..at + length);
        at += length;
    }
    tokens
}

/// Soft hyphens, zero-width characters and direction marks.
pub(super) fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}')
}

fn is_combining(c: char) -> bool {
    matches!(c, '\u{300}'..='\u{36f}' | '\u{fe00}'..='\u{fe0f}')
}

/// Rules and ellipses are one token, any other mark stands alone.
fn symbol_length(rest: &str, first: char) -> usize {
    let repeats = matches!(first, '.' | '-' | '_' | '*' | '=');
    let tail = rest[first.len_utf8()..].trim_start_matches(|c| (repeats && c == first) || is_combining(c));
    rest.len() - tail.len()
}

fn url_length(rest: &str) -> Option<usize> {
    let starts = |prefix: &&str| rest.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix));
    let prefix = ["https://", "http://", "www."].into_iter().find(starts)?;
    let end = rest.find(|c: char| c.is_whitespace() || "<>\"“”()[]".contains(c)).unwrap_or(rest.len());
    Some(rest[..end].trim_end_matches(['.', ',', ';', ':', '!', '?', '\'', '’']).len().max(prefix.len()))
}

/// The length of the e-mail address that `rest` starts with.
pub(super) fn email_length(rest: &str) -> Option<usize> {
    let run = |text: &str, marks: &[u8]| {
        text.bytes().take(LONGEST_ADDRESS).take_while(|b| b.is_ascii_alphanumeric() || marks.contains(b)).count()
    };
    let local = run(rest, b"._+-%");
    let after = rest[local..].strip_prefix('@')?;
    let domain = after[..run(after, b".-")].trim_end_matches(['.', '-']);
    (local > 0 && domain.contains('.')).then_some(local + 1 + domain.len())
}

fn word_length(rest: &str) -> usize {
    let mut end = 0;
    let mut previous = ' ';
    loop {
        let letters = rest[end..].bytes().take_while(u8::is_ascii_alphanumeric).count();
        if letters > 0 {
            end += letters;
            previous = char::from(rest.as_bytes()[end - 1]);
        }
        let mut ahead = rest[end..].chars();
        let Some(c) = ahead.next() else { return end };
        let next = ahead.next().unwrap_or(' ');
        let joins = match c {
            ' ' => false,
            '.' => dot_joins(&rest[..end], previous, &rest[end + 1..]),
            ',' => {
                previous.is_ascii_digit() && rest[end + 1..].bytes().take(4).take_while(u8::is_ascii_digit).count() == 3
            }
            ':' => previous.is_ascii_digit() && next.is_ascii_digit(),
            '\'' | '’' => next.is_alphabetic(),
            _ => c.is_alphanumeric() || is_combining(c) || (is_invisible(c) && next.is_alphanumeric()),
        };
        if !joins {
            return end + usize::from(c == '.' && owns_full_stop(&rest[..end], &rest[end + 1..]));
        }
        end += c.len_utf8();
        previous = c;
    }
}

/// Inside "6.2.1", "U.S" and "example.com", but not in "Art.28" or where a space was lost in "data.The".
fn dot_joins(before: &str, previous: char, after: &str) -> bool {
    let mut ahead = after.chars();
    let next = ahead.next().unwrap_or(' ');
    if next.is_ascii_digit() {
        return previous.is_ascii_digit() || abbreviation(before).is_none();
    }
    let single_letter = next.is_alphabetic() && !ahead.next().is_some_and(char::is_alphanumeric);
    let after_single_letter = before.chars().rev().nth(1).is_none_or(|c| c == '.');
    (single_letter && after_single_letter) || (next.is_lowercase() && !previous.is_ascii_digit())
}

fn owns_full_stop(word: &str, after: &str) -> bool {
    match abbreviation(word) {
        Some(Abbreviation::Numbering) => starts_with_number(after),
        other => other.is_some(),
    }
}

/// "28", "(3)", "IV", "B", ": 12", "+44".
fn starts_with_number(text: &str) -> bool {
    let text = text.trim_start_matches([' ', '\u{a0}', ':', '+', '#', '§']);
    if let Some(inside) = text.strip_prefix('(') {
        return inside.starts_with(|c: char| c.is_ascii_digit() || c == '+');
    }
    let word = &text.as_bytes()[..text.bytes().take(12).take_while(u8::is_ascii_alphanumeric).count()];
    word.iter().any(u8::is_ascii_digit)
        || (word.len() == 1 && word != b"A")
        || (!word.is_empty() && word.iter().all(|b| b"IVX".contains(b)))
}

/// Where the second word of "don't", "party's" or "cannot" starts.
fn clitic_start(word: &str) -> Option<usize> {
    if word.eq_ignore_ascii_case("cannot") {
        return Some(3);
    }
    let (at, mark) = word.char_indices().rev().take(3).find(|(_, c)| matches!(c, '\'' | '’'))?;
    let ending = &word[at + mark.len_utf8()..];
    if ending.eq_ignore_ascii_case("t") && at > 1 && word[..at].ends_with(['n', 'N']) {
        return Some(at - 1);
    }
    ["s", "ll", "re", "ve", "d", "m"].iter().any(|clitic| ending.eq_ignore_ascii_case(clitic)).then_some(at)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn spaced(text: &str) -> String {
        tokenize(text).into_iter().map(|range| &text[range]).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn splits_punctuation_and_clitics() {
        assert_eq!(spaced("The sub-processor’s staff and/or agents"), "The sub - processor ’s staff and / or agents");
        assert_eq!(spaced("We can't, won't and cannot; we'll."), "We ca n't , wo n't and can not ; we 'll .");
        assert_eq!(spaced("the parties' O'Neill data.The end"), "the parties ' O'Neill data . The end");
    }

    #[test]
    fn keeps_numbers_addresses_and_abbreviations_whole() {
        assert_eq!(spaced("Art. 28(3)(a), Art.32, 6.2.1."), "Art. 28 ( 3 ) ( a ) , Art. 32 , 6.2.1 .");
        assert_eq!(spaced("Acme, Inc. (e.g., U.S. law) 1,000"), "Acme , Inc. ( e.g. , U.S. law ) 1,000");
        assert_eq!(
            spaced("(a.b-c@example.com), https://example.com/a-b."),
            "( a.b-c@example.com ) , https://example.com/a-b ."
        );
        assert_eq!(spaced("the state of the art. No. 5"), "the state of the art . No. 5");
    }

    #[test]
    fn odd_text_gives_ordered_tokens_on_character_boundaries() {
        let pieces = ["é", "e\u{301}", "’", "n", "t", ".", "@", "www.", "1", ",", " ", "😀", "\u{ad}", "s", "No"];
        for n in 0..pieces.len().pow(4) {
            let text: String = (0..4).map(|place| pieces[n / pieces.len().pow(place) % pieces.len()]).collect();
            let mut end = 0;
            for token in tokenize(&text) {
                assert!(end <= token.start && text.get(token.clone()).is_some_and(|word| !word.is_empty()), "{text}");
                end = token.end;
            }
        }
    }
}
