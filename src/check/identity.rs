//! Finds a party's name together with its contact details.

use super::Reading;
use crate::document::BlockKind;
use crate::parties::{Mention, Naming};
use crate::rules::Side;
use crate::statements::Kind;
use crate::{Span, nlp};

/// How many blocks after a name its address can stand, as in a form or a signature block.
const FORM_LINES: usize = 6;
/// A longer block is running text, whose contact details are not those of a name in an earlier block.
const LONGEST_FORM_LINE: usize = 220;
/// How many bytes after a legal name its address can stand in the same block.
const FARTHEST_FROM_LEGAL_NAME: usize = 420;
/// The same after any other name.
const FARTHEST_FROM_NAME: usize = 140;
const MOST_CONTACTS: usize = 500;

pub(super) struct Identity {
    pub name: Span,
    pub is_legal_name: bool,
    pub contact: Option<Span>,
}

impl Reading<'_> {
    pub fn identity(&self, side: Side) -> Option<Identity> {
        let is_named = |mention: &&Mention| mention.side == Some(side) && mention.naming >= Naming::Short;
        let names: Vec<&Mention> = self.cast.mentions.iter().filter(is_named).collect();
        let is_introduction = |name: &&&Mention| {
            let statement = &self.statements[self.statement_at(name.span)];
            statement.kind != Kind::Heading
                && statement.words.iter().any(|word| word.opens_quote && word.side() == Some(side))
        };
        let legal = names.iter().find(|name| name.naming == Naming::Legal);
        let first = legal.or_else(|| names.iter().take(50).find(is_introduction)).or(names.first())?;
        let contacts = self.contacts.get_or_init(|| self.find_contacts());
        let owned = contacts.iter().filter_map(|&contact| Some((self.owner(contact)?, contact)));
        let beside = owned
            .filter(|(owner, _)| owner.side == Some(side))
            .min_by_key(|(owner, _)| std::cmp::Reverse(owner.naming));
        let name = beside.map(|(owner, _)| owner).filter(|owner| owner.naming >= first.naming).unwrap_or(first);
        let mailbox = || contacts.iter().copied().find(|&contact| self.is_own_mailbox(contact, &names));
        let contact = beside.map(|(_, contact)| contact).or_else(mailbox);
        Some(Identity { name: name.span, is_legal_name: name.naming == Naming::Legal, contact })
    }

    fn find_contacts(&self) -> Vec<Span> {
        let in_block = |(block, text)| {
            nlp::contacts(text).into_iter().map(move |range| Span { block, start: range.start, end: range.end })
        };
        let blocks = self.document.blocks.iter().map(|block| block.text.as_str());
        blocks.enumerate().flat_map(in_block).take(MOST_CONTACTS).collect()
    }

    /// Whose contact details these are: as a rule, those of whoever was mentioned last.
    fn owner(&self, contact: Span) -> Option<&Mention> {
        let mentions = &self.cast.mentions;
        let earlier = &mentions[..mentions.partition_point(|mention| mention.span < contact)];
        if let Some(above) = self.owner_by_column(contact, earlier) {
            return Some(above);
        }
        let last = earlier.last()?;
        let is_form = |block: usize| self.document.blocks[block].text.len() <= LONGEST_FORM_LINE;
        let is_close = |mention: &&Mention| match contact.block - mention.span.block {
            0 if mention.naming == Naming::Legal => contact.start <= mention.span.end + FARTHEST_FROM_LEGAL_NAME,
            0 => contact.start <= mention.span.end + FARTHEST_FROM_NAME,
            lines => lines <= FORM_LINES && (mention.span.block..=contact.block).all(is_form),
        };
        let same_party = earlier.iter().rev().take(8).take_while(|mention| mention.side == last.side);
        let owner = same_party.filter(is_close).max_by_key(|mention| mention.naming)?;
        // "… shall complain to the authority at" gives nobody's details but the authority's.
        let statement = &self.statements[self.statement_at(contact)];
        let is_outsiders = statement.chart.hits(self.pack.wording.outsider).iter().any(|hit| {
            let word = &statement.words[hit.range().start];
            let place = Span { block: word.block as usize, start: word.start as usize, end: word.end as usize };
            word.side().is_none() && last.span < place && place < contact
        });
        (!is_outsiders).then_some(owner)
    }

    /// In a table with a column for each party, details belong to the name above them.
    fn owner_by_column<'m>(&self, contact: Span, earlier: &'m [Mention]) -> Option<&'m Mention> {
        let cell = |block: usize| match self.document.blocks[block].kind {
            BlockKind::Cell { table, row, column, .. } => Some((table, row, column)),
            _ => None,
        };
        let (table, _, column) = cell(contact.block)?;
        let placed = earlier.iter().rev().take(40).map_while(|mention| {
            cell(mention.span.block).filter(|place| place.0 == table).map(|(_, row, column)| (mention, row, column))
        });
        let placed: Vec<_> = placed.filter(|(mention, ..)| mention.side.is_some()).collect();
        let has_neighbour = |&&(mention, row, _): &&(&Mention, u32, u32)| {
            placed.iter().any(|other| other.1 == row && other.2 != column && other.0.side != mention.side)
        };
        placed.iter().filter(|place| place.2 == column).find(has_neighbour).map(|place| place.0)
    }

    fn is_own_mailbox(&self, contact: Span, names: &[&Mention]) -> bool {
        let letters = |text: &str| text.chars().filter(|c| c.is_alphanumeric()).collect::<String>().to_lowercase();
        let Some(domain) = self.text(contact).split_once('@').map(|(_, domain)| letters(domain)) else { return false };
        let first_words = names.iter().take(20).filter_map(|name| self.text(name.span).split(' ').next());
        first_words.map(letters).any(|word| word.len() > 2 && domain.contains(&word))
    }
}
