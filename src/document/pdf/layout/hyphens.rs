//! Joins wrapped lines. The document's own spelling tells a hyphen that belongs to a word from one that only broke it.

use rustc_hash::FxHashSet;

use super::line::Line;
use crate::document::clean;

/// Beginnings and endings that keep their hyphen unless the document shows otherwise.
const PREFIXES: [&str; 11] = ["sub", "non", "self", "third", "cross", "multi", "anti", "e", "well", "then", "post"];
const SUFFIXES: [&str; 8] = ["based", "related", "party", "specific", "wide", "up", "in", "out"];
/// The small words inside "day-to-day" and "state-of-the-art".
const LINKS: [&str; 8] = ["to", "in", "of", "by", "on", "as", "and", "the"];

pub struct Spelling {
    /// Words and hyphenated pairs that stand whole on a line, in lower case.
    words: FxHashSet<String>,
    /// The document was set with automatic hyphenation.
    breaks_words: bool,
}

impl Spelling {
    pub fn of(lines: &[&Line]) -> Self {
        let mut words = FxHashSet::default();
        let mut broken = Vec::new();
        let mut head: Option<String> = None;
        for line in lines {
            let text = clean::line(&line.text).to_lowercase();
            let mut tokens = text.split(|ch| !is_word_part(ch)).filter(|token| !token.is_empty());
            broken.extend(head.take().and_then(|head| Some(head + tokens.next()?)));
            if text.ends_with('-') {
                head = tokens.next_back().map(|token| token.trim_end_matches('-').to_owned());
            }
            for token in tokens {
                if !words.contains(token) {
                    let parts: Vec<_> = token.split('-').collect();
                    words.extend(parts.windows(2).map(|pair| pair.join("-")).chain([token.to_owned()]));
                }
            }
        }
        let whole = broken.iter().filter(|word| words.contains(*word)).count();
        Self { breaks_words: 4 * whole > broken.len() + 2, words }
    }

    /// Prepares the text so far for the next line: with a space, without one, or without its hyphen.
    pub fn join(&self, text: &mut String, next: &str) {
        let mut ending = text.chars().rev();
        match (ending.next(), ending.next()) {
            (None, _) => {}
            (Some('\u{ad}'), _) => drop(text.pop()),
            (Some('-'), Some(before)) if before != ' ' => {
                let head = text[..text.len() - 1].rsplit(|ch: char| !ch.is_alphabetic()).next().unwrap_or_default();
                let tail = next.split(|ch: char| !ch.is_alphabetic()).next().unwrap_or_default();
                let is_compound =
                    text[..text.len() - 1 - head.len()].ends_with('-') || next[tail.len()..].starts_with('-');
                if self.is_one_word(head, tail, is_compound) {
                    text.pop();
                } else if matches!(tail, "and" | "or") && !is_compound {
                    text.push(' ');
                }
            }
            (Some('/' | '—' | '–'), Some(before)) if before != ' ' => {}
            (Some('_' | '?' | '=' | '&'), _) if text.rsplit(' ').next().is_some_and(|word| word.contains("://")) => {}
            _ => text.push(' '),
        }
    }

    fn is_one_word(&self, head: &str, tail: &str, is_compound: bool) -> bool {
        let changes_case = tail.starts_with(char::is_uppercase) && head.ends_with(char::is_lowercase);
        let (head, tail) = (head.to_lowercase(), tail.to_lowercase());
        if head.is_empty() || tail.is_empty() || changes_case || self.words.contains(&format!("{head}-{tail}")) {
            return false;
        }
        if is_compound && LINKS.contains(&&*head) && self.words.contains(&tail) {
            return false;
        }
        if self.words.contains(&format!("{head}{tail}")) {
            return true;
        }
        let is_word = |part: &str| part.len() > 2 && self.words.contains(part);
        let is_prefix =
            PREFIXES.contains(&&*head) && (!self.breaks_words || is_word(&tail) || tail.starts_with("process"));
        let is_pair = is_prefix
            || SUFFIXES.contains(&&*tail)
            || matches!(&*tail, "and" | "or")
            || is_word(&tail) && (is_word(&head) || head.len() > 7);
        !is_pair && (self.breaks_words && !(is_compound && is_word(&head)) || is_ending(&tail))
    }
}

/// No word of its own, but the end of many.
fn is_ending(tail: &str) -> bool {
    let tail = tail.strip_suffix('s').unwrap_or(tail);
    ["ing", "tion", "sion", "ment", "ly", "ty", "ity", "ance", "ence", "ble", "ed", "er", "sor", "tor", "tive", "ture"]
        .contains(&tail)
}

fn is_word_part(ch: char) -> bool {
    ch.is_alphabetic() || ch == '-'
}
