//! Turns labelled clauses and agreements into what the scorer should learn.

use dpa_check::Status;
use dpa_check::internals::{Features, Sample};

use crate::clauses::Clause;
use crate::evaluate::{Entry, Tag, labelled_letters, letters, letters_overlap};

/// What the best of some statements should score. A label says that a passage satisfies a requirement, not which of
/// its statements does.
pub struct Lesson {
    pub statements: Vec<Features>,
    /// For each output, a weight: above zero if the answer is yes, below if it is no.
    pub targets: Vec<f32>,
}

impl Lesson {
    /// For these of the samples, with no target yet.
    fn blank(members: &[usize], samples: &[Sample], ids: &[String]) -> Self {
        let statements = members.iter().map(|&member| samples[member].features.clone()).collect();
        Self { statements, targets: vec![0.0; 2 * ids.len()] }
    }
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
    /// Every passage that counts should have a tag, but a writer can overlook a repeat.
    pub const NOT_TAGGED: f32 = 0.6;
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
    let lesson = |members: &[usize]| Lesson::blank(members, samples, ids);
    let texts: Vec<String> = samples.iter().map(|sample| letters(&sample.text)).collect();
    let within = |passage: &String| {
        let passage = labelled_letters(passage);
        (0..samples.len()).filter(|&at| letters_overlap(&texts[at], &passage)).collect()
    };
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

/// A tag stands at the end of its passage, so the statements that hold this many of its last letters are its own.
const END_OF_PASSAGE: usize = 36;

pub fn of_tagged(tags: &[Tag], samples: &[Sample], ids: &[String]) -> Vec<Lesson> {
    let lesson = |members: &[usize]| Lesson::blank(members, samples, ids);
    let texts: Vec<String> = samples.iter().map(|sample| letters(&sample.text)).collect();
    let members = |tag: &Tag| -> Vec<usize> {
        let passage = labelled_letters(&tag.passage);
        let end = &passage[passage.len().saturating_sub(END_OF_PASSAGE)..];
        let holds = |text: &String| !end.is_empty() && text.contains(end) || text.len() > 3 && end.ends_with(text);
        (0..samples.len()).filter(|&at| holds(&texts[at])).take(24).collect()
    };
    let mut singles: Vec<Lesson> = (0..samples.len()).map(|member| lesson(&[member])).collect();
    let mut groups = std::collections::BTreeMap::<Vec<usize>, Lesson>::new();
    for (index, id) in ids.iter().enumerate() {
        let own: Vec<_> = tags.iter().filter(|tag| tag.id == *id && tag.status.is_satisfied()).collect();
        for (single, sample) in singles.iter_mut().zip(samples) {
            let weight = match is_framed(sample, index) {
                _ if own.is_empty() => 1.0,
                true => weight::NOT_ASKED,
                false => weight::NOT_TAGGED,
            };
            single.targets[2 * index..][..2].fill(-weight);
        }
        let meeting = own.iter().filter(|tag| tag.status == Status::Met).count();
        for tag in own {
            let members = members(tag);
            members.iter().for_each(|&member| singles[member].targets[2 * index..][..2].fill(0.0));
            let trust = if tag.doubtful { weight::DOUBTFUL } else { 1.0 };
            // Several passages can meet a requirement together that none meets alone.
            let share = if tag.status == Status::Met { 1.0 / meeting as f32 } else { 1.0 };
            let [satisfied, met] = targets_for(tag.status, trust);
            let group = match members[..] {
                [] => continue,
                [only] => &mut singles[only],
                _ => groups.entry(members.clone()).or_insert_with(|| lesson(&members)),
            };
            group.targets[2 * index..][..2].copy_from_slice(&[satisfied * share.sqrt(), met * share]);
        }
    }
    singles.into_iter().chain(groups.into_values()).collect()
}
