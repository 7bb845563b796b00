//! Decides where one paragraph ends and the next begins.

use super::line::{Line, is_label};
use crate::document::label::roman;

/// Whether a line goes on with the paragraph so far. `leading` is the document's line spacing, in ems.
pub fn continues(paragraph: &[Line], line: &Line, leading: f32) -> bool {
    let [first, .., last] = paragraph else {
        return paragraph
            .first()
            .is_some_and(|only| Pair { paragraph, first: only, last: only, line, leading }.joins());
    };
    let before = &paragraph[paragraph.len() - 2];
    let leading = if before.frame == last.frame { (last.y - before.y) / last.size } else { leading };
    Pair { paragraph, first, last, line, leading }.joins()
}

struct Pair<'a> {
    /// The lines so far.
    paragraph: &'a [Line],
    first: &'a Line,
    last: &'a Line,
    line: &'a Line,
    leading: f32,
}

impl Pair<'_> {
    fn joins(&self) -> bool {
        let Self { last, line, .. } = *self;
        if self.paragraph.len() == 1 && is_label(&last.text) {
            return !line.has_label() && (self.is_break() || line.y - last.y < 1.8 * line.size);
        }
        let is_full = last.is_full_before(line);
        let same_tag = last.tag().zip(line.tag()).map(|(last, own)| last == own);
        if line.has_label() && self.starts_item(is_full, same_tag) {
            return false;
        }
        if is_field(&line.text) && (is_field(&self.first.text) || last.text.ends_with(':')) {
            return false;
        }
        // A sentence that plainly runs on outweighs the spacing, and the tags of a file that was converted badly.
        let is_long = is_full || last.fills(0.6) && last.words.len() > 4;
        let is_near = self.is_break() || line.y - last.y < 2.7 * line.size;
        if line.carries_on(last)
            && is_near
            && (is_long && !self.is_list_spacing() || self.is_next_line() && same_tag != Some(false))
        {
            return (line.size / last.size - 1.0).abs() < 0.25;
        }
        if (line.size / last.size - 1.0).abs() > 0.12 && same_tag != Some(true) {
            return false;
        }
        let changes_weight = last.is_bold() != line.is_bold();
        match same_tag {
            Some(true) => is_near && (is_full || is_long && !last.is_finished() || self.is_title()),
            Some(false) if !self.is_break() => false,
            _ if self.is_break() => {
                let goes_on = !last.is_finished() || same_tag.is_none() && self.is_aligned() && !line.words[0].bold;
                is_full && goes_on && !changes_weight && last.words.len() > 2 && !line.text.starts_with(['“', '"', '‘'])
                    || is_full && !last.is_finished() && self.paragraph.len() > 1 && !line.is_bold()
            }
            _ if !self.is_next_line() => false,
            _ if last.is_finished() => is_full && self.is_aligned() && !(changes_weight && line.is_bold()),
            _ => {
                is_full && !(self.paragraph.len() == 1 && changes_weight && !last.fills(0.9))
                    || self.is_title()
                    || self.wraps_early()
            }
        }
    }

    /// The line is the first of a page or a column.
    fn is_break(&self) -> bool {
        self.line.frame.page != self.last.frame.page || self.line.y < self.last.y
    }

    fn is_next_line(&self) -> bool {
        !self.is_break() && self.line.y - self.last.y < (self.leading + 0.2) * self.line.size.max(self.last.size)
    }

    /// Items without labels or punctuation are told apart only by the space between them.
    fn is_list_spacing(&self) -> bool {
        !self.is_break() && !self.is_next_line() && !self.last.is_full_before(self.line)
    }

    /// Starts where the paragraph's second and later lines would.
    fn is_aligned(&self) -> bool {
        let indent = self.line.x0 - self.line.frame.left;
        let shift = |x: f32| indent - (x - self.last.frame.left);
        let slack = 0.5 * self.line.size;
        if self.paragraph.len() > 1 { shift(self.last.x0).abs() < slack } else { shift(self.last.text_start()) < slack }
    }

    /// The second line of a centred title.
    fn is_title(&self) -> bool {
        let Self { last, line, .. } = *self;
        let is_centred = (last.x0 + last.x1 - line.x0 - line.x1).abs() < 3.0 && (last.x0 - line.x0).abs() > 3.0;
        is_centred
            && last.is_bold()
            && line.is_bold()
            && self.is_next_line()
            && last.x1 - last.x0 > 0.6 * last.frame.width()
    }

    /// A paragraph that is indented from the right as well.
    fn wraps_early(&self) -> bool {
        self.last.fills(0.75) && self.last.words.len() > 7 && self.is_aligned() && !self.last.is_bold()
    }

    /// Tells a list label from a reference such as "(b)" or "6.2" that wrapping put at the start of a line.
    fn starts_item(&self, is_full: bool, same_tag: Option<bool>) -> bool {
        let Self { first, last, line, .. } = *self;
        let is_bullet =
            line.has_check_box() || !line.text.starts_with(|ch: char| ch.is_alphanumeric() || "([-–—".contains(ch));
        if !is_full
            || is_bullet
            || line.starts_with_tab()
            || !self.is_break() && !self.is_next_line() && !ends_with_reference(&last.text)
        {
            return true;
        }
        if ends_with_reference(&last.text) {
            return false;
        }
        if let Some(same_tag) = same_tag {
            return !same_tag;
        }
        if self.goes_on_counting() {
            return false;
        }
        let indent = |line: &Line| line.x0 - line.frame.left;
        let hangs = self.paragraph.len() > 1 && indent(last) > indent(first) + 3.0
            || self.paragraph.len() == 1 && first.starts_with_tab();
        if hangs && first.has_label() {
            return (indent(line) - (first.text_start() - first.frame.left)).abs() > 2.0 || last.text.ends_with(':');
        }
        last.is_finished() || !self.is_aligned() || last.is_bold() != line.is_bold()
    }

    /// The line starts with "(c)" under a paragraph that has "(b)" in the middle of a line.
    fn goes_on_counting(&self) -> bool {
        let counter = self.line.text.strip_prefix('(').and_then(|rest| Some(rest.split_once(')')?.0));
        let earlier: Vec<String> =
            counter.into_iter().flat_map(predecessors).map(|earlier| format!(" ({earlier}) ")).collect();
        let has_earlier = |line: &Line| {
            earlier
                .iter()
                .filter_map(|label| line.text.split_once(label))
                .any(|(before, _)| !ends_with_reference(before))
        };
        self.is_aligned() && self.paragraph.iter().rev().take(8).any(has_earlier)
    }
}

/// What can come before a counter: "i" follows "h", and "ii" follows "i".
fn predecessors(counter: &str) -> impl Iterator<Item = String> {
    let number = counter.parse::<u32>().ok().and_then(|number| number.checked_sub(1)).map(|number| number.to_string());
    let letter =
        if let [letter @ b'b'..=b'z'] = counter.as_bytes() { Some(char::from(letter - 1).into()) } else { None };
    let numeral = (1..20).find(|&number| roman(number + 1) == counter).map(roman);
    [number, letter, numeral].into_iter().flatten()
}

/// Starts like "Contact person: ...".
fn is_field(text: &str) -> bool {
    let name = text.split_once(": ").map(|(name, _)| name).filter(|name| !name.contains([',', '.', ';']));
    name.is_some_and(|name| name.starts_with(char::is_uppercase) && name.split(' ').count() <= 4)
}

fn ends_with_reference(text: &str) -> bool {
    let word = text.rsplit([' ', '-', '(']).next().unwrap_or_default().to_lowercase();
    ["article", "clause", "section", "paragraph", "point", "subsection", "subclause"]
        .contains(&word.trim_end_matches('s'))
}
