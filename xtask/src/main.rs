//! Development tasks. Nothing here is shipped.

mod lexicon;
mod train;

use clap::Parser;

#[derive(Parser)]
enum Task {
    /// Rebuilds the WordNet and VerbNet tables under lexicon/
    Lexicon(lexicon::Args),
    /// Trains the tagger and the parser, and writes them under lexicon/
    Train(train::Args),
    /// Prints the accuracy and speed of the embedded tagger and parser
    MeasureModels(train::Args),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Lexicon(args) => lexicon::run(&args),
        Task::Train(args) => train::run(&args),
        Task::MeasureModels(args) => train::measure(&args),
    }
}
