//! `cargo xtask train-scorer DIR`: trains the scorer, or cross-validates it by document.

mod lessons;
mod look_alikes;
mod network;
mod random;
mod training;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use dpa_check::{Checker, Document, Finding, Options, internals};
use lessons::Lesson;

use crate::clauses::{self, Clause};
use crate::evaluate::{self, Entry, Run};
use crate::frames;

#[derive(clap::Args)]
pub struct Args {
    /// The corpus. Its held-out documents are left out
    folder: PathBuf,
    /// Write nothing; measure on each of this many parts after training on the others
    #[arg(long, value_parser = clap::value_parser!(u8).range(2..))]
    folds: Option<u8>,
}

/// The lessons of each document and of each clause, so that a part takes all of them or none.
struct Course {
    ids: Vec<String>,
    agreements: Vec<Vec<Lesson>>,
    clauses: Vec<Vec<Lesson>>,
    examples: Vec<Vec<Lesson>>,
}

impl Course {
    fn new(checker: &Checker, entries: &[Entry], clauses: &[Clause]) -> Result<Self> {
        let requirements: Vec<Finding> =
            checker.check(&Document::from_text("None.")?, &Options::default()).requirements;
        let ids: Vec<String> = requirements.iter().map(|requirement| requirement.id.clone()).collect();
        let of_agreement = |entry: &Entry| {
            Ok(lessons::of_agreement(entry, &internals::samples(checker, &frames::read(&entry.path)?), &ids))
        };
        let lesson = |clause: &Clause| {
            Ok(lessons::of_clause(clause, &internals::samples(checker, &Document::from_text(&clause.text)?), &ids))
        };
        let of_clause = |(turn, clause): (usize, &Clause)| {
            let requirement = requirements.iter().find(|requirement| requirement.id == clause.id);
            let category = requirement.with_context(|| format!("there is no requirement {}", clause.id))?.category;
            [clause].into_iter().chain(&look_alikes::of(clause, category, turn)).map(lesson).collect()
        };
        let examples = internals::examples(checker).into_iter();
        let examples: Vec<Clause> =
            examples.map(|(id, status, text)| Clause { id, status, text, also: None }).collect();
        Ok(Self {
            agreements: entries.iter().map(of_agreement).collect::<Result<_>>()?,
            clauses: clauses.iter().enumerate().map(of_clause).collect::<Result<_>>()?,
            // Twice, because the tests insist on them.
            examples: examples.iter().chain(&examples).enumerate().map(of_clause).collect::<Result<_>>()?,
            ids,
        })
    }

    fn train(&self, is_used: impl Fn(usize) -> bool) -> Vec<u8> {
        let parts = [&self.agreements, &self.clauses].into_iter().flat_map(|sources| sources.iter().enumerate());
        let used = parts.filter(|&(index, _)| is_used(index)).map(|(_, lessons)| lessons);
        training::train(&used.chain(&self.examples).flatten().collect::<Vec<_>>(), &self.ids)
    }
}

pub fn run(args: &Args) -> Result<()> {
    let mut checker = frames::checker()?;
    internals::set_scorer(&mut checker, &[]);
    let entries: Vec<Entry> = evaluate::read(&args.folder)?.into_iter().filter(|entry| !entry.held_out).collect();
    let clauses = clauses::for_training()?;
    let course = Course::new(&checker, &entries, &clauses)?;
    let Some(folds) = args.folds.map(usize::from) else {
        let weights = course.train(|_| true);
        println!("{} agreements and {} clauses gave {} bytes", entries.len(), clauses.len(), weights.len());
        return Ok(fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join("../lexicon/scorer.bin"), weights)?);
    };
    for (title, has_scorer) in [("frames alone", false), ("frames and scorer", true)] {
        let (mut runs, mut answers) = (Vec::new(), Vec::new());
        for fold in 0..folds {
            if has_scorer {
                internals::set_scorer(&mut checker, &course.train(|index| index % folds != fold));
            }
            for entry in entries.iter().skip(fold).step_by(folds) {
                runs.push(Run::new(&checker, entry.clone(), false)?);
            }
            for clause in clauses.iter().skip(fold).step_by(folds) {
                answers.push((clause.status, clause.answer(&checker)?));
            }
        }
        println!("\n== {title}");
        evaluate::print_headline(&runs);
        clauses::print_figures(&answers);
    }
    Ok(())
}
