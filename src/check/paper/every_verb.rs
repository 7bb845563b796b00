//! The decision rule of the paper's baseline B1, on our parses instead of a neural role labeller's output.

use super::{sentences, share};
use crate::frames::paper::{PartyNames, Sentence, Terms, content_stems};
use crate::nlp::{Relation, Upos};
use crate::rules::paper::PaperFrame;
use crate::{Document, Parties, Role};

/// A statement satisfies a requirement if more than this share of its verbs match.
const THRESHOLD: f64 = 0.3;

/// A verb with the heads of its agent and its patient.
struct VerbFrame {
    verb: usize,
    arguments: [Option<usize>; 2],
}

/// The stems of a requirement's verb, and of its agent and patient.
type Required = (String, [Vec<String>; 2]);

/// Whether each requirement is satisfied; `None` for those that have no predicate.
pub fn every_verb_baseline(document: &Document, parties: &Parties, frames: &[&PaperFrame]) -> Vec<Option<bool>> {
    let mut requirements: Vec<_> = frames.iter().map(|frame| Some((required(frame)?, false))).collect();
    for sentence in sentences(document, &PartyNames::new(parties)) {
        let enrich = |frame: VerbFrame| {
            let phrase = |head: usize| Terms::of_phrase(&sentence.words[sentence.chunk(head).words.clone()]);
            (
                Terms::of_verbs([&sentence.words[frame.verb]]),
                frame.arguments.map(|head| head.map(phrase).unwrap_or_default()),
            )
        };
        let stated: Vec<_> = verb_frames(&sentence).map(enrich).collect();
        for (required, satisfied) in requirements.iter_mut().flatten() {
            let matching: Vec<_> =
                stated.iter().map(|frame| required.iter().any(|wanted| overlap(frame, wanted))).collect();
            *satisfied |= share(&matching) > THRESHOLD;
        }
    }
    requirements.into_iter().map(|requirement| Some(requirement?.1)).collect()
}

fn overlap((verbs, arguments): &(Terms, [Terms; 2]), (verb, wanted): &Required) -> bool {
    verbs.contains(verb)
        && arguments.iter().zip(wanted).any(|(terms, stems)| stems.iter().any(|stem| terms.contains(stem)))
}

/// B1 parses the requirement too, so its frame is first put back into a sentence.
fn required(frame: &PaperFrame) -> Option<Vec<Required>> {
    let texts = |actor: bool| {
        let arguments = frame.arguments.iter().filter(|argument| (argument.role == Role::Actor) == actor);
        arguments.map(|argument| argument.text.as_str()).collect::<Vec<_>>().join(" ")
    };
    let text = format!("{} shall {} {}.", texts(true), frame.predicate.as_ref()?, texts(false));
    let mut required = Vec::new();
    for sentence in Sentence::all(&text, 0, &PartyNames::default()) {
        let stems = |head: usize| content_stems(sentence.written(sentence.chunk(head).words.clone()));
        required.extend(verb_frames(&sentence).map(|frame| {
            (sentence.words[frame.verb].stem.clone(), frame.arguments.map(|head| head.map(stems).unwrap_or_default()))
        }));
    }
    Some(required)
}

fn verb_frames(sentence: &Sentence) -> impl Iterator<Item = VerbFrame> {
    let words = &sentence.words;
    let mut arguments = vec![[None; 2]; words.len()];
    for (at, word) in words.iter().enumerate() {
        let Some(head) = word.head else { continue };
        match word.relation {
            Relation::Nsubj | Relation::OblAgent => arguments[head][0] = Some(at),
            Relation::Obj | Relation::NsubjPass => arguments[head][1] = Some(at),
            // "written approval", "measures taken".
            Relation::Amod | Relation::Acl => arguments[at][1] = Some(head),
            _ => {}
        }
    }
    words.iter().enumerate().filter_map(move |(verb, word)| match (word.tag, word.relation) {
        (_, Relation::Cop) => Some(VerbFrame { verb, arguments: [arguments[word.head?][0], word.head] }),
        (Upos::Verb, _) => Some(VerbFrame { verb, arguments: arguments[verb] }),
        _ => None,
    })
}
