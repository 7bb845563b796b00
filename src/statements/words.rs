//! Blocks to sentences of words, in the form that patterns match.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Function, prompts};
use crate::patterns::{Class, Symbols, Vocabulary, joins_next_word};
use crate::rules::Side;
use crate::{Document, Span, lexicon, nlp};

/// A longer sentence is cut, which keeps the work on each one bounded.
const LONGEST_SENTENCE: usize = 700;

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Word {
    pub symbols: Symbols,
    /// Its folded text in the [`Dictionary`].
    pub text: u32,
    pub block: u32,
    pub start: u32,
    pub end: u32,
    pub function: Function,
    pub inflection: Inflection,
    pub capital: bool,
    /// The tagger takes it for a verb.
    pub tagged_verb: bool,
    pub opens_quote: bool,
    pub closes_quote: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Inflection {
    #[default]
    Base,
    S,
    Ing,
    Past,
}

impl AsRef<Symbols> for Word {
    fn as_ref(&self) -> &Symbols {
        &self.symbols
    }
}

impl Word {
    pub fn side(&self) -> Option<Side> {
        [(Class::Controller, Side::Controller), (Class::Processor, Side::Processor)]
            .into_iter()
            .find_map(|(class, side)| self.symbols.is(class).then_some(side))
    }

    pub fn is_base_form(&self) -> bool {
        self.inflection == Inflection::Base
    }

    pub fn is_number(&self) -> bool {
        self.symbols.is(Class::Number)
    }

    /// From this word to the end of a later one, or of this word if the other is in another block.
    pub fn span_to(&self, last: &Self) -> Span {
        let end = if last.block == self.block { last.end.max(self.end) } else { self.end };
        Span { block: self.block as usize, start: self.start as usize, end: end as usize }
    }
}

/// The words of each quotation that has at most so many.
pub(crate) fn quotations(words: &[Word], longest: usize) -> impl Iterator<Item = Range<usize>> {
    (0..words.len()).filter(|&start| words[start].opens_quote).filter_map(move |start| {
        let length = words[start..].iter().take(longest).position(|word| word.closes_quote)? + 1;
        Some(start..start + length)
    })
}

#[derive(Debug)]
pub(crate) struct Sentence {
    pub span: Span,
    /// Never empty.
    pub words: Vec<Word>,
}

/// The distinct words of one document.
pub(crate) struct Dictionary<'a> {
    vocabulary: &'a Vocabulary,
    by_folded: FxHashMap<String, u32>,
    /// Folded text, word and stem.
    entries: Vec<(String, Word, String)>,
    /// A token as written, and where to cut it if it is two words that have run together.
    by_written: FxHashMap<&'a str, (u32, Option<usize>)>,
    tagger: nlp::Tagger<'a>,
}

impl<'a> Dictionary<'a> {
    pub fn new(vocabulary: &'a Vocabulary) -> Self {
        Self {
            vocabulary,
            by_folded: FxHashMap::default(),
            entries: Vec::new(),
            by_written: FxHashMap::default(),
            tagger: nlp::Tagger::default(),
        }
    }

    pub fn text(&self, word: &Word) -> &str {
        &self.entries[word.text as usize].0
    }

    pub fn stem(&self, word: &Word) -> &str {
        &self.entries[word.text as usize].2
    }

    /// A word that stands nowhere yet.
    pub fn word(&mut self, folded: &str) -> Word {
        let id = self.intern(folded);
        self.entries[id as usize].1
    }

    pub fn sentences(&mut self, document: &'a Document) -> Vec<Sentence> {
        let mut sentences = Vec::new();
        for (block, text) in document.blocks.iter().map(|block| block.text.as_str()).enumerate() {
            for range in nlp::sentences(text) {
                let mut words = self.words(text, range.clone());
                words.iter_mut().for_each(|word| word.block = block as u32);
                if words.len() > LONGEST_SENTENCE {
                    let piece = |words: &[Word]| Sentence {
                        span: words[0].span_to(&words[words.len() - 1]),
                        words: words.to_vec(),
                    };
                    sentences.extend(words.chunks(LONGEST_SENTENCE).map(piece));
                } else if !words.is_empty() {
                    sentences.push(Sentence { span: Span { block, start: range.start, end: range.end }, words });
                }
            }
        }
        sentences
    }

    /// The words of a stretch of text, without quotation marks and the hyphens inside compounds.
    pub fn words(&mut self, text: &'a str, range: Range<usize>) -> Vec<Word> {
        let mut tokens = Vec::new();
        for token in nlp::tokenize(&text[range.clone()]) {
            let (start, end) = (range.start + token.start, range.start + token.end);
            match self.look_up(&text[start..end]).1 {
                Some(cut) => tokens.extend([start..start + cut, start + cut..end]),
                None => tokens.push(start..end),
            }
        }
        let written: Vec<&'a str> = tokens.iter().map(|token| &text[token.clone()]).collect();
        let tags = self.tagger.tag(&written);
        let mut words: Vec<Word> = Vec::with_capacity(tokens.len());
        let (mut after_quote, mut after_hyphen, mut in_quote) = (false, false, false);
        for (index, token) in tokens.iter().enumerate() {
            let id = self.look_up(written[index]).0;
            let (folded, mut word) = (self.entries[id as usize].0.as_str(), self.entries[id as usize].1);
            let touches_last = index > 0 && tokens[index - 1].end == token.start;
            let last = words.last_mut();
            let plural_possessive =
                folded == "'" && !in_quote && touches_last && written[index - 1].ends_with(['s', 'S']);
            if matches!(folded, "\"" | "'" | "''" | "``" | "`" | "«" | "»" | "„") && !plural_possessive {
                in_quote =
                    !touches_last || last.as_ref().is_none_or(|last| last.function != Function::Content && !in_quote);
                after_quote = in_quote;
                // American usage puts a comma or a stop inside the marks: "Acme," "we," or "us."
                let inside = if last.is_some_and(|last| matches!(last.function, Function::Comma | Function::Stop)) {
                    2
                } else {
                    1
                };
                words.iter_mut().rev().take(inside).for_each(|word| word.closes_quote |= !in_quote);
                continue;
            }
            let between_numbers = last.as_ref().is_some_and(|last| last.is_number())
                && written.get(index + 1).is_some_and(|next| next.starts_with(|c: char| c.is_ascii_digit()));
            if folded == "-" && touches_last && !between_numbers && index + 1 < tokens.len() {
                after_hyphen = true;
                continue;
            }
            if plural_possessive {
                word = self.word("'s");
            }
            (word.start, word.end) = (token.start as u32, token.end as u32);
            word.capital = written[index].starts_with(char::is_uppercase);
            word.tagged_verb = matches!(tags[index], nlp::Upos::Verb | nlp::Upos::Aux);
            word.opens_quote = std::mem::take(&mut after_quote);
            let hyphenated = std::mem::take(&mut after_hyphen);
            if let Some(last) = words.last_mut()
                && let Some(joined) = self.joined(last, &word, hyphenated)
            {
                *last = Word {
                    symbols: joined.symbols,
                    text: joined.text,
                    inflection: joined.inflection,
                    function: joined.function,
                    end: word.end,
                    tagged_verb: word.tagged_verb,
                    ..*last
                };
                continue;
            }
            words.push(word);
        }
        mark_placeholders(&mut words, self);
        words
    }

    /// One word for a prefix and its stem, or for the halves of a word that a line break cut.
    fn joined(&mut self, first: &Word, second: &Word, hyphenated: bool) -> Option<Word> {
        let is_prefix = joins_next_word(self.text(first), hyphenated) && second.function == Function::Content;
        let is_fragment = hyphenated && !(first.symbols.is_whole_word() && second.symbols.is_whole_word());
        if !is_prefix && !is_fragment {
            return None;
        }
        let whole = self.word(&nlp::fold(&format!("{}{}", self.text(first), self.text(second))));
        (is_prefix || whole.symbols.is_whole_word()).then_some(whole)
    }

    fn look_up(&mut self, written: &'a str) -> (u32, Option<usize>) {
        if let Some(&entry) = self.by_written.get(written) {
            return entry;
        }
        let folded = nlp::fold(written);
        let mut entry = (self.intern(&folded), None);
        let is_plain = (5..30).contains(&written.len()) && written.bytes().all(|b| b.is_ascii_alphabetic());
        if is_plain && !self.is_listed(&folded) && !lexicon::is_word(&folded) {
            entry.1 = self.seam(written);
            // A stray last letter on a long word is a slip of the keyboard or the scanner.
            if entry.1.is_none() && folded.len() > 8 && self.is_listed(&folded[..folded.len() - 1]) {
                entry.0 = self.intern(&folded[..folded.len() - 1]);
            }
        }
        self.by_written.insert(written, entry);
        entry
    }

    /// Where two words ran together, as they do when a converter drops line breaks: "ofthe", "PersonalData".
    fn seam(&self, written: &str) -> Option<usize> {
        let is_name = written.starts_with(char::is_uppercase);
        (2..written.len() - 1).find(|&cut| {
            let (left, right) = (nlp::fold(&written[..cut]), nlp::fold(&written[cut..]));
            let new_capital =
                written.as_bytes()[cut].is_ascii_uppercase() && written.as_bytes()[cut - 1].is_ascii_lowercase();
            let fits = |part: &str| Function::of(part) != Function::Content || (part.len() > 3 && self.is_listed(part));
            // A name such as "Northgate" is often two ordinary words.
            let may_be_two =
                !is_name || (written.len() > 8 && (new_capital || Function::of(&left) != Function::Content));
            (fits(&left) && fits(&right) && may_be_two) || (new_capital && !is_name && fits(&left))
        })
    }

    fn is_listed(&self, folded: &str) -> bool {
        Function::of(folded) != Function::Content || self.vocabulary.look_up(folded, &nlp::stem(folded)).is_whole_word()
    }

    fn intern(&mut self, folded: &str) -> u32 {
        if let Some(&id) = self.by_folded.get(folded) {
            return id;
        }
        let (id, stem, function) = (self.entries.len() as u32, nlp::stem(folded), Function::of(folded));
        let symbols = self.vocabulary.look_up(folded, &stem);
        let inflection = match folded {
            _ if folded == stem => Inflection::Base,
            _ if folded.ends_with("ing") => Inflection::Ing,
            _ if folded.ends_with('s') => Inflection::S,
            _ => Inflection::Past,
        };
        let symbols = class_of(folded, function).map_or(symbols, |class| symbols.with_class(class));
        self.entries.push((
            folded.to_owned(),
            Word { symbols, text: id, function, inflection, ..Word::default() },
            stem,
        ));
        self.by_folded.insert(folded.to_owned(), id);
        id
    }
}

fn class_of(folded: &str, function: Function) -> Option<Class> {
    Some(match function {
        Function::Open => Class::Open,
        Function::Close => Class::Close,
        _ if function.is_pause() => Class::Pause,
        _ if folded.starts_with(|c: char| c.is_ascii_digit()) => Class::Number,
        _ if folded.len() > 4 && (folded.contains('@') || folded.contains("://") || folded.starts_with("www.")) => {
            Class::Link
        }
        _ if folded.contains("__") || folded.contains("....") || folded.contains("……") || folded.starts_with("xxx") => {
            Class::Blank
        }
        _ => return None,
    })
}

/// Marks the opening bracket of a short placeholder, such as "[name]" or "<address>", as a blank.
fn mark_placeholders(words: &mut [Word], dictionary: &Dictionary<'_>) {
    for index in 0..words.len() {
        let Some(closer) = prompts::closer_of(dictionary.text(&words[index])) else { continue };
        let inside = words[index + 1..].iter().take(12).position(|word| dictionary.text(word) == closer);
        if inside.is_some_and(|length| length != 1 || !words[index + 1].is_number()) {
            words[index].symbols = words[index].symbols.with_class(Class::Blank);
        }
    }
}
