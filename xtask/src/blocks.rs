//! Shows what the readers make of a file.

use std::io::Write;
use std::path::PathBuf;

use anyhow::Context;
use dpa_check::internals::{Block, BlockKind};
use dpa_check::{Document, Input, Notice, SourceFile};

#[derive(clap::Args)]
pub struct Args {
    file: PathBuf,
}

/// A document's fields are private, but its saved form shows them.
#[derive(serde::Deserialize)]
struct Saved {
    files: Vec<SourceFile>,
    blocks: Vec<Block>,
    notices: Vec<Notice>,
}

pub fn run(args: &Args) -> anyhow::Result<()> {
    let name = args.file.to_string_lossy();
    let bytes = std::fs::read(&args.file).with_context(|| format!("cannot read {name}"))?;
    let document = Document::read(&[Input { name: &name, bytes: &bytes }])?;
    let saved: Saved = serde_json::from_value(serde_json::to_value(document)?)?;
    let mut out = std::io::stdout().lock();
    writeln!(out, "{}, {} blocks", saved.files[0].format, saved.blocks.len())?;
    for notice in saved.notices {
        writeln!(out, "notice {}: {}", notice.id, notice.message)?;
    }
    for block in saved.blocks {
        let kind = match block.kind {
            BlockKind::Heading { level } => format!("h{level}"),
            BlockKind::Paragraph => "p".to_owned(),
            BlockKind::Cell { table, row, column, header } => {
                format!("{} {table}:{row}:{column}", if header { "th" } else { "td" })
            }
            BlockKind::Footnote => "note".to_owned(),
        };
        let label = block.label.map(|label| format!("[{label}] ")).unwrap_or_default();
        writeln!(out, "{kind:2} {}{label}{}", "  ".repeat(block.depth.into()), block.text)?;
    }
    Ok(())
}
