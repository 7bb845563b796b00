//! Runs a command and turns its outcome into an exit code.

mod args;
mod check;
mod files;
mod pack;
mod portfolio;

use std::io::Write;
use std::process::ExitCode;

use clap::Parser;
use dpa_check::Verdict;

use args::{Cli, Command};

/// The error is a message for the user.
type Result<T> = std::result::Result<T, Box<dyn std::error::Error + Send + Sync>>;

/// The exit codes, best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Passed = 0,
    Failed = 1,
    NotChecked = 2,
}

impl From<Verdict> for Outcome {
    fn from(verdict: Verdict) -> Self {
        if verdict == Verdict::NotCompliant { Self::Failed } else { Self::Passed }
    }
}

pub fn main() -> ExitCode {
    std::panic::set_hook(Box::new(|panic| complain(&format!("Internal error, please report it: {panic}"))));
    let outcome = std::panic::catch_unwind(|| {
        run(Cli::parse()).unwrap_or_else(|error| {
            complain(&error.to_string());
            Outcome::NotChecked
        })
    });
    ExitCode::from(outcome.unwrap_or(Outcome::NotChecked) as u8)
}

fn run(cli: Cli) -> Result<Outcome> {
    match cli.command {
        None => check::run(cli.check),
        Some(Command::Portfolio(args)) => portfolio::run(&args),
        Some(Command::Compare(args)) => check::compare(&args),
        Some(Command::TestPack { pack }) => pack::test(&pack),
    }
}

/// Messages quote file names and contents, so control characters are taken out.
fn complain(message: &str) {
    let message = message.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}");
    // With standard error closed there is nobody left to tell.
    let _ = writeln!(std::io::stderr(), "dpa-check: {message}");
}
