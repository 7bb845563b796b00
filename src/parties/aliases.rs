//! Finds which names stand for the same party.

use super::names::{Name, NameKind};
use crate::patterns::Chart;
use crate::rules::Wording;
use crate::statements::{Function, Word};

/// A party's details can run to this many words before its alias.
const LONGEST_DESCRIPTION: usize = 90;

/// Pairs of names in one sentence: `Acme Ltd, of Leeds ("Acme" or "we")`, `"Supplier" means Acme Ltd`.
/// `places` holds the word and the name of each mention.
pub(super) fn in_sentence(
    words: &[Word],
    places: &[(usize, usize)],
    chart: &Chart,
    names: &[Name],
    wording: &Wording,
) -> Vec<(usize, usize)> {
    let mut links = Vec::new();
    // The last name that has not had its aliases yet.
    let mut owner: Option<usize> = None;
    for (index, &(place, name)) in places.iter().enumerate() {
        let previous = index.checked_sub(1).map(|before| places[before]);
        let between = &words[previous.map_or(0, |(before, _)| before + 1)..place];
        let brings_other_party = between.windows(2).any(|pair| {
            pair[0].function == Function::And && matches!(pair[1].function, Function::Determiner | Function::Open)
        });
        if between.len() > LONGEST_DESCRIPTION || (brings_other_party && !between.iter().any(Word::is_number)) {
            owner = None;
        }
        let is_bracketed = between.iter().rev().take(2).any(|word| word.function == Function::Open)
            && words.get(place + 1).is_some_and(|next| next.function == Function::Close);
        let is_introduced = chart.hits(wording.alias_opener).iter().any(|hit| hit.range().end == place);
        let is_alias = words[place].opens_quote || is_bracketed || is_introduced;
        let partner = match previous {
            Some((before, other))
                if chart.end_of(wording.name_link, before) == Some(place + 1)
                    && names[other].is_proper() != names[name].is_proper() =>
            {
                Some(other)
            }
            Some((before, other))
                if is_alias && words[before].closes_quote && is_row_of_aliases(words, before, between) =>
            {
                Some(other)
            }
            _ => owner.filter(|_| is_alias),
        };
        links.extend(partner.map(|partner| (partner, name)));
        // In "the customer of Acme Ltd (the "Client")" the alias is the customer's.
        let is_possessor = previous.is_some() && matches!(between, [word] if word.function == Function::Preposition);
        if is_alias
            || is_possessor
            || (!names[name].is_proper() && between.iter().rev().take(3).any(|word| word.function == Function::And))
        {
            owner = None;
        } else if names[name].is_proper() {
            owner = Some(name);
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

/// "Acme" is short for "Acme Hosting Ltd".
pub(super) fn abbreviations(names: &[Name]) -> Vec<(usize, usize)> {
    let of_kind = |kind| (0..names.len()).filter(move |&name| names[name].kind == kind);
    let pairs = of_kind(NameKind::Short).flat_map(|short| of_kind(NameKind::Legal).map(move |legal| (short, legal)));
    pairs.filter(|&(short, legal)| names[legal].words.starts_with(&names[short].words)).collect()
}
