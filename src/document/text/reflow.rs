//! Joins lines that were broken only to fit a page or a window.

use super::headings;
use super::line::Line;
use crate::document::label;
use crate::lexicon::is_word;

/// No words themselves, but they take a hyphen before one.
const PREFIXES: &str = "non multi anti pre re de co";
/// A line of this many words is too long for a title.
const SENTENCE_WORDS: usize = 8;

/// How a hard-wrapped text was wrapped.
#[derive(Clone, Copy)]
struct Wrapping {
    width: usize,
    /// Blank lines between the lines of one paragraph.
    gap: u8,
    /// Paragraphs have a wider gap between them.
    has_spaced_paragraphs: bool,
}

impl Wrapping {
    fn of(lines: &[Line]) -> Option<Self> {
        let prose = || lines.iter().filter(|line| line.is_prose() && line.has_words(3));
        let broken = || lines.windows(2).filter(|pair| pair[0].runs_into(&pair[1]));
        let width = quantile(broken().map(|pair| pair[0].width).collect(), 80)?;
        let gap = quantile(broken().map(|pair| pair[1].gap).collect(), 50)?;
        let longer = prose().filter(|line| 3 * line.width > 4 * width).count();
        // Wrapping breaks lines at much the same place each time, unlike an accident of copying.
        let is_even = 2 * broken().filter(|pair| 5 * pair[0].width.abs_diff(width) < width).count() > broken().count();
        let is_wrapped = (28..=200).contains(&width)
            && is_even
            && 8 * broken().count() >= prose().count()
            && 8 * longer <= prose().count();
        let starts = || lines.windows(2).filter(|pair| pair[0].text.ends_with('.') && 4 * pair[0].width < 3 * width);
        let has_spaced_paragraphs = 3 * starts().filter(|pair| pair[1].gap > gap).count() > 2 * starts().count();
        is_wrapped.then_some(Self { width, gap, has_spaced_paragraphs })
    }

    /// The next word would not have fitted. Letters differ in width, hence the slack.
    fn is_full(self, line: &Line, next: &Line) -> bool {
        let word = next.text.chars().take_while(|&ch| ch != ' ').count();
        100 * (line.width + 1 + word) > 85 * self.width
    }
}

fn quantile<T: Ord + Copy>(mut values: Vec<T>, percent: usize) -> Option<T> {
    values.sort_unstable();
    values.get(values.len() * percent / 100).copied()
}

pub fn join(lines: Vec<Line>) -> Vec<Line> {
    let wrapping = Wrapping::of(&lines);
    let mut joined: Vec<Line> = Vec::new();
    for next in lines {
        match joined.last_mut() {
            Some(line) if labels(line, &next) => {
                let label = Some(std::mem::take(&mut line.text));
                *line = Line { label, gap: line.gap, ..next };
            }
            Some(line) if continues(line, &next, wrapping) => {
                end_for(line, &next.text);
                line.text += &next.text;
                line.is_bold &= next.is_bold;
                (line.width, line.ends_with_soft_hyphen) = (next.width, next.ends_with_soft_hyphen);
            }
            _ => joined.push(next),
        }
    }
    joined
}

/// A number or bullet on a line of its own belongs to the next line.
fn labels(line: &Line, next: &Line) -> bool {
    let is_bare_number = || line.text.bytes().all(|byte| byte.is_ascii_digit());
    line.cell == next.cell
        && label::is_label(&line.text)
        && !next.has_label()
        && (!is_bare_number() || label::split(&format!("{} {}", line.text, next.text)).is_some())
}

fn continues(line: &Line, next: &Line, wrapping: Option<Wrapping>) -> bool {
    let is_apart = line.cell != next.cell || line.heading != next.heading || line.is_footnote != next.is_footnote;
    if is_apart || next.label.is_some() || next.text.starts_with('|') {
        return false;
    }
    if line.heading.is_some() {
        return next.follows_soft_break;
    }
    let is_full = wrapping.is_some_and(|wrapping| wrapping.is_full(line, next));
    let is_tight = wrapping.is_some_and(|wrapping| next.gap <= wrapping.gap);
    let is_spaced = wrapping.is_some_and(|wrapping| wrapping.has_spaced_paragraphs);
    if next.has_label() {
        let is_number = label::split(&next.text).is_none_or(|(label, _)| !label::is_bullet(label));
        let is_bare = next.text.split(' ').next().is_some_and(|word| word.parse::<u16>().is_ok());
        let is_cited = is_number && line.awaits_number() && line.has_words(4) && (is_full || next.gap == 0);
        let is_open = !line.is_finished() && !line.text.ends_with(',') && !is_title(line);
        return is_cited || is_full && is_tight && is_open && (is_spaced || is_bare || is_number && line.dangles());
    }
    let is_lower_case = next.text.starts_with(char::is_lowercase);
    if line.ends_with_soft_hyphen || broken_word(&line.text).is_some() && is_lower_case {
        return true;
    }
    if line.is_finished() {
        return is_full && is_tight && (is_spaced || !is_title(next));
    }
    if line.dangles() && line.has_words(3) {
        return is_lower_case || is_full || !is_title(next);
    }
    let is_long = line.has_words(SENTENCE_WORDS) && !line.is_bold;
    // Indented items and table cells are wrapped at less than the full width.
    let is_narrow = is_tight && is_long;
    if is_lower_case {
        // In a text that is not wrapped, the items of a list without bullets look much the same.
        let ends_sentence = next.is_finished() || next.has_words(SENTENCE_WORDS) && next.gap > 0;
        return is_full
            || is_narrow
            || next.follows_soft_break && !line.is_bold
            || is_long && !line.text.ends_with(',') && ends_sentence;
    }
    let is_heading = line.is_bold && !next.is_bold || !is_spaced && is_title(line) && headings::stands_out(&line.text);
    let is_cut_short = is_narrow && wrapping.is_some_and(|wrapping| 5 * line.width > 3 * wrapping.width);
    !is_heading && (is_full && is_tight || is_cut_short || is_long && next.follows_soft_break && !is_title(next))
}

fn is_title(line: &Line) -> bool {
    let text = label::split(&line.text).map_or(&*line.text, |(_, text)| text);
    !line.is_finished() && headings::could_be_title(text) && (headings::stands_out(text) || !line.has_words(5))
}

/// The letters before a hyphen that ends the text.
fn broken_word(text: &str) -> Option<&str> {
    text.strip_suffix('-')?.rsplit(|ch: char| !ch.is_alphabetic()).next().filter(|head| !head.is_empty())
}

/// Prepares a line for what follows: with a space, without one, or without its hyphen.
fn end_for(line: &mut Line, next: &str) {
    let tail = next.split(|ch: char| !ch.is_alphabetic()).next().unwrap_or_default();
    let last = line.text.chars().rev().take(2).collect::<Vec<_>>();
    match broken_word(&line.text) {
        _ if line.ends_with_soft_hyphen => {}
        Some(head) if is_one_word(head, tail) => drop(line.text.pop()),
        Some(_) if !matches!(tail, "and" | "or") => {}
        None if matches!(last[..], ['/' | '-' | '–' | '—', before] if before != ' ') => {}
        _ => line.text.push(' '),
    }
}

fn is_one_word(head: &str, tail: &str) -> bool {
    if tail.is_empty() || tail.starts_with(char::is_uppercase) && head.ends_with(char::is_lowercase) {
        return false;
    }
    let (head, tail) = (head.to_lowercase(), tail.to_lowercase());
    let is_whole = |part: &str| is_word(part) || label::is_among("and or of to the by for", part);
    let is_prefixed = label::is_among(PREFIXES, &head) && is_word(&tail);
    is_word(&format!("{head}{tail}")) || !(is_prefixed || is_whole(&head) && is_whole(&tail))
}
