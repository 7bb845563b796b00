//! Works out which block stands under which, and its full clause number, from labels and nesting.

use crate::document::{Block, BlockKind};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Style {
    Unlabelled,
    Bullet,
    Number,
    /// "6.2" has two parts.
    Decimal(usize),
    Letter,
    Roman,
}

/// A label's place in a list of this style, from 1.
pub(super) fn ordinal(label: &str, style: Style) -> Option<usize> {
    const ROMAN: [&str; 20] = [
        "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x", "xi", "xii", "xiii", "xiv", "xv", "xvi", "xvii",
        "xviii", "xix", "xx",
    ];
    match (style, label.as_bytes()) {
        (Style::Number | Style::Decimal(_), _) => label.rsplit('.').next()?.parse().ok(),
        (Style::Letter, [letter @ b'a'..=b'z']) => Some(usize::from(letter - b'a') + 1),
        (Style::Roman, _) => ROMAN.iter().position(|&roman| roman == label).map(|index| index + 1),
        _ => None,
    }
}

/// Deeper nesting is read as if it were at this depth.
const DEEPEST: usize = 24;

struct Level {
    block: usize,
    style: Style,
    depth: u8,
    heading: Option<u8>,
    /// Without brackets and stops, in lower case.
    label: String,
    number: String,
}

/// Where a block stands.
pub(super) struct Place {
    /// The block that it is an item of, if it has a label.
    pub parent: Option<usize>,
    /// The blocks above it, nearest first.
    pub ancestors: Vec<usize>,
    pub number: String,
}

#[derive(Default)]
pub(super) struct Outline {
    levels: Vec<Level>,
}

impl Outline {
    /// Places the next block. `after_lead_in`: the block before it introduces a list. `is_lead_in`: this one does.
    pub fn place(&mut self, index: usize, block: &Block, after_lead_in: bool, is_lead_in: bool) -> Place {
        let written = block.label.as_deref().unwrap_or("");
        let label = written.trim_matches(|c: char| !c.is_alphanumeric()).to_lowercase();
        let style = self.style_of(written, &label, after_lead_in);
        let heading = if let BlockKind::Heading { level } = block.kind { Some(level) } else { None };
        if let Some(level) = heading {
            self.pop_while(|top| top.heading.is_none_or(|other| other > level));
            // Readers that guess headings give them one level, so a list's own number decides among them.
            if !matches!(style, Style::Letter | Style::Roman | Style::Decimal(_)) || self.has(style, block.depth) {
                self.pop_while(|top| top.heading == Some(level));
            }
        } else {
            self.pop_while(|top| top.heading.is_none() && top.depth > block.depth && style != Style::Unlabelled);
        }
        match style {
            Style::Unlabelled if heading.is_some() => {}
            Style::Unlabelled if after_lead_in && is_lead_in => {}
            Style::Unlabelled => self.pop_while(|top| {
                let ends_list =
                    top.style == Style::Bullet || (is_lead_in && matches!(top.style, Style::Letter | Style::Roman));
                top.heading.is_none()
                    && (top.style == style || (ends_list && top.depth >= block.depth) || top.depth > block.depth)
            }),
            _ => self.close_siblings(style, &label, block.depth, after_lead_in),
        }
        self.levels.truncate(DEEPEST);

        let above = self.levels.last().map_or("", |level| level.number.as_str());
        let number = match style {
            Style::Unlabelled | Style::Bullet => {
                if heading.is_some() {
                    String::new()
                } else {
                    above.to_owned()
                }
            }
            Style::Letter | Style::Roman if !above.is_empty() => format!("{above}({label})"),
            Style::Number if !above.is_empty() && heading.is_none() && label.bytes().all(|b| b.is_ascii_digit()) => {
                if written.ends_with(')') || above.ends_with(')') {
                    format!("{above}({label})")
                } else {
                    format!("{above}.{label}")
                }
            }
            _ => written.trim_end_matches(['.', ':']).to_owned(),
        };
        let place = Place {
            parent: self.levels.last().filter(|_| style != Style::Unlabelled).map(|level| level.block),
            ancestors: self.levels.iter().rev().map(|level| level.block).collect(),
            number: number.clone(),
        };
        self.levels.push(Level { block: index, style, depth: block.depth, heading, label, number });
        place
    }

    fn has(&self, style: Style, depth: u8) -> bool {
        self.sibling(style, depth).is_some()
    }

    fn sibling(&self, style: Style, depth: u8) -> Option<usize> {
        let same_depth = |level: &Level| level.depth == depth || matches!(style, Style::Decimal(_));
        self.levels.iter().rposition(|level| level.style == style && same_depth(level))
    }

    /// Leaves the block's parent on top.
    fn close_siblings(&mut self, style: Style, label: &str, depth: u8, after_lead_in: bool) {
        let starts_list = ordinal(label, style) == Some(1);
        let sibling = self.sibling(style, depth).filter(|&index| {
            let level = &self.levels[index];
            let is_decimal = matches!(style, Style::Decimal(_));
            // "1." under the heading "7." is not the heading's sibling, but "8." is.
            let heads_list = level.heading.is_some() && !is_decimal && (starts_list || style == Style::Bullet);
            let nests = after_lead_in
                && ((starts_list && !is_decimal) || (style == Style::Bullet && index + 1 < self.levels.len()));
            !heads_list && !nests
        });
        if let Some(index) = sibling {
            self.levels.truncate(index);
        }
        if matches!(style, Style::Decimal(_))
            && (sibling.is_some() == starts_list)
            && !(after_lead_in && sibling.is_none())
        {
            self.pop_while(|top| top.heading.is_none() && !label.starts_with(&format!("{}.", top.label)));
        }
    }

    fn pop_while(&mut self, test: impl Fn(&Level) -> bool) {
        while self.levels.last().is_some_and(&test) {
            self.levels.pop();
        }
    }

    fn style_of(&self, written: &str, label: &str, after_lead_in: bool) -> Style {
        let follows = |style| {
            let last = self.levels.iter().rev().find(|level| level.style == style);
            last.and_then(|level| ordinal(&level.label, style))
                .is_some_and(|last| Some(last + 1) == ordinal(label, style))
        };
        if written.is_empty() {
            Style::Unlabelled
        } else if label.is_empty() || written == "o" {
            Style::Bullet
        } else if label.contains(|c: char| c.is_ascii_digit()) {
            match label.split('.').filter(|part| part.ends_with(|c: char| c.is_ascii_digit())).count() {
                0 | 1 => Style::Number,
                parts => Style::Decimal(parts),
            }
        } else if ordinal(label, Style::Roman).is_some() && (!follows(Style::Letter) || (after_lead_in && label == "i"))
        {
            Style::Roman
        } else {
            Style::Letter
        }
    }
}
