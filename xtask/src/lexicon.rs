//! Derives the tables under `lexicon/` from WordNet 3.0 and VerbNet 3.4.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use dpa_check::internals::{Entry, WordClass, fold};

#[derive(clap::Args)]
pub struct Args {
    /// WordNet 3.0's database files, with the sense index
    #[arg(long, default_value = "/usr/share/wordnet")]
    wordnet: PathBuf,
    /// VerbNet 3.4's XML files
    #[arg(long, default_value = "../shared/nlp/verbnet/verbnet3.4")]
    verbnet: PathBuf,
}

/// WordNet's file names, in the order of `WordClass::ALL`.
const CLASS_FILES: [&str; 4] = ["noun", "verb", "adj", "adv"];

struct Synset {
    class: WordClass,
    offset: u32,
    hypernym: Option<u32>,
    words: Vec<String>,
}

/// A word's senses in one class.
#[derive(Default)]
struct Senses {
    /// The sense number and synset offset of each.
    numbered: BTreeSet<(u32, u32)>,
    /// How often the word was tagged in WordNet's concordances.
    frequency: u32,
}

type SenseIndex = BTreeMap<(String, WordClass), Senses>;

pub fn run(args: &Args) -> Result<()> {
    let mut synsets = Vec::new();
    let mut irregular = BTreeMap::new();
    for (class, name) in WordClass::ALL.into_iter().zip(CLASS_FILES) {
        for line in read(&args.wordnet.join(format!("data.{name}")))?.lines().filter(|line| !line.starts_with(' ')) {
            synsets.push(synset(class, line).with_context(|| format!("not a synset: {line}"))?);
        }
        for line in read(&args.wordnet.join(format!("{name}.exc")))?.lines() {
            if let [Some(form), Some(base), ..] = &line.split(' ').map(plain_word).collect::<Vec<_>>()[..] {
                irregular.entry((form.clone(), class.letter())).or_insert(base.clone());
            }
        }
    }
    let senses = senses(&read(&args.wordnet.join("index.sense"))?, &synsets);
    let lines = irregular.iter().map(|((form, class), base)| format!("{form} {class} {base}\n"));
    write("irregular.txt", lines.collect::<String>().as_bytes())?;
    write("words.fst", &word_table(&senses, irregular.keys().map(|(form, _)| form.as_str()).collect())?)?;
    write("synsets.deflate", &deflate(&synset_table(&synsets, &senses)))?;
    write("verbnet.deflate", &deflate(&verbnet_table(&args.verbnet)?))
}

pub fn read(path: &Path) -> Result<String> {
    fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Writes a file under `lexicon/`.
pub fn write(name: &str, bytes: &[u8]) -> Result<()> {
    let packed = miniz_oxide::deflate::compress_to_vec(bytes, 9).len();
    println!("lexicon/{name}: {} bytes, {packed} compressed", bytes.len());
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../lexicon").join(name);
    fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

fn deflate(table: &str) -> Vec<u8> {
    miniz_oxide::deflate::compress_to_vec(table.as_bytes(), 10)
}

/// Names and phrases are left out: the tables are searched one common word at a time.
fn plain_word(word: &str) -> Option<String> {
    let word = word.split('(').next()?;
    (!word.is_empty() && word.bytes().all(|b| b.is_ascii_lowercase())).then(|| fold(word))
}

fn synset(class: WordClass, line: &str) -> Option<Synset> {
    let fields: Vec<&str> = line.split(" | ").next()?.split(' ').collect();
    let (members, pointers) = fields.get(4..)?.split_at_checked(2 * usize::from_str_radix(fields[3], 16).ok()?)?;
    let mut words = Vec::new();
    for word in members.iter().step_by(2).filter_map(|word| plain_word(word)) {
        if !words.contains(&word) {
            words.push(word);
        }
    }
    let hypernym = pointers.windows(2).find(|pair| pair[0] == "@" && class == WordClass::Verb);
    Some(Synset {
        class,
        offset: fields[0].parse().ok()?,
        hypernym: hypernym.and_then(|pair| pair[1].parse().ok()),
        words,
    })
}

fn senses(sense_index: &str, synsets: &[Synset]) -> SenseIndex {
    let members: BTreeMap<_, _> = synsets.iter().map(|synset| ((synset.class, synset.offset), &synset.words)).collect();
    let mut senses = SenseIndex::new();
    let mut add = |line: &str| {
        let (word, rest) = line.split_once('%')?;
        let class = WordClass::ALL[[0, 1, 2, 3, 2][usize::from(rest.bytes().next()? - b'1')]];
        let numbers: Vec<u32> = rest.split(' ').skip(1).filter_map(|number| number.parse().ok()).collect();
        let [offset, number, frequency] = numbers[..] else { return None };
        let word =
            plain_word(word).filter(|word| members.get(&(class, offset)).is_some_and(|words| words.contains(word)))?;
        let entry = senses.entry((word, class)).or_default();
        entry.numbered.insert((number, offset));
        entry.frequency += frequency;
        Some(())
    };
    for line in sense_index.lines() {
        add(line);
    }
    senses
}

fn word_table(senses: &SenseIndex, irregular: BTreeSet<&str>) -> Result<Vec<u8>> {
    let mut words: BTreeMap<&str, Vec<_>> = irregular.iter().map(|form| (*form, Vec::new())).collect();
    for ((word, class), senses) in senses {
        words.entry(word).or_default().push((*class, (senses.frequency, senses.numbered.len())));
    }
    let entries = words.into_iter().map(|(word, classes)| {
        let commonest =
            classes.iter().rev().max_by_key(|(_, weight)| weight).map_or(WordClass::Noun, |(class, _)| *class);
        (word, Entry::new(classes.iter().map(|(class, _)| *class), commonest, irregular.contains(word)).0.into())
    });
    Ok(fst::Map::from_iter(entries)?.into_fst().into_inner())
}

/// All verb synsets, for their hierarchy, then the others that give some word a synonym.
fn synset_table(synsets: &[Synset], senses: &SenseIndex) -> String {
    let (verbs, others): (Vec<_>, Vec<_>) = synsets.iter().partition(|synset| synset.class == WordClass::Verb);
    let line_of: BTreeMap<u32, usize> = verbs.iter().enumerate().map(|(line, verb)| (verb.offset, line)).collect();
    let mut hypernyms: Vec<_> = verbs.iter().map(|verb| line_of.get(&verb.hypernym?).copied()).collect();
    // WordNet 3.0 has a pair of verbs that are each other's hypernym.
    for line in 0..hypernyms.len() {
        if std::iter::successors(hypernyms[line], |&above| hypernyms[above])
            .take(verbs.len())
            .any(|above| above == line)
        {
            hypernyms[line] = None;
        }
    }
    let mut table = String::new();
    for (line, synset) in verbs.iter().chain(&others).enumerate() {
        let star = |word: &String| {
            let first = senses.get(&(word.clone(), synset.class)).and_then(|senses| senses.numbered.first());
            format!("{word}{}", if first.is_some_and(|(_, offset)| *offset == synset.offset) { "*" } else { "" })
        };
        let words = synset.words.iter().map(star).collect::<Vec<_>>().join(" ");
        if line < verbs.len() || (synset.words.len() > 1 && words.contains('*')) {
            let hypernym = hypernyms.get(line).copied().flatten().map(|line| line.to_string()).unwrap_or_default();
            table += &format!("{}{hypernym} {words}\n", synset.class.letter());
        }
    }
    table
}

/// One line for each top-level class, with the members of its subclasses.
fn verbnet_table(directory: &Path) -> Result<String> {
    let mut lines = BTreeSet::new();
    for file in fs::read_dir(directory).with_context(|| format!("cannot read {}", directory.display()))? {
        let path = file?.path();
        let Some(class) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".xml")) else { continue };
        let name = |member: &str| plain_word(member.split_once("name=\"")?.1.split('"').next()?);
        let members: BTreeSet<String> = read(&path)?.split("<MEMBER ").skip(1).filter_map(name).collect();
        if !members.is_empty() {
            lines.insert(format!("{class}: {}\n", Vec::from_iter(members).join(" ")));
        }
    }
    Ok(lines.into_iter().collect())
}
