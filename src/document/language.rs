//! Makes sure that what gets checked is English. Function words tell languages apart; the lexicon tells words from noise.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::{Block, Fault};
use crate::{Notice, lexicon};

/// English comes first. A word that English shares with another language stands in neither list.
const FUNCTION_WORDS: [(&str, &str); 15] = [
    (
        "English",
        "the and shall with that this which any such its from not are be by or must may other their has have \
        you your our if it these under upon where without",
    ),
    (
        "German",
        "der die das und des den dem von zu zur zum mit für ist sind wird werden nicht oder eine einer eines ein \
        auf im bei durch nach sich dass über gemäß diese dieser",
    ),
    (
        "French",
        "le la les de des du et un une est sont dans pour par sur que qui au aux ou ne pas ce cette ses avec à en \
        être doit toute",
    ),
    ("Spanish", "el la los las de del y en que por para con un una se su sus al es este esta cuando sobre cualquier"),
    ("Italian", "il la le di del della dei delle degli che un una con è sono al alla nel nella da dal gli si ai ed"),
    ("Portuguese", "os de da dos das que em para com um uma não ao aos pelo pela por ou se na nos seu sua são"),
    ("Dutch", "de het een van en dat die voor met zijn niet op te aan door bij wordt worden zal deze om heeft indien"),
    (
        "Danish or Norwegian",
        "og af av til den det der som på med skal er ikke eller en et om fra har de disse denne ved å",
    ),
    ("Swedish", "och av till den det som på med ska är inte eller en ett om från har att för de detta enligt"),
    ("Finnish", "ja tai että ei joka jotka ovat mukaisesti kanssa sekä tämän jos kun myös sen ole mukaan"),
    ("Polish", "w z na się nie jest oraz lub przez od że dla po przy które który ze jego są"),
    ("Czech or Slovak", "v na se sa je nebo alebo pro podle že jsou které který při ve ze jeho této"),
    ("Hungarian", "az és hogy nem vagy egy által szerint kell meg ha amely alapján esetén"),
    ("Romanian", "și şi în de la cu pentru sau este sunt pe din nu să ale către prin"),
    ("Turkish", "ve bir bu ile için veya olarak olan tarafından göre ilgili gibi"),
];
/// With fewer letters than these, a text is never refused on a guess.
const LETTERS_TO_TELL_LANGUAGE: usize = 80;
const LETTERS_TO_TELL_NOISE: usize = 250;
const WORDS_REMEMBERED: usize = 7000;

/// For each function word, a bit for each language that has it.
static LANGUAGES: LazyLock<FxHashMap<&str, u16>> = LazyLock::new(|| {
    let mut languages = FxHashMap::default();
    for (index, (_, words)) in FUNCTION_WORDS.iter().enumerate() {
        words.split(' ').for_each(|word| *languages.entry(word).or_default() |= 1 << index);
    }
    languages
});

/// Counts for some text. All but `function_words` are in characters.
#[derive(Default)]
struct Tally {
    function_words: [usize; FUNCTION_WORDS.len()],
    /// Letters, and symbols that prose seldom has.
    all: usize,
    english: usize,
    /// In words that look like those of some language.
    pronounceable: usize,
    other_scripts: usize,
    /// In words with one capital that are not English.
    names: usize,
}

impl Tally {
    /// `known` remembers each word's counts from block to block.
    fn of<'a>(text: &'a str, known: &mut FxHashMap<&'a str, Self>) -> Self {
        let mut tally = Self::default();
        for word in text.split(|ch: char| !ch.is_alphabetic()).filter(|word| !word.is_empty()) {
            if known.len() == WORDS_REMEMBERED {
                known.clear();
            }
            tally.add(known.entry(word).or_insert_with(|| Self::of_word(word)));
        }
        // Rows of dots or underscores are blanks to fill in.
        let is_symbol = |ch: char| ch != ' ' && !ch.is_alphanumeric() && !".,_-–—…/:()☐☒✓".contains(ch);
        tally.all += text.chars().filter(|&ch| is_symbol(ch)).count();
        tally
    }

    fn of_word(word: &str) -> Self {
        let (lower, length) = (word.to_lowercase(), word.chars().count());
        let mut tally = Self { all: length, ..Self::default() };
        let languages = LANGUAGES.get(&*lower).copied().unwrap_or(0);
        // Capitals are as likely to be initials, a country code or part of a name.
        if languages == 1 || word == lower || length > 2 && !word.ends_with(char::is_uppercase) {
            tally.function_words = std::array::from_fn(|bit| usize::from(languages >> bit & 1));
        }
        tally.other_scripts =
            word.chars().filter(|&ch| ch >= '\u{370}' && !('\u{1e00}'..='\u{1eff}').contains(&ch)).count();
        let vowels =
            lower.chars().filter(|&ch| matches!(ch, 'a' | 'e' | 'i' | 'o' | 'u' | 'y') || !ch.is_ascii()).count();
        let has_even_case = !word.chars().skip(1).any(char::is_uppercase) || !word.contains(char::is_lowercase);
        if languages == 1 || length > 3 && lexicon::is_word(&lower) {
            tally.english = length;
        } else if word.starts_with(char::is_uppercase) && word.ends_with(char::is_lowercase) && has_even_case {
            tally.names = length;
        }
        if has_even_case && length > 2 && (tally.other_scripts > 0 || (length..=2 * length).contains(&(3 * vowels))) {
            tally.pronounceable = length;
        }
        tally
    }

    fn add(&mut self, other: &Self) {
        self.function_words.iter_mut().zip(other.function_words).for_each(|(sum, count)| *sum += count);
        self.all += other.all;
        self.english += other.english;
        self.pronounceable += other.pronounceable;
        self.other_scripts += other.other_scripts;
        self.names += other.names;
    }

    /// The language other than English with the most function words, and how many.
    fn likeliest(&self) -> (&'static str, usize) {
        let counts = FUNCTION_WORDS.iter().zip(self.function_words).skip(1);
        counts.map(|((name, _), count)| (*name, count)).max_by_key(|&(_, count)| count).unwrap_or_default()
    }

    fn language(&self) -> Option<&'static str> {
        let (name, count) = self.likeliest();
        (40 * count > self.all).then_some(name)
    }

    fn is_foreign(&self) -> bool {
        let has_foreign_grammar =
            self.likeliest().1 > 1 + 4 * self.function_words[0] && 3 * self.english < 2 * self.all;
        has_foreign_grammar && !self.is_mostly_names()
            || 2 * self.other_scripts > self.all && self.function_words[0] < 2
    }

    fn is_unknown(&self) -> bool {
        6 * self.english < self.all && !self.is_mostly_names()
    }

    fn is_mostly_names(&self) -> bool {
        10 * self.names > 7 * self.all
    }
}

/// Refuses a text that is not English, and takes the other language out of a bilingual one.
pub fn keep_english(blocks: &mut Vec<Block>) -> Result<Option<Notice>, Fault> {
    let mut known = FxHashMap::default();
    let tallies: Vec<Tally> = blocks.iter().map(|block| Tally::of(&block.text, &mut known)).collect();
    let is_other = |tally: &Tally| tally.is_foreign() || tally.all > LETTERS_TO_TELL_LANGUAGE && tally.is_unknown();
    let [mut whole, mut english, mut other] = <[Tally; 3]>::default();
    for tally in &tallies {
        whole.add(tally);
        if is_other(tally) {
            other.add(tally);
        } else if tally.function_words[0] > 0 {
            english.add(tally);
        }
    }
    let is_language = |tally: &Tally| tally.language().is_some() || 2 * tally.pronounceable > tally.all;
    if 8 * english.all < whole.all {
        let is_foreign = whole.is_foreign() || other.is_foreign() && 2 * other.all > whole.all;
        let is_unknown = whole.all >= LETTERS_TO_TELL_NOISE && whole.is_unknown();
        if is_language(&whole) && (is_unknown || is_foreign && whole.all >= LETTERS_TO_TELL_LANGUAGE) {
            return Err(Fault::NotEnglish(whole.language()));
        } else if is_unknown {
            return Err(Fault::Gibberish);
        }
    }
    if other.all < LETTERS_TO_TELL_NOISE || 10 * other.all < whole.all {
        return Ok(None);
    }
    if !is_language(&other) {
        let message =
            "Part of the text is garbled and could not be checked. Read it yourself, or ask for the Word original.";
        return Ok(Some(Notice::new("garbled-text", message)));
    }
    // An address or a company's name is foreign in both versions, and the English one needs it.
    let mut stays = tallies.iter().map(|tally| !is_other(tally) || tally.all < LETTERS_TO_TELL_LANGUAGE);
    blocks.retain(|_| stays.next().unwrap_or(true));
    let message = format!(
        "Part of the text is in {}. Only the English was checked. \
         If the other version prevails, make sure that it says the same.",
        other.language().unwrap_or("another language")
    );
    Ok(Some(Notice::new("bilingual", message)))
}
