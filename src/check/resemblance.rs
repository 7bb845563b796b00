//! The scorer's opinion of each statement, and what it may decide.

use super::Reading;
use crate::rules::Requirement;
use crate::statements::Kind;
use crate::{Scope, Status};

/// Log-odds are kept in steps of this size.
const STEP: f32 = 0.125;

/// Log-odds, chosen by cross-validation.
struct Bounds {
    /// A frame's match that scores lower is a coincidence of words.
    coincidence: f32,
    /// A statement that scores higher satisfies a requirement without any frame.
    satisfying: f32,
    /// It meets the requirement wholly if its second output is higher than this.
    wholly: f32,
}

const IN_A_CLAUSE: Bounds = Bounds { coincidence: -4.0, satisfying: 0.0, wholly: -1.5 };
/// An agreement has many statements that might score high by chance, and nearly always has the usual terms.
const IN_AN_AGREEMENT: Bounds = Bounds { coincidence: -8.5, satisfying: 1.0, wholly: 0.0 };
/// A statement needs this much more if a frame found a fault in it, or if the requirement is only good practice.
const FOR_A_FAULT: f32 = 1.5;
const FOR_GOOD_PRACTICE: f32 = 0.75;
/// What it takes to overrule a frame that finds a requirement only partly met.
const WHOLLY_AGAINST_A_FRAME: f32 = 3.5;

#[derive(Default)]
pub(super) struct Resemblance {
    /// The scorer's outputs for each statement in turn.
    scores: Vec<i8>,
    width: usize,
}

impl Resemblance {
    pub fn of(reading: &Reading<'_>) -> Self {
        let Some(scorer) = &reading.pack.scorer else { return Self::default() };
        let (features, mut pool, mut scores) = (reading.features(), scorer.pool(), Vec::new());
        for index in 0..reading.statements.len() {
            features.visit_words(index, &mut |feature| pool.add(feature));
            features.visit_concepts(index, &mut |feature| pool.add(feature));
            scores.extend(pool.score().iter().map(|score| (score / STEP + 0.5_f32.copysign(*score)) as i8));
        }
        Self { width: scores.len() / reading.statements.len().max(1), scores }
    }

    fn of_statement(&self, index: usize) -> &[i8] {
        &self.scores[index * self.width..][..self.width]
    }
}

/// The scorer's opinion on one requirement.
#[derive(Clone, Copy)]
pub(super) struct Opinion<'r, 'a> {
    reading: &'r Reading<'a>,
    requirement: &'a Requirement,
    output: usize,
}

/// A statement that satisfies a requirement in words that no frame covers.
#[derive(Clone, Copy)]
pub(super) struct Paraphrase {
    pub statement: usize,
    pub status: Status,
    pub likelihood: f64,
}

impl<'a> Reading<'a> {
    pub fn opinion(&self, requirement: &'a Requirement) -> Option<Opinion<'_, 'a>> {
        let scorer = self.pack.scorer.as_ref().filter(|_| requirement.source.learned)?;
        Some(Opinion { reading: self, requirement, output: scorer.output_of(&requirement.source.id)? })
    }
}

impl Opinion<'_, '_> {
    fn bounds(&self) -> Bounds {
        if self.reading.scope == Scope::Clause { IN_A_CLAUSE } else { IN_AN_AGREEMENT }
    }

    fn odds(&self, statement: usize, output: usize) -> f32 {
        STEP * f32::from(self.reading.resemblance.of_statement(statement)[self.output + output])
    }

    /// From 0 to 1. It is no exponential, which machines round differently.
    pub fn likelihood(&self, statement: usize) -> f64 {
        let odds = f64::from(self.odds(statement, 0)) + 1.5;
        0.5 + 0.5 * odds / (2.0 + odds.abs())
    }

    pub fn is_coincidence(&self, statement: usize) -> bool {
        self.odds(statement, 0) < self.bounds().coincidence
    }

    /// The statement that comes closest, whether or not it is close enough.
    pub fn closest(&self) -> Option<usize> {
        self.best(|statement| self.odds(statement, 0)).map(|(statement, _)| statement)
    }

    /// `is_faulty` says whether a frame has all its words in a statement, but the wrong party or polarity.
    pub fn satisfying(&self, is_faulty: impl Fn(usize) -> bool) -> Option<Paraphrase> {
        let handicap = |statement| if is_faulty(statement) { FOR_A_FAULT } else { 0.0 };
        let (statement, odds) = self.best(|statement| self.odds(statement, 0) - handicap(statement))?;
        let needed = self.bounds().satisfying + if self.requirement.source.mandatory { 0.0 } else { FOR_GOOD_PRACTICE };
        let has_partial = self.requirement.source.aspects_needed.is_some()
            || self.requirement.rule.frames.iter().any(|frame| frame.status == Status::Partial);
        let status =
            if self.odds(statement, 1) > self.bounds().wholly || !has_partial { Status::Met } else { Status::Partial };
        (odds > needed).then(|| Paraphrase { statement, status, likelihood: self.likelihood(statement) })
    }

    /// A statement that meets the requirement wholly, where the frames found only a part.
    pub fn meeting(&self) -> Option<Paraphrase> {
        let (statement, odds) = self.best(|statement| self.odds(statement, 1))?;
        let found = Paraphrase { statement, status: Status::Met, likelihood: self.likelihood(statement) };
        (odds > WHOLLY_AGAINST_A_FRAME).then_some(found)
    }

    /// The first of the statements that bind someone with the highest value.
    fn best(&self, value: impl Fn(usize) -> f32) -> Option<(usize, f32)> {
        let Reading { statements, shapes, .. } = self.reading;
        let says_something = |&index: &usize| {
            let statement = &statements[index];
            let fewest_words = if statement.lead.is_some() { 6 } else { 8 };
            let is_title = statement.words.len() < fewest_words && !shapes[index].has_clause();
            statement.kind == Kind::Operative && !is_title
        };
        let valued = (0..statements.len()).filter(says_something).map(|index| (index, value(index)));
        valued.reduce(|best, next| if next.1 > best.1 { next } else { best })
    }
}
