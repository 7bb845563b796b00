//! Takes out the words of a form that state nothing: a prompt in brackets, and an option that is not ticked.

use super::{Dictionary, Sentence, Word};
use crate::Document;
use crate::patterns::Class;
use crate::rules::Pack;

/// A bracket that stays open for more sentences than this is a slip, and hides nothing.
const LONGEST_PROMPT: usize = 8;
/// A prompt shows what it is within its first words.
const OPENING: usize = 9;
const EMPTY_BOXES: [&str; 2] = ["☐", "[ ]"];
const TICKED_BOXES: [&str; 4] = ["☒", "☑", "[x]", "[X]"];

/// The box stays, and so do the brackets, as a blank.
pub(crate) fn blank_out(sentences: &mut Vec<Sentence>, document: &Document, dictionary: &Dictionary<'_>, pack: &Pack) {
    let mut scanner = pack.prompt_matcher.scanner(&pack.grammar);
    for index in 0..sentences.len() {
        let (current, later) = sentences[index..].split_at_mut(1);
        let Sentence { span, words } = &mut current[0];
        let mut at = 0;
        while at < words.len() {
            let rest = &document.blocks[span.block].text[words[at].start as usize..];
            let opening = &words[at + 1..words.len().min(at + 1 + OPENING)];
            // In running text, empty brackets are a blank to fill in.
            if rest.starts_with(EMPTY_BOXES[0]) || (at == 0 && rest.starts_with(EMPTY_BOXES[1])) {
                drop_option(words, at, &document.blocks[span.block].text);
            } else if let Some(closer) = closer_of(dictionary.text(&words[at]))
                && scanner.chart(opening, 0, &[]).has(pack.wording.prompt)
            {
                drop_prompt(words, at, later, |word| dictionary.text(word) == closer);
            }
            at += 1;
        }
    }
    sentences.retain(|sentence| !sentence.words.is_empty());
}

pub(super) fn closer_of(bracket: &str) -> Option<&'static str> {
    [("[", "]"), ("<", ">"), ("{", "}")].into_iter().find(|pair| pair.0 == bracket).map(|pair| pair.1)
}

/// An option runs to the next box.
fn drop_option(words: &mut Vec<Word>, at: usize, text: &str) {
    let is_box =
        |word: &Word| EMPTY_BOXES.iter().chain(&TICKED_BOXES).any(|mark| text[word.start as usize..].starts_with(mark));
    let end = words[at + 1..].iter().position(is_box).map_or(words.len(), |length| at + 1 + length);
    words.drain(at + 1..end);
}

fn drop_prompt(words: &mut Vec<Word>, at: usize, later: &mut [Sentence], closes: impl Fn(&Word) -> bool) {
    let closing = |words: &[Word]| words.iter().position(&closes);
    if let Some(length) = closing(&words[at..]) {
        words.drain(at + 1..at + length);
    } else {
        let mut following = later.iter().take(LONGEST_PROMPT).enumerate();
        let Some((last, end)) = following.find_map(|(index, next)| Some((index, closing(&next.words)?))) else {
            return;
        };
        words.truncate(at + 1);
        later[..last].iter_mut().for_each(|sentence| sentence.words.clear());
        later[last].words.drain(..end);
    }
    words[at].symbols = words[at].symbols.with_class(Class::Blank);
}
