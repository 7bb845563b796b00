//! What the evaluation prints.

use std::collections::BTreeMap;

use dpa_check::{Finding, Status};

use super::figures::{self, Case, share};
use super::{Run, cases, default_cases};

pub const FALSE_ALL_CLEAR: &str = "false all-clear";

/// Each method's main figures. Returns the default method's, by name.
pub fn headline(runs: &[&Run], tuning: &[&Run]) -> BTreeMap<&'static str, f64> {
    let row = |name: &str, cases: &[Case<'_>]| {
        let [accuracy, precision, recall] = figures::detection(cases.iter());
        let mandatory = figures::detection(cases.iter().filter(|case| case.finding.mandatory));
        let row = [
            accuracy,
            precision,
            recall,
            mandatory[0],
            mandatory[1],
            mandatory[2],
            figures::false_all_clear(cases),
            figures::exact(cases.iter()),
        ];
        if !cases.is_empty() {
            println!("{name:<26}{}", row.map(|figure| format!("{figure:>8.1}")).concat());
        }
        row
    };
    println!("{:<26}{:>24}{:>24}{:>8}{:>8}", "", "all: acc, prec, recall", "mandatory: same", "f.clear", "exact");
    let ours = default_cases(runs);
    let names = [
        "accuracy",
        "precision",
        "recall",
        "mandatory accuracy",
        "mandatory precision",
        "mandatory recall",
        FALSE_ALL_CLEAR,
        "exact",
    ];
    let mut measured: BTreeMap<_, _> = names.into_iter().zip(row("default method", &ours)).collect();
    let known = default_cases(tuning);
    let usual =
        |run: &Run, index: usize| (!known.is_empty()).then(|| commonest(&known, &run.report.requirements[index].id));
    row("commonest answer", &cases(runs, usual));
    row("paper's method", &cases(runs, |run, index| Some(run.paper.as_ref()?.requirements[index].status)));
    let every_verb =
        |run: &Run, index: usize| Some(if (*run.every_verb.get(index)?)? { Status::Met } else { Status::Missing });
    row("B1 rule (no metadata)", &cases(runs, every_verb));

    let parties =
        runs.iter().filter_map(|run| figures::has_right_parties(run.entry.labels.as_ref()?, &run.report.parties));
    let others = [
        ("evidence", figures::evidence(ours.iter())),
        ("parties", share(parties, |is_right| is_right)),
        (
            "human found",
            share(runs.iter().flat_map(|run| marked_by_people(run)), |finding| finding.status.is_satisfied()),
        ),
    ];
    println!("{}", others.map(|(name, figure)| format!("{name} {figure:.1}")).join(", "));
    measured.extend(others);
    measured
}

fn marked_by_people(run: &Run) -> impl Iterator<Item = &Finding> {
    run.report.requirements.iter().filter(|finding| {
        finding.mandatory && run.scores(finding) && run.entry.human.iter().any(|(id, _)| *id == finding.id)
    })
}

/// The commonest status on the commoner side, satisfied or violated.
fn commonest(known: &[Case<'_>], id: &str) -> Status {
    let count = |wanted: &dyn Fn(Status) -> bool| {
        known.iter().filter(|case| case.finding.id == id && wanted(case.label.status)).count()
    };
    match count(&Status::is_satisfied) * 2 > count(&|_| true) {
        false => Status::Missing,
        true if count(&|status| status == Status::Partial) > count(&|status| status == Status::Met) => Status::Partial,
        true => Status::Met,
    }
}

pub fn by_score(runs: &[&Run]) {
    let cases = default_cases(runs);
    println!("\n{:<14}{:>28}{:>34}", "from", "satisfied, by score: right", "all, by confidence: right, exact");
    for (low, high) in [(0.0, 0.65), (0.65, 0.75), (0.75, 0.85), (0.85, 0.95), (0.95, 1.01)] {
        let scored =
            || cases.iter().filter(|case| case.status.is_satisfied() && (low..high).contains(&case.finding.score));
        let trusted = || cases.iter().filter(|case| (low..high).contains(&case.finding.confidence));
        let (by_score, by_confidence) = (share(scored(), Case::is_right), share(trusted(), Case::is_right));
        println!(
            "{low:<14.2}{by_score:>20.1} of {:<4}{by_confidence:>20.1}{:>6.1} of {}",
            scored().count(),
            figures::exact(trusted()),
            trusted().count()
        );
    }
}

/// The paper's trade-off: a reviewer reads the best passage of each finding below a threshold, and gets it right.
pub fn review_effort(runs: &[&Run]) {
    let documents = runs.iter().filter(|run| run.entry.labels.is_some()).count() as f64;
    println!("\n{:<26}{:>24}{:>24}", "review below confidence", "findings a document", "acc, prec, recall after");
    for threshold in [0.0, 0.65, 0.75, 0.8, 0.85, 0.9] {
        let mut cases = default_cases(runs);
        let reviewed = cases
            .iter_mut()
            .filter(|case| case.finding.confidence < threshold)
            .map(|case| case.status = case.label.status)
            .count();
        let figures = figures::detection(cases.iter()).map(|figure| format!("{figure:>8.1}")).concat();
        println!("{threshold:<26.2}{:>24.1}{figures}", reviewed as f64 / documents);
    }
}

pub fn by_requirement(runs: &[&Run]) {
    let cases = default_cases(runs);
    println!(
        "\n== by requirement, all documents\n{:<6}{:>9}{:>8}{:>8}{:>8}{:>8}{:>9}",
        "", "violated", "acc", "prec", "recall", "exact", "evidence"
    );
    for id in runs[0].report.requirements.iter().map(|finding| &finding.id) {
        let own = || cases.iter().filter(|case| &case.finding.id == id);
        let [accuracy, precision, recall] = figures::detection(own());
        let violated = own().filter(|case| !case.label.status.is_satisfied()).count();
        let line = format!(
            "{id:<6}{violated:>9}{accuracy:>8.1}{precision:>8.1}{recall:>8.1}{:>8.1}{:>9.1}",
            figures::exact(own()),
            figures::evidence(own())
        );
        println!("{}", line.replace("NaN", "  -"));
    }
}

/// Each error on the tuning documents, with its labelled passage and our best candidate.
pub fn errors(runs: &[&Run], all: bool) {
    let cut = |text: &str| text.chars().take(420).collect::<String>();
    let mut cases = default_cases(runs);
    cases.sort_by_key(|case| (case.finding.id.len(), &case.finding.id));
    for case in cases {
        let kind = match () {
            () if !case.is_right() => "wrong",
            () if all && case.status != case.label.status => "inexact",
            () if all && case.status.is_satisfied() && !case.has_right_evidence() => "evidence",
            () => continue,
        };
        let Case { document, label, finding, status } = case;
        let doubt = if label.doubtful { "?" } else { "" };
        println!(
            "{kind} {} {document}: labelled {:?}{doubt}, got {status:?} {:.2}. {}",
            finding.id, label.status, finding.score, label.note
        );
        label.evidence.first().inspect(|passage| println!("  labelled: {}", cut(passage)));
        if let Some(best) = finding.evidence.first().or(finding.nearest.as_ref()) {
            println!("  ours: {}", cut(&best.text));
        }
    }
    for run in runs {
        if run.entry.labels.as_ref().and_then(|labels| figures::has_right_parties(labels, &run.report.parties))
            == Some(false)
        {
            println!("parties {}: {:?}", run.entry.path.display(), run.report.parties);
        }
    }
}
