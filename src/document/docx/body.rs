//! Walks the XML of a Word file's text and collects the paragraphs that a reader sees.

use std::collections::HashMap;
use std::mem::{replace, take};
use std::ops::Range;

use super::numbering::Numbering;
use super::styles::{Format, Styles, is_on, value};
use crate::document::BlockKind;
use crate::document::office::flow::{Paragraph, Run};
use crate::document::office::numerals::symbol;
use crate::document::office::xml::Node;

const REMOVALS: [&str; 3] = ["del", "moveFrom", "cellDel"];
const ADDITIONS: [&str; 3] = ["ins", "moveTo", "cellIns"];
/// What Word shows in a form field that nobody has filled in.
const EMPTY_FORM_FIELD: &str = "\u{2002}\u{2002}\u{2002}\u{2002}\u{2002}";

pub struct Body<'a> {
    styles: &'a Styles,
    numbering: Numbering,
    paragraphs: Vec<Paragraph>,
    has_changes: bool,
    tables: u32,
    /// The notes that visible text refers to: the kind and id of each, and the run that refers to it.
    notes: Vec<((&'a str, i64), Range<usize>)>,
    story: Story<'a>,
}

/// The state of one stretch of text: the body, a text box or a note.
#[derive(Default)]
struct Story<'a> {
    kind: BlockKind,
    /// The run in the body that a text box or a note hangs from.
    anchor: Option<Range<usize>>,
    /// The open paragraph's runs. They pass to the next paragraph if its mark was deleted.
    runs: Vec<Run>,
    style: Format,
    /// For each open field, whether its instruction is over and its result has begun.
    fields: Vec<bool>,
    /// Text boxes, which are read after the paragraph that holds them.
    boxes: Vec<(Node<'a>, Range<usize>)>,
}

impl<'a> Body<'a> {
    pub fn new(styles: &'a Styles, numbering: Numbering) -> Self {
        let (paragraphs, notes, story) = Default::default();
        Self { styles, numbering, paragraphs, has_changes: false, tables: 0, notes, story }
    }

    pub fn finish(self) -> (Vec<Paragraph>, bool) {
        (self.paragraphs, self.has_changes)
    }

    /// Reads the body, a cell, a text box or a note.
    pub fn read(&mut self, container: Node<'a>) {
        self.children(container);
        self.close_paragraph();
    }

    pub fn read_notes(&mut self, parts: impl Iterator<Item = Node<'a>>) {
        let keyed = |note: Node<'a>| Some(((note.name(), note.number::<i64>("id")?), note));
        let mut unread: HashMap<_, _> = parts.flat_map(Node::children).filter_map(keyed).collect();
        for (key, anchor) in take(&mut self.notes) {
            if let Some(note) = unread.remove(&key) {
                self.read_aside(note, BlockKind::Footnote, anchor);
            }
        }
    }

    fn read_aside(&mut self, container: Node<'a>, kind: BlockKind, anchor: Range<usize>) {
        let outer = replace(&mut self.story, Story { kind, anchor: Some(anchor), ..Story::default() });
        self.read(container);
        self.story = outer;
    }

    fn children(&mut self, parent: Node<'a>) {
        for node in parent.children() {
            match node.name() {
                "p" => self.paragraph(node),
                "r" => self.run(node),
                "tbl" => self.table(node),
                "sdt" => self.control(node),
                "AlternateContent" => alternative(node).into_iter().for_each(|chosen| self.children(chosen)),
                "pPr" | "sectPr" | "tcPr" => {}
                name if REMOVALS.contains(&name) => self.has_changes = true,
                name => {
                    self.has_changes |= ADDITIONS.contains(&name);
                    self.children(node);
                }
            }
        }
    }

    /// Whether the properties of a paragraph mark, a row or a cell say that it was deleted.
    fn is_removed(&mut self, properties: Option<Node<'a>>) -> bool {
        let has = |names: [&str; 3]| properties.is_some_and(|node| names.iter().any(|name| node.child(name).is_some()));
        self.has_changes |= has(ADDITIONS) || has(REMOVALS);
        has(REMOVALS)
    }

    fn paragraph(&mut self, node: Node<'a>) {
        let (style, own) = (self.styles.of_paragraph(node), Format::of(node));
        self.story.style = self.styles.format(&style);
        let format = own.over(self.story.style);
        self.children(node);
        // A field that is never closed must not hide the rest of the document.
        self.story.fields.clear();
        if !self.is_removed(node.at(&["pPr", "rPr"])) {
            let item = format.list.and_then(|list| {
                let tied = || self.styles.chain(&style).find_map(|id| self.numbering.level_of_style(list, id));
                let level = own.level.or_else(tied).or(format.level).unwrap_or(0);
                self.numbering.next(list, level)
            });
            let runs = take(&mut self.story.runs);
            let is_hidden = runs.is_empty() && format.hidden == Some(true);
            let outline = format.outline.filter(|&level| level < 9).map(|level| level + 1);
            let is_indented = format.indented == Some(true);
            let paragraph = Paragraph { runs, item, outline, is_indented, kind: self.story.kind };
            if !(is_hidden || format.in_contents == Some(true) && paragraph.ends_in_number()) {
                self.paragraphs.push(paragraph);
            }
        }
        for (text_box, anchor) in take(&mut self.story.boxes) {
            self.read_aside(text_box, self.story.kind, anchor);
        }
    }

    /// Keeps runs that no paragraph mark follows.
    fn close_paragraph(&mut self) {
        if !self.story.runs.is_empty() {
            let runs = take(&mut self.story.runs);
            self.paragraphs.push(Paragraph { runs, kind: self.story.kind, ..Paragraph::default() });
        }
    }

    fn run(&mut self, node: Node<'a>) {
        let style = value::<String>(node, &["rPr", "rStyle"]).map(|id| self.styles.format(&id));
        let format = Format::of(node).over(style.unwrap_or_default()).over(self.story.style);
        let source = self.story.anchor.clone().unwrap_or_else(|| node.range());
        let mut run = Run { text: String::new(), is_bold: format.bold == Some(true), source };
        self.has_changes |= format.struck == Some(true) && node.child("t").is_some();
        self.run_content(node, format.hidden != Some(true) && format.struck != Some(true), &mut run);
        if run.text == EMPTY_FORM_FIELD && !self.story.fields.is_empty() {
            run.text = "_____".to_owned();
        }
        if !run.text.is_empty() {
            self.story.runs.push(run);
        }
    }

    fn run_content(&mut self, parent: Node<'a>, is_visible: bool, run: &mut Run) {
        for node in parent.children() {
            let is_shown = is_visible && self.story.fields.iter().rev().take(8).all(|&in_result| in_result);
            match node.name() {
                "fldChar" => {
                    match node.attribute("fldCharType").as_deref() {
                        Some("begin") => self.story.fields.push(false),
                        Some("separate") => self.story.fields.last_mut().into_iter().for_each(|field| *field = true),
                        _ => drop(self.story.fields.pop()),
                    }
                    run.text.extend(node.child("ffData").filter(|_| is_shown).and_then(form_choice));
                }
                _ if !is_shown => {}
                "t" => run.text += &node.text().replace(['\n', '\r'], " "),
                "tab" | "ptab" => run.text.push(' '),
                "br" | "cr" => run.text.push('\n'),
                "noBreakHyphen" => run.text.push('-'),
                "sym" => {
                    let code = node.attribute("char").and_then(|code| u32::from_str_radix(&code, 16).ok());
                    run.text.extend(code.and_then(|code| symbol(&node.attribute("font").unwrap_or_default(), code)));
                }
                "footnoteReference" | "endnoteReference" => {
                    let kind = node.name().trim_end_matches("Reference");
                    self.notes.extend(node.number("id").map(|id| ((kind, id), run.source.clone())));
                }
                "txbxContent" => self.story.boxes.push((node, run.source.clone())),
                "AlternateContent" => alternative(node).into_iter().for_each(|it| self.run_content(it, true, run)),
                "rPr" | "rt" => {}
                _ => self.run_content(node, true, run),
            }
        }
    }

    /// A content control. Its prompt is put in square brackets, as lawyers mark a blank.
    fn control(&mut self, node: Node<'a>) {
        let Some(content) = node.child("sdtContent") else { return };
        let (first_paragraph, first_run) = (self.paragraphs.len(), self.story.runs.len());
        self.children(content);
        let tick = node.at(&["sdtPr", "checkbox"]).map(|checkbox| checkbox.child("checked").is_some_and(is_on));
        let is_prompt = node.at(&["sdtPr", "showingPlcHdr"]).is_some_and(is_on);
        let runs = match self.paragraphs.get_mut(first_paragraph) {
            Some(paragraph) => &mut paragraph.runs[..],
            None => self.story.runs.get_mut(first_run..).unwrap_or_default(),
        };
        match (tick, runs) {
            (Some(is_ticked), [run, ..]) if run.text.chars().count() == 1 => run.text = tick_box(is_ticked),
            (None, runs @ [_, ..]) if is_prompt && !runs[0].text.trim_start().starts_with('[') => {
                runs[0].text.insert(0, '[');
                runs[runs.len() - 1].text.push(']');
            }
            _ => {}
        }
    }

    fn table(&mut self, node: Node<'a>) {
        self.close_paragraph();
        let (table, outer) = (self.tables, self.story.kind);
        self.tables += 1;
        let mut rows = parts(node, "tr");
        rows.retain(|row| !self.is_removed(row.child("trPr")));
        for (row, row_node) in (0..).zip(rows) {
            let header = row_node.at(&["trPr", "tblHeader"]).is_some_and(is_on);
            let mut column: u32 = value(row_node, &["trPr", "gridBefore"]).unwrap_or(0);
            for cell in parts(row_node, "tc") {
                let is_covered = cell.at(&["tcPr", "vMerge"]).is_some_and(|merge| !merge.has("val", "restart"));
                if !self.is_removed(cell.child("tcPr")) && !is_covered {
                    self.story.kind = BlockKind::Cell { table, row, column, header };
                    self.read(cell);
                }
                column = column.saturating_add(value(cell, &["tcPr", "gridSpan"]).unwrap_or(1).max(1));
            }
        }
        self.story.kind = outer;
    }
}

/// A table's rows or a row's cells, which content controls may wrap.
fn parts<'a>(parent: Node<'a>, name: &str) -> Vec<Node<'a>> {
    let unwrapped = |node: Node<'a>| match node.name() {
        "sdt" | "sdtContent" | "customXml" => parts(node, name),
        other => Vec::from_iter((other == name).then_some(node)),
    };
    parent.children().flat_map(unwrapped).collect()
}

/// The same content is stored once for new programs and once for old ones.
fn alternative(node: Node<'_>) -> Option<Node<'_>> {
    let has_text = |choice: &Node<'_>| choice.descendants().any(|inner| inner.name() == "t");
    node.named("Choice").find(has_text).or_else(|| node.child("Fallback"))
}

/// What a tick box or a drop-down list of the older kind of form shows.
fn form_choice(field: Node<'_>) -> Option<String> {
    if let Some(checkbox) = field.child("checkBox") {
        return Some(tick_box(checkbox.child("checked").or_else(|| checkbox.child("default")).is_some_and(is_on)));
    }
    let list = field.child("ddList")?;
    value(list.named("listEntry").nth(value(list, &["result"]).unwrap_or(0))?, &[])
}

fn tick_box(is_ticked: bool) -> String {
    if is_ticked { "☒" } else { "☐" }.to_owned()
}
