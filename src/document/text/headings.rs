//! Finds the headings that no markup names.

use super::line::Line;
use crate::document::label::{self, is_among};

const ANNEXES: &str = "annex annexure appendix schedule exhibit attachment addendum";
const DIVISIONS: &str = "part section article clause art. §";
const MODALS: [&str; 9] = ["shall", "will", "must", "may", "means", "is", "are", "has", "agrees"];
const MAX_TITLE_WORDS: usize = 16;
const LOWEST_LEVEL: u8 = 6;

/// Typed labels have been split off by now.
pub fn guess(lines: &mut [Line]) {
    let mut marked_level = 0;
    for index in 0..lines.len() {
        if let Some(level) = lines[index].heading {
            marked_level = level;
        } else if is_heading(index.checked_sub(1).map(|before| &lines[before]), &lines[index], lines.get(index + 1)) {
            let level = level(&lines[index]);
            let level = if level == 1 { marked_level.clamp(1, 2) } else { level + marked_level.saturating_sub(1) };
            lines[index].heading = Some(level.min(LOWEST_LEVEL));
        }
    }
}

fn is_heading(before: Option<&Line>, line: &Line, after: Option<&Line>) -> bool {
    let parts = number_parts(line);
    let is_item = line.label.is_some() && parts == 0;
    let is_lettered_title =
        line.is_bold && line.label.as_ref().is_some_and(|label| label.starts_with(char::is_uppercase));
    let is_nested = line.depth > u8::from(line.label.is_some());
    let Some(after) = after else { return false };
    if line.cell.is_some()
        || line.is_footnote
        || is_nested
        || is_item && !is_lettered_title
        || !could_be_title(&line.text)
    {
        return false;
    }
    let is_styled = line.is_bold || is_capitals(&line.text);
    if line.is_finished() {
        let is_title = line.is_bold && !line.has_words(9) || parts > 0 && stands_out(&line.text);
        return line.text.ends_with('.') && is_title && !before.is_some_and(Line::leads_in);
    }
    if starts_part(&line.text) && line.label.is_none() {
        // A list of the annexes does not begin them.
        let is_sibling = |other: &Line| {
            other.is_prose() && starts_part(&other.text) && other.text.split(' ').next() == line.text.split(' ').next()
        };
        let names_annex = starts_with_any(&line.text, ANNEXES);
        return !names_annex || !is_sibling(after) && !before.is_some_and(is_sibling);
    }
    if line.is_bold {
        return true;
    }
    // The items of a list of short phrases look like titles too, but follow a lead-in or one another.
    let is_after_lead_in = before.is_some_and(|before| before.leads_in() && !is_capitals(&before.text));
    let is_after_item =
        before.is_some_and(|before| before.is_prose() && !before.is_finished() && !before.has_words(12));
    let heads_clauses = parts > 0 && number_parts(after) > parts || after.depth > line.depth;
    let heads_text = after.cell.is_some()
        || after.leads_in() && after.has_words(3)
        || after.is_finished() && after.has_words(6)
        || after.has_words(12);
    let heads_text = heads_text && (parts == 0 || number_parts(after) != parts);
    if parts > 0 {
        return heads_clauses || heads_text && (is_styled || stands_out(&line.text) || !line.has_words(9));
    }
    let is_short = stands_out(&line.text) || !line.has_words(7);
    before.is_none() && is_short && heads_text
        || !is_after_lead_in && !is_after_item && is_short && (heads_text || is_styled)
}

/// Annexes stand above numbered clauses, and those above titles without a number.
fn level(line: &Line) -> u8 {
    match number_parts(line) {
        0 if starts_with_any(&line.text, ANNEXES) => 1,
        0 if line.label.is_some() || starts_part(&line.text) || is_capitals(&line.text) => 2,
        0 => 5,
        parts => parts.min(3) as u8 + 1,
    }
}

/// 2 for "6.2", and 0 for "(a)", "(1)" or no label.
fn number_parts(line: &Line) -> usize {
    let label = line.label.as_deref().unwrap_or_default();
    label.split('.').filter(|part| part.parse::<u16>().is_ok()).count()
}

pub fn could_be_title(text: &str) -> bool {
    (text.starts_with(char::is_uppercase) || text.starts_with('§'))
        && text.split(' ').nth(MAX_TITLE_WORDS).is_none()
        && !text.ends_with([',', ';'])
        && !has_modal(text)
        && (starts_part(text) || !text.contains(": ") && !text.contains(". ") && !text.contains(['@', '_']))
}

pub fn has_modal(text: &str) -> bool {
    text.split(' ').any(|word| word != "May" && MODALS.iter().any(|modal| modal.eq_ignore_ascii_case(word)))
}

/// In capitals or in title case.
pub fn stands_out(text: &str) -> bool {
    text.split(' ').all(|word| word.len() < 5 || !word.starts_with(char::is_lowercase))
}

fn is_capitals(text: &str) -> bool {
    !text.contains(char::is_lowercase) && text.chars().filter(|ch| ch.is_uppercase()).count() > 4
}

/// "Annex II" or "Clause 7: Security".
pub fn starts_part(text: &str) -> bool {
    let number = text.split(' ').nth(1).unwrap_or("1").trim_end_matches([':', '.', ',', '-', '–']);
    (starts_with_any(text, ANNEXES) || starts_with_any(text, DIVISIONS)) && label::is_label(&format!("{number}."))
}

fn starts_with_any(text: &str, words: &str) -> bool {
    text.split(' ').next().is_some_and(|first| is_among(words, first))
}
