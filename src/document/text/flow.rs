//! Lays elements and text out as lines, as a browser would. HTML and Markdown both feed it.

use super::line::{Cell, Line};
use crate::document::limits::{MAX_CHARACTERS, MAX_NESTING};
use crate::document::{Fault, label};

const BLOCKS: &str = "address article aside blockquote body caption center dd details dialog div dl dt fieldset \
    figcaption figure footer form h1 h2 h3 h4 h5 h6 header hr legend li main nav ol p pre section summary table tbody \
    td tfoot th thead tr ul";
const VOID: &str = "area base br col embed hr img input link meta param source track wbr";
/// A cell with more lines than this holds a page's layout, not a table's data.
const MAX_CELL_LINES: usize = 60;

/// Whether text is part of the agreement. Each kind outweighs those before it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    #[default]
    Content,
    /// Menus, banners and the like.
    Surroundings,
    Struck,
    Hidden,
    /// Scripts, styles and other things that nobody reads.
    Code,
}

/// What an element's attributes say.
#[derive(Clone, Copy, Default)]
pub struct Traits {
    pub role: Role,
    pub is_bold: bool,
    pub is_footnote: bool,
    /// The number of a list's first item, or of this item.
    pub number: Option<u32>,
    /// How a list counts: '1', 'a', 'A', 'i' or 'I', or ' ' for not at all.
    pub numerals: Option<char>,
    pub columns: Option<u32>,
}

/// What text inherits from the elements around it.
#[derive(Clone, Copy, Default)]
struct Style {
    role: Role,
    is_bold: bool,
    is_footnote: bool,
    is_raised: bool,
    keeps_lines: bool,
    heading: Option<u8>,
    depth: u8,
    cell: Option<Cell>,
}

struct Element {
    name: String,
    style: Style,
    /// For a list, its next item; for a table, its next row; for a row, its next column.
    next: u32,
    numerals: Option<char>,
    table: u32,
}

#[derive(Default)]
pub struct Flow {
    open: Vec<Element>,
    lines: Vec<(Line, Role)>,
    text: String,
    /// The style that all the letters of `text` share.
    shared: Option<Style>,
    label: Option<String>,
    gap: u8,
    after_soft_break: bool,
    /// For each table, whether it only lays the page out.
    is_layout: Vec<bool>,
    content_letters: usize,
    pub hidden_letters: usize,
    pub struck_letters: usize,
}

pub fn is_block(name: &str) -> bool {
    label::is_among(BLOCKS, name)
}

impl Flow {
    fn style(&self) -> Style {
        self.open.last().map(|element| element.style).unwrap_or_default()
    }

    pub fn is_inside(&self, names: &str) -> bool {
        self.nearest(names).is_some()
    }

    fn nearest(&self, names: &str) -> Option<usize> {
        self.open.iter().rposition(|element| label::is_among(names, &element.name))
    }

    pub fn open(&mut self, name: &str, traits: Traits) -> Result<(), Fault> {
        if self.content_letters > MAX_CHARACTERS {
            return Err(Fault::TooLong);
        }
        let is_block = is_block(name);
        if is_block {
            self.close_implied(name);
            if self.style().role.max(traits.role) < Role::Struck {
                self.end_line(1);
            }
        } else if name == "br" {
            self.line_break();
        }
        // Old pages leave inline tags open by the hundred, which is not nesting.
        if label::is_among(VOID, name)
            || !is_block && traits.role == Role::Content && self.open.len() >= MAX_NESTING / 2
        {
            return Ok(());
        }
        if self.open.len() >= MAX_NESTING {
            return Err(Fault::TooDeep);
        }
        let mut element = Element { name: name.to_owned(), style: self.style(), next: 0, numerals: None, table: 0 };
        let style = &mut element.style;
        style.role = style.role.max(traits.role);
        style.is_bold |= traits.is_bold || matches!(name, "b" | "strong" | "summary");
        style.is_footnote |= traits.is_footnote;
        match name {
            "h1" | "h2" | "h3" | "h4" | "h5" | "h6" => style.heading = name[1..].parse().ok(),
            "pre" => style.keeps_lines = true,
            "sup" => style.is_raised = true,
            "ol" | "ul" => {
                style.depth = style.depth.saturating_add(1);
                element.next = traits.number.unwrap_or(1);
                element.numerals = traits.numerals.or((name == "ol").then_some('1'));
            }
            "li" if style.role < Role::Struck => self.label = self.count_item(traits),
            "table" => {
                if let Some(outer) = style.cell.take() {
                    self.is_layout[outer.table as usize] = true;
                }
                element.table = self.is_layout.len() as u32;
                self.is_layout.push(false);
            }
            "tr" => self.nearest("table").into_iter().for_each(|table| self.open[table].next += 1),
            "td" | "th" => style.cell = self.count_cell(name == "th", traits),
            _ => {}
        }
        self.open.push(element);
        Ok(())
    }

    /// HTML lets paragraphs, items, rows and cells end without a tag.
    fn close_implied(&mut self, name: &str) {
        let (ended, within) = match name {
            "li" => ("li", "ol ul"),
            "dd" | "dt" => ("dd dt", "dl"),
            "td" | "th" => ("td th", "tr table"),
            "tr" => ("tr", "table"),
            "tbody" | "tfoot" => ("thead tbody", "table"),
            "body" => ("head", ""),
            _ => ("", ""),
        };
        for (ended, within) in [(ended, within), ("p", "table button")] {
            if let Some(index) = self.nearest(ended).filter(|&index| Some(index) > self.nearest(within)) {
                self.close_from(index);
            }
        }
    }

    fn count_item(&mut self, traits: Traits) -> Option<String> {
        let Some(list) = self.nearest("ol ul").map(|index| &mut self.open[index]) else { return Some("•".into()) };
        let number = traits.number.unwrap_or(list.next);
        list.next = number.saturating_add(1);
        let Some(numerals) = traits.numerals.or(list.numerals) else { return Some("•".into()) };
        let text = match numerals {
            ' ' => return None,
            'a' | 'A' if (1..=26).contains(&number) => char::from(b'a' + number as u8 - 1).to_string(),
            'i' | 'I' => label::roman(number),
            _ => number.to_string(),
        };
        Some(if numerals.is_uppercase() { text.to_uppercase() } else { text } + ".")
    }

    fn count_cell(&mut self, header: bool, traits: Traits) -> Option<Cell> {
        let (table, row) = (self.nearest("table")?, self.nearest("tr")?);
        let column = self.open[row].next;
        self.open[row].next = column.saturating_add(traits.columns.unwrap_or(1).clamp(1, 100));
        let header = header || self.nearest("thead") > Some(table);
        Some(Cell { table: self.open[table].table, row: self.open[table].next.saturating_sub(1), column, header })
    }

    pub fn close(&mut self, name: &str) {
        let is_heading = matches!(name.as_bytes(), [b'h', b'1'..=b'6']);
        let Some(index) = self.nearest(if is_heading { "h1 h2 h3 h4 h5 h6" } else { name }) else { return };
        let inner = &self.open[index + 1..];
        // A stray end tag must not end the table or the paragraph that it stands in.
        let is_crossed = |inner: &Element| if is_block(name) { inner.name == "table" } else { is_block(&inner.name) };
        if !inner.iter().any(is_crossed) || self.open[index].style.role >= Role::Struck {
            self.close_from(index);
        } else if !is_block(name) {
            self.open.remove(index);
        }
    }

    fn close_from(&mut self, index: usize) {
        if self.open[index..].iter().any(|element| element.style.role < Role::Struck && is_block(&element.name)) {
            self.end_line(1);
        }
        if matches!(&*self.open[index].name, "li" | "ol" | "ul") {
            self.label = None;
        }
        self.open.truncate(index);
    }

    pub fn text(&mut self, text: &str) {
        let style = self.style();
        let letters = text.chars().filter(|ch| ch.is_alphanumeric()).count();
        if style.role == Role::Content {
            self.content_letters += letters;
        }
        match style.role {
            Role::Code => {}
            Role::Hidden => self.hidden_letters += letters,
            Role::Struck => self.struck_letters += letters,
            // The mark of a footnote would become part of the word before it.
            _ if style.is_raised && self.shared.is_some() && !text.contains(char::is_alphabetic) => {}
            _ => {
                for (index, part) in text.split(|ch| style.keeps_lines && ch == '\n').enumerate() {
                    if index > 0 {
                        self.line_break();
                    }
                    self.add(part, style);
                }
            }
        }
    }

    fn add(&mut self, text: &str, style: Style) {
        self.text += text;
        if text.contains(char::is_alphabetic) && !label::is_label(text.trim()) {
            let shared = self.shared.get_or_insert(style);
            shared.is_bold &= style.is_bold;
            shared.role = shared.role.min(style.role);
        }
    }

    pub fn line_break(&mut self) {
        if self.style().heading.is_some() {
            self.text.push(' ');
        } else if self.style().role < Role::Struck && !self.end_line(0) {
            self.gap = 1;
        }
    }

    /// A line end in Markdown's source, after `width` characters.
    pub fn soft_break(&mut self, width: usize) {
        if self.end_line(0)
            && let Some((line, _)) = self.lines.last_mut()
        {
            line.width = width;
            self.after_soft_break = true;
        }
    }

    /// Returns whether there was a line to end.
    fn end_line(&mut self, gap_after: u8) -> bool {
        let style = self.shared.take().unwrap_or(self.style());
        let line = Line::new(&std::mem::take(&mut self.text), self.gap);
        if line.text.is_empty() {
            self.gap = self.gap.max(gap_after);
            return false;
        }
        let line = Line {
            label: self.label.take(),
            depth: style.depth,
            heading: style.heading,
            cell: style.cell,
            is_bold: style.is_bold,
            is_footnote: style.is_footnote,
            follows_soft_break: std::mem::take(&mut self.after_soft_break) && self.gap == 0,
            ..line
        };
        self.lines.push((line, style.role));
        self.gap = gap_after;
        true
    }

    pub fn finish(mut self) -> Vec<Line> {
        self.end_line(0);
        let length = |content: bool| -> usize {
            let lines =
                self.lines.iter().filter(|(line, role)| (*role == Role::Content) == content && line.has_words(12));
            lines.map(|(line, _)| line.text.len()).sum()
        };
        // Surroundings that hold nearly all the prose were named or closed wrongly, and hold the agreement.
        let keeps_all = length(false) > 2000 && length(false) > 5 * length(true);
        let lines = self.lines.into_iter().filter(|(_, role)| keeps_all || *role == Role::Content);
        let mut lines: Vec<Line> = lines.map(|(line, _)| line).collect();
        unwrap_layout_tables(&mut lines, &self.is_layout);
        lines
    }
}

/// Tables also serve to place a page's parts, or to set clause numbers beside their text.
fn unwrap_layout_tables(lines: &mut [Line], is_layout: &[bool]) {
    let table = |line: &Line| line.cell.map(|cell| cell.table);
    let column = |line: &Line| line.cell.map_or(0, |cell| cell.column);
    for lines in lines.chunk_by_mut(|line, next| table(line) == table(next)) {
        let Some(table) = table(&lines[0]) else { continue };
        let last_column = lines.iter().map(column).max().unwrap_or(0);
        let has_one_text_column = lines.iter().all(|line| column(line) == last_column || label::is_label(&line.text));
        let has_long_cell = lines.chunk_by(|line, next| line.cell == next.cell).any(|cell| cell.len() > MAX_CELL_LINES);
        if is_layout[table as usize] || has_one_text_column || has_long_cell {
            lines.iter_mut().for_each(|line| line.cell = None);
        }
    }
}
