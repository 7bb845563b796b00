//! The formatting that matters to a reader, whether it is set directly or inherited through styles.

use std::collections::HashMap;

use crate::document::office::xml::Node;

/// Ends a chain of styles that are based on one another in a circle.
const LONGEST_CHAIN: usize = 32;

/// Each property is `None` where it is left to be inherited.
#[derive(Clone, Copy, Debug, Default)]
pub struct Format {
    pub bold: Option<bool>,
    pub hidden: Option<bool>,
    /// Struck through, as authors delete text without tracking.
    pub struck: Option<bool>,
    /// An entry in a table of contents.
    pub in_contents: Option<bool>,
    /// From 0. Level 9 is body text.
    pub outline: Option<u8>,
    pub indented: Option<bool>,
    /// List 0 switches numbering off.
    pub list: Option<usize>,
    pub level: Option<u8>,
}

impl Format {
    /// What a style, a paragraph or a run sets itself.
    pub fn of(node: Node<'_>) -> Self {
        let switch = |name| node.at(&["rPr", name]).map(is_on);
        let indent = node.at(&["pPr", "ind"]).and_then(|ind| ind.attribute("left").or_else(|| ind.attribute("start")));
        Self {
            bold: switch("b"),
            hidden: switch("vanish"),
            struck: switch("strike").max(switch("dstrike")),
            in_contents: None,
            outline: value(node, &["pPr", "outlineLvl"]),
            indented: indent.map(|indent| indent.starts_with(|ch| matches!(ch, '1'..='9'))),
            list: value(node, &["pPr", "numPr", "numId"]),
            level: value(node, &["pPr", "numPr", "ilvl"]),
        }
    }

    pub fn over(self, base: Self) -> Self {
        Self {
            bold: self.bold.or(base.bold),
            hidden: self.hidden.or(base.hidden),
            struck: self.struck.or(base.struck),
            in_contents: self.in_contents.or(base.in_contents),
            outline: self.outline.or(base.outline),
            indented: self.indented.or(base.indented),
            list: self.list.or(base.list),
            level: self.level.or(base.level),
        }
    }
}

/// The value of the element at the end of a path.
pub fn value<T: std::str::FromStr>(node: Node<'_>, path: &[&str]) -> Option<T> {
    node.at(path)?.number("val")
}

/// A switch without a value is on.
pub fn is_on(switch: Node<'_>) -> bool {
    !matches!(switch.attribute("val").as_deref(), Some("0" | "false" | "off"))
}

#[derive(Default)]
pub struct Styles {
    /// By id: what the style sets, and the style that it is based on.
    own: HashMap<String, (Format, Option<String>)>,
    default_paragraph: String,
}

impl Styles {
    pub fn read(root: Node<'_>) -> Self {
        let mut styles = Self::default();
        for style in root.named("style") {
            let Some(id) = style.attribute("styleId") else { continue };
            if style.has("type", "paragraph") && (style.has("default", "1") || style.has("default", "true")) {
                styles.default_paragraph = id.to_string();
            }
            let mut format = Format::of(style);
            // Ids are translated, but the names of the built-in styles are not.
            let name = value::<String>(style, &["name"]).unwrap_or_default().to_lowercase();
            let heading = name.strip_prefix("heading ").and_then(|level| level.parse::<u8>().ok()?.checked_sub(1));
            format.outline = format.outline.or(heading).or((name == "title").then_some(0));
            format.in_contents = Some(name.starts_with("toc "));
            styles.own.insert(id.into_owned(), (format, value(style, &["basedOn"])));
        }
        styles
    }

    /// The id of a paragraph's style.
    pub fn of_paragraph(&self, paragraph: Node<'_>) -> String {
        value(paragraph, &["pPr", "pStyle"]).unwrap_or_else(|| self.default_paragraph.clone())
    }

    /// A style and those that it is based on.
    pub fn chain<'a>(&'a self, id: &'a str) -> impl Iterator<Item = &'a str> {
        std::iter::successors(Some(id), |id| self.own.get(*id)?.1.as_deref()).take(LONGEST_CHAIN)
    }

    pub fn format(&self, id: &str) -> Format {
        let formats = self.chain(id).filter_map(|id| self.own.get(id));
        formats.fold(Format::default(), |format, (base, _)| format.over(*base))
    }
}
