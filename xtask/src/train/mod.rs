//! Trains the tagger and the parser on the English Web Treebank, and measures them.

mod contract_style;
mod grafts;
mod perceptron;
mod treebank;

use std::hint::black_box;
use std::path::PathBuf;
use std::time::Instant;

use anyhow::Result;
use dpa_check::internals::training::{MOVES, Model, Move, RELATIONS, State, TAGS, attach_with, label_with, tag_with};
use dpa_check::internals::{Relation, Upos, parse, tag};

use crate::lexicon::write;
use contract_style::ContractStyle;
use grafts::Grafts;
use perceptron::{Perceptron, Random, Settings};
use treebank::{Scores, Sentence};

const TAGGER: Settings = Settings { rows: 40_000, epochs: 8, margin: 45, dropout: 15, levels: 63 };
const PARSER: Settings = Settings { rows: 240_000, epochs: 10, margin: 130, dropout: 10, levels: 127 };
const LABELLER: Settings = Settings { rows: 12_000, epochs: 6, margin: 25, dropout: 10, levels: 47 };
const FOLDS: usize = 4;

#[derive(clap::Args)]
pub struct Args {
    /// The directory that holds the treebanks EWT and CTeTex
    #[arg(long, default_value = "../shared/nlp/ud")]
    treebanks: PathBuf,
}

impl Args {
    fn ewt(&self, part: &str) -> Result<Vec<Sentence>> {
        treebank::read(&self.treebanks.join(format!("EWT/en_ewt-ud-{part}.conllu")))
    }
}

/// Writes the three models. It looks at the development set only.
pub fn run(args: &Args) -> Result<()> {
    let (mut sentences, development) = (args.ewt("train")?, args.ewt("dev")?);
    let style = ContractStyle::new(&sentences);
    let (grafts, mut random) = (Grafts::new(&sentences), Random::default());
    // Each long sentence follows its source, which keeps the two in one fold.
    sentences = (sentences.into_iter())
        .flat_map(|sentence| {
            let longer = grafts.lengthen(&sentence, &mut random).filter(|longer| longer.words != sentence.words);
            std::iter::once(sentence).chain(longer)
        })
        .collect();
    let tagger = train_tagger(&sentences.iter().collect::<Vec<_>>(), &style, TAGGER);
    let tags = held_out_tags(&sentences, &style);
    let parser = train_parser(&sentences, &tags);
    let labeller = train_labeller(&sentences, &tags);
    let scores = Scores::of(&development, |words| {
        let tags = tag_by(&tagger, words);
        let tree = attach_with(words, &tags, |state, features| {
            Model::<MOVES>(&parser).best(features, |class| state.allows(Move::ALL[class]))
        });
        let not_root = |class| class != Relation::Root as usize;
        (tags, label_with(&tree, |_, features| Model::<RELATIONS>(&labeller).best(features, not_root)))
    });
    println!("EWT dev: {scores}");
    write("tagger.bin", &tagger)?;
    write("parser.bin", &parser)?;
    write("labeller.bin", &labeller)
}

/// Prints the accuracy and speed of the embedded models.
pub fn measure(args: &Args) -> Result<()> {
    let requirements = treebank::read(&args.treebanks.join("CTeTex/en_ctetex-ud-test.conllu"))?;
    for (name, sentences) in
        [("EWT dev", &args.ewt("dev")?), ("EWT test", &args.ewt("test")?), ("CTeTex", &requirements)]
    {
        println!("{name}: {}", Scores::of(sentences, |words| (tag(words), parse(words, &tag(words)))));
    }
    let words: Vec<_> = requirements.iter().map(Sentence::words).collect();
    let tags: Vec<_> = words.iter().map(|words| tag(words)).collect();
    let tokens: usize = words.iter().map(Vec::len).sum();
    let time = |step: &dyn Fn(usize)| {
        let once = |_| {
            let start = Instant::now();
            (0..words.len()).for_each(step);
            start.elapsed().as_secs_f64() * 1000.0 * 7000.0 / tokens as f64
        };
        (0..20).map(once).fold(f64::INFINITY, f64::min)
    };
    let tagging = time(&|at| drop(black_box(tag(&words[at]))));
    let parsing = time(&|at| drop(black_box(parse(&words[at], &tags[at]))));
    println!("7,000 tokens of CTeTex, best of 20: tagging {tagging:.1} ms, parsing {parsing:.1} ms");
    Ok(())
}

fn tag_by(model: &[u8], words: &[&str]) -> Vec<Upos> {
    tag_with(words, |_, features| Model::<TAGS>(model).best(features, |_| true))
}

fn train_tagger(sentences: &[&Sentence], style: &ContractStyle, settings: Settings) -> Vec<u8> {
    let mut random = Random::default();
    Perceptron::<TAGS>::train(settings, |learner, _| {
        for sentence in random.order(sentences.len()).into_iter().map(|at| sentences[at]) {
            let (words, tags) = style.restyle(sentence, &mut random);
            let words: Vec<&str> = words.iter().map(String::as_str).collect();
            tag_with(&words, |at, features| learner.learn_class(features, tags[at] as usize));
        }
    })
}

/// Tags each sentence with a tagger that has not seen it, so that the parser learns to live with real mistakes.
fn held_out_tags(sentences: &[Sentence], style: &ContractStyle) -> Vec<Vec<Upos>> {
    let fold_of = |at: usize| at / 50 % FOLDS;
    let train = |fold| {
        let others: Vec<_> = (0..sentences.len()).filter(|&at| fold_of(at) != fold).map(|at| &sentences[at]).collect();
        train_tagger(&others, style, Settings { epochs: 4, ..TAGGER })
    };
    let taggers: Vec<_> = (0..FOLDS).map(train).collect();
    sentences.iter().enumerate().map(|(at, sentence)| tag_by(&taggers[fold_of(at)], &sentence.words())).collect()
}

fn train_parser(sentences: &[Sentence], tags: &[Vec<Upos>]) -> Vec<u8> {
    let mut random = Random::default();
    Perceptron::<MOVES>::train(PARSER, |learner, epoch| {
        for at in random.order(sentences.len()) {
            let sentence = &sentences[at];
            let tags = if random.percent(25) { &sentence.tags } else { &tags[at] };
            attach_with(&sentence.words(), tags, |state, features| {
                let (guess, right) = learner.learn(features, costs(state, sentence));
                // Following its own mistakes teaches the parser to recover from them.
                if epoch > 0 && random.percent(90) { guess } else { right }
            });
        }
    })
}

/// The dynamic oracle: how many right arcs each move puts out of reach.
fn costs(state: &State, gold: &Sentence) -> [Option<usize>; MOVES] {
    let end = gold.tree.len();
    let head = |word: usize| gold.tree[word].head.unwrap_or(end);
    let Some((&top, under)) = state.stack.split_last() else { return [Some(0), None, None] };
    let next = state.next;
    let orphans = (next..end).filter(|&word| head(word) == top).count();
    Move::ALL.map(|step| {
        state.allows(step).then(|| match step {
            Move::Shift => {
                let loses_head = under.contains(&head(next)) || head(next) == end;
                usize::from(loses_head) + state.stack.iter().filter(|&&word| head(word) == next).count()
            }
            Move::Left => {
                let reachable = if head(top) == end { under.is_empty() } else { head(top) > next };
                orphans + usize::from(reachable || under.last() == Some(&head(top)))
            }
            Move::Right => orphans + usize::from((next..end).contains(&head(top))),
        })
    })
}

fn train_labeller(sentences: &[Sentence], tags: &[Vec<Upos>]) -> Vec<u8> {
    let nearest_tree = |(sentence, tags): (&Sentence, &Vec<Upos>)| {
        attach_with(&sentence.words(), tags, |state, _| {
            let costs = costs(state, sentence);
            (0..MOVES).min_by_key(|&step| costs[step].unwrap_or(usize::MAX)).unwrap_or(0)
        })
    };
    let trees: Vec<_> = sentences.iter().zip(tags).map(nearest_tree).collect();
    let mut random = Random::default();
    Perceptron::<RELATIONS>::train(LABELLER, |learner, _| {
        for at in random.order(sentences.len()) {
            label_with(&trees[at], |word, features| match sentences[at].tree[word] {
                gold if gold.head == Some(trees[at].head(word)) => {
                    learner.learn_class(features, gold.relation as usize)
                }
                gold => gold.relation as usize,
            });
        }
    })
}
