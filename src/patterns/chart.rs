//! The concepts that were found in a run of tokens.

use std::ops::Range;

use super::grammar::ConceptId;

/// A concept and the tokens that it covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Hit {
    pub concept: ConceptId,
    pub start: u16,
    pub end: u16,
}

impl Hit {
    /// Statements are cut to a length that fits.
    pub fn new(concept: ConceptId, range: Range<usize>) -> Self {
        Self { concept, start: range.start as u16, end: range.end as u16 }
    }

    pub fn range(self) -> Range<usize> {
        self.start.into()..self.end.into()
    }
}

/// The longest match of each concept at each token, in order.
#[derive(Debug, Default)]
pub(crate) struct Chart(pub(super) Vec<Hit>);

impl Chart {
    pub fn hits(&self, concept: ConceptId) -> &[Hit] {
        let from = &self.0[self.0.partition_point(|hit| hit.concept < concept)..];
        &from[..from.iter().take_while(|hit| hit.concept == concept).count()]
    }

    pub fn all(&self) -> &[Hit] {
        &self.0
    }

    pub fn has(&self, concept: ConceptId) -> bool {
        self.0.binary_search_by_key(&concept, |hit| hit.concept).is_ok()
    }

    /// Where the concept ends, if it starts at this token.
    pub fn end_of(&self, concept: ConceptId, start: usize) -> Option<usize> {
        self.hits(concept).iter().map(|hit| hit.range()).find(|range| range.start == start).map(|range| range.end)
    }
}
