//! Reads RTF as it looks with all its tracked changes accepted. Writers store each list label as text, so nothing
//! is counted here.

mod characters;
mod story;
#[cfg(test)]
mod tests;
mod tokens;

use std::collections::HashMap;
use std::mem::take;

use super::limits::{MAX_CHARACTERS, MAX_NESTING};
use super::office::flow::{self, Paragraph};
use super::office::pictures;
use super::{Contents, Fault, office};
use characters::Font;
use story::{Layout, Place, Story};
use tokens::{Token, Tokens};

/// Groups whose text is not part of the agreement, besides those that are marked as optional.
#[rustfmt::skip]
const SKIPPED: [&str; 28] = [
    "info", "colortbl", "header", "headerl", "headerr", "headerf", "footer", "footerl", "footerr",
    "footerf", "annotation", "fldinst", "nonshppict", "shprslt", "sp", "nonesttables", "xe", "tc",
    "listtable", "listoverridetable", "revtbl", "ftnsep", "ftnsepc", "ftncn", "aftnsep", "aftnsepc", "aftncn",
    "pn",
];
/// Optional groups that matter.
const KEPT: [&str; 6] = ["footnote", "shpinst", "shppict", "do", "listtext", "pntext"];

pub(super) fn read(bytes: &[u8]) -> Result<Contents, Fault> {
    let start = bytes.iter().position(|&byte| byte == b'{').ok_or(Fault::Damaged)?;
    let mut reader = Reader::default();
    for token in Tokens(&bytes[start..]) {
        reader.take(token);
        if reader.outer.len() > MAX_NESTING {
            return Err(Fault::TooDeep);
        }
        // Spaces count here, so the exact limit is applied later.
        if reader.length > 2 * MAX_CHARACTERS {
            return Err(Fault::TooLong);
        }
        if reader.outer.is_empty() {
            let paragraphs = [reader.story.finish(), reader.notes].into_iter().flatten().collect::<Vec<_>>();
            let notices = office::notices(reader.has_changes, reader.has_unread_objects);
            return Ok((flow::blocks(&paragraphs, reader.has_pictures)?, notices));
        }
    }
    Err(Fault::Damaged)
}

/// Where a group's text goes.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Destination {
    #[default]
    Text,
    Label,
    Fonts,
    Styles,
    Picture,
    Nowhere,
}

/// What a group inherits, and what its end restores.
#[derive(Clone, Copy, Default)]
struct Group {
    destination: Destination,
    /// How many stories lie around its own.
    stories: usize,
    look: Look,
    layout: Layout,
    /// How many characters follow each Unicode character, for readers that know no Unicode. The default is one.
    substitutes: Option<i32>,
}

#[derive(Clone, Copy, Default)]
struct Look {
    font: Option<i32>,
    is_bold: bool,
    is_hidden: bool,
    is_struck: bool,
    is_deleted: bool,
}

#[derive(Default)]
struct Reader {
    group: Group,
    outer: Vec<Group>,
    story: Story,
    outer_stories: Vec<Story>,
    notes: Vec<Paragraph>,
    tables: u32,
    fonts: HashMap<i32, Font>,
    default_font: i32,
    code_page: i32,
    style_names: HashMap<i32, String>,
    /// Text that is not yet decoded, because a character can take several bytes.
    bytes: Vec<u8>,
    high_surrogate: Option<u16>,
    substitutes_left: i32,
    is_optional: bool,
    length: usize,
    has_changes: bool,
    has_pictures: bool,
    /// The picture that is being read.
    picture: Picture,
    has_unread_objects: bool,
}

/// Widths and heights: in twentieths of a point before scaling, and the scale in percent.
#[derive(Default)]
struct Picture {
    size: [Option<i32>; 2],
    scale: [Option<i32>; 2],
}

impl Picture {
    fn take(&mut self, token: &Token<'_>) {
        match *token {
            Token::Control("picwgoal", number) => self.size[0] = number,
            Token::Control("pichgoal", number) => self.size[1] = number,
            Token::Control("picscalex", number) => self.scale[0] = number,
            Token::Control("picscaley", number) => self.scale[1] = number,
            _ => {}
        }
    }

    fn is_large(&self) -> bool {
        let side = |axis: usize| Some(self.size[axis]? as f32 / 20.0 * self.scale[axis].unwrap_or(100) as f32 / 100.0);
        pictures::is_large(side(0), side(1))
    }
}

impl Reader {
    fn take(&mut self, token: Token<'_>) {
        if !matches!(token, Token::Byte(_)) && !self.bytes.is_empty() {
            self.write(&characters::decode(&self.bytes, self.font(), self.code_page));
            self.bytes.clear();
        }
        match token {
            Token::Open => {
                self.substitutes_left = 0;
                self.outer.push(self.group);
            }
            Token::Close => self.close_group(),
            _ if self.group.destination == Destination::Nowhere => {}
            _ if self.group.destination == Destination::Picture => self.picture.take(&token),
            _ if self.substitutes_left > 0 => self.substitutes_left -= 1,
            Token::Byte(byte) => self.bytes.push(byte),
            Token::Control(word, number) => self.control(word, number),
        }
    }

    fn close_group(&mut self) {
        let ends_picture = self.outer.last().is_some_and(|outer| outer.destination != Destination::Picture);
        self.has_unread_objects |= ends_picture && take(&mut self.picture).is_large();
        (self.group, self.substitutes_left, self.is_optional) = (self.outer.pop().unwrap_or_default(), 0, false);
        while self.outer_stories.len() > self.group.stories {
            let aside = std::mem::replace(&mut self.story, self.outer_stories.pop().unwrap_or_default());
            let paragraphs = if aside.place == Place::Note { &mut self.notes } else { &mut self.story.boxed };
            paragraphs.extend(aside.finish());
        }
    }

    fn font(&self) -> Option<&Font> {
        self.fonts.get(&self.group.look.font.unwrap_or(self.default_font))
    }

    fn is_shown(&self) -> bool {
        let look = self.group.look;
        !(look.is_hidden || look.is_struck || look.is_deleted)
    }

    fn write(&mut self, text: &str) {
        self.length += text.chars().count();
        match self.group.destination {
            Destination::Text if self.is_shown() => self.story.open.push(text, self.group.look.is_bold),
            Destination::Text => self.has_changes |= self.group.look.is_struck,
            Destination::Label => self.story.label += text,
            Destination::Fonts => self.fonts.entry(self.group.look.font.unwrap_or(0)).or_default().name += text,
            Destination::Styles => *self.style_names.entry(self.group.layout.style).or_default() += text,
            _ => {}
        }
    }

    fn control(&mut self, word: &str, number: Option<i32>) {
        let is_unknown = take(&mut self.is_optional) && !KEPT.contains(&word);
        if is_unknown || SKIPPED.contains(&word) {
            self.group.destination = Destination::Nowhere;
            return;
        }
        let (value, is_on) = (number.unwrap_or(0), number != Some(0));
        let Group { destination, look, layout, substitutes, .. } = &mut self.group;
        let is_text = *destination == Destination::Text;
        match word {
            "*" => self.is_optional = true,
            "fonttbl" => *destination = Destination::Fonts,
            "stylesheet" => *destination = Destination::Styles,
            "listtext" | "pntext" => (*destination, self.story.label) = (Destination::Label, String::new()),
            "pict" => (*destination, self.has_pictures) = (Destination::Picture, true),
            "object" => self.has_unread_objects = true,
            "footnote" => self.open_story(Place::Note),
            "shptxt" | "dptxbxtext" => self.open_story(Place::TextBox),

            "ansicpg" => self.code_page = value,
            "mac" => self.code_page = 10000,
            "deff" => self.default_font = value,
            "f" => look.font = number,
            "fcharset" => self.fonts.entry(look.font.unwrap_or(0)).or_default().charset = number,
            "uc" => *substitutes = number,
            "u" => self.unicode(value as u16),

            "plain" => *look = Look::default(),
            "b" => look.is_bold = is_on,
            "v" => look.is_hidden = is_on,
            "strike" | "striked" => look.is_struck = is_on,
            "deleted" | "mvf" => (look.is_deleted, self.has_changes) = (is_on, self.has_changes || is_on),
            "revised" | "mvt" => self.has_changes |= is_on,

            "pard" => *layout = Layout::default(),
            "s" => layout.style = value,
            "outlinelevel" => layout.outline = u8::try_from(value).ok(),
            "ls" => layout.list = value.unsigned_abs() as usize,
            "ilvl" => layout.level = value.clamp(0, 8) as u8,
            "li" => layout.is_indented = value > 0,
            "intbl" => layout.in_table = true,
            "trhdr" => self.story.is_header_row = true,
            "par" if look.is_deleted => self.story.label.clear(),
            "par" | "sect" | "nestcell" if is_text => self.end_paragraph(),
            "cell" if is_text => {
                layout.in_table = true;
                self.end_paragraph();
                self.story.end_cell();
            }
            "row" if is_text => self.story.end_row(),
            _ => characters::named(word).into_iter().for_each(|ch| self.write(ch.encode_utf8(&mut [0; 4]))),
        }
    }

    fn unicode(&mut self, unit: u16) {
        self.substitutes_left = self.group.substitutes.unwrap_or(1);
        let character = match (self.high_surrogate.take(), unit) {
            (_, 0xd800..0xdc00) => return self.high_surrogate = Some(unit),
            (Some(high), 0xdc00..0xe000) => char::decode_utf16([high, unit]).flatten().next(),
            (_, 0xf000..0xf100) => characters::drawn(self.font(), unit.into()),
            _ => char::from_u32(unit.into()),
        };
        self.write(&String::from_iter(character));
    }

    fn open_story(&mut self, place: Place) {
        if !self.is_shown() || self.group.stories >= MAX_NESTING {
            self.group.destination = Destination::Nowhere;
            return;
        }
        self.outer_stories.push(take(&mut self.story));
        self.story.place = place;
        (self.group.stories, self.group.layout) = (self.outer_stories.len(), Layout::default());
    }

    fn end_paragraph(&mut self) {
        self.length += 1;
        let style = self.style_names.get(&self.group.layout.style).map_or("", |name| name.trim_matches([';', ' ']));
        self.story.end_paragraph(self.group.layout, style, &mut self.tables);
    }
}
