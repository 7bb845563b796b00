//! One document as the matcher sees it.

use std::cell::OnceCell;

use super::matching::Match;
use super::resemblance::Resemblance;
use crate::frames::Shape;
use crate::parties::Cast;
use crate::patterns::ConceptId;
use crate::rules::Pack;
use crate::scorer::FeatureReader;
use crate::statements::{Dictionary, Kind, Statement};
use crate::{Document, Scope, Span};

/// A text of fewer words is taken for an excerpt.
const SHORTEST_AGREEMENT: usize = 350;

pub(super) struct Reading<'a> {
    pub document: &'a Document,
    pub pack: &'a Pack,
    pub dictionary: &'a Dictionary<'a>,
    pub statements: &'a [Statement],
    /// One for each statement.
    pub shapes: Vec<Shape<'a>>,
    pub cast: &'a Cast,
    /// By the length of the text, whatever the user says.
    pub scope: Scope,
    /// For each requirement, the attempts of those frames that depend on no other requirement.
    pub first_attempts: Vec<Vec<Match<'a>>>,
    pub resemblance: Resemblance,
    /// Addresses and telephone numbers, once they have been asked for.
    pub contacts: OnceCell<Vec<Span>>,
    by_concept: Vec<Vec<usize>>,
}

impl<'a> Reading<'a> {
    pub fn new(
        document: &'a Document,
        pack: &'a Pack,
        dictionary: &'a Dictionary<'a>,
        statements: &'a [Statement],
        cast: &'a Cast,
    ) -> Self {
        let mut by_concept: Vec<Vec<usize>> = Vec::new();
        let mut shapes = Vec::with_capacity(statements.len());
        let mut last_party = None;
        for (index, statement) in statements.iter().enumerate() {
            for hits in statement.chart.all().chunk_by(|a, b| a.concept == b.concept) {
                let concept = usize::from(hits[0].concept);
                by_concept.resize_with(by_concept.len().max(concept + 1), Vec::new);
                by_concept[concept].push(index);
            }
            let shape = Shape::of(statement, &pack.wording, last_party);
            last_party = shape.main_party().or(last_party);
            shapes.push(shape);
        }
        let length: usize = statements.iter().map(|statement| statement.own_words().len()).sum();
        let scope = if length < SHORTEST_AGREEMENT { Scope::Clause } else { Scope::Agreement };
        let (first_attempts, resemblance, contacts) = Default::default();
        let mut reading = Self {
            document,
            pack,
            dictionary,
            statements,
            shapes,
            cast,
            scope,
            first_attempts,
            resemblance,
            contacts,
            by_concept,
        };
        reading.first_attempts =
            pack.requirements.iter().map(|requirement| reading.attempts(&requirement.rule, None)).collect();
        reading.resemblance = Resemblance::of(&reading);
        reading
    }

    pub fn features<'r>(&'r self, framed: &'r [Vec<u32>]) -> FeatureReader<'r> {
        let Self { pack, dictionary, statements, shapes, .. } = self;
        FeatureReader { grammar: &pack.grammar, dictionary, statements, shapes, framed }
    }

    /// The statements that hold a concept, in order.
    pub fn holding(&self, concept: ConceptId) -> &[usize] {
        self.by_concept.get(usize::from(concept)).map_or(&[], Vec::as_slice)
    }

    /// The statements that can supply what this one leaves out, nearest first: headings, then neighbours.
    pub fn context(&self, index: usize, reach: usize) -> impl Iterator<Item = usize> {
        let statement = &self.statements[index];
        let in_section = move |&other: &usize| self.statements[other].section == statement.section;
        // A frame with a long reach reads lists, whose items can look like headings.
        let earlier = (0..index).rev().take_while(move |other| reach > 4 || in_section(other));
        let later = (index + 1..self.statements.len())
            .take_while(in_section)
            .filter(|&other| self.statements[other].kind != Kind::Heading);
        // The items of one sentence are all neighbours, so they use up no reach.
        let siblings = |range: &mut dyn Iterator<Item = usize>| {
            range.take(12).take_while(|&other| self.statements[other].span == statement.span).count()
        };
        let back = reach + siblings(&mut (0..index).rev());
        let forward = reach.min(2) + siblings(&mut (index + 1..self.statements.len()));
        statement.headings.iter().copied().chain(earlier.take(back)).chain(later.take(forward))
    }
}
