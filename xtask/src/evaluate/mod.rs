//! `cargo xtask evaluate DIR`: accuracy on labelled agreements, beside three baselines.

mod corpus;
mod figures;
mod tables;
mod tagged;

use std::collections::BTreeMap;
use std::fs;
use std::path::PathBuf;

use anyhow::{Context, Result, ensure};
pub use corpus::{Entry, read, written};
use dpa_check::{Checker, Finding, Method, Options, Report, Status, internals};
use figures::Case;
pub use figures::{labelled_letters, letters, letters_overlap, share};
pub use tagged::Tag;

use crate::frames;
use crate::threads::on_all_cores;

#[derive(clap::Args)]
pub struct Args {
    /// A folder of agreements, each with a NAME.labels.json
    folder: PathBuf,
    /// Only the default method on the tuning documents
    #[arg(long)]
    quick: bool,
    /// Also list inexact statuses and evidence that overlaps no labelled passage
    #[arg(long)]
    all_errors: bool,
    /// Leave out the baselines, and fail if a figure is worse than its bound in this JSON file
    #[arg(long, conflicts_with = "quick")]
    floors: Option<PathBuf>,
}

/// One document and every method's answers.
pub struct Run {
    entry: Entry,
    report: Report,
    paper: Option<Report>,
    every_verb: Vec<Option<bool>>,
}

impl Run {
    pub fn new(checker: &Checker, entry: Entry, baselines: bool) -> Result<Self> {
        let document = entry.document()?;
        let mut paper = Options::default();
        paper.method = Method::Paper;
        Ok(Self {
            report: checker.check(&document, &Options::default()),
            paper: baselines.then(|| checker.check(&document, &paper)),
            every_verb: if baselines { internals::every_verb_baseline(checker, &document) } else { Vec::new() },
            entry,
        })
    }

    /// A party's details cannot be scored where the corpus replaced the names.
    fn scores(&self, finding: &Finding) -> bool {
        let has_names = self.entry.labels.as_ref().is_some_and(|labels| labels.controller.is_some());
        has_names || finding.basis != dpa_check::Basis::PartyDetails
    }
}

/// The cases of some documents, with the status that `answer` gives for a requirement's index.
fn cases<'a>(runs: &[&'a Run], answer: impl Fn(&Run, usize) -> Option<Status>) -> Vec<Case<'a>> {
    let mut cases = Vec::new();
    for run in runs {
        let Some(labels) = &run.entry.labels else { continue };
        for (index, finding) in run.report.requirements.iter().enumerate().filter(|(_, finding)| run.scores(finding)) {
            if let (Some(label), Some(status)) = (labels.requirements.get(&finding.id), answer(run, index)) {
                cases.push(Case { document: &labels.document, label, finding, status });
            }
        }
    }
    cases
}

fn default_cases<'a>(runs: &[&'a Run]) -> Vec<Case<'a>> {
    cases(runs, |run, index| Some(run.report.requirements[index].status))
}

/// The main figures for the corpus, and for the agreements that were written for this project.
pub fn print_by_origin(runs: &[Run], errors: bool) {
    let (written, real): (Vec<&Run>, Vec<&Run>) = runs.iter().partition(|run| run.entry.tagged.is_some());
    for (origin, runs) in [("real", real), ("written", written)] {
        if errors {
            tables::errors(&runs, true);
        }
        println!("-- {} {origin} agreements", runs.len());
        tables::headline(&runs, &runs);
    }
}

pub fn run(args: &Args) -> Result<()> {
    let checker = frames::checker()?;
    let mut entries = corpus::read(&args.folder)?;
    entries.retain(|entry| !(args.quick && entry.held_out));
    let runs = on_all_cores(&entries, |entry| {
        let baselines = !args.quick && args.floors.is_none() && entry.labels.is_some();
        Run::new(&checker, entry.clone(), baselines).with_context(|| entry.path.display().to_string())
    })?;
    ensure!(runs.iter().any(|run| run.entry.labels.is_some()), "{} holds no labelled agreement", args.folder.display());
    let (held_out, tuning): (Vec<&Run>, Vec<&Run>) = runs.iter().partition(|run| run.entry.held_out);

    tables::errors(&tuning, args.all_errors);
    let mut measured = BTreeMap::new();
    for (name, part) in [("tuning", &tuning), ("held-out", &held_out)].into_iter().filter(|(_, part)| !part.is_empty())
    {
        println!("\n== {name}: {} labelled documents", part.iter().filter(|run| run.entry.labels.is_some()).count());
        measured.insert(name, tables::headline(part, &tuning));
        if !args.quick {
            tables::by_score(part);
            tables::review_effort(part);
        }
    }
    if !args.quick {
        tables::by_requirement(&runs.iter().collect::<Vec<_>>());
    }
    let Some(path) = &args.floors else { return Ok(()) };
    let floors: BTreeMap<String, BTreeMap<String, f64>> = serde_json::from_slice(&fs::read(path)?)?;
    for (part, figure, bound) in
        floors.iter().flat_map(|(part, bounds)| bounds.iter().map(move |(figure, bound)| (part, figure, *bound)))
    {
        let value = *measured
            .get(part.as_str())
            .and_then(|figures| figures.get(figure.as_str()))
            .with_context(|| format!("no figure {part} {figure}"))?;
        let holds = if figure == tables::FALSE_ALL_CLEAR { value <= bound } else { value >= bound };
        ensure!(holds, "{part} {figure} is {value:.1}, which is worse than {bound}");
    }
    println!("\nEvery figure holds its bound in {}.", path.display());
    Ok(())
}
