//! Finds which names stand for the same party.

use super::names::{Name, NameKind};
use crate::document::BlockKind;
use crate::patterns::{Chart, Class};
use crate::rules::Wording;
use crate::statements::{Function, Word};

/// A party's details can run to this many words before its alias.
const LONGEST_DESCRIPTION: usize = 90;

/// Two names for one party.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub names: (usize, usize),
    /// They stand side by side, or one is short for the other, so the link is hardly ever wrong.
    pub is_tight: bool,
}

impl Link {
    pub fn both_ways(&self) -> [(usize, usize); 2] {
        [self.names, (self.names.1, self.names.0)]
    }
}

/// Pairs of names in one sentence: `Acme Ltd, of Leeds ("Acme" or "we")`, `"Supplier" means Acme Ltd`.
/// `places` holds the word and the name of each mention. `owner` is the last name that has not had its aliases yet,
/// which can stand on an earlier line.
pub(super) fn in_sentence(
    words: &[Word],
    places: &[(usize, usize)],
    chart: &Chart,
    names: &[Name],
    wording: &Wording,
    owner: &mut Option<usize>,
) -> Vec<Link> {
    let mut links = Vec::new();
    for (index, &(place, name)) in places.iter().enumerate() {
        let previous = index.checked_sub(1).map(|before| places[before]);
        let between = &words[previous.map_or(0, |(before, _)| before + 1)..place];
        let brings_other_party = between.windows(2).any(|pair| {
            pair[0].function == Function::And && matches!(pair[1].function, Function::Determiner | Function::Open)
        });
        let follows_and = words[place].opens_quote
            && between.last().is_some_and(|word| word.function == Function::And)
            && previous.is_some_and(|(before, _)| !words[before].closes_quote);
        if follows_and
            || between.len() > LONGEST_DESCRIPTION
            || (brings_other_party && !between.iter().any(Word::is_number))
        {
            *owner = None;
        }
        let is_bracketed = between.iter().rev().take(2).any(|word| word.function == Function::Open)
            && words.get(place + 1).is_some_and(|next| next.function == Function::Close);
        let is_introduced = chart.hits(wording.alias_opener).iter().any(|hit| hit.range().end == place);
        let is_alias = words[place].opens_quote || is_bracketed || is_introduced;
        let beside = previous.filter(|&(before, other)| {
            let is_equated = chart.end_of(wording.name_link, before) == Some(place + 1)
                && (names[other].is_proper() || names[name].is_proper())
                && names[other].kind != names[name].kind
                && !names[other].is_possessive;
            let is_in_row = is_alias && words[before].closes_quote && is_row_of_aliases(words, before, between);
            // "Agent (processor)", "processor, hereinafter the Contractor".
            let is_gloss = (is_bracketed && between.len() == 1 && names[name].is_statutory())
                || (is_introduced && between.len() <= 6 && names[other].is_statutory());
            is_equated || is_in_row || is_gloss
        });
        let partner = beside.map(|(_, other)| other);
        // "Acme Ltd, processor, hereinafter the Contractor".
        let is_after_role = is_introduced && partner.is_some_and(|other| names[other].is_statutory());
        links.extend(owner.filter(|_| is_after_role).map(|owner| Link { names: (owner, name), is_tight: false }));
        let partner = partner.or(owner.filter(|_| is_alias && chart.end_of(wording.defining, place + 1).is_none()));
        links.extend(partner.map(|partner| Link { names: (partner, name), is_tight: beside.is_some() }));
        // In "the customer of Acme Ltd (the "Client")" the alias is the customer's.
        let is_possessor = previous.is_some() && matches!(between, [word] if word.function == Function::Preposition);
        // Nor is it Acme's in "the holder of an Acme account (the "Client")".
        let is_modifier =
            words.get(place + 1).is_some_and(|next| next.function == Function::Content && !next.tagged_verb);
        if is_alias
            || partner.is_some()
            || is_possessor
            || (!names[name].is_proper() && between.iter().rev().take(3).any(|word| word.function == Function::And))
        {
            *owner = None;
        } else if names[name].kind == NameKind::Legal || (names[name].is_proper() && owner.is_none() && !is_modifier) {
            *owner = Some(name);
        }
    }
    links
}

/// Quoted names in a row are aliases when they share brackets or open a definition.
fn is_row_of_aliases(words: &[Word], first: usize, between: &[Word]) -> bool {
    let bracket = words[..first].iter().rev().find(|word| matches!(word.function, Function::Open | Function::Close));
    let opens_sentence =
        words[..first].iter().filter(|word| !word.opens_quote && !word.function.is_pause()).count() <= 1;
    let is_adjacent = between.len() <= 3 && between.iter().all(|word| word.function != Function::Close);
    is_adjacent && (opens_sentence || bracket.is_some_and(|word| word.function == Function::Open))
}

/// Follows forms and tables, which put a role and its name on separate lines.
#[derive(Default)]
pub(super) struct Forms {
    pub owner: Option<usize>,
    /// A role that stood as a label, and for how many more lines it waits for its name.
    label: Option<(usize, usize)>,
    /// The role that heads each column of the current table.
    columns: Vec<((u32, u32), usize)>,
}

impl Forms {
    /// The name on this line and the role that it fills, if any.
    pub fn read(
        &mut self,
        words: &[Word],
        places: &[(usize, usize)],
        kind: BlockKind,
        names: &[Name],
    ) -> Option<(usize, usize)> {
        let is_sentence = words.len() > 12 || words.iter().any(|word| word.function.is_modal());
        let is_other_party = words.len() == 1 && words[0].function == Function::And;
        // "reg. no." can cut a party's details in two.
        let is_cut = matches!(words, [.., last, _] if !last.capital && !last.is_number() && last.end - last.start <= 3);
        let is_closed = words.last().is_some_and(|last| last.function == Function::Stop);
        if ((is_sentence || is_closed) && !is_cut)
            || is_other_party
            || words.iter().any(|word| word.symbols.is(Class::Blank))
        {
            self.owner = None;
        }
        let waiting = self.label.take().filter(|&(_, lines)| lines > 0);
        let Some(&(place, name)) = places.first() else {
            self.label = waiting.map(|(role, lines)| (role, lines - 1));
            return None;
        };
        let column = match kind {
            BlockKind::Cell { table, row, column, .. } => Some(((table, column), row)),
            _ => None,
        };
        let next = words.get(place + 1).map(|word| word.function);
        if names[name].kind != NameKind::Legal && names[name].kind != NameKind::Pronoun && place <= 1 {
            let is_label = next.is_none_or(|next| matches!(next, Function::Colon | Function::Open));
            let has_value = places.iter().any(|&(_, other)| names[other].kind == NameKind::Legal);
            if is_label
                && !has_value
                && (words.len() <= 7 || words.last().is_some_and(|word| word.function == Function::Close))
                && !words[place].opens_quote
                && (waiting.is_none() || !names[name].is_proper() || places.len() > 1)
            {
                self.columns.extend(column.filter(|&(_, row)| row == 0).map(|(column, _)| (column, name)));
                self.label = Some((name, 2));
                return None;
            }
        }
        let is_value = match names[name].kind {
            NameKind::Legal => place <= 4,
            NameKind::Short => {
                !names[name].is_ordinary
                    && (place == 0 || words[place - 1].function == Function::Colon)
                    && next
                        .is_none_or(|next| next != Function::Content && !next.is_modal() && next != Function::FiniteBe)
            }
            _ => false,
        };
        let heads =
            self.columns.iter().rev().take(4).filter(|(head, _)| Some(head.0) == column.map(|(place, _)| place.0));
        let above = heads.clone().find(|(head, _)| Some(*head) == column.map(|(place, _)| place));
        let role = above.filter(|_| heads.count() > 1).map(|&(_, role)| role).or(waiting.map(|(role, _)| role));
        role.filter(|_| is_value).map(|role| (name, role))
    }
}

/// "Acme" is short for "Acme Hosting Ltd".
pub(super) fn abbreviations(names: &[Name]) -> Vec<Link> {
    let of_kind = |kind| (0..names.len()).filter(move |&name| names[name].kind == kind);
    let pairs = of_kind(NameKind::Short).flat_map(|short| of_kind(NameKind::Legal).map(move |legal| (short, legal)));
    let pairs: Vec<_> = pairs.filter(|&(short, legal)| names[legal].words.starts_with(&names[short].words)).collect();
    let is_unique = |short| pairs.iter().filter(|pair| pair.0 == short).count() == 1;
    pairs.iter().map(|&names| Link { names, is_tight: is_unique(names.0) }).collect()
}

/// A quoted term after a party's short name is more often a defined term than an alias. It counts only if it acts,
/// or if it is also a company's alias.
pub(super) fn keep_credible(links: &mut Vec<Link>, names: &[Name]) {
    let mut credible: Vec<bool> =
        names.iter().map(|name| name.kind != NameKind::Short || name.acts || name.given.is_some()).collect();
    for (name, partner) in links.iter().flat_map(Link::both_ways) {
        credible[name] |= names[partner].kind == NameKind::Legal
            || (names[partner].kind == NameKind::Pronoun && !names[name].is_ordinary);
    }
    links.retain(|link| credible[link.names.0] && credible[link.names.1]);
}
