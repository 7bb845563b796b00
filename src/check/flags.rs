//! Raises the red flags.

use rustc_hash::FxHashSet;

use super::key_terms::Stated;
use super::{Reading, bounds};
use crate::patterns::ConceptId;
use crate::rules::FlagRule;
use crate::statements::Function;
use crate::{Evidence, Flag, Status};

const MOST_PASSAGES: usize = 6;
/// A longer line is text, not the title of a part or the label of a field.
const LONGEST_TITLE: usize = 14;

/// The gravest first.
pub(super) fn raised(reading: &Reading<'_>, statuses: &[Status], terms: &[Stated]) -> Vec<Flag> {
    let flags = reading.pack.flags.iter().map(|(source, rule)| Flag {
        id: source.id.clone(),
        title: source.title.clone(),
        severity: source.severity,
        article: source.article.clone(),
        why: source.why.clone(),
        ask: source.ask.clone(),
        evidence: evidence(reading, rule, statuses, terms),
    });
    let mut flags: Vec<Flag> = flags.filter(|flag| !flag.evidence.is_empty()).collect();
    flags.sort_by_key(|flag| flag.severity);
    flags
}

fn evidence<'a>(reading: &Reading<'a>, flag: &'a FlagRule, statuses: &[Status], terms: &[Stated]) -> Vec<Evidence> {
    let broken = flag.bound.iter().filter(|bound| bounds::holds(bound, terms) == Some(false));
    let out_of_bounds = broken.flat_map(|bound| terms[bound.term].term.evidence.clone());
    let empty = flag.left_empty.iter().flat_map(|&title| left_empty(reading, title).take(MOST_PASSAGES));
    let matched = reading.passages(&reading.matches(&flag.rule, Some(statuses)));
    let mut passages: Vec<Evidence> = Vec::new();
    for passage in out_of_bounds.chain(matched).chain(empty.map(|index| reading.passage(index))) {
        if passages.len() < MOST_PASSAGES && passages.iter().all(|known| known.text != passage.text) {
            passages.push(passage);
        }
    }
    passages
}

/// The titles under which nothing stands, and that do not come again with something under them, as the lines of a
/// table of contents do.
fn left_empty<'r>(reading: &'r Reading<'_>, title: ConceptId) -> impl Iterator<Item = usize> + 'r {
    let name = move |index: usize| {
        let statement = reading.statements.get(index).filter(|line| line.own_words().len() <= LONGEST_TITLE)?;
        let hit = statement.chart.hits(title).iter().find(|hit| hit.range().start == statement.own_start)?;
        Some(statement.words[hit.range()].iter().map(|word| word.text).collect::<Vec<_>>())
    };
    // "Schedule 1" can hold "Annex I", so only a title with the same first word, or another label, ends a part.
    let is_label = |index: usize| reading.statements[index].words.last().is_some_and(|w| w.function == Function::Colon);
    let ends = |own: &[u32], next: usize| name(next).is_some_and(|other| other[0] == own[0] || is_label(next));
    let block = |index: usize| reading.statements.get(index).map(|statement| statement.span.block);
    let titles = reading.holding(title).iter().filter_map(|&index| Some((index, name(index)?)));
    let (empty, filled): (Vec<_>, Vec<_>) = titles.partition(|(index, own)| {
        let index = *index;
        // A full stop can cut a title in two.
        let next = (index + 1..index + 3).find(|&next| block(next) != block(index));
        let length = |next| reading.statements[index..next].iter().map(|part| part.own_words().len()).sum::<usize>();
        next.is_some_and(|next| length(next) <= LONGEST_TITLE && (block(next).is_none() || ends(own, next)))
    });
    // A list of titles under a lead-in only names parts that were not supplied.
    let is_introduced = move |index: usize| reading.statements[index].lead.is_some_and(|lead| name(lead).is_none());
    let filled: FxHashSet<_> = filled.into_iter().map(|(_, name)| name).collect();
    empty
        .into_iter()
        .filter(move |(index, name)| !filled.contains(name) && !is_introduced(*index))
        .map(|(index, _)| index)
}
