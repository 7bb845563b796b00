//! Development tasks. Nothing here is shipped.

mod blocks;
mod clauses;
mod evaluate;
mod flags;
mod frames;
mod lexicon;
mod scorer;
mod threads;
mod train;

use clap::Parser;

#[derive(Parser)]
enum Task {
    /// Measures accuracy on a folder of labelled agreements
    Evaluate(evaluate::Args),
    /// Prints the blocks that files are read as
    Blocks(blocks::Args),
    /// Measures accuracy on labelled clauses, or else runs the examples under requirements/
    Clauses(clauses::Args),
    /// Trains the scorer on xtask/data and a corpus, and writes it under lexicon/
    TrainScorer(scorer::Args),
    /// Shows how a text is read, and what one requirement's frames make of it
    Explain(frames::ExplainArgs),
    /// Lists the red flags and key terms of agreements, with their passages, to be read and judged
    Flags(flags::Args),
    /// Rebuilds the WordNet and VerbNet tables under lexicon/
    Lexicon(lexicon::Args),
    /// Trains the tagger and the parser, and writes them under lexicon/
    Train(train::Args),
    /// Prints the accuracy and speed of the embedded tagger and parser
    MeasureModels(train::Args),
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Evaluate(args) => evaluate::run(&args),
        Task::Blocks(args) => blocks::run(&args),
        Task::Clauses(args) => clauses::run(&args),
        Task::TrainScorer(args) => scorer::run(&args),
        Task::Explain(args) => frames::explain(&args),
        Task::Flags(args) => flags::run(&args),
        Task::Lexicon(args) => lexicon::run(&args),
        Task::Train(args) => train::run(&args),
        Task::MeasureModels(args) => train::measure(&args),
    }
}
