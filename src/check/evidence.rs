//! Turns statements and matches into passages of the document.

use std::ops::Range;

use super::Reading;
use super::matching::Match;
use crate::{Evidence, Role, RolePhrase, Span};

/// How many passages one finding quotes.
const MOST_PASSAGES: usize = 4;

impl Reading<'_> {
    pub fn text(&self, span: Span) -> &str {
        &self.document.blocks[span.block].text[span.start..span.end]
    }

    /// The first statement that holds the start of a span, or else the next one.
    pub fn statement_at(&self, span: Span) -> usize {
        let index = self
            .statements
            .partition_point(|statement| (statement.span.block, statement.span.end) <= (span.block, span.start));
        index.min(self.statements.len().saturating_sub(1))
    }

    /// A stretch of the document, with the clause number of the statement that it starts in.
    pub fn passage_at(&self, span: Span, roles: Vec<RolePhrase>) -> Evidence {
        let block = &self.document.blocks[span.block];
        let file = self.document.files.get(block.file).filter(|_| self.document.files.len() > 1);
        Evidence {
            text: self.text(span).to_owned(),
            clause: self
                .statements
                .get(self.statement_at(span))
                .map(|statement| statement.clause.clone())
                .unwrap_or_default(),
            lead_in: None,
            file: file.map(|file| file.name.clone()),
            page: block.page_at(span.start),
            span,
            roles,
        }
    }

    pub fn passage(&self, index: usize) -> Evidence {
        let statement = &self.statements[index];
        let leads = std::iter::successors(statement.lead, |&lead| self.statements[lead].lead);
        let mut leads: Vec<Span> =
            leads.take(4).map(|lead| self.statements[lead].span).filter(|&span| span != statement.span).collect();
        leads.dedup();
        let lead_in = leads.iter().rev().map(|&span| self.text(span)).collect::<Vec<_>>().join(" ");
        Evidence {
            lead_in: Some(lead_in).filter(|text| !text.is_empty()),
            ..self.passage_at(statement.span, Vec::new())
        }
    }

    pub fn passage_of(&self, found: &Match<'_>) -> Evidence {
        let actor =
            found.frame.actor.and_then(|_| self.phrase(Role::Actor, found.statement, found.duty.actor_words.clone()));
        let pieces = found.pieces.iter().enumerate().filter_map(|(position, piece)| {
            let role = piece.need.element.as_ref().map(|element| element.0);
            let is_action = position == 0 && found.frame.actor.is_some();
            self.phrase(role.or(is_action.then_some(Role::Action))?, piece.statement, piece.words.clone())
        });
        Evidence { roles: actor.into_iter().chain(pieces).collect(), ..self.passage(found.statement) }
    }

    /// The passages of the best matches, each once.
    pub fn passages(&self, matches: &[Match<'_>]) -> Vec<Evidence> {
        let mut passages: Vec<Evidence> = Vec::new();
        for found in matches {
            if passages.len() == MOST_PASSAGES {
                break;
            } else if passages.iter().all(|passage| passage.span != self.statements[found.statement].span) {
                passages.push(self.passage_of(found));
            }
        }
        passages
    }

    fn phrase(&self, role: Role, statement: usize, words: Range<usize>) -> Option<RolePhrase> {
        let words = &self.statements[statement].words[words];
        let first = words.first()?;
        let span = first.span_to(words.iter().rfind(|word| word.block == first.block)?);
        Some(RolePhrase { role, text: self.text(span).to_owned(), span })
    }
}
