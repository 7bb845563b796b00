//! A greedy left-to-right part-of-speech tagger.

use rustc_hash::FxHashMap;

use super::model::{Feature, Model, features, hash, hash_bytes};
use super::{Upos, fold};
use crate::lexicon::{self, WordClass};

pub const TAGS: usize = Upos::ALL.len();
static MODEL: Model<TAGS> = Model(include_bytes!("../../lexicon/tagger.bin"));

/// The part of speech of each word of one sentence.
pub fn tag(words: &[&str]) -> Vec<Upos> {
    Tagger::default().tag(words)
}

/// Tags the sentences of one text, and looks each distinct word up once.
#[derive(Default)]
pub(crate) struct Tagger<'a> {
    known: FxHashMap<&'a str, Word>,
}

impl<'a> Tagger<'a> {
    pub fn tag(&mut self, words: &[&'a str]) -> Vec<Upos> {
        let describe = |word| *self.known.entry(word).or_insert_with(|| Word::new(word));
        walk(words, describe, |_, features| MODEL.best(features, |_| true))
    }
}

/// What the features see of a word.
#[derive(Clone, Copy, Default)]
struct Word {
    form: u32,
    prefix: u32,
    suffixes: [u32; 4],
    shape: u32,
    /// The parts of speech that WordNet allows the word and its base form. A short word is a class of its own.
    class: u32,
}

impl Word {
    fn new(word: &str) -> Self {
        let mut folded = fold(word);
        if word.starts_with(|c: char| c.is_ascii_digit()) {
            folded = folded.replace(|c: char| c.is_ascii_digit(), "0");
        }
        let bytes = folded.as_bytes();
        let form = hash_bytes(bytes);
        let last = bytes[bytes.len().saturating_sub(4)..].iter().fold(0, |last, &byte| last << 8 | u32::from(byte));
        Self {
            form,
            prefix: hash_bytes(&bytes[..bytes.len().min(3)]),
            suffixes: [last & 0xff, last & 0xffff, last & 0xff_ffff, last],
            shape: shape(word),
            class: if bytes.len() <= 4 { form } else { ambiguity(&folded) },
        }
    }
}

fn ambiguity(folded: &str) -> u32 {
    let entry = lexicon::entry(folded);
    let base = entry.regular_base(folded, &[WordClass::Noun, WordClass::Verb]);
    let inflection = base.and_then(|(_, base)| Some([base.0, *folded.as_bytes().last()?])).unwrap_or_default();
    u32::from_le_bytes([entry.0, inflection[0], inflection[1], 1])
}

/// The first few runs of capitals, small letters, digits and marks.
fn shape(word: &str) -> u32 {
    word.bytes().fold(0, |shape, byte| {
        let kind = match byte {
            b'A'..=b'Z' => 1,
            b'a'..=b'z' | 0x80.. => 2,
            b'0'..=b'9' => 3,
            b'.' => 4,
            _ => 5,
        };
        if shape & 7 == kind || shape >= 1 << 9 { shape } else { shape << 3 | kind }
    })
}

/// Tags a sentence, asking `decide` for the tag of each position. Training uses it.
pub fn tag_with(words: &[&str], decide: impl FnMut(usize, &[Feature]) -> usize) -> Vec<Upos> {
    walk(words, Word::new, decide)
}

fn walk<'a>(
    words: &[&'a str],
    describe: impl FnMut(&'a str) -> Word,
    mut decide: impl FnMut(usize, &[Feature]) -> usize,
) -> Vec<Upos> {
    let edge = [Word::default(); 2];
    let padded: Vec<Word> = edge.into_iter().chain(words.iter().copied().map(describe)).chain(edge).collect();
    // In a heading or a shouted clause, capitals say nothing.
    let mostly_capitals =
        u32::from(words.iter().filter(|word| word.starts_with(char::is_lowercase)).count() * 4 < words.len());
    let (mut t1, mut t2) = (TAGS as u32, TAGS as u32);
    // The last word that could call for a verb or rule one out, and the tag before the last conjunction.
    let (mut governor, mut conjunct) = (0, 0);
    let mut tags = Vec::with_capacity(words.len());
    for (at, window) in padded.windows(5).enumerate() {
        let [p2, p1, w, n1, n2] = [&window[0], &window[1], &window[2], &window[3], &window[4]];
        #[rustfmt::skip]
        let features = features![
            [w.form], [w.form, w.shape], [w.prefix], [w.class], [w.class, w.shape, mostly_capitals],
            [w.suffixes[0]], [w.suffixes[1]], [w.suffixes[2]], [w.suffixes[3]],
            [t1, t2], [t1, w.form], [t1, w.class], [t1, w.shape, mostly_capitals], [t1, n1.class],
            [p1.form], [p2.form], [n1.form], [n2.form], [p1.form, w.form], [w.form, n1.form],
            [n1.class], [n2.class], [n1.suffixes[1]], [w.form, n1.class], [w.class, n1.class], [w.form, n2.class],
            [p1.shape, w.shape, n1.shape], [governor, t1], [governor, w.suffixes[1]], [conjunct, w.suffixes[0]],
        ];
        let tag = Upos::ALL[decide(at, &features)];
        match tag {
            Upos::Aux | Upos::Sconj | Upos::Part => governor = w.form,
            Upos::Verb => governor = 1,
            _ => {}
        }
        conjunct = if matches!(tag, Upos::Cconj | Upos::Punct) { hash(0, [t1, tag as u32]) } else { 0 };
        (t2, t1) = (t1, tag as u32);
        tags.push(tag);
    }
    tags
}

#[cfg(test)]
mod tests {
    use super::*;

    fn verbs(sentence: &str) -> Vec<&str> {
        let words: Vec<_> = sentence.split(' ').collect();
        words.iter().zip(tag(&words)).filter(|(_, tag)| *tag == Upos::Verb).map(|(word, _)| *word).collect()
    }

    #[test]
    fn tells_verbs_from_nouns_in_contract_style() {
        assert_eq!(verbs("The vendor shall document the process ."), ["document"]);
        assert_eq!(verbs("Vendor shall not Process Personal Data after the Transfer ."), ["Process"]);
        assert_eq!(verbs("VENDOR SHALL RETURN THE RECORDS ON REQUEST ."), ["RETURN"]);
        assert_eq!(verbs("Vendor will pseudonymise the backups ."), ["pseudonymise"]);
    }

    #[test]
    fn takes_empty_input() {
        assert_eq!((tag(&[]).len(), tag(&[""]).len()), (0, 1));
    }
}
