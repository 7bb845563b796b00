//! Web pages, and the HTML inside Markdown.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};
use rustc_hash::FxHashSet;

use super::flow::{self, Flow, Role, Traits};
use crate::document::Fault;
use crate::document::label::is_among;

const CODE: &str = "script style title template noscript svg iframe object canvas select textarea xml rt audio video";
const INLINE: &str = "a abbr b big br button cite code del em font i img input ins label mark s script small span strike \
    strong style sub sup u wbr";
const SURROUNDING_ROLES: &str = "navigation banner contentinfo search menu menubar complementary alertdialog";
const SURROUNDING_NAMES: &str =
    "nav navbar breadcrumb breadcrumbs skip-link sr-only visually-hidden site-footer site-header";
const POP_UPS: [&str; 8] = ["banner", "bar", "popup", "modal", "dialog", "overlay", "cookieconsent", "cookienotice"];

/// Whether the text is a web page or a piece of one. Markdown may start with a tag too.
pub fn is_page(text: &str, could_be_markdown: impl Fn() -> bool) -> bool {
    let start: String = text.trim_start().chars().take(2000).collect::<String>().to_ascii_lowercase();
    let has_page_tag = ["<!doctype html", "<html", "<body", "<head>"].iter().any(|tag| start.contains(tag));
    let name = start.get(1..).and_then(|rest| rest.split([' ', '>', '/', '\n']).next()).unwrap_or_default();
    start.starts_with('<')
        && (has_page_tag || !could_be_markdown() && (is_known(name) || start.starts_with("<!--") || name == "meta"))
}

/// Whether this names an element. In Markdown, `<Name of customer>` is a blank to fill in.
pub fn is_known(name: &str) -> bool {
    flow::is_block(name) || is_among(INLINE, name)
}

#[derive(Default)]
pub struct Reader {
    pub flow: Flow,
    /// Classes that the page's own style sheets always hide.
    hidden_classes: FxHashSet<String>,
}

impl Reader {
    pub fn feed(&mut self, html: &str) -> Result<(), Fault> {
        let mut emitter = DefaultEmitter::default();
        emitter.naively_switch_states(true);
        let mut is_style_sheet = false;
        for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
            match token {
                Token::StartTag(tag) => {
                    let name = String::from_utf8_lossy(&tag.name);
                    is_style_sheet = name == "style" && !attribute(&tag, "media").contains("print");
                    self.start(&name, &tag)?;
                }
                Token::EndTag(tag) => {
                    is_style_sheet = false;
                    self.flow.close(&String::from_utf8_lossy(&tag.name));
                }
                Token::String(text) if is_style_sheet => self.note_hidden_classes(&String::from_utf8_lossy(&text)),
                Token::String(text) => self.flow.text(&String::from_utf8_lossy(&text)),
                _ => {}
            }
        }
        Ok(())
    }

    fn start(&mut self, name: &str, tag: &StartTag<()>) -> Result<(), Fault> {
        let style = attribute(tag, "style").to_ascii_lowercase().replace(char::is_whitespace, "");
        let property = |name: &str| style.split(';').find_map(|rule| rule.strip_prefix(name)?.strip_prefix(':'));
        let numerals = match property("list-style-type").or(property("list-style")).unwrap_or(&attribute(tag, "type")) {
            "a" | "lower-alpha" | "lower-latin" => Some('a'),
            "A" | "upper-alpha" | "upper-latin" => Some('A'),
            "i" | "lower-roman" => Some('i'),
            "I" | "upper-roman" => Some('I'),
            "none" => Some(' '),
            _ => None,
        };
        let traits = Traits {
            role: self.role(name, tag, &style),
            is_bold: property("font-weight").is_some_and(|weight| is_among("bold bolder 600 700 800 900", weight)),
            is_footnote: attribute(tag, "class") == "footnotes" || property("mso-element") == Some("footnote"),
            number: attribute(tag, if name == "li" { "value" } else { "start" }).parse().ok(),
            numerals,
            columns: attribute(tag, "colspan").parse().ok(),
        };
        if name == "input" && attribute(tag, "type") == "checkbox" {
            self.flow.text(if has_attribute(tag, "checked") { "☒ " } else { "☐ " });
        }
        self.flow.open(name, traits)?;
        if tag.self_closing && !flow::is_block(name) {
            self.flow.close(name);
        }
        Ok(())
    }

    fn role(&self, name: &str, tag: &StartTag<()>, style: &str) -> Role {
        // Scripts often hide or mark the whole page until it has loaded.
        if matches!(name, "html" | "body" | "main") {
            return Role::Content;
        }
        let classes = attribute(tag, "class");
        let names = format!("{classes} {}", attribute(tag, "id")).to_ascii_lowercase();
        let is_pop_up = |name: &str| {
            let name = name.replace(['-', '_'], "");
            (name.contains("cookie") || name.contains("consent")) && POP_UPS.iter().any(|kind| name.contains(kind))
        };
        let is_surroundings = matches!(name, "nav" | "dialog")
            || matches!(name, "footer" | "aside") && !self.flow.is_inside("main article section")
            || name == "button" && !self.flow.is_inside("h1 h2 h3 h4 h5 h6") && !has_attribute(tag, "aria-controls")
            || is_among(SURROUNDING_ROLES, &attribute(tag, "role"))
            || names.split_whitespace().any(|name| is_among(SURROUNDING_NAMES, name) || is_pop_up(name));
        let is_hidden = hides(style)
            || has_attribute(tag, "hidden") && attribute(tag, "hidden") != "until-found"
            // Another class may show the element again, as "hidden md:block" and "collapse show" do.
            || self.hidden_classes.contains(classes.trim());
        if is_among(CODE, name) || is_hidden && is_surroundings {
            Role::Code
        } else if is_hidden {
            Role::Hidden
        } else if matches!(name, "del" | "s" | "strike") || style.contains("line-through") {
            Role::Struck
        } else if is_surroundings {
            Role::Surroundings
        } else {
            Role::Content
        }
    }

    /// Only rules such as `.draft { display: none }` count: those under `@media` hold on some screens alone.
    fn note_hidden_classes(&mut self, css: &str) {
        let (mut depth, mut selectors) = (0usize, "");
        for part in css.split_inclusive(['{', '}']) {
            if let Some(head) = part.strip_suffix('{') {
                (depth, selectors) = (depth + 1, if depth == 0 { head } else { "" });
                continue;
            }
            if hides(&part.replace(char::is_whitespace, "")) {
                let classes = selectors.split(',').filter_map(|selector| selector.trim().strip_prefix('.'));
                self.hidden_classes.extend(classes.map(str::to_owned));
            }
            (depth, selectors) = (depth.saturating_sub(1), "");
        }
    }
}

fn hides(style: &str) -> bool {
    style.split(';').any(|rule| rule.starts_with("display:none") || rule.starts_with("visibility:hidden"))
}

fn attribute(tag: &StartTag<()>, name: &str) -> String {
    tag.attributes.get(name.as_bytes()).map(|value| String::from_utf8_lossy(value).into_owned()).unwrap_or_default()
}

fn has_attribute(tag: &StartTag<()>, name: &str) -> bool {
    tag.attributes.contains_key(name.as_bytes())
}
