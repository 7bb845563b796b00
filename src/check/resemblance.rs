//! The scorer's opinion of each statement, and what it may decide.

use super::Reading;
use super::matching::{Fault, Match};
use crate::frames::Actor;
use crate::rules::Requirement;
use crate::statements::Kind;
use crate::{Scope, Status, scorer};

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
    /// How much less it takes to satisfy a requirement, for each unit of the log-odds that agreements satisfy it.
    for_the_usual: f32,
}

const IN_A_CLAUSE: Bounds = Bounds { coincidence: -3.0, satisfying: -0.5, wholly: -1.5, for_the_usual: 0.0 };
/// An agreement has many statements that might score high by chance, and nearly always has the usual terms.
const IN_AN_AGREEMENT: Bounds = Bounds { coincidence: -7.5, satisfying: 2.125, wholly: 1.5, for_the_usual: 0.625 };
/// A statement needs this much more if a frame found a fault in it.
const FOR_A_FAULT: f32 = 1.5;
/// Each agreement introduces its parties in some way, mostly without their details.
const FOR_AN_IDENTITY: f32 = 2.0;
/// What it takes on top to overrule a frame that finds a refusal.
const AGAINST_A_REFUSAL: f32 = 3.0;
/// What it takes to overrule a frame that finds a requirement only partly met.
const WHOLLY_AGAINST_A_FRAME: f32 = 3.5;
/// In an agreement, a frame's match clears a mandatory requirement only if its second output is higher than this.
const CLEARING: f32 = -0.5;
/// A match that scores above this is firm, and needs this much less to clear a requirement.
const FIRM: f64 = 0.82;
const FOR_A_FIRM_MATCH: f32 = 3.0;

#[derive(Default)]
pub(super) struct Resemblance {
    /// The scorer's outputs for each statement in turn.
    scores: Vec<i8>,
    width: usize,
}

impl Resemblance {
    pub fn of(reading: &Reading<'_>) -> Self {
        let Some(scorer) = &reading.pack.scorer else { return Self::default() };
        let framed = framed(reading);
        let (features, mut pool, mut scores) = (reading.features(&framed), scorer.pool(), Vec::new());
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

/// For each statement, what each requirement's frames make of it, as the scorer's features.
pub(super) fn framed(reading: &Reading<'_>) -> Vec<Vec<u32>> {
    let mut features = vec![Vec::new(); reading.statements.len()];
    let requirements = reading.pack.requirements.iter().zip(&reading.first_attempts);
    for (requirement, attempts) in requirements.filter(|(requirement, _)| requirement.source.learned) {
        for found in attempts {
            let feature = |result| scorer::framed(&requirement.source.id, scorer::hash(result));
            features[found.statement].extend(results(found).map(feature));
        }
    }
    features
}

/// How an attempt ended, in general and in particular.
fn results<'a>(found: &Match<'a>) -> [&'a str; 2] {
    let is_firm = found.score > FIRM;
    let whole = |general, particular| [general, found.frame.aspect.as_deref().unwrap_or(particular)];
    match (found.fault, found.frame.status) {
        (None, _) if !found.lacking.is_empty() => ["incomplete", "only incomplete"],
        _ if !found.lacking.is_empty() => ["incomplete", "incomplete and faulty"],
        (Some(Fault::NotOperative(_)), _) => ["faulty", "not operative"],
        (Some(Fault::WrongParty(Actor::Party(_))), _) => ["faulty", "other party"],
        (Some(Fault::WrongParty(_)), _) => ["faulty", "no party"],
        (Some(Fault::Negated), _) => ["faulty", "negated"],
        (Some(Fault::OnlyPermitted), _) => ["faulty", "only permitted"],
        (Some(Fault::OnlyMentioned), _) => ["faulty", "only mentioned"],
        (None, Status::Met) => whole("met", if is_firm { "firmly met" } else { "weakly met" }),
        (None, Status::Partial) => whole("partial", if is_firm { "firmly partial" } else { "weakly partial" }),
        (None, _) => whole("opposed", "opposed"),
    }
}

/// The scorer's opinion on one requirement.
#[derive(Clone, Copy)]
pub(super) struct Opinion<'r, 'a> {
    reading: &'r Reading<'a>,
    requirement: &'a Requirement,
    output: usize,
    prior: f32,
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
        let output = scorer.output_of(&requirement.source.id)?;
        Some(Opinion { reading: self, requirement, output, prior: scorer.prior(output) })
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

    pub fn can_clear(&self, found: &Match<'_>) -> bool {
        let credit = if found.score > FIRM { FOR_A_FIRM_MATCH } else { 0.0 };
        self.odds(found.statement, 1) + credit > CLEARING
    }

    /// `is_faulty` says whether a frame has all its words in a statement, but the wrong party or polarity.
    pub fn satisfying(&self, is_faulty: impl Fn(usize) -> bool, is_refused: bool) -> Option<Paraphrase> {
        let Requirement { source, rule, .. } = self.requirement;
        let handicap = |applies: bool, odds: f32| if applies { odds } else { 0.0 };
        let (statement, odds) =
            self.best(|statement| self.odds(statement, 0) - handicap(is_faulty(statement), FOR_A_FAULT))?;
        let needed = self.bounds().satisfying - self.bounds().for_the_usual * self.prior.max(0.0)
            + handicap(source.identity.is_some(), FOR_AN_IDENTITY)
            + handicap(is_refused, AGAINST_A_REFUSAL);
        let has_partial =
            source.aspects_needed.is_some() || rule.frames.iter().any(|frame| frame.status == Status::Partial);
        let is_whole = self.odds(statement, 1) > self.bounds().wholly && source.identity.is_none();
        let status = if is_whole || !has_partial { Status::Met } else { Status::Partial };
        (odds > needed).then(|| Paraphrase { statement, status, likelihood: self.likelihood(statement) })
    }

    /// A statement that meets the requirement wholly, where the frames found only a part.
    pub fn meeting(&self) -> Option<Paraphrase> {
        let (statement, odds) = self.best(|statement| self.odds(statement, 1))?;
        let found = Paraphrase { statement, status: Status::Met, likelihood: self.likelihood(statement) };
        (odds > WHOLLY_AGAINST_A_FRAME && self.requirement.source.identity.is_none()).then_some(found)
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
