//! Turns labelled clauses and agreements into what the scorer should learn.

use dpa_check::Status;
use dpa_check::internals::{Features, Sample};

use crate::clauses::Clause;
use crate::evaluate::{Entry, overlap};

/// What the best of some statements should score. A label says that a passage satisfies a requirement, not which of
/// its statements does.
pub struct Lesson {
    pub statements: Vec<Features>,
    /// For each output, a weight: above zero if the answer is yes, below if it is no.
    pub targets: Vec<f32>,
}

/// How far to trust each kind of label, against 1 for a clause's own.
mod weight {
    pub const YES: f32 = 2.0;
    /// A writer who lists the other requirements that a clause meets can overlook one.
    pub const NOT_LISTED: f32 = 0.5;
    pub const NOT_ASKED: f32 = 0.1;
    /// One of several passages may only add a detail.
    pub const ONE_PASSAGE: f32 = 0.3;
    pub const NOT_CITED: f32 = 0.3;
    pub const DOUBTFUL: f32 = 0.4;
}

fn targets_for(status: Status, weight: f32) -> [f32; 2] {
    [status.is_satisfied(), status == Status::Met].map(|is_so| if is_so { weight::YES * weight } else { -weight })
}

fn is_framed(sample: &Sample, requirement: usize) -> bool {
    sample.framed.iter().any(|&(index, status)| index == requirement && status.is_satisfied())
}

pub fn of_clause(clause: &Clause, samples: &[Sample], ids: &[String]) -> Lesson {
    let targets = ids.iter().enumerate().flat_map(|(index, id)| {
        let listed = clause.also.iter().flatten().find(|(other, _)| other == id);
        match listed {
            _ if *id == clause.id => targets_for(clause.status, if clause.status.is_satisfied() { 1.0 } else { 1.5 }),
            Some(&(_, status)) => targets_for(status, weight::NOT_LISTED),
            None if samples.iter().any(|sample| is_framed(sample, index)) => [0.0; 2],
            None if clause.also.is_some() => [-weight::NOT_LISTED; 2],
            None => [-weight::NOT_ASKED; 2],
        }
    });
    Lesson { statements: samples.iter().map(|sample| sample.features.clone()).collect(), targets: targets.collect() }
}

pub fn of_agreement(entry: &Entry, samples: &[Sample], ids: &[String]) -> Vec<Lesson> {
    let lesson = |members: &[usize]| Lesson {
        statements: members.iter().map(|&member| samples[member].features.clone()).collect(),
        targets: vec![0.0; 2 * ids.len()],
    };
    let within = |passage: &String| (0..samples.len()).filter(|&at| overlap(&samples[at].text, passage)).collect();
    let mut singles: Vec<Lesson> = (0..samples.len()).map(|member| lesson(&[member])).collect();
    let mut groups = Vec::new();
    for (index, id) in ids.iter().enumerate() {
        let label = entry.labels.as_ref().and_then(|labels| labels.requirements.get(id));
        let trust = if label.is_some_and(|label| label.doubtful) { weight::DOUBTFUL } else { 1.0 };
        let is_violated = label.is_some_and(|label| !label.status.is_satisfied());
        let marked = entry.human.iter().filter(|(marked, _)| marked == id).map(|(_, passage)| passage);
        let cited = label.iter().flat_map(|label| &label.evidence);
        let passages: Vec<Vec<usize>> = cited.chain(marked).filter(|_| !is_violated).map(within).collect();
        let mut all = passages.concat();
        all.sort_unstable();
        all.dedup();

        for (member, single) in singles.iter_mut().enumerate() {
            let is_open = all.contains(&member) || is_framed(&samples[member], index);
            let outputs = match label {
                _ if is_violated => [-trust; 2],
                Some(label) if label.status == Status::Partial => {
                    [if is_open { 0.0 } else { -weight::NOT_CITED }, -trust]
                }
                _ if is_open => [0.0; 2],
                Some(_) => [-weight::NOT_CITED; 2],
                None => [-weight::NOT_ASKED; 2],
            };
            single.targets[2 * index..][..2].copy_from_slice(&outputs);
        }
        let parts = passages.iter().map(|passage| (passage, weight::ONE_PASSAGE));
        for (members, weight) in parts.chain([(&all, trust)]).filter(|(members, _)| !members.is_empty()) {
            let mut group = lesson(&members[..members.len().min(24)]);
            let is_met = label.is_some_and(|label| label.status == Status::Met) && *members == all;
            group.targets[2 * index] = weight::YES * weight;
            group.targets[2 * index + 1] = if is_met { weight::YES * weight } else { 0.0 };
            groups.push(group);
        }
    }
    singles.into_iter().chain(groups).collect()
}
