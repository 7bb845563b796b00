//! Word's lists: their definitions, and the uses that override and restart them.

use std::collections::HashMap;

use super::styles::{Styles, is_on, value};
use crate::document::office::flow::Item;
use crate::document::office::lists::{self, LEVELS, Numbers};
use crate::document::office::numerals::Numeral;
use crate::document::office::xml::Node;

struct Level {
    rule: lists::Level,
    /// The paragraph style that is tied to it.
    style: Option<String>,
}

impl Level {
    fn read(level: Node<'_>) -> Self {
        let format = level.child("numFmt").or_else(|| level.at(&["AlternateContent", "Fallback", "numFmt"]));
        let numeral = match format.and_then(|format| format.attribute("val")).as_deref().unwrap_or_default() {
            "decimalZero" => Numeral::TwoDigits,
            "lowerLetter" => Numeral::LowerLetter,
            "upperLetter" => Numeral::UpperLetter,
            "lowerRoman" => Numeral::LowerRoman,
            "upperRoman" => Numeral::UpperRoman,
            "ordinal" => Numeral::Ordinal,
            "cardinalText" => Numeral::Words,
            "ordinalText" => Numeral::OrdinalWords,
            "bullet" => Numeral::Bullet,
            "none" => Numeral::Nothing,
            _ => Numeral::Decimal,
        };
        let rule = lists::Level {
            numeral,
            pattern: value(level, &["lvlText"]).unwrap_or_default(),
            start: value(level, &["start"]).unwrap_or(0),
            restart_after: value(level, &["lvlRestart"]),
            is_legal: level.child("isLgl").is_some_and(is_on),
        };
        Self { rule, style: value(level, &["pStyle"]) }
    }
}

/// One use of a definition. All the uses of a definition count together.
#[derive(Default)]
struct List {
    definition: usize,
    overrides: HashMap<usize, Level>,
    /// The numbers at which it makes levels start again, each until it has been used.
    restarts: Numbers,
}

#[derive(Default)]
pub struct Numbering {
    definitions: HashMap<usize, HashMap<usize, Level>>,
    lists: HashMap<usize, List>,
    /// By definition: the last number given at each level.
    counters: HashMap<usize, Numbers>,
}

impl Numbering {
    pub fn read(root: Node<'_>, styles: &Styles) -> Self {
        let mut numbering = Self::default();
        let mut links = HashMap::new();
        let index = |level: Node<'_>| level.number::<usize>("ilvl").filter(|&index| index < LEVELS);
        for definition in root.named("abstractNum") {
            let Some(id) = definition.number("abstractNumId") else { continue };
            let levels = definition.named("lvl").filter_map(|level| Some((index(level)?, Level::read(level))));
            numbering.definitions.insert(id, levels.collect());
            let style = value::<String>(definition, &["numStyleLink"]);
            links.extend(style.and_then(|style| Some((id, styles.format(&style).list?))));
        }
        for node in root.named("num") {
            let (Some(id), Some(definition)) = (node.number("numId"), value(node, &["abstractNumId"])) else {
                continue;
            };
            let mut list = List { definition, ..List::default() };
            for (index, change) in node.named("lvlOverride").filter_map(|change| Some((index(change)?, change))) {
                list.overrides.extend(change.child("lvl").map(|level| (index, Level::read(level))));
                list.restarts[index] = value(change, &["startOverride"]);
            }
            numbering.lists.insert(id, list);
        }
        // A definition can stand for the one behind a list style.
        let target = |(id, list)| Some((id, numbering.lists.get(&list)?.definition));
        let links: HashMap<usize, usize> = links.into_iter().filter_map(target).collect();
        for list in numbering.lists.values_mut() {
            list.definition = links.get(&list.definition).copied().unwrap_or(list.definition);
        }
        numbering
    }

    fn level(&self, list: usize, index: usize) -> Option<&Level> {
        let list = self.lists.get(&list)?;
        list.overrides.get(&index).or_else(|| self.definitions.get(&list.definition)?.get(&index))
    }

    /// The level of a list that is tied to a paragraph style.
    pub fn level_of_style(&self, list: usize, style: &str) -> Option<u8> {
        let is_tied = |level: &Level| level.style.as_deref() == Some(style);
        (0..LEVELS).find(|&index| self.level(list, index).is_some_and(is_tied)).map(|index| index as u8)
    }

    /// Counts the next item of a list.
    pub fn next(&mut self, id: usize, level: u8) -> Option<Item> {
        let List { definition, restarts, .. } = *self.lists.get(&id)?;
        let mut last = self.counters.get(&definition).copied().unwrap_or_default();
        let rules = std::array::from_fn(|index| Some(&self.level(id, index)?.rule));
        let label = lists::count(&mut last, rules, level.into(), restarts)?;
        self.counters.insert(definition, last);
        self.lists.get_mut(&id)?.restarts[..=level.into()].fill(None);
        Some(Item { label, list: definition, level })
    }
}
