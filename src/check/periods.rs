//! Reads the period that some words give, be it written out or held in a definition.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::Reading;
use crate::rules::period::{Period, number};
use crate::statements::{Function, Kind, Statement, Word};

const LONGEST_NAME: usize = 6;
/// How many words can stand between a name and the period that it is given.
const FARTHEST_DEFINITION: usize = 10;

pub(super) struct Periods<'r, 'a> {
    reading: &'r Reading<'a>,
    /// Each name, such as "Notice Period", with its length and the statement that gives it.
    defined: OnceCell<FxHashMap<Vec<u32>, (Period, usize)>>,
}

impl<'r, 'a> Periods<'r, 'a> {
    pub fn new(reading: &'r Reading<'a>) -> Self {
        Self { reading, defined: OnceCell::new() }
    }

    /// The first period among the words, and the statement that defines it if that is another.
    pub fn within(&self, statement: &Statement, words: &Range<usize>) -> Option<(Period, Option<usize>)> {
        let wording = &self.reading.pack.wording;
        let inside = |concept| {
            let hits = statement.chart.hits(concept).iter().map(|hit| hit.range());
            hits.filter(|hit| words.contains(&hit.start))
        };
        let written = inside(wording.length_of_time).find_map(|hit| Period::read(&self.texts(&statement.words[hit])));
        written.map(|period| (period, None)).or_else(|| {
            inside(wording.period_name).find_map(|hit| {
                let name = name_ending(&statement.words, hit.end);
                let &(period, definition) =
                    self.defined.get_or_init(|| self.definitions()).get(&key(statement, name))?;
                Some((period, Some(definition)))
            })
        })
    }

    /// How many times in which period: "twice a year", "one audit in any 12 months", "annually".
    pub fn frequency(&self, words: &[Word]) -> Option<(f64, Period)> {
        let texts = self.texts(words);
        let link =
            texts.iter().position(|&text| matches!(text, "per" | "a" | "each" | "every" | "in" | "any" | "during"));
        let (count, interval) = texts.split_at(link.unwrap_or(0));
        let times = count.iter().find_map(|&text| number(text)).or(texts.contains(&"twice").then_some(2.0));
        let period = Period::read(interval).or_else(|| Period::read(&texts))?;
        Some((times.unwrap_or(1.0), period)).filter(|&(times, _)| times > 0.0)
    }

    fn texts(&self, words: &[Word]) -> Vec<&'a str> {
        words.iter().map(|word| self.reading.dictionary.text(word)).collect()
    }

    /// Reads `"Notice Period" means 30 days`, `Notice Period: 30 days` and `30 days (the "Notice Period")`.
    fn definitions(&self) -> FxHashMap<Vec<u32>, (Period, usize)> {
        let wording = &self.reading.pack.wording;
        let mut defined = FxHashMap::default();
        for &index in self.reading.holding(wording.period_name) {
            let statement = &self.reading.statements[index];
            for hit in statement.chart.hits(wording.period_name) {
                let name = name_ending(&statement.words, hit.range().end);
                if let Some(found) = self.definition(index, &name).filter(|_| !name.is_empty()) {
                    defined.entry(key(statement, name)).or_insert(found);
                }
            }
        }
        defined
    }

    fn definition(&self, index: usize, name: &Range<usize>) -> Option<(Period, usize)> {
        let statements = self.reading.statements;
        let Statement { words, kind, own_start, .. } = &statements[index];
        let length = self.reading.pack.wording.length_of_time;
        let lengths = |index: usize| statements[index].chart.hits(length).iter().map(|hit| hit.range());
        let in_brackets = words[name.start.saturating_sub(2)..name.start].iter().any(|w| w.function == Function::Open);
        let is_subject = name.start <= 1 || (*own_start..=own_start + 1).contains(&name.start);
        let is_alone = is_subject && words.len() <= name.end + 1;
        let (index, found) = if in_brackets {
            let last_end = lengths(index).map(|found| found.end).rfind(|&end| end <= name.start)?;
            (index, lengths(index).find(|found| found.end == last_end)?)
        } else if is_alone && index + 1 < statements.len() {
            let next = &statements[index + 1];
            (index + 1, lengths(index + 1).find(|found| found.start <= next.own_start + 3)?)
        } else {
            let reach = if *kind == Kind::Definition { words.len() } else { FARTHEST_DEFINITION };
            let found = lengths(index).find(|found| (name.end..name.end + reach).contains(&found.start));
            (index, found.filter(|_| is_subject || words.get(name.start).is_some_and(|word| word.opens_quote))?)
        };
        Some((Period::read(&self.texts(&statements[index].words[found]))?, index))
    }
}

/// The capitalised words that end here.
fn name_ending(words: &[Word], end: usize) -> Range<usize> {
    let is_part = |word: &&Word| word.capital && word.function == Function::Content;
    let length = words[..end].iter().rev().take(LONGEST_NAME).take_while(is_part).count();
    end - length..end
}

fn key(statement: &Statement, name: Range<usize>) -> Vec<u32> {
    statement.words[name].iter().map(|word| word.text).collect()
}
