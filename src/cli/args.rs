//! The flags and subcommands.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use dpa_check::{Format, Method, Options, Scope};

const EXIT_CODES: &str = "Exit codes:
  0  No mandatory requirement is violated
  1  At least one is missing or contradicted
  2  Not checked; the cause is on standard error";

/// Checks a data processing agreement against the GDPR, offline.
#[derive(Parser)]
#[command(version, after_help = EXIT_CODES, arg_required_else_help = true)]
#[command(args_conflicts_with_subcommands = true, subcommand_negates_reqs = true)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub check: CheckArgs,
}

#[derive(Subcommand)]
pub enum Command {
    /// Check many agreements, one row for each file
    Portfolio(PortfolioArgs),
    /// Show what got better or worse between two drafts
    Compare(CompareArgs),
    /// Validate a pack of requirements and run its examples
    TestPack {
        /// A pack file, or the name of a built-in pack
        #[arg(value_name = "FILE|NAME")]
        pack: PathBuf,
    },
}

#[derive(Args)]
pub struct CheckArgs {
    /// The agreement; several files are read as one. "-" is standard input, and a folder is a portfolio
    #[arg(value_name = "FILE", required_unless_present = "review")]
    pub files: Vec<PathBuf>,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub destination: Destination,
    /// Report on a saved review, with its decisions, instead of checking a file
    #[arg(long, value_name = "FILE", conflicts_with_all = ["files", "Settings"])]
    pub review: Option<PathBuf>,
    /// Also save the check as a review that the page can open
    #[arg(long, value_name = "FILE", conflicts_with = "review")]
    pub save_review: Option<PathBuf>,
}

#[derive(Args)]
pub struct PortfolioArgs {
    /// Folders, agreements and saved reviews
    #[arg(value_name = "PATH", required = true)]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub destination: Destination,
    /// Also write each agreement's HTML report into this folder, and link to it
    #[arg(long, value_name = "FOLDER")]
    pub reports: Option<PathBuf>,
}

#[derive(Args)]
pub struct CompareArgs {
    /// The earlier draft
    pub before: PathBuf,
    /// The later draft, whose verdict gives the exit code
    pub after: PathBuf,
    #[command(flatten)]
    pub settings: Settings,
    #[command(flatten)]
    pub destination: Destination,
}

#[derive(Args)]
pub struct Settings {
    /// A name of the controller; repeat it for several [default: detected]
    #[arg(long, value_name = "NAME", value_parser = name)]
    controller: Vec<String>,
    /// A name of the processor; repeat it for several [default: detected]
    #[arg(long, value_name = "NAME", value_parser = name)]
    processor: Vec<String>,
    /// How to match; "paper" is the DERECHA algorithm as published
    #[arg(long, value_enum)]
    method: Option<MethodName>,
    /// Whether the text is a whole agreement or an excerpt [default: detected]
    #[arg(long, value_enum)]
    scope: Option<ScopeName>,
    /// The requirements to apply: a pack file, "gdpr-dpa" or "joint-controllers" [default: gdpr-dpa]
    #[arg(long, value_name = "FILE|NAME")]
    pub pack: Option<PathBuf>,
}

#[derive(Args)]
pub struct Destination {
    /// "redline" is your Word file with comments and tracked changes [default: by --output, else text]
    #[arg(long, short, value_enum)]
    format: Option<FormatName>,
    /// Write to this file instead of standard output
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

#[derive(Clone, Copy, ValueEnum)]
enum MethodName {
    Default,
    Paper,
}

#[derive(Clone, Copy, ValueEnum)]
enum ScopeName {
    Agreement,
    Clause,
}

#[derive(Clone, Copy, ValueEnum)]
enum FormatName {
    Text,
    Json,
    Html,
    Docx,
    Xlsx,
    Csv,
    Redline,
}

fn name(text: &str) -> Result<String, &'static str> {
    Some(text.trim().to_owned()).filter(|name| !name.is_empty()).ok_or("a name cannot be empty")
}

impl Settings {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.controller.clone_from(&self.controller);
        options.processor.clone_from(&self.processor);
        options.method = if matches!(self.method, Some(MethodName::Paper)) { Method::Paper } else { Method::Default };
        options.scope = self.scope.map(|scope| match scope {
            ScopeName::Agreement => Scope::Agreement,
            ScopeName::Clause => Scope::Clause,
        });
        options
    }
}

impl Destination {
    /// `None` is standard output.
    pub fn file(&self) -> Option<&PathBuf> {
        self.output.as_ref().filter(|path| path.as_os_str() != "-")
    }

    pub fn format(&self) -> Result<Format, String> {
        let extension = self.file().and_then(|path| path.extension()?.to_str()).unwrap_or_default().to_lowercase();
        let implied = match extension.as_str() {
            "pdf" if self.format.is_none() => return Err("For a PDF, write the report as .html and print it.".into()),
            "htm" => FormatName::Html,
            other => FormatName::from_str(other, false).unwrap_or(FormatName::Text),
        };
        Ok(match self.format.unwrap_or(implied) {
            FormatName::Text => Format::Text,
            FormatName::Json => Format::Json,
            FormatName::Html => Format::Html,
            FormatName::Docx => Format::Docx,
            FormatName::Xlsx => Format::Xlsx,
            FormatName::Csv => Format::Csv,
            FormatName::Redline => Format::Redline,
        })
    }
}
