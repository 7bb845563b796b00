//! Splits one paragraph into sentences.

use std::ops::Range;

use super::abbreviations::{Abbreviation, abbreviation};
use super::tokenize;

/// A bracket that stays open for more tokens than this was never meant to close.
const LONGEST_ASIDE: usize = 60;

/// The byte range of each sentence. Semicolons and colons do not end one.
pub fn sentences(text: &str) -> Vec<Range<usize>> {
    let tokens = tokenize(text);
    let words: Vec<&str> = tokens.iter().map(|token| &text[token.clone()]).collect();
    let mut sentences = Vec::new();
    let (mut first, mut at, mut aside_end) = (0, 0, 0);
    // A clause number alone is not a sentence.
    let mut has_word = false;
    while at < words.len() {
        if words[at] == "(" {
            let close = words[at..].iter().take(LONGEST_ASIDE).position(|word| *word == ")");
            aside_end = aside_end.max(at + close.unwrap_or(0));
        }
        let mut next = at + 1;
        if has_word && words[at].ends_with(['.', '!', '?']) {
            while next < words.len() && tokens[next].start == tokens[next - 1].end && is_closer(words[next]) {
                next += 1;
            }
            if next > aside_end && ends_sentence(&words[first..=at], &words[next..]) {
                sentences.push(tokens[first].start..tokens[next - 1].end);
                (first, has_word) = (next, false);
            }
        } else {
            has_word = has_word || !is_label(words[at]);
        }
        at = next;
    }
    if let (Some(start), Some(end)) = (tokens.get(first), tokens.last()) {
        sentences.push(start.start..end.end);
    }
    sentences
}

fn is_closer(word: &str) -> bool {
    matches!(word, ")" | "]" | "\"" | "”" | "'" | "’" | "»" | "!" | "?")
}

/// "6.2", "b", "iv" or punctuation.
fn is_label(word: &str) -> bool {
    word.chars().filter(|c| c.is_alphabetic()).nth(1).is_none() || word.bytes().all(|b| b"ivxIVX".contains(&b))
}

/// Whether the mark that ends `before` ends a sentence, given the words after it.
fn ends_sentence(before: &[&str], after: &[&str]) -> bool {
    let is_opener = |word: &&&str| matches!(**word, "(" | "[" | "\"" | "“" | "'" | "‘" | "«" | "„");
    let Some(next) = after.iter().take(4).find(|word| !is_opener(word)) else { return false };
    let opens_item =
        matches!(after, ["(", label, ")", word, ..] if is_label(label) && word.starts_with(char::is_uppercase));
    match before {
        [.., word] if word.starts_with(char::is_alphabetic) => {
            word.strip_suffix('.').and_then(abbreviation) == Some(Abbreviation::Trailing)
                && after[0] != "("
                && usually_starts_sentence(next)
        }
        [.., ":" | ";", label, "."] if is_label(label) => false,
        [.., name, initial, "."] if initial.len() == 1 && initial.starts_with(char::is_uppercase) => {
            usually_starts_sentence(next) || (names_a_part(name) && next.starts_with(char::is_uppercase))
        }
        [.., number, "."] if number.starts_with(char::is_numeric) => next.starts_with(char::is_uppercase) || opens_item,
        _ => opens_item || (next.starts_with(char::is_alphanumeric) && !next.chars().all(char::is_lowercase)),
    }
}

/// The letter in "Annex B." is not an initial.
fn names_a_part(word: &str) -> bool {
    ["annex", "appendix", "attachment", "chapter", "exhibit", "part", "schedule", "section", "and", "or"]
        .iter()
        .any(|part| word.eq_ignore_ascii_case(part))
}

/// Capitalised words that are no part of a name.
fn usually_starts_sentence(word: &str) -> bool {
    const STARTERS: &str = "A All An Any As At Both By Each Either Except For However If In It Its Neither No \
        Nothing Notwithstanding On Our Subject Such That The Their There These They This Those To Unless Upon We \
        When Where Without You Your";
    STARTERS.split(' ').any(|starter| starter == word)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_only_between_sentences() {
        let cases: [&[&str]; 9] = [
            &["Art. 28(3)(a) applies to Acme Inc. and Beta Ltd. Customer Data, e.g. Names.", "It binds both."],
            &["See Sec. 4, para. 2, No. 7; i.e. Annex B.", "Vendor agrees: it will comply."],
            &["6.2. Vendor names John Q. Sample.", "He reports under clause 4.1.", "Customer may object."],
            &["It is called “Data.”", "“Law” means U.S. Federal law."],
            &["We keep logs, backups etc.", "The rest is deleted."],
            &["We use tools (listed below. Ask us) daily.", "(This may change.)", "Why?", "Ask."],
            &["Vendor follows the state of the art.", "(b) Customer pays."],
            &["Vendor shall: 1. Delete it; 2. Confirm that."],
            &["Acme B.V. (The Vendor) signs."],
        ];
        for expected in cases {
            let text = expected.join(" ");
            assert_eq!(sentences(&text).into_iter().map(|range| &text[range]).collect::<Vec<_>>(), expected);
        }
        assert!(sentences("  ").is_empty());
    }
}
