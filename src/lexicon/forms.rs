//! WordNet's words and their inflections. Both tables are searched in place.

use std::cmp::Ordering;
use std::sync::LazyLock;

static WORDS: LazyLock<fst::Map<&[u8]>> = LazyLock::new(|| {
    fst::Map::new(include_bytes!("../../lexicon/words.fst").as_slice()).expect("the embedded word list is an fst")
});

/// Sorted lines of "form class base".
static IRREGULAR: &str = include_str!("../../lexicon/irregular.txt");

/// WordNet's parts of speech.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum WordClass {
    Noun,
    Verb,
    Adjective,
    Adverb,
}

impl WordClass {
    pub const ALL: [Self; 4] = [Self::Noun, Self::Verb, Self::Adjective, Self::Adverb];

    /// WordNet's letter for the class.
    pub fn letter(self) -> char {
        ['n', 'v', 'a', 'r'][self as usize]
    }
}

/// What is known of one spelling: a bit for each class of which it is a base form, two bits for the most frequent
/// of them, and a bit for irregular inflections.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Entry(pub u8);

impl Entry {
    const IRREGULAR: u8 = 1 << 6;

    pub fn new(classes: impl IntoIterator<Item = WordClass>, commonest: WordClass, irregular: bool) -> Self {
        let classes = classes.into_iter().fold(0, |bits, class| bits | 1 << class as u8);
        Self(classes | (commonest as u8) << 4 | if irregular { Self::IRREGULAR } else { 0 })
    }

    /// Whether the spelling is a base form of the class.
    pub fn is(self, class: WordClass) -> bool {
        self.0 & 1 << class as u8 != 0
    }

    /// The base form, if `word`, whose entry this is, is an irregular inflection in the class.
    pub(crate) fn irregular_base(self, word: &str, class: WordClass) -> Option<&'static str> {
        let mut lines = if self.0 & Self::IRREGULAR == 0 { "" } else { IRREGULAR };
        while !lines.is_empty() {
            let start = lines[..lines.len() / 2].rfind('\n').map_or(0, |at| at + 1);
            let (line, after) = lines[start..].split_once('\n')?;
            let (form, rest) = line.split_once(' ')?;
            lines = match (word, class.letter()).cmp(&(form, rest.chars().next()?)) {
                Ordering::Less => &lines[..start],
                Ordering::Greater => after,
                Ordering::Equal => return rest.get(2..),
            };
        }
        None
    }

    /// The base form and its entry, if `word`, whose entry this is, is a regular inflection in one of the classes.
    pub(crate) fn regular_base(self, word: &str, classes: &[WordClass]) -> Option<(String, Self)> {
        let takes = |class| classes.contains(&class);
        let (ending, classes) = if word.ends_with('s') && !word.ends_with("ss") {
            ("s", [WordClass::Noun, WordClass::Verb].map(|class| takes(class).then_some(class)))
        } else {
            let (class, endings) = if takes(WordClass::Adjective) {
                (WordClass::Adjective, ["er", "est"])
            } else {
                (WordClass::Verb, ["ed", "ing"])
            };
            // "seed" is not the past of "see".
            let ending =
                endings.into_iter().find(|ending| word.ends_with(ending) && takes(class) && !self.is(class))?;
            (ending, [Some(class), None])
        };
        candidates(&word[..word.len() - ending.len()], ending).into_iter().flatten().find_map(|(root, tail)| {
            let base = [root, tail].concat();
            let found = entry(&base);
            (base.len() > 1 && classes.iter().flatten().any(|class| found.is(*class))).then_some((base, found))
        })
    }
}

/// The spellings that a base form could have, likeliest first, each in two parts.
fn candidates<'a>(root: &'a str, ending: &str) -> [Option<(&'a str, &'static str)>; 3] {
    let (bare, with_e) = (Some((root, "")), Some((root, "e")));
    let shorter = |by: usize, tail| root.get(..root.len() - by).map(|root| (root, tail));
    let is_vowel = |letter: &u8| b"aeiou".contains(letter);
    match (root.as_bytes(), ending) {
        ([_, _, .., b'i', b'e'], "s") => [bare, shorter(2, "y"), None],
        ([.., b's', b's', b'e'], "s") => [shorter(1, ""), bare, None],
        ([.., b's' | b'x' | b'z' | b'h' | b'o', b'e'], "s") => [bare, shorter(1, ""), None],
        (_, "s") => [bare, None, None],
        ([.., b'i'], _) => [shorter(1, "y"), with_e, bare],
        ([.., a, b], _) if a == b => [bare, shorter(1, ""), with_e],
        // "singing" is from "sing", but "hoping" is from "hope".
        ([.., a, b], _) if !is_vowel(a) && !is_vowel(b) => [bare, with_e, None],
        _ => [with_e, bare, None],
    }
}

/// What WordNet knows of a spelling.
pub(crate) fn entry(word: &str) -> Entry {
    Entry(WORDS.get(word).unwrap_or(0) as u8)
}

/// The base form of a word in a class, if WordNet has the word in that class.
pub(crate) fn base_form(word: &str, class: WordClass) -> Option<String> {
    let found = entry(word);
    let irregular = found.irregular_base(word, class).map(str::to_owned);
    irregular
        .or_else(|| Some(found.regular_base(word, &[class])?.0))
        .or_else(|| found.is(class).then(|| word.to_owned()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_irregular_form_is_found() {
        assert!(IRREGULAR.lines().count() > 3000);
        for line in IRREGULAR.lines() {
            let [form, letter, base] = line.split(' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
            let class = WordClass::ALL.into_iter().find(|class| letter.starts_with(class.letter())).unwrap();
            assert_eq!(entry(form).irregular_base(form, class), Some(base));
        }
    }
}
