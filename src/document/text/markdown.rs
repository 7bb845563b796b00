//! Markdown, read as the elements that it stands for.

use pulldown_cmark::{Event, Options, Parser, Tag, TagEnd};

use super::flow::{Role, Traits};
use super::html::{self, Reader};
use crate::document::Fault;

/// A long text is not Markdown for the sake of one stray asterisk.
const LINES_FOR_EACH_SIGN: usize = 150;

pub fn is_markdown(text: &str) -> bool {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let needed = lines().count().div_ceil(LINES_FOR_EACH_SIGN).max(1);
    let mut signs = lines().filter(|line| is_marked_up(line) || has_inline_tag(line));
    without_front_matter(text).len() < text.len() || signs.nth(needed - 1).is_some()
}

/// Whether the line has markup that is neither HTML nor usual in plain text.
pub fn is_marked_up(line: &str) -> bool {
    let text = line.trim();
    let is_heading = line.starts_with('#') && line.trim_start_matches('#').starts_with([' ', '\u{a0}']);
    let is_rule = |marks: &str| text.len() >= 3 && text.chars().all(|ch| marks.contains(ch));
    let is_emphasised = |mark: &str| {
        text.split(mark).nth(2).is_some()
            && text.split(mark).nth(1).is_some_and(|inner| inner.starts_with(char::is_alphanumeric))
    };
    is_heading
        || is_rule("=")
        || is_rule("|-: ") && text.contains('|') && text.contains('-')
        || ["```", "> "].iter().any(|mark| line.starts_with(mark))
        || ["**", "~~"].into_iter().any(is_emphasised)
        || ["](http", "](#", "](/", "](mailto:", "\\.", "\\(", "\\["].iter().any(|mark| text.contains(mark))
}

fn has_inline_tag(line: &str) -> bool {
    line.split("</").skip(1).any(|rest| rest.split_once('>').is_some_and(|(name, _)| html::is_known(name)))
        || line.contains("<br")
}

/// Front matter is settings, so a text that merely stands between two rules stays.
fn without_front_matter(text: &str) -> &str {
    let body = [("---", ':'), ("+++", '=')].into_iter().find_map(|(fence, sign)| {
        let (first, rest) = text.trim_start().split_once('\n')?;
        let (settings, body) = rest.split_once(&format!("\n{fence}")).filter(|_| first.trim_end() == fence)?;
        let key = settings.lines().find(|line| !line.trim().is_empty() && !line.starts_with('#'))?.split_once(sign)?.0;
        (key.starts_with(char::is_lowercase) && !key.trim_end().contains(' ')).then_some(body)
    });
    body.unwrap_or(text)
}

pub fn read(text: &str) -> Result<Reader, Fault> {
    let mut reader = Reader::default();
    // Editors put non-breaking spaces where Markdown wants plain ones.
    feed(&mut reader, &without_front_matter(text).replace(['\u{a0}', '\u{202f}'], " "), true)?;
    Ok(reader)
}

fn feed(reader: &mut Reader, text: &str, is_outermost: bool) -> Result<(), Fault> {
    let options = Options::ENABLE_TABLES | Options::ENABLE_STRIKETHROUGH | Options::ENABLE_FOOTNOTES;
    // The text of the code block or the HTML block that is open.
    let mut raw: Option<String> = None;
    let mut last_numbers: Vec<Option<u32>> = Vec::new();
    for (event, range) in Parser::new_ext(text, options).into_offset_iter() {
        match (event, &mut raw) {
            (Event::Text(text) | Event::Html(text), Some(raw)) => *raw += &text,
            (Event::Start(Tag::HtmlBlock), _) => raw = Some(String::new()),
            (Event::Start(Tag::CodeBlock(_)), _) if is_outermost => {
                raw = Some(String::new());
            }
            (Event::End(TagEnd::HtmlBlock), _) => {
                reader.feed(&raw.take().unwrap_or_default())?;
                reader.flow.line_break();
            }
            // Agreements hold no code: this is a clause that was indented too far, or a fenced copy.
            (Event::End(TagEnd::CodeBlock), Some(code)) => {
                feed(reader, &code.lines().map(str::trim_start).collect::<Vec<_>>().join("\n"), false)?;
                raw = None;
            }
            (Event::Start(tag), _) => {
                let mut traits = Traits::default();
                match &tag {
                    Tag::List(_) => last_numbers.push(None),
                    Tag::Item => {
                        traits.number = last_numbers.last_mut().and_then(|last| item_number(&text[range], last))
                    }
                    Tag::Strikethrough if text[range].starts_with("~~") => traits.role = Role::Struck,
                    Tag::Image { .. } => traits.role = Role::Code,
                    Tag::FootnoteDefinition(_) => traits.is_footnote = true,
                    _ => {}
                }
                elements(tag.to_end()).iter().try_for_each(|name| reader.flow.open(name, traits))?;
            }
            (Event::End(tag), _) => {
                if matches!(tag, TagEnd::List(_)) {
                    last_numbers.pop();
                }
                elements(tag).iter().rev().for_each(|name| reader.flow.close(name));
            }
            (Event::InlineHtml(tag), _) => {
                let name = tag.trim_start_matches(['<', '/']).split([' ', '>', '/', '\n']).next().unwrap_or_default();
                if html::is_known(name) || tag.starts_with("<!") || tag.starts_with("</") || tag.contains('=') {
                    reader.feed(&tag)?;
                } else {
                    reader.flow.text(&tag);
                }
            }
            // Careless spacing leaves emphasis marks in the text.
            (Event::Text(part), _) if &*part == "*" && is_beside_asterisk(text, range.start) => {}
            (Event::Text(part) | Event::Code(part), _) => reader.flow.text(&part.replace("**", "")),
            (Event::SoftBreak, _) => {
                reader.flow.soft_break(text[..range.start].chars().rev().take_while(|&ch| ch != '\n').count())
            }
            (Event::HardBreak, _) => reader.flow.line_break(),
            _ => {}
        }
    }
    Ok(())
}

fn is_beside_asterisk(text: &str, at: usize) -> bool {
    text[..at].ends_with('*') || text[at..].starts_with("**")
}

/// The typed number if it counts upwards. Otherwise the next one, as when every item is typed "1.".
fn item_number(item: &str, last: &mut Option<u32>) -> Option<u32> {
    let typed: u32 = item.trim_start().split(|ch: char| !ch.is_ascii_digit()).next()?.parse().ok()?;
    *last = Some(last.map_or(typed, |last| typed.max(last.saturating_add(1))));
    *last
}

fn elements(tag: TagEnd) -> &'static [&'static str] {
    match tag {
        TagEnd::Paragraph => &["p"],
        TagEnd::Heading(level) => &["h1", "h2", "h3", "h4", "h5", "h6"][level as usize - 1..level as usize],
        TagEnd::BlockQuote(_) | TagEnd::FootnoteDefinition => &["blockquote"],
        TagEnd::CodeBlock => &["pre"],
        TagEnd::List(true) => &["ol"],
        TagEnd::List(false) => &["ul"],
        TagEnd::Item => &["li"],
        TagEnd::Table => &["table"],
        TagEnd::TableHead => &["thead", "tr"],
        TagEnd::TableRow => &["tr"],
        TagEnd::TableCell => &["td"],
        TagEnd::Strong => &["strong"],
        TagEnd::Strikethrough | TagEnd::Image => &["span"],
        _ => &[],
    }
}
