//! Development tasks. Nothing here is shipped.

use clap::Parser;

#[derive(Parser)]
enum Task {}

fn main() -> anyhow::Result<()> {
    match Task::try_parse()? {}
}
