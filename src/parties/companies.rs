//! Gives a side that has no company yet the one that the opening lines introduce for it.

use super::aliases::Link;
use super::names::{Name, NameKind, Occurrence};
use super::precedes_verb;
use crate::rules::Side;
use crate::statements::{Function, Inflection, Sentence, Word};

/// The parties are introduced within so many sentences and lines, and a letterhead or a title within so many.
const OPENING: usize = 30;
const HEAD: usize = 12;
/// The most words between a role and the company that follows it.
const NEXT_TO: usize = 4;

pub(super) fn claim(
    names: &[Name],
    sentences: &[Sentence],
    mentions: &[Vec<Occurrence>],
    links: &[Link],
    sides: &mut [Option<Side>],
) {
    let mut companies = Vec::new();
    for (line, (sentence, mentions)) in sentences.iter().zip(mentions).take(OPENING).enumerate() {
        for index in (0..mentions.len()).filter(|&index| names[mentions[index].name].kind == NameKind::Legal) {
            companies.push((mentions[index].name, line));
            if let Some(side) = side_next_to(index, mentions, &sentence.words, names, sides) {
                give(mentions[index].name, side, names, links, sides);
            }
        }
    }
    // Terms that say "we" are their author's, who is named first.
    let speaks = |mention: &Occurrence, sentence: &Sentence| {
        let name = &names[mention.name];
        name.kind == NameKind::Pronoun && name.prior > 0.0 && precedes_verb(&sentence.words, mention.range.end)
    };
    let lines = sentences.iter().zip(mentions).enumerate();
    let mut spoken =
        lines.filter_map(|(line, (sentence, all))| Some((line, all.iter().find(|one| speaks(one, sentence))?.name)));
    if let (Some(&(company, named)), Some((start, we)), Some(_)) = (companies.first(), spoken.next(), spoken.nth(1))
        && let Some(side) = sides[we].filter(|_| named <= HEAD.min(start + 2))
    {
        give(company, side, names, links, sides);
    }
    // Of two companies that are introduced with aliases, each is a party.
    let has_alias = |company: usize| links.iter().any(|link| link.names.0 == company);
    companies.retain(|&(company, _)| has_alias(company));
    companies.sort_unstable();
    companies.dedup_by_key(|(company, _)| *company);
    if let [(first, _), (second, _)] = companies[..] {
        for (known, other) in [(first, second), (second, first)] {
            sides[known].into_iter().for_each(|side| give(other, side.other(), names, links, sides));
        }
    }
}

/// "We are Acme Ltd", or "Acme Ltd, of Leeds, is the controller".
fn side_next_to(
    index: usize,
    mentions: &[Occurrence],
    words: &[Word],
    names: &[Name],
    sides: &[Option<Side>],
) -> Option<Side> {
    let company = &mentions[index].range;
    let separates = |word: &Word| {
        let is_verb = word.function == Function::Content && word.tagged_verb && word.inflection != Inflection::Past;
        word.function == Function::And || word.function.is_modal() || (is_verb && !word.capital)
    };
    let follows = |other: &&Occurrence| {
        let between = &words[company.end..other.range.start];
        // "as processor" says what it is, and "for the Customer" does not.
        let is_object =
            other.names_party && between.iter().rev().take(2).any(|word| word.function == Function::Preposition);
        !between.iter().any(separates) && !is_object && !names[other.name].is_possessive
    };
    let precedes = |other: &&Occurrence| {
        let between = &words[other.range.end..company.start];
        between.len() <= NEXT_TO
            && !between.iter().any(|word| separates(word) || word.function == Function::Preposition)
    };
    let later = mentions[index + 1..].iter().take_while(|other| names[other.name].kind != NameKind::Legal);
    later.filter(follows).chain(mentions[..index].last().filter(precedes)).find_map(|other| sides[other.name])
}

/// Its short name and its aliases go with it. Nothing happens if it has a side, or the side has a company.
fn give(company: usize, side: Side, names: &[Name], links: &[Link], sides: &mut [Option<Side>]) {
    let is_taken = names.iter().zip(&*sides).any(|(name, its)| name.kind == NameKind::Legal && *its == Some(side));
    if sides[company].is_none() && !is_taken {
        let aliases = links.iter().flat_map(Link::both_ways).filter(|&(from, _)| from == company);
        for name in aliases.map(|(_, alias)| alias).chain([company]).filter(|&name| !names[name].is_fixed()) {
            sides[name].get_or_insert(side);
        }
    }
}
