//! Decides each name's side from what the text says of it and has it do.

use super::names::{Mention, Name, NameKind};
use super::{aliases, as_one_word};
use crate::patterns::Class;
use crate::rules::{Pack, Side};
use crate::statements::{Sentence, Word};

/// The weight of evidence at which a proper name takes a side.
const ENOUGH_FOR_A_NAME: f32 = 3.0;
/// The weight at which a name no longer follows its aliases.
const SETTLED: f32 = 6.0;
/// One cue counts this many times for one name, so that a repeated phrase cannot outvote all others.
const MOST_VOTES_A_CUE: u8 = 8;
const GIVEN: f32 = 1000.0;

pub(super) fn decide(
    names: &[Name],
    sentences: &[Sentence],
    mentions: &[Vec<Mention>],
    pack: &Pack,
) -> Vec<Option<Side>> {
    let mut scanner = pack.cue_matcher.scanner(&pack.grammar);
    let mut votes = vec![vec![0_u8; pack.cues.len()]; names.len()];
    let mut links = aliases::abbreviations(names);
    let mut label_above: Option<(usize, usize)> = None;
    for (line, (sentence, mentions)) in sentences.iter().zip(mentions).enumerate() {
        let (words, places) = with_parties(&sentence.words, mentions);
        let Some(&(first_place, first_name)) = places.first() else { continue };
        let chart = scanner.chart(&words, 0, &[]);
        for (cue, &(concept, ..)) in pack.cues.iter().enumerate() {
            for hit in chart.hits(concept) {
                let Some(&(_, name)) = places.iter().find(|(place, _)| hit.range().contains(place)) else { continue };
                votes[name][cue] = (votes[name][cue] + 1).min(MOST_VOTES_A_CUE);
            }
        }
        links.extend(aliases::in_sentence(&words, &places, &chart, names, &pack.wording));
        // A form puts "Data importer" on one line and "Name: Acme Ltd" on the next.
        let fills_form = names[first_name].kind == NameKind::Legal && first_place <= 4;
        links.extend(
            label_above.filter(|&(_, above)| fills_form && line - above <= 2).map(|(label, _)| (first_name, label)),
        );
        label_above = (places.len() == 1 && words.len() <= 6 && names[first_name].kind == NameKind::Role)
            .then_some((first_name, line));
    }

    let weigh = |votes: &Vec<u8>| {
        votes.iter().zip(&pack.cues).map(|(&votes, (_, side, weight))| f32::from(votes) * weight * side.sign()).sum()
    };
    let conduct: Vec<f32> = votes.iter().map(weigh).collect();
    let mut scores: Vec<f32> = names.iter().zip(&conduct).map(|(name, conduct)| name.prior + conduct).collect();
    settle_levels(names, &mut scores, &conduct);
    for (score, name) in scores.iter_mut().zip(names) {
        *score = name.given.as_ref().map_or(*score, |(side, _)| side.sign() * GIVEN);
    }
    for &(a, b) in links.iter().cycle().take(3 * links.len()) {
        let (weak, strong) = if scores[a].abs() < scores[b].abs() { (a, b) } else { (b, a) };
        let follows_user =
            scores[strong].abs() > GIVEN / 2.0 && scores[weak].abs() < GIVEN / 2.0 && !names[weak].is_statutory();
        if !names[weak].one_level_down && scores[strong].abs() >= 1.0 && (scores[weak].abs() < SETTLED || follows_user)
        {
            scores[weak] = scores[strong].signum() * (scores[strong].abs() * 0.9).max(ENOUGH_FOR_A_NAME);
        }
    }
    agree_pronouns(names, &mut scores);
    let side = |(name, &score): (&Name, &f32)| {
        let enough = if name.is_proper() { ENOUGH_FOR_A_NAME } else { 1.0 };
        (score.abs() >= enough).then_some(if score > 0.0 { Side::Processor } else { Side::Controller })
    };
    names.iter().zip(&scores).map(side).collect()
}

/// The words with each mention as one `PARTY`, and the place and name of each.
fn with_parties(words: &[Word], mentions: &[Mention]) -> (Vec<Word>, Vec<(usize, usize)>) {
    let (mut merged, mut places, mut next) = (Vec::with_capacity(words.len()), Vec::new(), 0);
    for mention in mentions.iter().filter(|mention| mention.names_party) {
        merged.extend_from_slice(&words[next..mention.range.start]);
        places.push((merged.len(), mention.name));
        next = mention.range.end;
        merged.push(as_one_word(&words[mention.range.clone()], words[next - 1].symbols.with_class(Class::Party)));
    }
    merged.extend_from_slice(&words[next..]);
    (merged, places)
}

/// In a sub-processing agreement the "Sub-processor" has the processor's duties, and the "Processor" instructs it.
/// In any other, the legal terms keep their sides whatever the cues say.
fn settle_levels(names: &[Name], scores: &mut [f32], conduct: &[f32]) {
    let best = |down: bool| {
        names
            .iter()
            .zip(conduct)
            .filter(|(name, _)| name.one_level_down == down)
            .map(|(_, &votes)| votes)
            .fold(0.0, f32::max)
    };
    let (lower, usual) = (best(true), best(false));
    let is_one_level_down = lower >= SETTLED && lower > 1.5 * usual;
    for ((name, score), &conduct) in names.iter().zip(scores).zip(conduct) {
        let is_not_the_worker = conduct < lower / 2.0;
        if name.one_level_down && (!is_one_level_down || is_not_the_worker) {
            *score = 0.0;
        } else if name.is_statutory() && name.prior > 0.0 && is_one_level_down && is_not_the_worker {
            *score = -name.prior;
        } else if name.is_statutory() && *score * name.prior < name.prior * name.prior {
            *score = name.prior;
        }
    }
}

/// "we", "us" and "our" are one party, and so are "you" and "your".
fn agree_pronouns(names: &[Name], scores: &mut [f32]) {
    for sign in [1.0, -1.0] {
        let family =
            || (0..names.len()).filter(|&name| names[name].kind == NameKind::Pronoun && names[name].prior * sign > 0.0);
        let total: f32 = family().map(|name| scores[name] - names[name].prior).sum();
        family().for_each(|name| scores[name] = names[name].prior + total);
    }
}
