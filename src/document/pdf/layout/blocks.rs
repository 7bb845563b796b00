//! Turns paragraphs of lines into blocks: their text, pages, labels, nesting and heading levels.

use super::columns::Item;
use super::footnotes::Footnote;
use super::furniture::starts_part;
use super::hyphens::Spelling;
use super::line::{Line, quantile};
use super::paragraphs::continues;
use super::table::Table;
use crate::document::{Block, BlockKind, clean, label};

const MAX_HEADING_WORDS: usize = 20;
const MAX_LIST_DEPTH: usize = 9;

pub fn build(items: Vec<Item>, footnotes: Vec<Footnote>, body_size: f32) -> Vec<Block> {
    let lines: Vec<&Line> = items
        .iter()
        .flat_map(|item| match item {
            Item::Line(line) => vec![line],
            Item::Table(table) => table.rows.iter().flatten().flatten().collect(),
        })
        .collect();
    let wrapped = lines.windows(2).filter(|pair| pair[0].frame == pair[1].frame && pair[1].carries_on(pair[0]));
    let leading = quantile(wrapped.map(|pair| (pair[1].y - pair[0].y) / pair[1].size), 0.5).unwrap_or(1.3);
    let mut builder = Builder { spelling: Spelling::of(&lines), leading, body_size, blocks: Vec::new(), tables: 0 };

    let parts = parts(items, leading);
    let paragraphs = parts.iter().filter_map(|part| if let Part::Paragraph(lines) = part { Some(lines) } else { None });
    let mut heading_sizes: Vec<i32> = paragraphs.filter_map(|lines| builder.heading_size(lines)).collect();
    heading_sizes.sort_unstable_by(|a, b| b.cmp(a));
    heading_sizes.dedup();
    let mut indents = Indents::default();
    for part in parts {
        match part {
            Part::Paragraph(lines) => {
                let rank =
                    builder.heading_size(&lines).map(|size| heading_sizes.partition_point(|&larger| larger > size));
                let level = lines[0].tag().and_then(|tag| tag.heading).filter(|_| rank.is_some());
                let level = level.or(rank.map(|rank| rank.min(5) as u8 + 1));
                builder.add(
                    &lines,
                    level.map_or(BlockKind::Paragraph, |level| BlockKind::Heading { level }),
                    &mut indents,
                );
            }
            Part::Table(table) => builder.add_table(table),
        }
    }
    for (mark, lines) in footnotes {
        builder.blocks.push(Block { label: mark, ..builder.block(&lines, BlockKind::Footnote) });
    }
    builder.blocks.retain(|block| !block.text.is_empty());
    nest_numbered_headings(&mut builder.blocks);
    builder.blocks
}

/// Heading 3.1 lies under heading 3, whatever their type or their tags say.
fn nest_numbered_headings(blocks: &mut [Block]) {
    let mut open: Vec<(String, u8)> = Vec::new();
    for block in blocks {
        if let (BlockKind::Heading { level }, Some(label)) = (&mut block.kind, &block.label)
            && label.starts_with(|ch: char| ch.is_ascii_digit())
        {
            let number = format!("{}.", label.trim_end_matches('.'));
            open.retain(|(outer, _)| number.starts_with(outer) && number != *outer);
            *level = open.last().map_or(*level, |&(_, outer)| (outer + 1).min(6));
            open.push((number, *level));
        }
    }
}

enum Part {
    Paragraph(Vec<Line>),
    Table(Table),
}

fn parts(items: Vec<Item>, leading: f32) -> Vec<Part> {
    let mut parts = Vec::new();
    // Beside a translation, each language carries on in its own column of the next page.
    let mut latest = [usize::MAX; 2];
    for item in items {
        let side = usize::from(matches!(&item, Item::Line(line) if line.frame.translation));
        let part = match (item, parts.get_mut(latest[side])) {
            (Item::Line(line), Some(Part::Paragraph(lines))) if continues(lines, &line, leading) => {
                lines.push(line);
                continue;
            }
            (Item::Line(line), Some(Part::Table(table))) => match table.cell_continued_by(&line) {
                Some(cell) => {
                    cell.push(line);
                    continue;
                }
                None => Part::Paragraph(vec![line]),
            },
            (Item::Table(next), Some(Part::Table(table))) if table.is_continued_by(&next) => {
                table.append(next);
                continue;
            }
            (Item::Line(line), _) => Part::Paragraph(vec![line]),
            (Item::Table(table), _) => Part::Table(table),
        };
        latest[side] = parts.len();
        parts.push(part);
    }
    parts
}

struct Builder {
    spelling: Spelling,
    leading: f32,
    body_size: f32,
    blocks: Vec<Block>,
    tables: u32,
}

impl Builder {
    /// For a heading, the size that ranks it: in points, with capitals just above small letters.
    fn heading_size(&self, lines: &[Line]) -> Option<i32> {
        let (first, last) = (lines.first()?, lines.last()?);
        let words: usize = lines.iter().map(|line| line.text.split(' ').count()).sum();
        let letters = || lines.iter().flat_map(|line| line.text.chars()).filter(|ch| ch.is_alphabetic());
        let is_capitals = letters().all(char::is_uppercase);
        let is_sentence = last.text.ends_with([',', ';']) || last.is_finished() && words > 8;
        let stands_out = first.size > 1.14 * self.body_size
            || lines.iter().all(Line::is_bold)
            || first.tag().is_some_and(|tag| tag.heading.is_some()) && !last.is_finished()
            || words == 2 && starts_part(&first.text) && !last.is_finished()
            || is_capitals && letters().count() > 5 && !last.is_finished();
        let is_heading = stands_out && !is_sentence && words <= MAX_HEADING_WORDS && letters().count() > 1;
        (is_heading && !first.text.starts_with('•')).then(|| 2 * first.size.round() as i32 + i32::from(is_capitals))
    }

    fn add_table(&mut self, table: Table) {
        let has_header = table.has_header();
        for (cells, row) in table.rows.into_iter().zip(0..) {
            let first = self.blocks.len();
            for (lines, column) in cells.into_iter().zip(0..) {
                let kind = BlockKind::Cell { table: self.tables, row, column, header: has_header && row == 0 };
                let (mut start, mut indents) = (0, Indents::default());
                for end in 1..=lines.len() {
                    if lines.get(end).is_none_or(|line| !continues(&lines[start..end], line, self.leading)) {
                        self.add(&lines[start..end], kind, &mut indents);
                        start = end;
                    }
                }
            }
            // A number in a column of its own labels the text beside it.
            if let [number, next, ..] = &mut self.blocks[first..]
                && matches!(number.kind, BlockKind::Cell { column: 0, .. })
                && label::is_label(&number.text)
                && number.label.is_none()
                && next.label.is_none()
            {
                next.label = Some(std::mem::take(&mut number.text));
            }
        }
        self.tables += 1;
    }

    fn add(&mut self, lines: &[Line], kind: BlockKind, indents: &mut Indents) {
        let mut block = self.block(lines, kind);
        if let Some((label, text)) = label::split(&block.text).filter(|(_, text)| !text.is_empty()) {
            let cut = block.text.len() - text.len();
            block.pages.iter_mut().for_each(|(start, _)| *start = start.saturating_sub(cut));
            (block.label, block.text) = (Some(label.to_owned()), text.to_owned());
        }
        block.depth = indents.depth(&lines[0], block.label.is_some());
        if matches!(kind, BlockKind::Heading { .. }) {
            (block.depth, *indents) = (0, Indents::default());
        }
        self.blocks.push(block);
    }

    fn block(&self, lines: &[Line], kind: BlockKind) -> Block {
        let mut block = Block::new(kind, "");
        for line in lines {
            let text = clean::line(&line.text);
            if text.is_empty() {
                continue;
            }
            self.spelling.join(&mut block.text, &text);
            if block.pages.last().is_none_or(|&(_, page)| page != line.frame.page) {
                block.pages.push((block.text.len(), line.frame.page));
            }
            block.text += &text;
            if line.text.ends_with('\u{ad}') {
                block.text.push('\u{ad}');
            }
        }
        block.text.truncate(block.text.trim_end_matches('\u{ad}').len());
        block
    }
}

/// Where the label and the text of each open list level start.
#[derive(Default)]
struct Indents(Vec<(f32, f32)>);

impl Indents {
    fn depth(&mut self, line: &Line, has_label: bool) -> u8 {
        let (label, text) = (line.x0 - line.frame.left, line.text_start() - line.frame.left);
        let slack = 0.5 * line.size;
        if !has_label {
            self.0.retain(|level| level.0 + slack < label);
            return 0;
        }
        // Right-aligned numbers such as "i." and "viii." share only the start of their text.
        self.0.retain(|level| level.0 + slack < label && (level.1 - text).abs() > 1.0);
        self.0.truncate(MAX_LIST_DEPTH - 1);
        self.0.push((label, text));
        self.0.len() as u8
    }
}
