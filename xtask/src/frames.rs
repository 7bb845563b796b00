//! Tools for whoever writes frames. They read `requirements/` from disk, so a change needs no compiling.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, ensure};
use dpa_check::{Checker, Document, Input, Options, Status, internals};

pub fn checker() -> Result<Checker> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../requirements");
    let mut files = Vec::new();
    for (folder, inside) in [("common", ""), ("gdpr-dpa", ""), ("gdpr-dpa", "flags/"), ("gdpr-dpa", "key-terms/")] {
        let mut paths: Vec<PathBuf> =
            fs::read_dir(root.join(folder).join(inside))?.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
        paths.sort();
        for path in paths.into_iter().filter(|path| path.is_file()) {
            files.push((
                format!("{inside}{}", path.file_name().unwrap_or_default().to_string_lossy()),
                fs::read_to_string(&path)?,
            ));
        }
    }
    internals::checker_from_files(files.iter().map(|(name, text)| (name.as_str(), text.as_str())))
        .map_err(|problem| anyhow!(problem))
}

pub fn read(path: &Path) -> Result<Document> {
    let bytes = fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    Ok(Document::read(&[Input { name: &path.to_string_lossy(), bytes: &bytes }])?)
}

#[derive(clap::Args)]
pub struct ExplainArgs {
    /// The requirement, such as R7
    id: String,
    /// A file, or the text itself
    text: String,
    /// Show only statements that hold this
    #[arg(default_value = "")]
    filter: String,
}

pub fn explain(args: &ExplainArgs) -> Result<()> {
    let path = Path::new(&args.text);
    let document = if path.is_file() { read(path)? } else { Document::from_text(&args.text.replace("\\n", "\n"))? };
    print!("{}", internals::explain(&checker()?, &document, &args.id, &args.filter));
    Ok(())
}

#[derive(clap::Args)]
pub struct ClauseArgs {
    /// Files with a requirement, a status and a text on each line, separated by tabs
    files: Vec<PathBuf>,
    /// List the clauses that get another status
    #[arg(long)]
    errors: bool,
}

pub fn clauses(args: &ClauseArgs) -> Result<()> {
    let checker = checker()?;
    if args.files.is_empty() {
        let run = checker.run_examples();
        run.failures.iter().for_each(|failure| println!("{failure}"));
        println!("{} passed, {} failed", run.passed, run.failures.len());
        ensure!(run.failures.is_empty(), "some examples fail");
        return Ok(());
    }
    let mut results: Vec<(Status, Status)> = Vec::new();
    for file in &args.files {
        for line in fs::read_to_string(file)?.lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
            let [id, label, text] = line.splitn(3, '\t').collect::<Vec<_>>()[..] else {
                return Err(anyhow!("{}: three columns expected in {line:?}", file.display()));
            };
            let expected: Status = serde_json::from_value(label.into())?;
            let report = checker.check(&Document::from_text(&text.replace("\\n", "\n"))?, &Options::default());
            let actual =
                report.requirements.iter().find(|finding| finding.id == id).with_context(|| format!("no {id}"))?.status;
            if args.errors && actual != expected {
                println!("{id} {label}, got {actual:?}: {text}");
            }
            results.push((expected, actual));
        }
    }
    let share = |among: fn(Status) -> bool, right: fn(Status, Status) -> bool| {
        let cases: Vec<_> = results.iter().filter(|(expected, _)| among(*expected)).collect();
        format!(
            "{:.1} of {}",
            100.0 * cases.iter().filter(|(expected, actual)| right(*expected, *actual)).count() as f64
                / cases.len() as f64,
            cases.len()
        )
    };
    let same_side = |expected: Status, actual: Status| expected.is_satisfied() == actual.is_satisfied();
    println!("satisfied or violated  {}", share(|_| true, same_side));
    println!("paraphrases accepted   {}", share(Status::is_satisfied, same_side));
    println!("look-alikes refused    {}", share(|status| !status.is_satisfied(), same_side));
    println!("exact status           {}", share(|_| true, |expected, actual| expected == actual));
    Ok(())
}
