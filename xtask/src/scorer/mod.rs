//! `cargo xtask train-scorer DIR`: trains the scorer, or cross-validates it by document.

mod course;
mod lessons;
mod look_alikes;
mod network;
mod random;
mod training;

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::Result;
use course::Course;
use dpa_check::{Checker, internals};

use crate::clauses::{self, Clause};
use crate::evaluate::{self, Entry, Run};
use crate::frames;
use crate::threads::on_all_cores;

#[derive(clap::Args)]
pub struct Args {
    /// The corpus. Its held-out documents are left out
    folder: PathBuf,
    /// Leave the scorer as it is; measure on each of this many parts after training on the others
    #[arg(long, value_parser = clap::value_parser!(u8).range(2..))]
    folds: Option<u8>,
    /// Keep the parts' weights in this folder, and use those that are there, to try frames and bounds quickly
    #[arg(long, requires = "folds")]
    keep: Option<PathBuf>,
    /// List the errors on agreements
    #[arg(long, requires = "folds")]
    errors: bool,
}

pub fn run(args: &Args) -> Result<()> {
    let mut entries: Vec<Entry> = evaluate::read(&args.folder)?.into_iter().chain(evaluate::written()?).collect();
    entries.retain(|entry| !entry.held_out);
    let clauses = clauses::for_training()?;
    let Some(folds) = args.folds.map(usize::from) else {
        let weights = Course::new(&checker_with(&[])?, &entries, &clauses)?.train(|_| true);
        println!("{} agreements and {} clauses gave {} bytes", entries.len(), clauses.len(), weights.len());
        return Ok(fs::write(Path::new(env!("CARGO_MANIFEST_DIR")).join("../lexicon/scorer.bin"), weights)?);
    };
    let files: Vec<PathBuf> =
        args.keep.iter().flat_map(|keep| (0..folds).map(|fold| keep.join(format!("{fold}.bin")))).collect();
    let mut weights: Vec<Vec<u8>> = files.iter().filter_map(|file| fs::read(file).ok()).collect();
    if weights.len() < folds {
        let course = Course::new(&checker_with(&[])?, &entries, &clauses)?;
        weights = on_all_cores(&Vec::from_iter(0..folds), |&fold| Ok(course.train(|index| index % folds != fold)))?;
        args.keep.iter().try_for_each(fs::create_dir_all)?;
        files.iter().zip(&weights).try_for_each(|(file, weights)| fs::write(file, weights))?;
    }
    if args.keep.is_none() {
        println!("== frames alone");
        measure(&entries, &clauses, &[Vec::new()], false)?;
    }
    println!("== frames and scorer");
    measure(&entries, &clauses, &weights, args.errors)
}

fn checker_with(weights: &[u8]) -> Result<Checker> {
    let mut checker = frames::checker()?;
    internals::set_scorer(&mut checker, weights);
    Ok(checker)
}

/// Checks each document and clause with the weights that were trained without it.
fn measure(entries: &[Entry], clauses: &[Clause], weights: &[Vec<u8>], errors: bool) -> Result<()> {
    let checkers: Vec<Checker> = weights.iter().map(|weights| checker_with(weights)).collect::<Result<_>>()?;
    let runs: Vec<_> = entries.iter().zip(checkers.iter().cycle()).collect();
    let runs = on_all_cores(&runs, |&(entry, checker)| Run::new(checker, entry.clone(), false))?;
    evaluate::print_by_origin(&runs, errors);
    let answers: Vec<_> = clauses.iter().zip(checkers.iter().cycle()).collect();
    clauses::print_figures(&on_all_cores(&answers, |(clause, checker)| Ok((clause.status, clause.answer(checker)?)))?);
    Ok(())
}
