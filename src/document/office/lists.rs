//! Counts automatic numbering. A file holds only the rules, never the numbers that a reader sees.

use super::numerals::{Numeral, bullet};

pub const LEVELS: usize = 9;
const LONGEST_PATTERN: usize = 80;

/// How one level of a list is numbered.
#[derive(Clone, Default)]
pub struct Level {
    pub numeral: Numeral,
    /// "%1.%2" stands for the counters of the first two levels.
    pub pattern: String,
    pub start: u32,
    /// It starts again after an item of this level, from 1, or of a higher one. 0 is never.
    pub restart_after: Option<usize>,
    /// Legal numbering writes every counter in digits.
    pub is_legal: bool,
}

/// The rules of each level of a list.
pub type Rules<'a> = [Option<&'a Level>; LEVELS];

/// A number at each level of a list.
pub type Numbers = [Option<u32>; LEVELS];

/// Counts an item at a level, from 0, and gives its label. `restarts` has the numbers that the file dictates.
pub fn count(last: &mut Numbers, rules: Rules<'_>, level: usize, restarts: Numbers) -> Option<String> {
    let own = (*rules.get(level)?)?;
    let mut label: String = own.pattern.chars().take(LONGEST_PATTERN).collect();
    for (at, number) in last.iter_mut().enumerate() {
        let Some(rule) = rules[at] else { continue };
        if at < level {
            // A level that is skipped counts as begun.
            *number = number.or(restarts[at]).or(Some(rule.start));
        } else if at == level {
            *number = restarts[at].or(number.map(|last| last.saturating_add(1))).or(Some(rule.start));
        } else if level < rule.restart_after.unwrap_or(at) {
            *number = None;
        }
        if label.contains('%') {
            let numeral =
                if own.is_legal && rule.numeral != Numeral::TwoDigits { Numeral::Decimal } else { rule.numeral };
            label = label.replace(&format!("%{}", at + 1), &numeral.spell(number.unwrap_or(rule.start)));
        }
    }
    Some(if own.numeral == Numeral::Bullet { bullet(&label) } else { label })
}
