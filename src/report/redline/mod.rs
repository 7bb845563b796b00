//! The user's own Word file with comments and tracked insertions. Markup is only ever added, so the rest stays intact.

mod edits;
mod parts;
mod places;
#[cfg(test)]
mod tests;

use std::collections::HashSet;

use sha2::{Digest, Sha256};

use super::ExportError;
use super::content::markup::{self, ADDITIONS_HEADING};
use super::write::wordml::{self, BOLD};
use crate::Review;
use crate::document::Fault;
use crate::document::docx::{self, package::Package};
use crate::document::office::xml::{Node, Tree};
use edits::Edits;
use places::{Look, Places};

const AUTHOR: &str = "dpa-check";

pub(super) fn write(review: &Review) -> Result<Vec<u8>, ExportError> {
    let files = &review.document.files;
    let file = files.iter().position(|file| file.format == "docx").ok_or(ExportError::NoWordFile)?;
    let refuse = |cause: &str| ExportError::WordFile(cause.to_owned());
    let bytes = &review.originals.get(file).ok_or_else(|| refuse("it was not kept with the review"))?.0;
    if format!("{:x}", Sha256::digest(bytes)) != files[file].sha256 {
        return Err(refuse("it is not the file that was reviewed"));
    }
    mark_up(review, file, bytes).map_err(|fault| match fault {
        Fault::Unsupported(kind) => refuse(&format!("it is {kind}")),
        Fault::UnpacksTooLarge => refuse("it is too large once unpacked"),
        _ => refuse("a part of it is damaged"),
    })
}

fn mark_up(review: &Review, file: usize, bytes: &[u8]) -> Result<Vec<u8>, Fault> {
    let mut package = Package::open(bytes)?;
    let (document, earlier_comments) = (package.document()?, package.related("comments")?);
    let (paragraphs, _) = docx::paragraphs(&mut package, &document)?;
    let places = Places::new(document.root().child("body").ok_or(Fault::Damaged)?, &paragraphs);
    let mut pen = Pen::new(&document, earlier_comments.as_ref());

    let opening = places.opening().ok_or(Fault::Damaged)?;
    pen.comment_on(opening, &markup::introduction(review));
    let mut additions = Vec::new();
    for remark in markup::remarks(review) {
        let blocks = &review.document.blocks;
        let span = remark.passage.as_ref().map(|passage| passage.span);
        let span = span.filter(|span| blocks.get(span.block).is_some_and(|block| block.file == file));
        let Some(anchor) = span.and_then(|span| places.find(blocks, span)) else {
            let mut comment = remark.comment;
            comment.extend(remark.passage.map(|passage| format!("{}: “{}”", passage.place(), passage.text)));
            match remark.clause {
                Some(clause) => additions.push((clause, comment)),
                None => pen.comment_on(opening, &comment),
            }
            continue;
        };
        pen.comment_on(anchor.extent, &remark.comment);
        let Some(clause) = remark.clause else { continue };
        match places.after_clause(anchor.paragraph) {
            Some((offset, look)) => pen.insert_paragraphs(offset, &look, &clause, None),
            None => additions.push((clause, remark.comment)),
        }
    }

    let (end, look) = places.end();
    if !additions.is_empty() {
        let paragraph = r#"<w:keepNext/><w:spacing w:before="360" w:after="120"/>"#.to_owned();
        pen.insert_paragraphs(end, &Look { paragraph, is_bold: true, ..look.clone() }, ADDITIONS_HEADING, None);
    }
    for (clause, comment) in additions {
        pen.insert_paragraphs(end, &look, &clause, Some(&comment));
    }
    let namespace = document.root().namespace().unwrap_or_else(|| wordml::MAIN.into());
    parts::repack(package, pen.edits.apply(), &pen.comments, earlier_comments.as_ref(), &namespace)
}

/// Collects the additions to the main part, and the comments that they refer to.
struct Pen<'a> {
    edits: Edits<'a>,
    comments: Vec<String>,
    used_ids: HashSet<u32>,
    last_id: u32,
}

impl<'a> Pen<'a> {
    fn new(document: &'a Tree, comments: Option<&Tree>) -> Self {
        let nodes = [Some(document), comments].into_iter().flatten().map(Tree::root).flat_map(Node::descendants);
        let used_ids = nodes.filter_map(|node| node.number("id")).collect();
        Self { edits: Edits::new(document), comments: Vec::new(), used_ids, last_id: 0 }
    }

    fn new_id(&mut self) -> u32 {
        self.last_id += 1;
        while self.used_ids.contains(&self.last_id) {
            self.last_id += 1;
        }
        self.last_id
    }

    /// Adds a comment, and gives the marks for the start and the end of its passage and the run that shows it.
    fn comment(&mut self, lines: &[String]) -> [String; 3] {
        let id = self.new_id();
        let line = |(index, text): (usize, &String)| {
            wordml::paragraph("", &wordml::run(if index == 0 { BOLD } else { "" }, text))
        };
        let text: String = lines.iter().filter(|line| !line.is_empty()).enumerate().map(line).collect();
        self.comments
            .push(format!(r#"<w:comment w:id="{id}" w:author="{AUTHOR}" w:initials="DPA">{text}</w:comment>"#));
        [
            format!(r#"<w:commentRangeStart w:id="{id}"/>"#),
            format!(r#"<w:commentRangeEnd w:id="{id}"/>"#),
            format!(r#"<w:r><w:commentReference w:id="{id}"/></w:r>"#),
        ]
    }

    fn comment_on(&mut self, (start, end): (usize, usize), lines: &[String]) {
        for (offset, element) in [start, end, end].into_iter().zip(self.comment(lines)) {
            self.edits.insert_word_element(offset, &element);
        }
    }

    /// Each line of the text becomes a paragraph whose words and mark are tracked.
    fn insert_paragraphs(&mut self, offset: usize, look: &Look, text: &str, mut comment: Option<&[String]>) {
        for line in text.lines().filter(|line| !line.trim().is_empty()) {
            let [start, end, reference] = comment.take().map(|lines| self.comment(lines)).unwrap_or_default();
            let mut tracked =
                |content: &str| format!(r#"<w:ins w:id="{}" w:author="{AUTHOR}">{content}</w:ins>"#, self.new_id());
            let properties = format!("{}<w:rPr>{}</w:rPr>", look.paragraph, tracked(""));
            let words = tracked(&[wordml::run(&look.run(), line), end, reference].concat());
            self.edits.insert_word_element(offset, &wordml::paragraph(&properties, &(start + &words)));
        }
    }
}
