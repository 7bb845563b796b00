//! Runs the examples that a pack holds.

use crate::rules::{FlagSource, Pack, Requirement, RequirementSource};
use crate::{Document, Options, Report, Status, check};

/// The result of running a pack's examples.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExampleRun {
    pub passed: usize,
    /// One line for each example that got another answer.
    pub failures: Vec<String>,
}

impl ExampleRun {
    fn expect(&mut self, pack: &Pack, id: &str, text: &str, expected: &str, answer: impl Fn(Report) -> String) {
        let report = Document::from_text(text).map(|document| check::check(pack, &document, &Options::default()));
        let actual = report.map_or_else(|error| error.to_string(), answer);
        if expected == actual {
            self.passed += 1;
        } else {
            self.failures.push(format!("{id}: expected {expected}, got {actual}: {text:?}"));
        }
    }
}

/// A requirement's examples and its suggested clause, each with the status that it should get.
pub(crate) fn of(source: &RequirementSource) -> Vec<(Status, String)> {
    let clause = source.clause.replace("{controller}", "the Controller").replace("{processor}", "the Processor");
    let clause =
        [source.sample.iter().fold(clause, |clause, (blank, value)| clause.replace(&format!("[{blank}]"), value))];
    let examples = &source.examples;
    let groups = [
        (Status::Met, if source.clause_is_inherited { &[] } else { &clause[..] }),
        (Status::Met, &examples.met),
        (Status::Partial, &examples.partial),
        (Status::Missing, &examples.missing),
        (Status::Contradicted, &examples.contradicted),
    ];
    groups.into_iter().flat_map(|(status, texts)| texts.iter().map(move |text| (status, text.clone()))).collect()
}

pub(crate) fn run(pack: &Pack) -> ExampleRun {
    let mut run = ExampleRun::default();
    for (index, Requirement { source, .. }) in pack.requirements.iter().enumerate() {
        for (expected, text) in of(source) {
            run.expect(pack, &source.id, &text, &name(expected), |report| name(report.requirements[index].status));
        }
    }
    for (FlagSource { id, examples, .. }, _) in &pack.flags {
        let answer = |is_raised| if is_raised { "raised" } else { "not raised" };
        let is_raised = |report: Report| answer(report.flags.iter().any(|flag| flag.id == *id)).to_owned();
        examples.raised.iter().for_each(|text| run.expect(pack, id, text, answer(true), is_raised));
        examples.not_raised.iter().for_each(|text| run.expect(pack, id, text, answer(false), is_raised));
    }
    for (index, (term, _)) in pack.key_terms.iter().enumerate() {
        let value = |report: Report| report.key_terms[index].value.clone().unwrap_or_else(|| "not stated".into());
        for (expected, texts) in &term.examples {
            texts.iter().for_each(|text| run.expect(pack, &term.id, text, expected, value));
        }
    }
    run
}

fn name(status: Status) -> String {
    format!("{status:?}").to_lowercase()
}
