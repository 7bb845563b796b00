//! Finds where in a Word file's XML a passage stands, and where a new clause fits.

use crate::Span;
use crate::document::office::flow::Paragraph;
use crate::document::office::xml::Node;
use crate::document::{Block, BlockKind};
use crate::report::write::wordml::BOLD;

/// How many paragraphs after a passage its clause may end.
const LONGEST_CLAUSE: usize = 40;

pub struct Places<'a> {
    body: Node<'a>,
    paragraphs: &'a [Paragraph],
    /// The letters and digits of each paragraph. Reading changes the spaces and signs between them.
    letters: Vec<String>,
}

pub struct Anchor {
    pub paragraph: usize,
    /// The offsets between which the passage lies. Both are between the children of a paragraph.
    pub extent: (usize, usize),
}

/// The formatting that a new paragraph takes from an existing one.
#[derive(Clone, Default)]
pub struct Look {
    pub paragraph: String,
    pub font: String,
    pub size: String,
    pub is_bold: bool,
}

impl Look {
    pub fn run(&self) -> String {
        [self.font.as_str(), if self.is_bold { BOLD } else { "" }, &self.size].concat()
    }
}

impl<'a> Places<'a> {
    pub fn new(body: Node<'a>, paragraphs: &'a [Paragraph]) -> Self {
        Self { body, paragraphs, letters: paragraphs.iter().map(|paragraph| letters(&text(paragraph))).collect() }
    }

    /// The first words of the document.
    pub fn opening(&self) -> Option<(usize, usize)> {
        let first = self.letters.iter().position(|letters| !letters.is_empty())?;
        self.extent(first, 0, 1)
    }

    pub fn find(&self, blocks: &[Block], span: Span) -> Option<Anchor> {
        let block = blocks.get(span.block)?;
        let wanted = letters(&block.text);
        // The same words may stand in several places, so those before the block are counted off.
        let earlier = blocks[..span.block].iter().filter(|other| other.file == block.file);
        let repeats: usize = earlier.map(|other| letters(&other.text).matches(&wanted).count()).sum();
        let places = self.letters.iter().enumerate();
        let mut places = places.flat_map(|(index, all)| all.match_indices(&wanted).map(move |(at, _)| (index, at)));
        let (paragraph, at) = places.nth(repeats)?;
        let offset = |end: usize| Some(at + letters(block.text.get(..end)?).len());
        Some(Anchor { paragraph, extent: self.extent(paragraph, offset(span.start)?, offset(span.end)?)? })
    }

    /// The whole runs that hold a range of a paragraph's letters, with any link or tracked change around them.
    fn extent(&self, paragraph: usize, start: usize, end: usize) -> Option<(usize, usize)> {
        let mut seen = 0;
        let mut runs = self.paragraphs[paragraph].runs.iter().filter(|run| {
            let before = seen;
            seen += letters(&run.text).len();
            seen > start && before < end
        });
        let first = runs.next()?;
        let last = runs.last().unwrap_or(first);
        let outermost = |offset| self.path(offset).skip_while(|node| node.name() != "p").nth(1).map(Node::range);
        Some((outermost(first.source.start)?.start, outermost(last.source.start)?.end))
    }

    /// The elements around an offset, from a child of the body inwards.
    fn path(&self, offset: usize) -> impl Iterator<Item = Node<'a>> {
        let inner = move |node: &Node<'a>| node.children().find(|child| child.range().contains(&offset));
        std::iter::successors(inner(&self.body), inner)
    }

    /// The element of a paragraph of running text that is in no table or control.
    fn element(&self, paragraph: &Paragraph) -> Option<Node<'a>> {
        let outermost = self.path(paragraph.runs.last()?.source.start).next()?;
        (outermost.name() == "p" && paragraph.kind == BlockKind::Paragraph).then_some(outermost)
    }

    /// The offset after the clause that a paragraph is part of, so that no sentence or list is cut in two.
    pub fn after_clause(&self, start: usize) -> Option<(usize, Look)> {
        let with_text = (start..self.paragraphs.len()).filter(|&index| !self.letters[index].is_empty());
        let mut following = with_text.map(|index| &self.paragraphs[index]).take(LONGEST_CLAUSE).peekable();
        loop {
            let paragraph = following.next()?;
            let element = self.element(paragraph)?;
            let is_finished = text(paragraph).trim_end().trim_end_matches(['"', '”', '’', ')', ']']).ends_with('.');
            let mark_is = |path: &[&str]| element.child("pPr").is_some_and(|properties| properties.at(path).is_some());
            let is_joined_or_last = mark_is(&["rPr", "del"]) || mark_is(&["rPr", "moveFrom"]) || mark_is(&["sectPr"]);
            if is_finished && !is_joined_or_last && !following.peek().is_some_and(|next| is_subordinate(next)) {
                return Some((element.range().end, self.look(&self.paragraphs[start], true)));
            }
        }
    }

    /// The end of the text, and the look of its longest paragraph.
    pub fn end(&self) -> (usize, Look) {
        let last = self.body.children().filter(|node| !node.name().is_empty()).last();
        let offset =
            last.filter(|node| node.name() == "sectPr").map_or(self.body.content_end(), |node| node.range().start);
        let running = self.paragraphs.iter().zip(&self.letters).filter(|(it, _)| it.kind == BlockKind::Paragraph);
        let longest = running.max_by_key(|(_, letters)| letters.len());
        (offset, longest.map(|(paragraph, _)| self.look(paragraph, false)).unwrap_or_default())
    }

    fn look(&self, paragraph: &Paragraph, keeps_indent: bool) -> Look {
        let longest = paragraph.runs.iter().max_by_key(|run| run.text.len());
        let path: Vec<Node<'_>> = longest.into_iter().flat_map(|run| self.path(run.source.start)).collect();
        let property = |owner: &str, name: &str| {
            path.iter().find(|node| node.name() == owner).and_then(|node| node.at(&[&format!("{owner}Pr"), name]))
        };
        let copy = |owner, name| property(owner, name).map_or("", Node::written);
        let left = property("p", "ind").and_then(|indent| indent.number::<u32>("left")).filter(|_| keeps_indent);
        let indent =
            left.or((!keeps_indent).then_some(0)).map(|left| format!(r#"<w:ind w:left="{left}" w:firstLine="0"/>"#));
        // Without a number of its own it leaves the other numbers, and the references to them, as they are.
        let unnumbered = r#"<w:numPr><w:ilvl w:val="0"/><w:numId w:val="0"/></w:numPr>"#;
        let spacing = r#"<w:spacing w:before="120" w:after="120"/>"#;
        Look {
            paragraph: [copy("p", "pStyle"), unnumbered, spacing, &indent.unwrap_or_default(), copy("p", "jc")]
                .concat(),
            font: copy("r", "rFonts").to_owned(),
            size: copy("r", "sz").to_owned(),
            is_bold: false,
        }
    }
}

/// Whether it is an item such as "(b)" or a bullet, which belongs to the clause before it.
fn is_subordinate(paragraph: &Paragraph) -> bool {
    let label = paragraph.item.as_ref().map_or_else(|| text(paragraph), |item| item.label.clone());
    label.trim_start().starts_with(|ch: char| ch.is_lowercase() || matches!(ch, '(' | '•'))
}

fn text(paragraph: &Paragraph) -> String {
    paragraph.runs.iter().map(|run| run.text.as_str()).collect()
}

fn letters(text: &str) -> String {
    crate::document::clean::line(text).chars().filter(|ch| ch.is_alphanumeric()).collect()
}
