//! Everything that the scorer learns from.

use anyhow::{Context, Result};
use dpa_check::{Checker, Document, Finding, Options, internals};

use super::lessons::{self, Lesson};
use super::{look_alikes, network, training};
use crate::clauses::Clause;
use crate::evaluate::Entry;
use crate::threads::on_all_cores;

/// Real agreements are few beside the written ones, and are what users check.
const REAL_REPEATS: usize = 3;

/// The lessons of each document and of each clause, so that a part takes all of them or none.
pub struct Course {
    ids: Vec<String>,
    agreements: Vec<Vec<Lesson>>,
    /// For each real agreement, whether it satisfies each requirement that is labelled.
    outcomes: Vec<Vec<Option<bool>>>,
    clauses: Vec<Vec<Lesson>>,
    examples: Vec<Vec<Lesson>>,
}

impl Course {
    pub fn new(checker: &Checker, entries: &[Entry], clauses: &[Clause]) -> Result<Self> {
        let requirements: Vec<Finding> =
            checker.check(&Document::from_text("None.")?, &Options::default()).requirements;
        let ids: Vec<String> = requirements.iter().map(|requirement| requirement.id.clone()).collect();
        let of_agreement = |entry: &Entry| {
            let samples = internals::samples(checker, &entry.document()?);
            Ok(match &entry.tagged {
                Some(tagged) => lessons::of_tagged(&tagged.tags, &samples, &ids),
                None => (0..REAL_REPEATS).flat_map(|_| lessons::of_agreement(entry, &samples, &ids)).collect(),
            })
        };
        let lesson = |clause: &Clause| {
            Ok(lessons::of_clause(clause, &internals::samples(checker, &Document::from_text(&clause.text)?), &ids))
        };
        let of_clause = |&(turn, clause): &(usize, &Clause)| {
            let requirement = requirements.iter().find(|requirement| requirement.id == clause.id);
            let category = requirement.with_context(|| format!("there is no requirement {}", clause.id))?.category;
            [clause].into_iter().chain(&look_alikes::of(clause, category, turn)).map(lesson).collect()
        };
        let examples = internals::examples(checker).into_iter();
        let examples: Vec<Clause> =
            examples.map(|(id, status, text)| Clause { id, status, text, also: None }).collect();
        let outcomes = |entry: &Entry| {
            let labels = entry.labels.as_ref().filter(|_| entry.tagged.is_none());
            ids.iter().map(|id| Some(labels?.requirements.get(id)?.status.is_satisfied())).collect()
        };
        Ok(Self {
            outcomes: entries.iter().map(outcomes).collect(),
            agreements: on_all_cores(entries, of_agreement)?,
            clauses: on_all_cores(&clauses.iter().enumerate().collect::<Vec<_>>(), of_clause)?,
            // Twice, because the tests insist on them.
            examples: on_all_cores(&examples.iter().chain(&examples).enumerate().collect::<Vec<_>>(), of_clause)?,
            ids,
        })
    }

    /// The file of weights, from the documents and clauses with the indices that are used.
    pub fn train(&self, is_used: impl Fn(usize) -> bool) -> Vec<u8> {
        let parts = [&self.agreements, &self.clauses].into_iter().flat_map(|sources| sources.iter().enumerate());
        let used = parts.filter(|&(index, _)| is_used(index)).map(|(_, lessons)| lessons);
        let network = training::train(&used.chain(&self.examples).flatten().collect::<Vec<_>>(), &self.ids);
        let prior = |requirement: usize| {
            let outcomes = self.outcomes.iter().enumerate().filter(|&(index, _)| is_used(index));
            let smoothed =
                |answer| 2.0 + outcomes.clone().filter(|(_, its)| its[requirement] == Some(answer)).count() as f32;
            (smoothed(true) / smoothed(false)).ln()
        };
        [network, network::table(&Vec::from_iter((0..self.ids.len()).map(prior)), 127.0)].concat()
    }
}
