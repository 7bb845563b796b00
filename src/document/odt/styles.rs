//! The styles of paragraphs, spans and lists. OpenDocument sets all formatting through them.

use std::collections::HashMap;

use crate::document::office::lists::{LEVELS, Level, Rules};
use crate::document::office::numerals::Numeral;
use crate::document::office::xml::Node;

/// Ends a chain of styles that are each other's parents.
const LONGEST_CHAIN: usize = 32;

/// Each property is `None` where it is left to be inherited.
pub struct Style {
    pub bold: Option<bool>,
    pub hidden: Option<bool>,
    pub struck: Option<bool>,
    pub indented: Option<bool>,
    /// The name of a list style. An empty one switches numbering off.
    pub list: Option<String>,
    parent: Option<String>,
}

#[derive(Default)]
pub struct Styles {
    pub paragraphs: Family,
    pub spans: Family,
    lists: HashMap<String, HashMap<usize, Level>>,
    /// The name of the list style that numbers headings.
    pub outline: String,
}

#[derive(Default)]
pub struct Family(HashMap<String, Style>);

impl Family {
    /// A property of an element's style or of that style's ancestors.
    pub fn of<'a, T>(&'a self, node: Node<'_>, property: impl Fn(&'a Style) -> Option<T>) -> Option<T> {
        let own = self.0.get(&*node.attribute("style-name")?);
        std::iter::successors(own, |style| self.0.get(style.parent.as_ref()?)).take(LONGEST_CHAIN).find_map(property)
    }
}

impl Styles {
    pub fn read<'a>(groups: impl Iterator<Item = Node<'a>>) -> Self {
        let mut styles = Self::default();
        for node in groups.flat_map(Node::children) {
            let name = node.attribute("name").unwrap_or("Outline".into()).into_owned();
            match node.name() {
                "style" if node.has("family", "paragraph") => drop(styles.paragraphs.0.insert(name, style(node))),
                "style" if node.has("family", "text") => drop(styles.spans.0.insert(name, style(node))),
                "list-style" | "outline-style" => {
                    if node.name() == "outline-style" {
                        styles.outline.clone_from(&name);
                    }
                    styles.lists.insert(name, node.children().filter_map(level).collect());
                }
                _ => {}
            }
        }
        styles
    }

    pub fn rules(&self, list: &str) -> Rules<'_> {
        let levels = self.lists.get(list);
        std::array::from_fn(|index| levels?.get(&index))
    }
}

fn style(node: Node<'_>) -> Style {
    let text = |name| node.child("text-properties")?.attribute(name);
    let margin = node.child("paragraph-properties").and_then(|properties| properties.attribute("margin-left"));
    Style {
        bold: text("font-weight").map(|weight| matches!(&*weight, "bold" | "600" | "700" | "800" | "900")),
        hidden: text("display").map(|display| display == "none"),
        struck: text("text-line-through-style").map(|line| line != "none"),
        indented: margin.map(|margin| !margin.starts_with('-') && margin.contains(|ch| matches!(ch, '1'..='9'))),
        list: node.attribute("list-style-name").map(String::from),
        parent: node.attribute("parent-style-name").map(String::from),
    }
}

/// A level of a list style, and its index from 0.
fn level(node: Node<'_>) -> Option<(usize, Level)> {
    let number = node.number::<usize>("level").filter(|number| (1..=LEVELS).contains(number))?;
    let text = |name| node.attribute(name).unwrap_or_default();
    if matches!(node.name(), "list-level-style-bullet" | "list-level-style-image") {
        let pattern = node.attribute("bullet-char").unwrap_or("•".into()).into_owned();
        return Some((number - 1, Level { numeral: Numeral::Bullet, pattern, ..Level::default() }));
    }
    let numeral = match text("num-format").split(',').next().unwrap_or_default() {
        "" => Numeral::Nothing,
        "01" => Numeral::TwoDigits,
        "a" => Numeral::LowerLetter,
        "A" => Numeral::UpperLetter,
        "i" => Numeral::LowerRoman,
        "I" => Numeral::UpperRoman,
        "1st" => Numeral::Ordinal,
        "One" => Numeral::Words,
        "First" => Numeral::OrdinalWords,
        _ => Numeral::Decimal,
    };
    let pattern = match node.attribute("num-list-format") {
        // Its counters are written "%1%".
        Some(format) => {
            (1..=LEVELS).fold(format.into_owned(), |it, at| it.replace(&format!("%{at}%"), &format!("%{at}")))
        }
        None => {
            let shown = node.number("display-levels").unwrap_or(1).clamp(1, number);
            let counters: Vec<_> = (number + 1 - shown..=number).map(|at| format!("%{at}")).collect();
            format!("{}{}{}", text("num-prefix"), counters.join("."), text("num-suffix"))
        }
    };
    let (start, is_legal) = (node.number("start-value").unwrap_or(1), node.has("is-legal", "true"));
    Some((number - 1, Level { numeral, pattern, start, restart_after: None, is_legal }))
}
