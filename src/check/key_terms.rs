//! Reads the key terms. Frames find the duty, and the nearest value that no rival duty claims belongs to it.

use std::ops::Range;

use super::Reading;
use super::matching::Match;
use super::periods::Periods;
use crate::rules::{KeyTermRule, KeyTermSource, TermKind};
use crate::statements::Function;
use crate::{KeyTerm, Status};

const MOST_PASSAGES: usize = 4;
const LONGEST_NAME: usize = 5;

/// A key term as the agreement has it.
pub(super) struct Stated {
    pub term: KeyTerm,
    /// For a choice or a list, the values without what a frame adds to them.
    pub names: Vec<String>,
}

/// What one passage says of a key term.
struct Value {
    name: String,
    shown: String,
    hours: Option<f64>,
    statement: usize,
    definition: Option<usize>,
}

pub(super) fn read(reading: &Reading<'_>, statuses: &[Status]) -> Vec<Stated> {
    let periods = Periods::new(reading);
    let terms = reading.pack.key_terms.iter();
    terms.map(|(source, rule)| TermReader { reading, periods: &periods, source, rule }.stated(statuses)).collect()
}

struct TermReader<'r, 'a> {
    reading: &'r Reading<'a>,
    periods: &'r Periods<'r, 'a>,
    source: &'a KeyTermSource,
    rule: &'a KeyTermRule,
}

impl TermReader<'_, '_> {
    fn stated(&self, statuses: &[Status]) -> Stated {
        let mut matches = self.reading.matches(&self.rule.rule, Some(statuses));
        // The pack ranks its frames, and a score only chooses among equals.
        matches.sort_by(|a, b| b.frame.weight.total_cmp(&a.frame.weight));
        let mut values: Vec<Value> = matches.iter().flat_map(|found| self.values(found)).collect();
        let is_list = self.source.kind == TermKind::List;
        if let Some(best) = values.first().filter(|_| !is_list).map(|best| best.shown.clone()) {
            values.retain(|value| value.shown == best);
        }
        // The first passage for each value comes before any second one.
        let (mut firsts, mut repeats) = (Vec::<Value>::new(), Vec::new());
        for value in values {
            if firsts.iter().any(|first| first.name == value.name) { repeats.push(value) } else { firsts.push(value) }
        }
        firsts.sort_by(|a, b| a.name.cmp(&b.name));
        let mut statements: Vec<usize> = Vec::new();
        for index in firsts.iter().chain(&repeats).flat_map(|value| [Some(value.statement), value.definition]).flatten()
        {
            let span = |index: usize| self.reading.statements[index].span;
            let has_room = statements.len() < MOST_PASSAGES.max(firsts.len());
            if has_room && statements.iter().all(|&known| span(known) != span(index)) {
                statements.push(index);
            }
        }
        let shown: Vec<&str> = firsts.iter().map(|value| value.shown.as_str()).collect();
        let term = KeyTerm {
            id: self.source.id.clone(),
            title: self.source.title.clone(),
            value: (!shown.is_empty()).then(|| shown.join("; ")),
            hours: firsts.first().and_then(|value| value.hours),
            better: self.source.better,
            evidence: statements.into_iter().map(|index| self.reading.passage(index)).collect(),
        };
        Stated { term, names: firsts.into_iter().map(|value| value.name).collect() }
    }

    /// The values of one match, nearest first. In a frame's own value, `{}` stands for the one that is found.
    fn values(&self, found: &Match<'_>) -> Vec<Value> {
        let template = found.frame.aspect.as_deref().unwrap_or("{}");
        let value = |name: String, hours, definition| Value {
            shown: template.replace("{}", &name),
            name,
            hours,
            statement: found.statement,
            definition,
        };
        if !template.contains("{}") {
            return vec![value(template.to_owned(), None, None)];
        }
        let statement = &self.reading.statements[found.statement];
        let hits = |concept| statement.chart.hits(concept).iter().map(|hit| hit.range());
        let timed = self.rule.wording.into_iter().flat_map(hits).filter_map(|words| {
            let read = if self.source.kind == TermKind::Frequency {
                let (times, period) = self.periods.frequency(&statement.words[words.clone()])?;
                value(period.as_frequency(times), Some(period.hours() / times), None)
            } else {
                let (period, definition) = self.periods.within(statement, &words)?;
                value(period.to_string(), Some(period.hours()), definition)
            };
            Some((words, read))
        });
        let listed = (self.rule.values.iter())
            .flat_map(|(name, concept)| hits(*concept).map(|words| (words, value(name.clone(), None, None))));
        let mut candidates: Vec<_> = timed.chain(listed).collect();
        if candidates.is_empty() {
            let named = |words: Range<usize>| Some((words.clone(), value(self.name_at(found, words.end)?, None, None)));
            candidates.extend(self.rule.name_after.into_iter().flat_map(hits).filter_map(named));
        }

        let predicate = &found.pieces[0].words;
        let between = |words: &Range<usize>| predicate.end.min(words.end)..predicate.start.max(words.start);
        let is_claimed = |words: &Range<usize>| {
            self.rule.rivals.into_iter().flat_map(hits).any(|rival| between(words).contains(&rival.start))
        };
        // Of two wordings that end together, the longer has the whole number or name.
        candidates.sort_by_key(|(words, _)| (words.end, words.start));
        candidates.dedup_by_key(|(words, _)| words.end);
        candidates.retain(|(words, _)| !is_claimed(words));
        candidates.sort_by_key(|(words, _)| between(words).len());
        candidates.into_iter().map(|(_, value)| value).collect()
    }

    /// The capitalised words that start here, as written.
    fn name_at(&self, found: &Match<'_>, start: usize) -> Option<String> {
        let words = self.reading.statements[found.statement].words[start..].iter().take(LONGEST_NAME);
        let mut name =
            words.take_while(|word| word.capital && word.function == Function::Content && word.side().is_none());
        let first = name.next()?;
        Some(self.reading.text(first.span_to(name.last().unwrap_or(first))).to_owned())
    }
}
