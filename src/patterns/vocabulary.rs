//! Interns the words that patterns mention, so that matching compares integers.

use rustc_hash::FxHashMap;

use crate::nlp;

/// Zero stands for no symbol.
pub(super) type Symbol = u16;

/// A kind of token that a pattern names in capitals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Class {
    Controller = 1,
    Processor,
    /// A name whose side is not yet known.
    Party,
    Number,
    /// A web or e-mail address.
    Link,
    /// A gap in a form, or a placeholder in brackets.
    Blank,
    Open,
    Close,
    /// Punctuation inside a sentence.
    Pause,
}

impl Class {
    pub(super) fn named(name: &str) -> Option<Self> {
        Some(match name {
            "CONTROLLER" => Self::Controller,
            "PROCESSOR" => Self::Processor,
            "PARTY" => Self::Party,
            "NUMBER" => Self::Number,
            "LINK" => Self::Link,
            "BLANK" => Self::Blank,
            "OPEN" => Self::Open,
            "CLOSE" => Self::Close,
            "PAUSE" => Self::Pause,
            _ => return None,
        })
    }
}

const FIRST_WORD_SYMBOL: usize = Class::Pause as usize + 1;

/// Everything that one token answers to: its class, stem, exact form and prefixes.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Symbols([Symbol; 6]);

impl Symbols {
    pub fn with_class(mut self, class: Class) -> Self {
        self.0[0] = class as Symbol;
        self
    }

    pub fn is(&self, class: Class) -> bool {
        self.0[0] == class as Symbol
    }

    /// Whether some pattern mentions the word.
    pub fn is_known(&self) -> bool {
        self.iter().next().is_some()
    }

    /// Whether some pattern mentions the whole word, not only its beginning.
    pub fn is_whole_word(&self) -> bool {
        self.0[1] != 0 || self.0[2] != 0
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Symbol> + '_ {
        self.0.iter().copied().filter(|&symbol| symbol != 0)
    }

    pub(super) fn is_punctuation(&self) -> bool {
        self.is(Class::Pause) || self.is(Class::Open) || self.is(Class::Close)
    }
}

/// Whether a word is a prefix that people write with a hyphen, a space or neither: sub-processor, e-mail.
pub(crate) fn joins_next_word(folded: &str, hyphenated: bool) -> bool {
    folded == "sub" || (hyphenated && matches!(folded, "non" | "pre" | "co" | "re" | "e" | "de" | "anti" | "multi"))
}

/// The words of all patterns in a pack.
#[derive(Debug, Default)]
pub(crate) struct Vocabulary {
    stems: FxHashMap<String, Symbol>,
    forms: FxHashMap<String, Symbol>,
    prefixes: FxHashMap<String, Symbol>,
    /// Saves folding and stemming a word each time that a pattern repeats it.
    written: FxHashMap<String, Symbol>,
    /// The symbols that stand for any of several others.
    pub(super) choices: FxHashMap<Vec<Symbol>, Symbol>,
    members: FxHashMap<Symbol, Vec<Symbol>>,
}

const SHORTEST_PREFIX: usize = 4;

impl Vocabulary {
    pub(super) fn len(&self) -> usize {
        FIRST_WORD_SYMBOL + self.stems.len() + self.forms.len() + self.prefixes.len() + self.choices.len()
    }

    fn next(&self) -> Result<Symbol, String> {
        Symbol::try_from(self.len()).map_err(|_| "the patterns use too many different words".into())
    }

    /// One symbol for a choice of words, so that a token answers to it as it does to each of them.
    pub(super) fn any_of(&mut self, mut words: Vec<Symbol>) -> Result<Symbol, String> {
        if let [only] = words[..] {
            return Ok(only);
        }
        let inner: Vec<Symbol> = words.iter().filter_map(|word| self.members.get(word)).flatten().copied().collect();
        words.extend(inner);
        words.sort_unstable();
        let next = self.next()?;
        Ok(*self.choices.entry(words).or_insert_with_key(|words| {
            self.members.insert(next, words.clone());
            next
        }))
    }

    /// Interns a pattern's word: `notify` for any inflection, `=written` for one form, `notif*` for a prefix.
    pub(super) fn intern(&mut self, word: &str) -> Result<Symbol, String> {
        if let Some(&symbol) = self.written.get(word) {
            return Ok(symbol);
        }
        let next = self.next()?;
        let entry = if let Some(form) = word.strip_prefix('=') {
            self.forms.entry(nlp::fold(form))
        } else if let Some(prefix) = word.strip_suffix('*') {
            if prefix.len() < SHORTEST_PREFIX {
                return Err(format!("`{word}` needs at least {SHORTEST_PREFIX} letters before the star"));
            }
            self.prefixes.entry(prefix.to_lowercase())
        } else {
            self.stems.entry(nlp::stem(&nlp::fold(word)))
        };
        let symbol = *entry.or_insert(next);
        self.written.insert(word.to_owned(), symbol);
        Ok(symbol)
    }

    /// The symbols of a word in a document.
    pub fn look_up(&self, folded: &str, stem: &str) -> Symbols {
        let mut symbols = Symbols::default();
        symbols.0[1] = self.stems.get(stem).copied().unwrap_or(0);
        symbols.0[2] = self.forms.get(folded).copied().unwrap_or(0);
        let prefixes = (SHORTEST_PREFIX..=folded.len().min(20)).filter_map(|end| self.prefixes.get(folded.get(..end)?));
        for (slot, &prefix) in symbols.0[3..].iter_mut().zip(prefixes) {
            *slot = prefix;
        }
        symbols
    }
}
