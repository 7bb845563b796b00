//! An XML tree that remembers where each element stands in its source. Names are compared without their prefixes,
//! so the strict and transitional forms of Office files read alike.

use std::borrow::Cow;
use std::ops::Range;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::Event;
use quick_xml::events::attributes::Attributes;

use crate::document::Fault;
use crate::document::limits::{MAX_FILE_BYTES, MAX_NESTING};

/// Several times what the longest text allowed needs. It keeps a file of empty elements from filling the memory.
const MAX_NODES: usize = 4_000_000;

pub struct Tree {
    source: String,
    /// In document order. The first is the root.
    entries: Vec<Entry>,
}

/// The offsets of an element or of a stretch of text.
#[derive(Clone, Copy)]
struct Entry {
    start: u32,
    /// The name without its prefix. It is empty for text.
    name: (u32, u32),
    content: (u32, u32),
    end: u32,
    /// The index of the first entry that is not inside this one.
    next: u32,
}

impl Tree {
    pub fn parse(bytes: Vec<u8>) -> Result<Self, Fault> {
        let source = decode(bytes).ok_or(Fault::Damaged)?;
        let mut reader = Reader::from_str(&source);
        let (mut entries, mut open) = (Vec::<Entry>::new(), Vec::new());
        let mut text_bytes = 0;
        loop {
            let start = reader.buffer_position() as u32;
            let event = reader.read_event().map_err(|_| Fault::Damaged)?;
            let (end, count) = (reader.buffer_position() as u32, entries.len() as u32);
            match &event {
                Event::Start(tag) | Event::Empty(tag) => {
                    let name_end = start + 1 + tag.name().0.len() as u32;
                    let name = (name_end - local(tag.name().0).len() as u32, name_end);
                    if matches!(event, Event::Start(_)) {
                        open.push(entries.len());
                    }
                    entries.push(Entry { start, name, content: (end, end), end, next: count + 1 });
                }
                Event::End(_) => {
                    let entry = &mut entries[open.pop().ok_or(Fault::Damaged)?];
                    (entry.content.1, entry.end, entry.next) = (start, end, count);
                }
                Event::Text(_) | Event::GeneralRef(_) | Event::CData(_) if !open.is_empty() => {
                    text_bytes += source.get(start as usize..end as usize).map_or(0, |text| text.trim_ascii().len());
                    entries.push(Entry { start, name: (start, start), content: (start, end), end, next: count + 1 });
                }
                Event::Eof if open.is_empty() && count > 0 => break,
                Event::Eof => return Err(Fault::Damaged),
                _ => {}
            }
            if open.len() > MAX_NESTING {
                return Err(Fault::TooDeep);
            }
            // Only a picture in a flat file is as long as the file. More text would be copied only to be refused.
            if entries.len() > MAX_NODES || text_bytes > MAX_FILE_BYTES {
                return Err(Fault::TooLong);
            }
        }
        Ok(Self { source, entries })
    }

    pub fn source(&self) -> &str {
        &self.source
    }

    pub fn root(&self) -> Node<'_> {
        Node { tree: self, index: 0 }
    }
}

/// XML is in UTF-8, or in UTF-16 after a byte order mark.
fn decode(mut bytes: Vec<u8>) -> Option<String> {
    let unit = match bytes[..] {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        _ => {
            if bytes.starts_with(b"\xef\xbb\xbf") {
                bytes.drain(..3);
            }
            return String::from_utf8(bytes).ok();
        }
    };
    char::decode_utf16(bytes[2..].chunks_exact(2).map(|pair| unit([pair[0], pair[1]]))).collect::<Result<_, _>>().ok()
}

fn local(name: &str) -> &str {
    name.rsplit_once(':').map_or(name, |(_, local)| local)
}

/// An element or a stretch of text.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    tree: &'a Tree,
    index: u32,
}

impl<'a> Node<'a> {
    fn entry(self) -> Entry {
        self.tree.entries[self.index as usize]
    }

    fn slice(self, (start, end): (u32, u32)) -> &'a str {
        self.tree.source.get(start as usize..end as usize).unwrap_or_default()
    }

    /// Empty for text.
    pub fn name(self) -> &'a str {
        self.slice(self.entry().name)
    }

    /// Where it stands in the source, tags included.
    pub fn range(self) -> Range<usize> {
        self.entry().start as usize..self.entry().end as usize
    }

    /// Where its end tag starts. An element of one tag has none, and gives its end.
    pub fn content_end(self) -> usize {
        self.entry().content.1 as usize
    }

    /// Its markup as it stands in the source.
    pub fn written(self) -> &'a str {
        self.slice((self.entry().start, self.entry().end))
    }

    /// With its colon, or empty.
    pub fn prefix(self) -> &'a str {
        self.slice((self.entry().start + 1, self.entry().name.0))
    }

    /// Its namespace, if it declares that itself, as a root must.
    pub fn namespace(self) -> Option<Cow<'a, str>> {
        let declaration = format!("xmlns:{}", self.prefix());
        self.find_attribute(|key| key == declaration.trim_end_matches(':'))
    }

    pub fn attribute(self, name: &str) -> Option<Cow<'a, str>> {
        self.find_attribute(|key| local(key) == name && !key.starts_with("xmlns:"))
    }

    fn find_attribute(self, is_wanted: impl Fn(&str) -> bool) -> Option<Cow<'a, str>> {
        let entry = self.entry();
        let written = self.slice((entry.name.1, entry.content.0)).trim_end_matches(['/', '>']);
        let mut attributes = Attributes::new(written, 0);
        let mut attributes = attributes.with_checks(false).map_while(Result::ok);
        let found = attributes.find(|found| is_wanted(found.key.0))?;
        Some(match found.value {
            Cow::Borrowed(value) => unescape(value).unwrap_or(Cow::Borrowed(value)),
            owned => owned,
        })
    }

    pub fn number<T: std::str::FromStr>(self, attribute: &str) -> Option<T> {
        self.attribute(attribute)?.trim().parse().ok()
    }

    pub fn has(self, attribute: &str, value: &str) -> bool {
        self.attribute(attribute).is_some_and(|found| found == value)
    }

    pub fn children(self) -> impl Iterator<Item = Self> {
        let (tree, end) = (self.tree, self.entry().next);
        let at = move |index: u32| (index < end).then_some(Node { tree, index });
        std::iter::successors(at(self.index + 1), move |child| at(child.entry().next))
    }

    pub fn named(self, name: &str) -> impl Iterator<Item = Self> {
        self.children().filter(move |child| child.name() == name)
    }

    pub fn child(self, name: &str) -> Option<Self> {
        self.named(name).next()
    }

    /// The element at the end of a path of children.
    pub fn at(self, path: &[&str]) -> Option<Self> {
        path.iter().try_fold(self, |node, name| node.child(name))
    }

    /// Itself and everything inside it.
    pub fn descendants(self) -> impl Iterator<Item = Self> {
        (self.index..self.entry().next).map(move |index| Node { index, ..self })
    }

    /// All the text inside it.
    pub fn text(self) -> String {
        let texts = self.descendants().filter(|node| node.name().is_empty());
        let written = texts.map(|node| node.slice(node.entry().content));
        let plain = |text: &'a str| match text.strip_prefix("<![CDATA[") {
            Some(data) => Cow::Borrowed(data.strip_suffix("]]>").unwrap_or(data)),
            None => unescape(text).unwrap_or(Cow::Borrowed(text)),
        };
        written.map(plain).collect()
    }
}
