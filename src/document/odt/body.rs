//! Walks the XML of an OpenDocument text and collects the paragraphs that a reader sees.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::mem::take;

use super::styles::{Family, Styles};
use crate::document::BlockKind;
use crate::document::office::flow::{Item, Paragraph};
use crate::document::office::lists::{self, LEVELS, Numbers};
use crate::document::office::xml::Node;

/// Elements whose text is not part of the agreement.
const SKIPPED: [&str; 9] = [
    "tracked-changes",
    "annotation",
    "table-of-content",
    "covered-table-cell",
    "title",
    "desc",
    "binary-data",
    "number",
    "script",
];
/// The list of the numbered headings.
const OUTLINE: usize = 0;

/// The paragraphs of the text and then of its notes, and whether they have tracked changes or struck text.
pub fn paragraphs(text: Node<'_>, styles: &Styles) -> (Vec<Paragraph>, bool) {
    let regions = text.named("tracked-changes").flat_map(Node::children);
    let deletions = regions.filter(|region| region.child("deletion").is_some()).filter_map(|it| it.attribute("id"));
    let mut body = Body {
        styles,
        deletions: deletions.collect(),
        is_deleting: false,
        has_changes: text.at(&["tracked-changes", "changed-region"]).is_some(),
        paragraphs: Vec::new(),
        notes: Vec::new(),
        tables: 0,
        lists: vec![Numbers::default()],
        lists_by_id: HashMap::new(),
        last_list_by_style: HashMap::new(),
    };
    body.blocks(text, BlockKind::Paragraph);
    take(&mut body.notes).into_iter().for_each(|note| body.blocks(note, BlockKind::Footnote));
    (body.paragraphs, body.has_changes)
}

struct Body<'a> {
    styles: &'a Styles,
    /// The ids of tracked deletions. Their text may stand between marks in the body.
    deletions: HashSet<Cow<'a, str>>,
    is_deleting: bool,
    has_changes: bool,
    paragraphs: Vec<Paragraph>,
    notes: Vec<Node<'a>>,
    tables: u32,
    /// The last numbers given in each list.
    lists: Vec<Numbers>,
    lists_by_id: HashMap<Cow<'a, str>, usize>,
    last_list_by_style: HashMap<String, usize>,
}

#[derive(Clone, Copy, Default)]
struct Format {
    is_bold: bool,
    is_hidden: bool,
    is_struck: bool,
}

impl Format {
    fn within(self, node: Node<'_>, family: &Family) -> Self {
        Self {
            is_bold: family.of(node, |style| style.bold).unwrap_or(self.is_bold),
            is_hidden: family.of(node, |style| style.hidden).unwrap_or(self.is_hidden),
            is_struck: family.of(node, |style| style.struck).unwrap_or(self.is_struck),
        }
    }
}

impl<'a> Body<'a> {
    fn blocks(&mut self, parent: Node<'a>, kind: BlockKind) {
        parent.children().for_each(|node| self.block(node, kind));
    }

    fn block(&mut self, node: Node<'a>, kind: BlockKind) {
        match node.name() {
            "p" => self.paragraph(node, kind, None),
            "h" => {
                let style = self.styles.paragraphs.of(node, |style| style.list.as_deref());
                let is_numbered = style != Some("") && !node.has("is-list-header", "true");
                let level = node.number::<usize>("outline-level").unwrap_or(1).saturating_sub(1);
                let restart = node.number("start-value").filter(|_| node.has("restart-numbering", "true"));
                let outline = &self.styles.outline;
                let item = if is_numbered { self.count(OUTLINE, outline, level, restart) } else { None };
                self.paragraph(node, kind, item);
            }
            "list" => {
                let first = node.descendants().find(|inner| matches!(inner.name(), "p" | "h"));
                let implied = first.and_then(|first| self.styles.paragraphs.of(first, |style| style.list.as_deref()));
                let style = node.attribute("style-name").unwrap_or(implied.unwrap_or_default().into());
                let list = self.start_list(node, &style);
                self.list(node, kind, (list, &style), 0);
            }
            "table" => {
                self.tables += 1;
                self.rows(node, self.tables - 1, &mut 0);
            }
            "change-start" | "change-end" => self.mark_change(node),
            "section" if node.has("display", "none") || node.has("is-hidden", "true") => {}
            name if SKIPPED.contains(&name) => {}
            _ => self.blocks(node, kind),
        }
    }

    fn mark_change(&mut self, mark: Node<'a>) {
        if mark.attribute("change-id").is_some_and(|id| self.deletions.contains(&id)) {
            self.is_deleting = mark.name() == "change-start";
        }
    }

    /// Which list an element continues or begins.
    fn start_list(&mut self, node: Node<'a>, style: &str) -> usize {
        let named = node.attribute("continue-list").and_then(|id| self.lists_by_id.get(&id));
        let last = self.last_list_by_style.get(style).filter(|_| node.has("continue-numbering", "true"));
        let list = named.or(last).copied().unwrap_or_else(|| {
            self.lists.push(Numbers::default());
            self.lists.len() - 1
        });
        let list = if style == self.styles.outline { OUTLINE } else { list };
        self.lists_by_id.extend(node.attribute("id").map(|id| (id, list)));
        self.last_list_by_style.insert(style.to_owned(), list);
        list
    }

    fn list(&mut self, node: Node<'a>, kind: BlockKind, (list, style): (usize, &str), level: usize) {
        for entry in node.children() {
            let own_style = entry.attribute("style-override").unwrap_or(style.into());
            // Only an item's first paragraph has its number.
            let mut is_numbered = entry.name() == "list-item";
            for inner in entry.children() {
                match inner.name() {
                    "p" | "h" => {
                        let is_counted = take(&mut is_numbered) && !self.is_deleting;
                        let item = is_counted.then(|| self.count(list, &own_style, level, entry.number("start-value")));
                        self.paragraph(inner, kind, item.flatten());
                    }
                    "list" => {
                        is_numbered = false;
                        let style = inner.attribute("style-name").unwrap_or(style.into());
                        self.list(inner, kind, (list, &style), level + 1);
                    }
                    _ => self.block(inner, kind),
                }
            }
        }
    }

    fn count(&mut self, list: usize, style: &str, level: usize, restart: Option<u32>) -> Option<Item> {
        let mut restarts = Numbers::default();
        *restarts.get_mut(level)? = restart;
        let label = lists::count(&mut self.lists[list], self.styles.rules(style), level, restarts)?;
        Some(Item { label, list, level: level as u8 })
    }

    fn rows(&mut self, parent: Node<'a>, table: u32, row: &mut u32) {
        let header = parent.name() == "table-header-rows";
        for node in parent.children() {
            if node.name() != "table-row" {
                self.rows(node, table, row);
                continue;
            }
            let mut column = 0_u32;
            for cell in node.children().filter(|cell| cell.name().ends_with("table-cell")) {
                self.block(cell, BlockKind::Cell { table, row: *row, column, header });
                column = column.saturating_add(cell.number("number-columns-repeated").unwrap_or(1));
            }
            *row += 1;
        }
    }

    fn paragraph(&mut self, node: Node<'a>, kind: BlockKind, item: Option<Item>) {
        if node.descendants().any(|inner| inner.name() == "hidden-paragraph" && inner.has("is-hidden", "true")) {
            return;
        }
        let family = &self.styles.paragraphs;
        let outline = (node.name() == "h").then(|| node.number("outline-level").unwrap_or(1).clamp(1, LEVELS as u8));
        let is_indented = family.of(node, |style| style.indented) == Some(true);
        let mut paragraph = Paragraph { runs: Vec::new(), item, outline, is_indented, kind };
        let mut frames = Vec::new();
        self.inline(node, Format::default().within(node, family), &mut paragraph, &mut frames);
        self.paragraphs.push(paragraph);
        frames.into_iter().for_each(|frame| self.block(frame, kind));
    }

    /// `frames` collects the contents of text boxes and shapes, which are read after the paragraph.
    fn inline(&mut self, parent: Node<'a>, format: Format, paragraph: &mut Paragraph, frames: &mut Vec<Node<'a>>) {
        for node in parent.children() {
            match node.name() {
                "change-start" | "change-end" => self.mark_change(node),
                "span" => self.inline(node, format.within(node, &self.styles.spans), paragraph, frames),
                _ if format.is_hidden || self.is_deleting => {}
                _ if format.is_struck => self.has_changes = true,
                "" => paragraph.push(&node.text().replace('\n', " "), format.is_bold),
                "s" | "tab" => paragraph.push(" ", format.is_bold),
                "line-break" => paragraph.push("\n", format.is_bold),
                "note" => self.notes.extend(node.child("note-body")),
                "p" | "h" | "list" | "table" | "section" => frames.push(node),
                "hidden-text" if node.has("is-hidden", "true") => {}
                name if name == "placeholder" || node.has("showing-place-holder", "true") => {
                    let prompt = node.text();
                    paragraph.push(&format!("[{}]", prompt.trim_matches(['<', '>', '[', ']', ' '])), format.is_bold);
                }
                // As a field, "title" shows the document's title. In a frame it describes a picture.
                "title" if matches!(parent.name(), "p" | "h" | "span") => paragraph.push(&node.text(), format.is_bold),
                name if SKIPPED.contains(&name) => {}
                _ => self.inline(node, format, paragraph, frames),
            }
        }
    }
}
