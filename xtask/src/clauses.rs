//! `cargo xtask clauses`: accuracy on labelled clauses.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use dpa_check::{Checker, Document, Options, Status};

use crate::evaluate::share;
use crate::frames;

#[derive(clap::Args)]
pub struct Args {
    /// Files laid out as those in xtask/data/clauses
    files: Vec<PathBuf>,
    /// List the clauses that get another status
    #[arg(long)]
    errors: bool,
}

pub struct Clause {
    pub id: String,
    pub status: Status,
    pub text: String,
    /// The other requirements that it satisfies, if its writer listed them.
    pub also: Option<Vec<(String, Status)>>,
}

impl Clause {
    fn parse(line: &str) -> Result<Self> {
        let [id, status, text, ref also @ ..] = line.split('\t').collect::<Vec<_>>()[..] else {
            bail!("three or four columns expected")
        };
        let other = |id: &str| id.strip_suffix('p').map_or((id.into(), Status::Met), |id| (id.into(), Status::Partial));
        Ok(Self {
            id: id.to_owned(),
            status: serde_json::from_value(status.into())?,
            text: text.replace("\\n", "\n"),
            also: also.first().map(|ids| ids.split_whitespace().filter(|&id| id != "-").map(other).collect()),
        })
    }

    pub fn answer(&self, checker: &Checker) -> Result<Status> {
        let report = checker.check(&Document::from_text(&self.text)?, &Options::default());
        let finding = report.requirements.iter().find(|finding| finding.id == self.id);
        Ok(finding.with_context(|| format!("there is no requirement {}", self.id))?.status)
    }
}

fn read(files: &[PathBuf]) -> Result<Vec<Clause>> {
    let mut clauses = Vec::new();
    for file in files {
        for line in fs::read_to_string(file)?.lines().filter(|line| !line.is_empty()) {
            clauses.push(Clause::parse(line).with_context(|| format!("{}: {line:?}", file.display()))?);
        }
    }
    Ok(clauses)
}

pub fn for_training() -> Result<Vec<Clause>> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("data/clauses");
    let mut files: Vec<PathBuf> = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    files.retain(|file| !file.ends_with("held-out.tsv"));
    files.sort();
    read(&files)
}

pub fn run(args: &Args) -> Result<()> {
    let checker = frames::checker()?;
    if args.files.is_empty() {
        let run = checker.run_examples();
        run.failures.iter().for_each(|failure| println!("{failure}"));
        println!("{} passed, {} failed", run.passed, run.failures.len());
        ensure!(run.failures.is_empty(), "some examples fail");
        return Ok(());
    }
    let mut results = Vec::new();
    for clause in read(&args.files)? {
        let answer = clause.answer(&checker)?;
        if args.errors && answer != clause.status {
            let label = format!("{:?}", clause.status).to_lowercase();
            println!("{} {label}, got {answer:?}: {}", clause.id, clause.text.replace('\n', "\\n"));
        }
        results.push((clause.status, answer));
    }
    print_figures(&results);
    Ok(())
}

/// Takes pairs of a label and an answer.
pub fn print_figures(results: &[(Status, Status)]) {
    let same_side = |(label, answer): &(Status, Status)| label.is_satisfied() == answer.is_satisfied();
    let labelled = |satisfied: bool| results.iter().filter(move |(label, _)| label.is_satisfied() == satisfied);
    println!(
        "{} clauses: satisfied or violated {:.1}, paraphrases accepted {:.1}, look-alikes refused {:.1}, exact {:.1}",
        results.len(),
        share(results.iter(), same_side),
        share(labelled(true), same_side),
        share(labelled(false), same_side),
        share(results.iter(), |(label, answer)| label == answer),
    );
}
