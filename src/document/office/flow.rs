//! Turns a word processor's paragraphs into blocks. Authors type numbers and embolden headings by hand as often as
//! they use lists and styles, and both ways give the same blocks.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use crate::document::{Block, BlockKind, Fault, clean, label};

const LONGEST_HEADING_WORDS: usize = 16;
/// A longer line that ends in a full stop is a sentence.
const LONGEST_STOPPED_HEADING_WORDS: usize = 6;
/// Pictures with no more text than a title or page numbers are a scan.
const MOST_LETTERS_IN_A_SCAN: usize = 40;
/// Below an annex and below a numbered section.
const CROSS_HEADING_LEVEL: u8 = 3;
const ANNEXES: [&str; 6] = ["annex", "appendix", "attachment", "exhibit", "schedule", "annexure"];

/// A paragraph as a reader sees it.
#[derive(Clone, Debug, Default)]
pub struct Paragraph {
    pub runs: Vec<Run>,
    pub item: Option<Item>,
    /// The heading level that its style gives it, from 1.
    pub outline: Option<u8>,
    pub is_indented: bool,
    /// A cell, a footnote or running text.
    pub kind: BlockKind,
}

/// Text in one format. A line break is a line feed.
#[derive(Clone, Debug, Default)]
pub struct Run {
    pub text: String,
    pub is_bold: bool,
    /// In a Word file, where the run stands in the XML.
    pub source: Range<usize>,
}

/// A paragraph's place in a list that the word processor numbers.
#[derive(Clone, Debug, Default)]
pub struct Item {
    pub label: String,
    pub list: usize,
    /// From 0.
    pub level: u8,
}

impl Paragraph {
    pub fn push(&mut self, text: &str, is_bold: bool) {
        match self.runs.last_mut() {
            Some(last) if last.is_bold == is_bold => last.text += text,
            _ => self.runs.push(Run { text: text.to_owned(), is_bold, source: 0..0 }),
        }
    }

    /// As an entry in a table of contents does.
    pub fn ends_in_number(&self) -> bool {
        self.runs.last().is_some_and(|run| run.text.ends_with(|ch: char| ch.is_ascii_digit()))
    }

    /// The parts between line breaks, joined again where a break only wraps a sentence.
    fn lines(&self) -> Vec<Line> {
        let mut written = vec![(String::new(), true)];
        for run in &self.runs {
            for (index, part) in run.text.split('\n').enumerate() {
                if index > 0 {
                    written.push((String::new(), true));
                }
                if let Some((text, is_bold)) = written.last_mut() {
                    *text += part;
                    *is_bold &= run.is_bold || !part.contains(char::is_alphabetic);
                }
            }
        }
        let mut lines: Vec<Line> = Vec::new();
        for (text, is_bold) in written {
            let line = Line { text: clean::line(&text), is_bold };
            match lines.last_mut() {
                Some(last) if last.runs_on_into(&line) => {
                    last.text.extend([" ", &line.text]);
                    last.is_bold &= is_bold;
                }
                _ => lines.push(line),
            }
        }
        lines.retain(|line| !line.text.is_empty());
        lines
    }
}

#[derive(Default)]
struct Line {
    text: String,
    is_bold: bool,
}

impl Line {
    fn runs_on_into(&self, next: &Self) -> bool {
        let is_field = next.text.split(' ').take(4).any(|word| word.ends_with(':'));
        let stands_apart = self.text.ends_with(['.', ':', ';'])
            || !next.text.starts_with(char::is_lowercase) && (is_field || self.is_bold != next.is_bold);
        !(self.text.is_empty() || next.text.is_empty() || stands_apart || label::split(&next.text).is_some())
    }
}

/// `has_pictures` tells a scan from an empty file.
pub fn blocks(paragraphs: &[Paragraph], has_pictures: bool) -> Result<Vec<Block>, Fault> {
    let mut flow = Flow { tables: tables(paragraphs), ..Flow::default() };
    for paragraph in paragraphs {
        let mut lines = paragraph.lines().into_iter();
        flow.add(paragraph, lines.next().unwrap_or_default(), paragraph.item.as_ref());
        lines.for_each(|line| flow.add(paragraph, line, None));
    }
    flow.release_label();
    mark_cross_headings(&mut flow.blocks);
    let letters = flow.blocks.iter().flat_map(|block| block.text.chars()).filter(|ch| ch.is_alphabetic());
    if has_pictures && letters.count() <= MOST_LETTERS_IN_A_SCAN { Err(Fault::Scan) } else { Ok(flow.blocks) }
}

/// A few words between a finished clause and a numbered one such as "3.4" head it, however they are formatted.
fn mark_cross_headings(blocks: &mut [Block]) {
    for index in 2..blocks.len() {
        let [before, line, after] = &mut blocks[index - 2..=index] else { continue };
        let is_after_clause = before.text.ends_with('.') || matches!(before.kind, BlockKind::Heading { .. });
        let is_before_clause = after.label.as_deref().is_some_and(|label| counters(label) > 1);
        let is_bare = line.kind == BlockKind::Paragraph && line.label.is_none() && !line.text.contains([':', ',']);
        let is_short = line.text.split(' ').count() <= LONGEST_STOPPED_HEADING_WORDS;
        let is_title = line.text.starts_with(char::is_uppercase) && line.text.ends_with(char::is_alphabetic);
        if is_after_clause && is_before_clause && is_bare && is_short && is_title {
            (line.kind, line.depth) = (BlockKind::Heading { level: CROSS_HEADING_LEVEL }, 0);
        }
    }
}

/// "3.4." has two.
fn counters(label: &str) -> u8 {
    label.split('.').filter(|part| !part.is_empty()).take(9).count() as u8
}

/// What the cells with text in them show about a table.
#[derive(Default)]
struct Table {
    columns: BTreeSet<u32>,
    first_row_columns: BTreeSet<u32>,
    first_row_has_plain_text: bool,
    has_more_rows: bool,
}

fn tables(paragraphs: &[Paragraph]) -> BTreeMap<u32, Table> {
    let mut tables = BTreeMap::<u32, Table>::new();
    for paragraph in paragraphs {
        let BlockKind::Cell { table, row, column, .. } = paragraph.kind else { continue };
        let table = tables.entry(table).or_default();
        // An empty column is a form to fill in, but a column of clause numbers is only layout.
        let lines = paragraph.lines();
        let is_number = lines.first().map_or(paragraph.item.is_some(), |line| label::is_label(&line.text));
        if column > 0 || !is_number && !lines.is_empty() {
            table.columns.insert(column);
        }
        table.has_more_rows |= row > 0;
        for line in lines.iter().filter(|_| row == 0) {
            table.first_row_columns.insert(column);
            table.first_row_has_plain_text |= !line.is_bold;
        }
    }
    tables
}

#[derive(Default)]
struct Flow {
    blocks: Vec<Block>,
    tables: BTreeMap<u32, Table>,
    /// A label that stood alone, as the block that it is if no text follows it.
    waiting: Option<Block>,
    /// The list and depth of the clause that later bullets and letters stand under.
    clause: Option<(usize, u8)>,
}

impl Flow {
    fn add(&mut self, paragraph: &Paragraph, line: Line, item: Option<&Item>) {
        let mut block = Block::new(paragraph.kind, line.text);
        block.label = item.map(|item| clean::line(&item.label)).filter(|label| !label.is_empty());
        if let Some(name) = block.label.take_if(|label| names_annex(label)) {
            block.text = format!("{name} {}", block.text).trim_end().to_owned();
        }
        if !self.waiting.as_ref().is_none_or(|waiting| is_same_row(waiting.kind, block.kind)) {
            self.release_label();
        }
        let starts_row = matches!(block.kind, BlockKind::Cell { column: 0, .. });
        if block.text.is_empty() {
            if let Some(label) = block.label.take().filter(|_| starts_row) {
                self.wait(Block { text: label, ..block });
            }
            return;
        }
        if block.label.is_none() {
            if label::is_label(&block.text) && (starts_row || block.kind == BlockKind::Paragraph) {
                return self.wait(block);
            }
            if let Some((label, text)) = label::split(&block.text) {
                (block.label, block.text) = (Some(label.to_owned()), text.to_owned());
            } else {
                block.label = self.waiting.take().map(|waiting| waiting.text);
            }
        }
        self.release_label();
        block.kind = self.kind(block.kind);
        block.depth = self.depth(&block, item, paragraph.is_indented);
        if block.kind == BlockKind::Paragraph
            && let Some(level) = heading_level(&block, paragraph.outline, line.is_bold)
        {
            block.kind = BlockKind::Heading { level };
            if block.label.is_none() {
                (block.depth, self.clause) = (0, None);
            }
        }
        self.blocks.push(block);
    }

    fn wait(&mut self, label: Block) {
        self.release_label();
        self.waiting = Some(label);
    }

    fn release_label(&mut self) {
        if let Some(block) = self.waiting.take() {
            self.blocks.push(Block { kind: self.kind(block.kind), ..block });
        }
    }

    /// A table of one column is a frame around running text. A bold first row is a header.
    fn kind(&self, kind: BlockKind) -> BlockKind {
        let BlockKind::Cell { table, row, column, header } = kind else { return kind };
        let Some(shape) = self.tables.get(&table).filter(|shape| shape.columns.len() > 1) else {
            return BlockKind::Paragraph;
        };
        let has_bold_row = shape.has_more_rows && shape.first_row_columns.len() > 1 && !shape.first_row_has_plain_text;
        BlockKind::Cell { table, row, column, header: header || row == 0 && has_bold_row }
    }

    /// The items under a numbered clause are often a list of their own, whose levels start again.
    fn depth(&mut self, block: &Block, item: Option<&Item>, is_indented: bool) -> u8 {
        let own = item.map_or(0, |item| item.level + 1);
        let Some(label) = &block.label else { return self.clause.filter(|_| is_indented).map_or(0, |(_, at)| at) };
        if label.contains(|ch: char| ch.is_ascii_digit()) && !label.ends_with(')') {
            self.clause = item.map(|item| (item.list, own));
            return own;
        }
        match self.clause {
            Some((list, depth)) if item.is_none_or(|item| item.list != list) => depth + own.max(1),
            _ => own,
        }
    }
}

fn is_same_row(one: BlockKind, other: BlockKind) -> bool {
    let row = |kind| if let BlockKind::Cell { table, row, .. } = kind { Some((table, row)) } else { None };
    row(one) == row(other)
}

fn names_annex(text: &str) -> bool {
    text.split(' ').next().is_some_and(|word| ANNEXES.iter().any(|annex| annex.eq_ignore_ascii_case(word)))
}

/// Many templates number whole clauses with heading styles, so the words must read as a heading too.
fn heading_level(block: &Block, outline: Option<u8>, is_bold: bool) -> Option<u8> {
    let (text, label) = (&block.text, block.label.as_deref().unwrap_or_default());
    let words = text.split(' ').count();
    let is_titled = text.split(' ').all(|word| word.len() <= 4 || !word.starts_with(char::is_lowercase));
    let is_unfinished = [";", ",", " and", " or"].iter().any(|ending| text.ends_with(ending));
    let is_sentence = text.ends_with(['.', ':']) && !is_titled && (!is_bold || words > LONGEST_STOPPED_HEADING_WORDS);
    let is_item = label::is_bullet(label) || text.starts_with(char::is_lowercase);
    if words > LONGEST_HEADING_WORDS || is_unfinished || is_sentence || is_item || !text.contains(char::is_alphabetic) {
        return None;
    }
    let guessed = if names_annex(text) { 1 } else { 1 + block.depth.max(counters(label)).max(1) };
    outline.or(is_bold.then_some(guessed))
}
