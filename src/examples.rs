//! Runs the examples that a pack holds.

use crate::rules::{Pack, Requirement};
use crate::{Document, Options, Status, check};

/// The result of running a pack's examples.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct ExampleRun {
    pub passed: usize,
    /// One line for each example that got another answer.
    pub failures: Vec<String>,
}

impl ExampleRun {
    fn expect(&mut self, id: &str, text: &str, expected: &str, actual: &str) {
        if expected == actual {
            self.passed += 1;
        } else {
            self.failures.push(format!("{id}: expected {expected}, got {actual}: {text:?}"));
        }
    }
}

pub(crate) fn run(pack: &Pack) -> ExampleRun {
    let mut run = ExampleRun::default();
    for (index, Requirement { source, .. }) in pack.requirements.iter().enumerate() {
        let clause = source.clause.replace("{controller}", "the Controller").replace("{processor}", "the Processor");
        let clause =
            [source.sample.iter().fold(clause, |clause, (blank, value)| clause.replace(&format!("[{blank}]"), value))];
        let examples = &source.examples;
        let groups = [
            (Status::Met, &clause[..]),
            (Status::Met, &examples.met),
            (Status::Partial, &examples.partial),
            (Status::Missing, &examples.missing),
            (Status::Contradicted, &examples.contradicted),
        ];
        for (expected, text) in
            groups.into_iter().flat_map(|(status, texts)| texts.iter().map(move |text| (status, text)))
        {
            let report = Document::from_text(text).map(|document| check::check(pack, &document, &Options::default()));
            let actual =
                report.map_or_else(|error| error.to_string(), |report| name(report.requirements[index].status));
            run.expect(&source.id, text, &name(expected), &actual);
        }
    }
    run
}

fn name(status: Status) -> String {
    format!("{status:?}").to_lowercase()
}
