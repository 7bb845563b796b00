//! A line as it was typed or marked up, and what its wording says about where it belongs.

use crate::document::{clean, label};

/// No sentence, title or list item ends with one of these.
const DANGLING: &str =
    "the a an of any its their such each by with from than under whose between into upon your our / &";
/// A number after one of these belongs to the sentence.
const BEFORE_NUMBER: &str = "clause clauses section sections article articles art. paragraph paragraphs point points \
    sub-clause subsection annex appendix schedule exhibit no. within one two three four five six seven ten twelve \
    fourteen fifteen twenty thirty sixty ninety twenty-four forty-five forty-eight seventy-two";

#[derive(Clone, Debug, Default)]
pub struct Line {
    /// Cleaned, and still with any typed label.
    pub text: String,
    /// The number or bullet that markup gives it.
    pub label: Option<String>,
    pub depth: u8,
    pub heading: Option<u8>,
    pub cell: Option<Cell>,
    pub is_footnote: bool,
    pub is_bold: bool,
    /// Blank lines before it.
    pub gap: u8,
    /// Its characters in the source, with indent and markup. For joined lines, those of the last.
    pub width: usize,
    /// Markdown shows it as part of the line before.
    pub follows_soft_break: bool,
    pub ends_with_soft_hyphen: bool,
    pub starts_page: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cell {
    pub table: u32,
    pub row: u32,
    pub column: u32,
    pub header: bool,
}

impl Line {
    pub fn new(raw: &str, gap: u8) -> Self {
        let raw = raw.trim_end();
        Self {
            text: clean::line(raw),
            gap,
            width: raw.chars().filter(|&ch| !clean::is_invisible(ch)).count(),
            ends_with_soft_hyphen: raw.ends_with('\u{ad}'),
            ..Self::default()
        }
    }

    /// Neither a heading nor a table cell.
    pub fn is_prose(&self) -> bool {
        self.heading.is_none() && self.cell.is_none()
    }

    pub fn has_words(&self, count: usize) -> bool {
        self.text.split(' ').nth(count - 1).is_some()
    }

    pub fn last_word(&self) -> &str {
        self.text.rsplit(' ').next().unwrap_or_default()
    }

    /// Ends a sentence, a lead-in or a list item.
    pub fn is_finished(&self) -> bool {
        let conjunctions = [" and", " or", " and/or"];
        let text = conjunctions.iter().find_map(|word| self.text.strip_suffix(word)).unwrap_or(&self.text);
        text.trim_end_matches(['"', '”', '’', '\'', ')', ']']).ends_with(['.', ':', ';', '!', '?']) || self.leads_in()
    }

    pub fn leads_in(&self) -> bool {
        self.text.ends_with([':', '—']) || self.text.ends_with(":-")
    }

    pub fn dangles(&self) -> bool {
        let last = self.last_word();
        DANGLING.split(' ').any(|word| word == last)
    }

    pub fn awaits_number(&self) -> bool {
        label::is_among(BEFORE_NUMBER, self.last_word().trim_start_matches('('))
    }

    pub fn has_label(&self) -> bool {
        self.label.is_some() || label::split(&self.text).is_some() || label::is_label(&self.text)
    }

    /// The plainest sign of a sentence that was broken: no stop, and then a small letter.
    pub fn runs_into(&self, next: &Self) -> bool {
        self.is_prose()
            && next.is_prose()
            && self.has_words(3)
            && !self.is_finished()
            && next.text.starts_with(char::is_lowercase)
            && !next.has_label()
    }
}
