//! What the scorer sees of a statement: its words, its concepts and frames, who does what, and what stands above it.

use crate::frames::{Actor, Duty, Force, Shape};
use crate::patterns::{Class, Grammar};
use crate::rules::Side;
use crate::statements::{Dictionary, Function, Kind, Statement, Word};

/// Context is read only this far, which keeps the work on each statement bounded.
const CONTEXT_WORDS: usize = 40;
const MOST_DUTIES: usize = 60;

/// Hashes, sorted and distinct.
#[derive(Clone, Debug, Default)]
pub struct Features {
    pub words: Vec<u32>,
    /// Kept apart so that training can hide them: unusual wording is just where the concepts fail.
    pub concepts: Vec<u32>,
}

#[derive(Clone, Copy)]
enum Template {
    Word = 1,
    Pair,
    Verb,
    Clause,
    Concept,
    ConceptDuty,
    HeadingWord,
    HeadingConcept,
    EarlierWord,
    EarlierConcept,
    Form,
    Framed,
}

pub(crate) fn hash(text: &str) -> u32 {
    text.bytes().fold(0x811c_9dc5, |state: u32, byte| (state ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}

fn feature(template: Template, first: u32, second: u32) -> u32 {
    let mix = |state: u64, value: u32| (state.rotate_left(26) ^ u64::from(value)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
    (mix(mix(mix(1, template as u32), first), second) >> 32) as u32
}

/// The feature of a statement in which one of a requirement's frames gave this result.
pub(crate) fn framed(requirement: &str, result: u32) -> u32 {
    feature(Template::Framed, hash(requirement), result)
}

pub(crate) struct FeatureReader<'a> {
    pub grammar: &'a Grammar,
    pub dictionary: &'a Dictionary<'a>,
    pub statements: &'a [Statement],
    pub shapes: &'a [Shape<'a>],
    /// For each statement, what the frames make of it, from [`framed`].
    pub framed: &'a [Vec<u32>],
}

impl FeatureReader<'_> {
    pub fn read(&self, index: usize) -> Features {
        let mut features = Features::default();
        self.visit_words(index, &mut |feature| features.words.push(feature));
        self.visit_concepts(index, &mut |feature| features.concepts.push(feature));
        for list in [&mut features.words, &mut features.concepts] {
            list.sort_unstable();
            list.dedup();
        }
        features
    }

    /// A feature can come more than once.
    pub fn visit_words(&self, index: usize, visit: &mut impl FnMut(u32)) {
        let (statement, shape) = (&self.statements[index], &self.shapes[index]);
        let length = statement.own_words().len().max(1).ilog2();
        visit(feature(Template::Form, statement.kind as u32, 0));
        visit(feature(Template::Form, u32::MAX, length * 2 + u32::from(statement.lead.is_some())));
        let mut previous = 0;
        for word in statement.words.iter().filter(|word| word.function != Function::Determiner) {
            let stem = self.stem(word);
            visit(feature(Template::Word, stem, 0));
            visit(feature(Template::Pair, previous, stem));
            previous = stem;
        }
        for verb in shape.verbs().take(MOST_DUTIES) {
            let duty = code(&shape.duty_at(verb));
            visit(feature(Template::Verb, self.stem(&statement.words[verb]), duty));
            visit(feature(Template::Clause, duty, 0));
        }
        for (other, template) in self.context(index, [Template::HeadingWord, Template::EarlierWord]) {
            let words = other.own_words().iter().take(CONTEXT_WORDS).filter(|word| word.function == Function::Content);
            words.for_each(|word| visit(feature(template, self.stem(word), 0)));
        }
    }

    pub fn visit_concepts(&self, index: usize, visit: &mut impl FnMut(u32)) {
        let (statement, shape) = (&self.statements[index], &self.shapes[index]);
        let mut duties = 0;
        for hit in statement.chart.all() {
            let Some(name) = self.grammar.name_hash(hit.concept) else { continue };
            visit(feature(Template::Concept, name, 0));
            if duties < MOST_DUTIES && statement.words[hit.range().start].tagged_verb {
                visit(feature(Template::ConceptDuty, name, code(&shape.duty_at(hit.range().start))));
                duties += 1;
            }
        }
        self.framed[index].iter().for_each(|&framed| visit(framed));
        for (other, template) in self.context(index, [Template::HeadingConcept, Template::EarlierConcept]) {
            let names = other.chart.all().iter().filter_map(|hit| self.grammar.name_hash(hit.concept));
            names.for_each(|name| visit(feature(template, name, 0)));
        }
    }

    /// The statement's heading and the sentence before it, each with its template.
    fn context(&self, index: usize, templates: [Template; 2]) -> impl Iterator<Item = (&Statement, Template)> {
        let statement = &self.statements[index];
        let heading = statement.headings.first().map(|&heading| &self.statements[heading]);
        let earlier = self.statements[..index].iter().rev().take(12).find(|other| other.span != statement.span);
        let earlier = earlier.filter(|other| other.section == statement.section && other.kind != Kind::Heading);
        [heading, earlier].into_iter().zip(templates).filter_map(|(other, template)| Some((other?, template)))
    }

    fn stem(&self, word: &Word) -> u32 {
        match word.side() {
            Some(side) => side as u32 + 1,
            None if word.is_number() => 3,
            None if word.function == Function::Must => 4,
            None if word.symbols.is(Class::Blank) => 5,
            None => hash(self.dictionary.stem(word)),
        }
    }
}

fn code(duty: &Duty) -> u32 {
    let actor = match duty.actor {
        Actor::Party(Side::Controller) => 0,
        Actor::Party(Side::Processor) => 1,
        Actor::Both => 2,
        Actor::Outsider => 3,
        Actor::Unstated => 4,
    };
    let force = match duty.force {
        Force::Must => 0,
        Force::May => 1,
        Force::None => 2,
    };
    (actor * 3 + force) * 2 + u32::from(duty.negated)
}
