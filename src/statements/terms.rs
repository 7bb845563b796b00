//! Tells definitions, recitals and notes from operative text, and resolves defined terms to concepts.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Dictionary, Function, Kind, Statement, Word, quotations};
use crate::patterns::{Chart, ConceptId, Hit};
use crate::rules::Pack;

const LONGEST_TERM: usize = 6;
/// A definition says what kind of thing it is within its first words.
const HEAD_OF_DEFINITION: usize = 12;
/// After this many statements, the heading that ends the recitals must have gone unrecognised.
const LONGEST_RECITALS: usize = 15;
const MOST_TERMS: usize = 500;

/// The words of a term, and where its definition starts.
type Definition = (Range<usize>, usize);

/// The agreement's own terms for the pack's concepts.
#[derive(Default)]
pub(super) struct DefinedTerms {
    /// The words of each term, by the stem of its last word.
    by_last_stem: FxHashMap<String, Vec<(Vec<u32>, ConceptId)>>,
    count: usize,
}

impl DefinedTerms {
    /// Takes the terms of one statement. `chart` has the pack's meanings in its words.
    fn collect(
        &mut self,
        words: &[Word],
        definitions: &[Definition],
        chart: &Chart,
        pack: &Pack,
        dictionary: &Dictionary<'_>,
    ) {
        for (term, body) in definitions {
            let head = *body..body + HEAD_OF_DEFINITION;
            let start_of =
                |means| chart.hits(means).iter().map(|hit| hit.range().start).find(|start| head.contains(start));
            // "a loss of personal data" is a loss.
            let Some(first) = pack.meanings.iter().filter_map(|&(means, _)| start_of(means)).min() else { continue };
            for &(_, concept) in pack.meanings.iter().filter(|&&(means, _)| start_of(means) == Some(first)) {
                alternatives(&words[term.clone()]).for_each(|term| self.add(term, concept, dictionary));
            }
        }
        for term in bracketed_terms(words) {
            let precedes = |hit: &Hit| (hit.range().end..hit.range().end + HEAD_OF_DEFINITION).contains(&term.start);
            for &(_, concept) in pack.meanings.iter().filter(|&&(means, _)| chart.hits(means).iter().any(precedes)) {
                self.add(&words[term.clone()], concept, dictionary);
            }
        }
    }

    fn add(&mut self, term: &[Word], concept: ConceptId, dictionary: &Dictionary<'_>) {
        let Some((last, first)) = term.split_last() else { return };
        if term.len() <= LONGEST_TERM && term[0].capital && last.side().is_none() && self.count < MOST_TERMS {
            let entry = (first.iter().map(|word| word.text).collect(), concept);
            let known = self.by_last_stem.entry(dictionary.stem(last).to_owned()).or_default();
            if !known.contains(&entry) {
                known.push(entry);
                self.count += 1;
            }
        }
    }

    /// A term counts in the singular and the plural. One of a single word counts only with its capital.
    pub fn uses(&self, words: &[Word], dictionary: &Dictionary<'_>) -> Vec<Hit> {
        let mut hits = Vec::new();
        for (index, word) in words.iter().enumerate() {
            for (first, concept) in self.by_last_stem.get(dictionary.stem(word)).into_iter().flatten() {
                let Some(start) = index.checked_sub(first.len()) else { continue };
                if (word.capital || start < index) && words[start..index].iter().map(|word| &word.text).eq(first) {
                    hits.push(Hit::new(*concept, start..index + 1));
                }
            }
        }
        hits
    }
}

/// Sets the kind of each statement, and collects the terms that they define.
pub(super) fn classify(statements: &mut [Statement], dictionary: &Dictionary<'_>, pack: &Pack) -> DefinedTerms {
    let mut scanner = pack.kind_matcher.scanner(&pack.grammar);
    let mut meanings = pack.meaning_matcher.scanner(&pack.grammar);
    let mut terms = DefinedTerms::default();
    let wording = &pack.wording;
    let mut recitals_end = 0;
    for index in 0..statements.len() {
        let statement = &statements[index];
        let own = statement.own_words();
        let chart = scanner.chart(own, 0, &[]);
        let introduced_by = |concept| {
            let nearest = statement.headings.first().into_iter().chain(&statement.lead);
            nearest.into_iter().any(|&above| statements[above].chart.has(concept))
        };
        let defined = defined_term(own, &chart, pack, introduced_by(wording.definitions_title));
        let definitions: Vec<_> = defined.iter().cloned().chain(quoted_definitions(own, &chart, pack)).collect();
        if !definitions.is_empty() || bracketed_terms(own).next().is_some() {
            terms.collect(own, &definitions, &meanings.chart(own, 0, &[]), pack, dictionary);
        }
        let promises = statement.words.iter().any(|word| word.function.is_modal());
        if chart.has(wording.recitals_title) {
            recitals_end = index + LONGEST_RECITALS;
        } else if chart.has(wording.recitals_end) {
            recitals_end = index;
        }
        let is_among_recitals = index <= recitals_end && introduced_by(wording.recitals_title) && !promises;
        let inherited = statement
            .lead
            .map(|lead| statements[lead].kind)
            .filter(|&kind| matches!(kind, Kind::Definition | Kind::Aside));
        let kind = match inherited {
            _ if statement.kind == Kind::Heading => Kind::Heading,
            _ if chart.has(wording.aside) => Kind::Aside,
            _ if defined.is_some() => Kind::Definition,
            Some(kind) => kind,
            None if chart.has(wording.recitals_title) || is_among_recitals => Kind::Recital,
            None => Kind::Operative,
        };
        (statements[index].kind, statements[index].chart) = (kind, chart);
    }
    terms
}

/// The term that a statement opens with and defines.
fn defined_term(words: &[Word], chart: &Chart, pack: &Pack, among_definitions: bool) -> Option<Definition> {
    let is_term = |end: usize| {
        let term = &words[..end];
        let start = term.iter().position(|word| word.opens_quote).filter(|&start| start <= 3);
        let is_plain = |word: &Word| {
            !word.function.is_modal()
                && !matches!(
                    word.function,
                    Function::FiniteBe | Function::Relative | Function::That | Function::Pronoun
                )
        };
        let quoted = start.filter(|_| end <= 16 && term.iter().all(is_plain));
        quoted.or((1..=LONGEST_TERM)
            .contains(&end)
            .then_some(0)
            .filter(|_| term.iter().all(is_plain) && (term[0].capital && term[0].function == Function::Content)))
    };
    let by_verb = chart.hits(pack.wording.defining).first().map(|hit| hit.range());
    let by_verb = by_verb.and_then(|verb| Some((is_term(verb.start)?..verb.start, verb.end)));
    by_verb.or_else(|| {
        let after_quote = words[0].opens_quote.then(|| words.iter().position(|word| word.closes_quote)).flatten();
        let first = |function| words.iter().position(|word| word.function == function).filter(|_| among_definitions);
        let is_capitalised = |&end: &usize| end > 0 && words[..end].iter().all(|word| word.capital);
        let divider = first(Function::Colon).or(first(Function::FiniteBe).filter(is_capitalised));
        let end = divider.or(after_quote.map(|last| last + 1))?;
        let next = words.get(end)?.function;
        let introduces = matches!(next, Function::Colon | Function::Comma | Function::FiniteBe | Function::Determiner);
        (introduces && end + 1 < words.len()).then_some((is_term(end)?..end, end))
    })
}

/// Definitions further on in a sentence, or with a plain "is": `…; and a "Delegate" is a further processor`.
fn quoted_definitions(words: &[Word], chart: &Chart, pack: &Pack) -> impl Iterator<Item = Definition> {
    quotations(words, LONGEST_TERM).filter_map(move |term| {
        let after_be = (words.get(term.end)?.function == Function::FiniteBe).then_some(term.end + 1);
        let body = chart.end_of(pack.wording.defining, term.end).or(after_be)?;
        Some((term, body))
    })
}

/// The names in `"Breach" or "Incident"`.
fn alternatives(words: &[Word]) -> impl Iterator<Item = &[Word]> {
    words.split_inclusive(|word| word.closes_quote).map(|part| {
        let start = part.iter().position(|word| word.opens_quote).unwrap_or(0);
        let end = part.iter().rposition(|word| !word.function.is_pause()).map_or(0, |last| last + 1);
        &part[start.min(end)..end]
    })
}

/// Terms defined in passing: `… access to the data (an "Incident")`.
fn bracketed_terms(words: &[Word]) -> impl Iterator<Item = Range<usize>> {
    quotations(words, LONGEST_TERM).filter(|term| {
        words[term.start.saturating_sub(6)..term.start].iter().any(|word| word.function == Function::Open)
    })
}
