//! Adds markup to an XML part and leaves the rest as it was written.

use crate::document::office::xml::Tree;
use crate::report::write::escape;
use crate::report::write::package::DECLARATION;

pub struct Edits<'a> {
    tree: &'a Tree,
    insertions: Vec<(usize, String)>,
}

impl<'a> Edits<'a> {
    pub fn new(tree: &'a Tree) -> Self {
        Self { tree, insertions: Vec::new() }
    }

    /// Inserts an element that is written with the prefix `w`, which the part may not have declared.
    pub fn insert_word_element(&mut self, offset: usize, element: &str) {
        let mut element = element.to_owned();
        if self.tree.root().prefix() != "w:" {
            let namespace = escape(&self.tree.root().namespace().unwrap_or_default());
            element.insert_str(element.find([' ', '>']).unwrap_or(0), &format!(r#" xmlns:w="{namespace}""#));
        }
        self.insertions.push((offset, element));
    }

    /// Adds an element without a prefix or children at the end of the root, in the root's namespace.
    pub fn append(&mut self, element: &str) {
        let root = self.tree.root();
        self.insertions.push((root.content_end(), element.replacen('<', &format!("<{}", root.prefix()), 1)));
    }

    /// Insertions at one offset keep their order.
    pub fn apply(mut self) -> String {
        self.insertions.sort_by_key(|&(offset, _)| offset);
        let (source, root) = (self.tree.source(), self.tree.root());
        // The result is in UTF-8, whatever the part was in.
        let was_utf16 = source[..root.range().start].to_ascii_lowercase().contains("utf-16");
        let (mut result, mut done) =
            if was_utf16 { (DECLARATION.to_owned(), root.range().start) } else { Default::default() };
        let is_one_tag = root.content_end() == root.range().end;
        if is_one_tag {
            result.extend([&source[done..root.range().end - "/>".len()], ">"]);
            done = root.range().end;
        }
        for (offset, element) in &self.insertions {
            result.extend([&source[done..*offset], element]);
            done = *offset;
        }
        if is_one_tag {
            result.extend(["</", root.prefix(), root.name(), ">"]);
        }
        result + &source[done..]
    }
}
