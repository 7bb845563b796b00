//! Lists red flags and key terms with their passages. It reads `requirements/` from disk.

use std::path::PathBuf;

use anyhow::Result;
use dpa_check::Options;

use crate::frames;

#[derive(clap::Args)]
pub struct Args {
    files: Vec<PathBuf>,
}

/// One line for each passage, separated by tabs: id, file, value or severity, rank, text.
pub fn run(args: &Args) -> Result<()> {
    let checker = frames::checker()?;
    for file in &args.files {
        let name = file.file_name().unwrap_or_default().to_string_lossy();
        let Ok(document) = frames::read(file).inspect_err(|error| eprintln!("{name}: {error}")) else { continue };
        let report = checker.check(&document, &Options::default());
        let flags = report.flags.iter().map(|flag| (&flag.id, format!("{:?}", flag.severity), &flag.evidence));
        let terms = report.key_terms.iter().filter_map(|term| Some((&term.id, term.value.clone()?, &term.evidence)));
        for (id, value, evidence) in flags.chain(terms) {
            for (rank, passage) in evidence.iter().enumerate() {
                let lead_in = passage.lead_in.as_ref().map(|lead_in| format!("{lead_in} ‖ ")).unwrap_or_default();
                println!("{id}\t{name}\t{value}\t{}\t{lead_in}{}", rank + 1, passage.text);
            }
        }
    }
    Ok(())
}
