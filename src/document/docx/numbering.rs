//! Counts Word's automatic numbering. The file holds only the rules, never the numbers that a reader sees.

use std::collections::HashMap;

use super::styles::{Styles, is_on, value};
use crate::document::office::flow::Item;
use crate::document::office::numerals::{Numeral, bullet};
use crate::document::office::xml::Node;

const LEVELS: usize = 9;
const LONGEST_PATTERN: usize = 80;

/// How one level of a list is numbered.
#[derive(Clone, Default)]
struct Level {
    numeral: Numeral,
    /// "%1.%2" stands for the counters of the first two levels.
    pattern: String,
    start: u32,
    /// It starts again after an item of this level, from 1, or of a higher one. 0 is never.
    restart_after: Option<usize>,
    /// Legal numbering writes every counter in digits.
    is_legal: bool,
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
        Self {
            numeral,
            pattern: value::<String>(level, &["lvlText"]).unwrap_or_default().chars().take(LONGEST_PATTERN).collect(),
            start: value(level, &["start"]).unwrap_or(0),
            restart_after: value(level, &["lvlRestart"]),
            is_legal: level.child("isLgl").is_some_and(is_on),
            style: value(level, &["pStyle"]),
        }
    }
}

/// One use of a definition. All the uses of a definition count together.
#[derive(Default)]
struct List {
    definition: usize,
    overrides: HashMap<usize, Level>,
    /// The numbers at which it makes levels start again, each until it has been used.
    restarts: [Option<u32>; LEVELS],
}

#[derive(Default)]
pub struct Numbering {
    definitions: HashMap<usize, HashMap<usize, Level>>,
    lists: HashMap<usize, List>,
    /// By definition: the last number given at each level.
    counters: HashMap<usize, [Option<u32>; LEVELS]>,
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
        let index = usize::from(level);
        self.level(id, index)?;
        let list = self.lists.get_mut(&id)?;
        let (definition, restarts) = (list.definition, list.restarts);
        list.restarts[..=index].fill(None);
        let mut counters = self.counters.get(&definition).copied().unwrap_or_default();
        for (at, counter) in counters.iter_mut().enumerate() {
            let Some(rules) = self.level(id, at) else { continue };
            if at < index {
                // A level that is skipped counts as begun.
                *counter = counter.or(restarts[at]).or(Some(rules.start));
            } else if at == index {
                *counter = restarts[at].or(counter.map(|last| last.saturating_add(1))).or(Some(rules.start));
            } else if index < rules.restart_after.unwrap_or(at) {
                *counter = None;
            }
        }
        self.counters.insert(definition, counters);
        Some(Item { label: self.label(id, self.level(id, index)?, counters), list: definition, level })
    }

    fn label(&self, list: usize, own: &Level, counters: [Option<u32>; LEVELS]) -> String {
        if own.numeral == Numeral::Bullet {
            return bullet(&own.pattern);
        }
        let mut label = own.pattern.clone();
        for (index, counter) in counters.into_iter().enumerate() {
            let Some(level) = self.level(list, index).filter(|_| label.contains('%')) else { continue };
            let in_digits = own.is_legal && level.numeral != Numeral::TwoDigits;
            let numeral = if in_digits { Numeral::Decimal } else { level.numeral };
            label = label.replace(&format!("%{}", index + 1), &numeral.spell(counter.unwrap_or(level.start)));
        }
        label
    }
}
