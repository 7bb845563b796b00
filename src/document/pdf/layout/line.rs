//! Words on one baseline.

use crate::document::label;
use crate::document::pdf::page::{Tag, WORD_GAP, Word};

const CHECK_BOXES: [&str; 8] = ["[ ]", "[x]", "[X]", "[ x ]", "[ X ]", "☐", "☒", "☑"];

#[derive(Clone, Debug)]
pub struct Line {
    /// From left to right, and never empty.
    pub words: Vec<Word>,
    pub text: String,
    pub x0: f32,
    pub x1: f32,
    pub y: f32,
    pub size: f32,
    pub frame: Frame,
}

/// The page, column or cell that a line is set in.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Frame {
    pub page: u32,
    pub left: f32,
    pub right: f32,
    /// The translation beside an English column.
    pub translation: bool,
}

impl Frame {
    pub fn width(self) -> f32 {
        self.right - self.left
    }
}

/// Sorts words into lines, from the top down.
pub fn lines(mut words: Vec<Word>, frame: Frame) -> Vec<Line> {
    words.sort_by(|a, b| a.y.total_cmp(&b.y));
    let mut groups: Vec<Vec<Word>> = Vec::new();
    let (mut y, mut size) = (f32::MIN, 0.0_f32);
    for word in words {
        let reach = 0.55 * size.max(word.size).min(1.7 * size.min(word.size));
        match groups.last_mut() {
            Some(group) if word.y - y < reach => {
                // Raised marks come first, so the baseline is that of the largest type.
                if word.size > 1.05 * size {
                    (y, size) = (word.y, word.size);
                }
                group.push(word);
            }
            _ => {
                (y, size) = (word.y, word.size);
                groups.push(vec![word]);
            }
        }
    }
    groups.into_iter().filter_map(|words| Line::new(words, frame)).collect()
}

pub fn words_of(lines: impl IntoIterator<Item = Line>) -> Vec<Word> {
    lines.into_iter().flat_map(|line| line.words).collect()
}

/// The value that a share of the values lie below.
pub fn quantile(values: impl IntoIterator<Item = f32>, share: f32) -> Option<f32> {
    let mut values: Vec<f32> = values.into_iter().collect();
    let index = ((values.len() as f32 * share) as usize).min(values.len().checked_sub(1)?);
    Some(*values.select_nth_unstable_by(index, f32::total_cmp).1)
}

pub fn is_label(text: &str) -> bool {
    CHECK_BOXES.contains(&text) || label::is_label(text) && !is_quantity(text)
}

/// A clause number without a dot has at most two digits.
fn is_quantity(text: &str) -> bool {
    text.len() > 2 && text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Line {
    pub fn new(mut words: Vec<Word>, frame: Frame) -> Option<Self> {
        words.sort_by(|a, b| a.x0.total_cmp(&b.x0));
        let each_letter = || words.iter().flat_map(|word| std::iter::repeat_n(word, word.text.chars().count().min(8)));
        // Above the middle, so that small capitals count at the size of their initials.
        let size = quantile(each_letter().map(|word| word.size), 0.7)?;
        let y = quantile(each_letter().map(|word| word.y), 0.5)?;
        let mut text = words[0].text.clone();
        for pair in words.windows(2) {
            if are_apart(&pair[0], &pair[1]) {
                text.push(' ');
            }
            text += &pair[1].text;
        }
        if let Some(end) = touching_label(&text) {
            text.insert(end, ' ');
        }
        let x1 = words.iter().map(|word| word.x1).fold(f32::MIN, f32::max);
        Some(Self { x0: words[0].x0, words, text, x1, y, size, frame })
    }

    pub fn is_bold(&self) -> bool {
        let lettered = || self.words.iter().filter(|word| word.text.contains(char::is_alphabetic));
        lettered().next().is_some() && lettered().all(|word| word.bold)
    }

    pub fn is_raised(&self, word: &Word) -> bool {
        word.size < 0.88 * self.size && word.y < self.y - 0.15 * self.size
    }

    pub fn tag(&self) -> Option<Tag> {
        self.words.iter().rev().find_map(|word| word.tag)
    }

    /// The index of the word after the first space.
    fn second_word(&self) -> Option<usize> {
        self.words.windows(2).position(|pair| are_apart(&pair[0], &pair[1])).map(|index| index + 1)
    }

    pub fn has_label(&self) -> bool {
        label::split(&self.text).is_some() || is_label(&self.text) || self.has_check_box()
    }

    pub fn has_check_box(&self) -> bool {
        CHECK_BOXES.iter().any(|check_box| self.text.starts_with(check_box))
    }

    /// Where the text starts after any label.
    pub fn text_start(&self) -> f32 {
        self.second_word().filter(|_| self.has_label()).map_or(self.x0, |index| self.words[index].x0)
    }

    /// Whether the first gap is a tab: clearly wider than the line's other spaces.
    pub fn starts_with_tab(&self) -> bool {
        let Some(second) = self.second_word() else { return false };
        let gaps = self.words[second..].windows(2).map(|pair| pair[1].x0 - pair[0].x1);
        let space = quantile(gaps, 0.5).unwrap_or(0.0).max(0.25 * self.size);
        self.words[second].x0 - self.words[second - 1].x1 > space + 0.3 * self.size
    }

    /// Whether the next line's first word would not have fitted on this one.
    pub fn is_full_before(&self, next: &Self) -> bool {
        let first_word = next.second_word().map_or(next.x1, |index| next.words[index - 1].x1) - next.x0;
        self.x1 + first_word + 0.6 * self.size > self.frame.right
    }

    pub fn fills(&self, share: f32) -> bool {
        self.x1 - self.frame.left > share * self.frame.width()
    }

    /// Ends as a sentence, a lead-in or a list item does.
    pub fn is_finished(&self) -> bool {
        let text = self.text.trim_end_matches(['"', '”', '’', '\'', ')', ']']);
        text.ends_with(['.', ':', ';', '?', '!']) || ["; and", "; or", "; and/or"].iter().any(|end| text.ends_with(end))
    }

    /// Reads as the rest of a sentence that an earlier line left open.
    pub fn carries_on(&self, earlier: &Self) -> bool {
        let starts_small = self.text.trim_start_matches(['(', '“', '"', '‘']).starts_with(char::is_lowercase);
        starts_small && !earlier.is_finished() && !self.has_label()
    }
}

fn are_apart(left: &Word, right: &Word) -> bool {
    let is_closing = right.text.starts_with(['.', ',', ';', ':', ')']);
    left.space_after && !is_closing
        || right.x0 - left.x1 > WORD_GAP * left.size.max(right.size)
        || right.x0 < left.x1 - left.size
}

/// Where a label ends that fills its tab stop and touches the text, as in "10.3Ending".
fn touching_label(text: &str) -> Option<usize> {
    let (end, _) = text.char_indices().take(12).take_while(|(_, ch)| *ch != ' ').find(|(_, ch)| ch.is_uppercase())?;
    let (label, mut rest) = (&text[..end], text[end..].chars());
    let is_closed = label.ends_with(')') || label.contains('.') && label.starts_with(|ch: char| ch.is_ascii_digit());
    (is_closed && rest.nth(1).is_some_and(char::is_alphabetic) && is_label(label)).then_some(end)
}
