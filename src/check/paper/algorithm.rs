//! The paper's Algorithm 1: match the predicate, then count the matching arguments.

use std::cell::OnceCell;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::{Candidate, Test, share};
use crate::frames::paper::{Frame, Sentence, Terms, content_stems};
use crate::lexicon::wu_palmer;
use crate::nlp::{fold, stem};
use crate::rules::paper::PaperFrame;
use crate::{Role, RolePhrase};

/// The least Wu-Palmer similarity of two predicates that match.
const PREDICATE_THRESHOLD: f64 = 0.9;
/// The Jaro-Winkler similarity above which two arguments match.
const ARGUMENT_THRESHOLD: f64 = 0.7;

/// A sentence with its enriched frame. Without a main verb it has no verbs and no phrases.
pub(super) struct Statement<'a> {
    pub(super) sentence: &'a Sentence<'a>,
    pub(super) terms: Terms,
    verbs: Terms,
    phrases: Vec<Phrase>,
}

struct Phrase {
    role: Role,
    words: Range<usize>,
    /// Its terms and normalised text, worked out once some predicate matches.
    enriched: OnceCell<(Terms, String)>,
}

impl<'a> Statement<'a> {
    pub(super) fn new(sentence: &'a Sentence) -> Self {
        let (verbs, phrases) = Frame::of(sentence).map(|frame| (frame.verbs, frame.phrases)).unwrap_or_default();
        Self {
            sentence,
            terms: Terms::of_phrase(&sentence.words),
            verbs: Terms::of_verbs(verbs.iter().map(|&verb| &sentence.words[verb])),
            phrases: phrases
                .into_iter()
                .map(|(role, words)| Phrase { role, words, enriched: OnceCell::new() })
                .collect(),
        }
    }

    fn matches(&self, phrase: &Phrase, required: &Argument) -> bool {
        phrase.role == required.role && {
            let (terms, text) = phrase.enriched.get_or_init(|| {
                (
                    Terms::of_phrase(&self.sentence.words[phrase.words.clone()]),
                    self.sentence.normalised(phrase.words.clone()),
                )
            });
            required.stems.iter().any(|stem| terms.contains(stem))
                || strsim::jaro_winkler(&required.folded, text) > ARGUMENT_THRESHOLD
        }
    }

    fn role_phrase(&self, phrase: &Phrase) -> RolePhrase {
        let text = self.sentence.written(phrase.words.clone()).to_owned();
        RolePhrase { role: phrase.role, text, span: self.sentence.span(phrase.words.clone()) }
    }
}

/// The frame of a requirement.
pub(super) struct RequiredFrame {
    verbs: Vec<String>,
    arguments: Vec<Argument>,
    /// The predicate and each argument, as "role: text".
    elements: Vec<String>,
    /// Whether each verb seen so far is similar to one of `verbs`.
    similar: FxHashMap<String, bool>,
}

struct Argument {
    role: Role,
    folded: String,
    stems: Vec<String>,
}

impl RequiredFrame {
    pub(super) fn new(frame: &PaperFrame) -> Self {
        let predicate = frame.predicate.as_deref().unwrap_or_default();
        let mut required = Self {
            verbs: verbs_of(predicate),
            arguments: Vec::new(),
            elements: vec![format!("action: {predicate}")],
            similar: FxHashMap::default(),
        };
        for argument in &frame.arguments {
            let (role, text) = (argument.role, &argument.text);
            let folded = text.split(' ').map(fold).collect::<Vec<_>>().join(" ");
            required.arguments.push(Argument { role, folded, stems: content_stems(text) });
            required.elements.push(format!("{}: {text}", format!("{role:?}").to_lowercase()));
        }
        required
    }

    fn is_similar(&mut self, verb: &str) -> bool {
        self.similar.get(verb).copied().unwrap_or_else(|| {
            let similar = self.verbs.iter().any(|own| own == verb || wu_palmer(own, verb) >= PREDICATE_THRESHOLD);
            self.similar.insert(verb.to_owned(), similar);
            similar
        })
    }
}

/// The verbs of "not engage" or "allow for and contribute to": the first word of each coordinated part.
fn verbs_of(predicate: &str) -> Vec<String> {
    let words: Vec<String> =
        predicate.split_whitespace().map(|word| stem(&fold(word))).filter(|word| word != "not").collect();
    words.split(|word| word == "or" || word == "and").filter_map(|part| part.first().cloned()).collect()
}

impl Test for RequiredFrame {
    fn elements(&self) -> Vec<String> {
        self.elements.clone()
    }

    fn apply(&mut self, statement: &Statement) -> Option<Candidate> {
        if !statement.verbs.iter().any(|verb| self.is_similar(verb)) {
            return None;
        }
        let found: Vec<_> = (self.arguments.iter())
            .map(|required| statement.phrases.iter().find(|phrase| statement.matches(phrase, required)))
            .collect();
        let matched = || std::iter::once(statement.phrases.first()).chain(found.iter().copied());
        let has: Vec<bool> = matched().map(|phrase| phrase.is_some()).collect();
        let roles = matched().flatten().map(|phrase| statement.role_phrase(phrase)).collect();
        Some(Candidate { degree: share(&has), has, roles })
    }
}
