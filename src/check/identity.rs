//! Finds a party's name together with its contact details.

use super::Reading;
use crate::parties::ProperMention;
use crate::rules::Side;
use crate::{Span, nlp};

/// How many blocks after a name its address can stand, as in a form or a signature block.
const FORM_LINES: usize = 6;
/// A longer block is running text, whose contact details are not those of a name in an earlier block.
const LONGEST_FORM_LINE: usize = 220;
/// How many bytes after a legal name its address can stand in the same block.
const FARTHEST_IN_BLOCK: usize = 420;
const MOST_MENTIONS_TRIED: usize = 2000;

pub(super) struct Identity {
    pub name: Span,
    pub is_legal_name: bool,
    pub contact: Option<Span>,
}

impl Reading<'_> {
    pub fn identity(&self, side: Side) -> Option<Identity> {
        let mut mentions: Vec<&ProperMention> =
            self.cast.proper_mentions.iter().filter(|mention| mention.side == side).take(MOST_MENTIONS_TRIED).collect();
        mentions.sort_by_key(|mention| !mention.is_legal_name);
        let first = *mentions.first()?;
        let contacts = self.contacts();
        let beside =
            mentions.iter().find_map(|&mention| Some((mention, Some(self.contact_after(mention, &contacts)?))));
        let (mention, contact) = beside.unwrap_or_else(|| {
            (first, contacts.iter().copied().find(|&contact| self.is_own_mailbox(contact, &mentions)))
        });
        Some(Identity { name: mention.span, is_legal_name: mention.is_legal_name, contact })
    }

    fn contacts(&self) -> Vec<Span> {
        let blocks = self.document.blocks.iter().map(|block| &block.text).enumerate();
        let could_hold = blocks.filter(|(_, text)| text.bytes().any(|byte| byte == b'@' || byte.is_ascii_digit()));
        could_hold
            .flat_map(|(block, text)| {
                nlp::contacts(text).into_iter().map(move |range| Span { block, start: range.start, end: range.end })
            })
            .collect()
    }

    /// The next contact details, unless the other party is brought in before them.
    fn contact_after(&self, mention: &ProperMention, contacts: &[Span]) -> Option<Span> {
        let name = mention.span;
        let contact = *contacts
            .get(contacts.partition_point(|contact| (contact.block, contact.end) <= (name.block, name.end)))?;
        let is_form = |block: usize| self.document.blocks[block].text.len() <= LONGEST_FORM_LINE;
        let is_close = match contact.block - name.block {
            0 => {
                contact.start.saturating_sub(name.end) <= FARTHEST_IN_BLOCK / if mention.is_legal_name { 1 } else { 3 }
            }
            lines => lines <= FORM_LINES && (name.block..=contact.block).all(is_form),
        };
        let statements = self.statements[self.statement_at(name)..]
            .iter()
            .take_while(|statement| statement.span.block <= contact.block);
        let is_between = |place| (name.block, name.end) <= place && place < (contact.block, contact.start);
        let mut between = statements
            .take(40)
            .flat_map(|statement| statement.own_words())
            .filter(|word| is_between((word.block as usize, word.start as usize)));
        (is_close && !between.any(|word| word.side() == Some(mention.side.other()))).then_some(contact)
    }

    fn is_own_mailbox(&self, contact: Span, mentions: &[&ProperMention]) -> bool {
        let domain = self.text(contact).split_once('@').map(|(_, domain)| domain.to_lowercase().replace('-', ""));
        domain.is_some_and(|domain| {
            mentions.iter().take(20).any(|mention| mention.first_word.len() > 2 && domain.contains(&mention.first_word))
        })
    }
}
