//! The names that might stand for a party, and where the text uses them.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{candidates, precedes_verb};
use crate::rules::{Pack, Side};
use crate::statements::{Dictionary, Function, Inflection, Sentence, Word};
use crate::{Document, Options, lexicon};

const MOST_NAMES: usize = 400;
/// A role word of this weight or more is a legal term, whose side does not depend on the agreement.
const STATUTORY_WEIGHT: f32 = 5.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NameKind {
    /// "Customer", "data importer".
    Role,
    Pronoun,
    /// "Acme".
    Short,
    /// "Acme Hosting Ltd".
    Legal,
}

#[derive(Debug)]
pub(super) struct Name {
    pub words: Vec<u32>,
    pub kind: NameKind,
    /// What the word suggests before any context: above zero for the processor.
    pub prior: f32,
    pub one_level_down: bool,
    /// "our", "your".
    pub is_possessive: bool,
    /// The user said so, in these words.
    pub given: Option<(Side, String)>,
    /// All its words are in the dictionary.
    pub is_ordinary: bool,
    /// The text gives it as an alias, or has it make a promise.
    pub is_introduced: bool,
    /// It is the subject of an active verb somewhere.
    pub acts: bool,
    /// The text writes it in lower case as a subject, so lower case counts.
    any_case: bool,
}

impl Name {
    pub fn is_proper(&self) -> bool {
        matches!(self.kind, NameKind::Short | NameKind::Legal)
    }

    /// Its side never follows that of its aliases.
    pub fn is_fixed(&self) -> bool {
        self.one_level_down || self.is_statutory() || self.given.is_some()
    }

    pub fn is_statutory(&self) -> bool {
        self.prior.abs() >= STATUTORY_WEIGHT
    }
}

#[derive(Debug)]
pub(super) struct Occurrence {
    pub name: usize,
    pub range: Range<usize>,
    /// False for a role word that describes rather than names: "acts as a processor", "another processor".
    pub names_party: bool,
}

#[derive(Default)]
pub(super) struct Names {
    pub all: Vec<Name>,
    by_first_word: FxHashMap<u32, Vec<usize>>,
}

impl Names {
    pub fn collect<'a>(
        document: &Document,
        sentences: &[Sentence],
        dictionary: &mut Dictionary<'a>,
        pack: &Pack,
        options: &'a Options,
    ) -> Self {
        let mut names = Self::default();
        for role in &pack.role_words {
            for text in &role.words {
                let is_possessive = matches!(text.as_str(), "our" | "your");
                let is_pronoun = is_possessive || matches!(text.as_str(), "we" | "us" | "you");
                let words: Vec<Word> = text.split(' ').map(|word| dictionary.word(word)).collect();
                let Some(name) = names.add(&words, if is_pronoun { NameKind::Pronoun } else { NameKind::Role }) else {
                    continue;
                };
                name.prior = role.side.map_or(0.0, Side::sign) * role.weight;
                (name.one_level_down, name.is_possessive) = (role.one_level_down, is_possessive);
            }
        }
        let mut scanner = pack.name_matcher.scanner(&pack.grammar);
        let given = [(Side::Controller, &options.controller), (Side::Processor, &options.processor)];
        for (side, text) in
            given.into_iter().flat_map(|(side, texts)| texts.iter().map(move |text| (side, text.trim())))
        {
            let mut words = dictionary.words(text, 0..text.len());
            words.truncate(40);
            let words = &words[usize::from(words.len() > 1 && dictionary.text(&words[0]) == "the")..];
            let is_legal = scanner.chart(words, 0, &[]).has(pack.wording.legal_form);
            if let Some(name) = names.add(words, if is_legal { NameKind::Legal } else { NameKind::Short }) {
                name.given = Some((side, text.to_owned()));
                name.any_case = !words[0].capital;
            }
        }
        for Sentence { span, words } in sentences {
            let chart = scanner.chart(words, 0, &[]);
            for (range, kind) in candidates::find(words, &document.blocks[span.block].text, &chart, &pack.wording) {
                let is_ordinary = words[range.clone()].iter().all(|word| lexicon::is_word(dictionary.text(word)));
                names.add(&words[range], kind).into_iter().for_each(|name| name.is_ordinary = is_ordinary);
            }
        }
        for words in sentences.iter().map(|sentence| &sentence.words) {
            for index in 0..words.len() {
                let Some((name, end)) = names.longest_at(words, index, |_| true) else { continue };
                let (name, next) = (&mut names.all[name], words.get(end).map(|next| next.function));
                let is_definite = index == 0 || dictionary.text(&words[index - 1]) == "the";
                let is_quoted = words[index].opens_quote && words[end - 1].closes_quote;
                name.any_case |= !words[index].capital
                    && (is_quoted || is_definite && name.kind == NameKind::Role && precedes_verb(words, end));
                let verb = words[end..].iter().take(4).find(|word| {
                    !word.function.is_modal() && !matches!(word.function, Function::Not | Function::Adverb)
                });
                name.acts |= !is_quoted
                    && verb.is_some_and(|verb| {
                        let is_active = verb.inflection != Inflection::Past && verb.inflection != Inflection::Ing;
                        let is_verb = verb.tagged_verb && matches!(verb.function, Function::Content | Function::Have);
                        is_verb && is_active && !matches!(dictionary.stem(verb), "mean" | "include" | "apply" | "refer")
                    });
                name.is_introduced |= is_quoted
                    || (is_definite || words[index - 1].function != Function::Content)
                        && next
                            .is_some_and(|next| next.is_modal() || next == Function::Close || next == Function::Colon);
            }
        }
        names
    }

    fn add(&mut self, words: &[Word], kind: NameKind) -> Option<&mut Name> {
        let texts: Vec<u32> = words.iter().map(|word| word.text).collect();
        let same_start = self.by_first_word.entry(*texts.first()?).or_default();
        if let Some(&known) = same_start.iter().find(|&&name| self.all[name].words == texts) {
            return self.all.get_mut(known);
        }
        if self.all.len() >= MOST_NAMES {
            return None;
        }
        same_start.push(self.all.len());
        self.all.push(Name {
            words: texts,
            kind,
            prior: 0.0,
            one_level_down: false,
            is_possessive: false,
            given: None,
            is_ordinary: false,
            is_introduced: false,
            acts: false,
            any_case: false,
        });
        self.all.last_mut()
    }

    fn longest_at(&self, words: &[Word], start: usize, allowed: impl Fn(&Name) -> bool) -> Option<(usize, usize)> {
        let fits = |&&name: &&usize| {
            let wanted = &self.all[name].words;
            allowed(&self.all[name]) && words[start..].iter().map(|word| &word.text).take(wanted.len()).eq(wanted)
        };
        let same_start = self.by_first_word.get(&words[start].text)?;
        let name = *same_start.iter().filter(fits).max_by_key(|&&name| self.all[name].words.len())?;
        Some((name, start + self.all[name].words.len()))
    }

    pub fn mentions(&self, words: &[Word], dictionary: &Dictionary<'_>) -> Vec<Occurrence> {
        let mut mentions = Vec::new();
        let mut start = 0;
        while start < words.len() {
            let first = &words[start];
            let allowed = |name: &Name| match name.kind {
                // "US" is a country.
                NameKind::Pronoun => !(first.capital && dictionary.text(first) == "us"),
                // "Supervisory Authority" and "Group Company" are no mention of the Authority or the Company.
                NameKind::Role if name.prior == 0.0 && !name.one_level_down => {
                    let is_qualified =
                        start > 1 && words[start - 1].capital && words[start - 1].function == Function::Content;
                    name.is_introduced && (first.capital || name.any_case) && (!is_qualified || first.opens_quote)
                }
                NameKind::Role => first.capital || name.any_case || first.opens_quote || name.is_statutory(),
                NameKind::Short => first.capital || name.any_case || !first.symbols.is_whole_word(),
                NameKind::Legal => true,
            };
            let Some((name, end)) = self.longest_at(words, start, allowed) else {
                start += 1;
                continue;
            };
            let is_subject = words.get(end).is_some_and(|next| next.function.is_modal());
            let text_at =
                |index: Option<usize>| index.and_then(|at| words.get(at)).map_or("", |word| dictionary.text(word));
            let describes = match text_at(start.checked_sub(1)) {
                _ if first.opens_quote
                    || text_at(start.checked_sub(2)) == "to" && text_at(start.checked_sub(1)) == "as" =>
                {
                    false
                }
                _ if matches!(text_at(Some(end)), "agreement" | "contract") && !is_subject => true,
                "another" | "other" | "further" | "additional" | "new" | "party" | "joint" | "independent"
                | "downstream" | "subsequent" | "secondary" | "replacement" | "contracted" | "subdata" | "ulterior" => {
                    true
                }
                "a" | "an" | "as" | "each" | "such" | "any" => {
                    let is_defined = first.capital && !self.all[name].is_statutory() && self.all[name].prior < 0.0;
                    !is_subject
                        && !is_defined
                        && words.get(end).is_none_or(|next| !next.capital && next.function != Function::Possessive)
                }
                _ => false,
            };
            mentions.push(Occurrence {
                name,
                range: start..end,
                names_party: !describes || self.all[name].kind != NameKind::Role,
            });
            start = end;
        }
        mentions
    }
}
