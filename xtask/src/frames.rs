//! Tools for whoever writes frames. They read `requirements/` from disk, so a change needs no compiling.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow};
use dpa_check::{Checker, Document, Input, internals};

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
    let checker = internals::checker_from_files(files.iter().map(|(name, text)| (name.as_str(), text.as_str())));
    let mut checker = checker.map_err(|problem| anyhow!(problem))?;
    internals::set_scorer(&mut checker, &fs::read(root.join("../lexicon/scorer.bin"))?);
    Ok(checker)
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
