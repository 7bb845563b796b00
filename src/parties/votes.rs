//! Decides each name's side from what the text says of it and has it do.

use super::aliases::Link;
use super::names::{Name, NameKind, Occurrence};
use super::{aliases, as_one_word, companies};
use crate::Document;
use crate::patterns::{Chart, Class};
use crate::rules::{Pack, Side};
use crate::statements::{Function, Sentence, Word};

/// The weight of evidence at which a proper name takes a side.
const ENOUGH_FOR_A_NAME: f32 = 3.0;
/// The weight of evidence at which a role word takes the side that it does not suggest.
const ENOUGH_TO_TURN: f32 = 3.0;
/// The weight at which a name no longer follows its aliases.
const SETTLED: f32 = 6.0;
/// One cue counts this many times for one name, so that a repeated phrase cannot outvote all others.
const MOST_VOTES_A_CUE: u8 = 8;
/// The processor has most of an agreement's duties.
const MOST_BOUND: f32 = 3.5;
const GIVEN: f32 = 1000.0;

pub(super) fn decide(
    document: &Document,
    names: &[Name],
    sentences: &[Sentence],
    mentions: &[Vec<Occurrence>],
    pack: &Pack,
) -> Vec<Option<Side>> {
    let mut scanner = pack.cue_matcher.scanner(&pack.grammar);
    let mut votes = vec![vec![0_u8; pack.cues.len()]; names.len()];
    let mut links = aliases::abbreviations(names);
    let mut forms = aliases::Forms::default();
    for (sentence, mentions) in sentences.iter().zip(mentions) {
        let (words, places) = with_parties(&sentence.words, mentions);
        let chart = if places.is_empty() { Chart::default() } else { scanner.chart(&words, 0, &[]) };
        for (cue, &(concept, ..)) in pack.cues.iter().enumerate() {
            for hit in chart.hits(concept) {
                let Some(&(_, name)) = places.iter().find(|(place, _)| hit.range().contains(place)) else { continue };
                votes[name][cue] = (votes[name][cue] + 1).min(MOST_VOTES_A_CUE);
            }
        }
        let block = &document.blocks[sentence.span.block];
        links.extend(aliases::in_sentence(&words, &places, &chart, names, &pack.wording, &mut forms.owner));
        links.extend(forms.read(&words, &places, block.kind, names).map(|names| Link { names, is_tight: false }));
    }

    aliases::keep_credible(&mut links, names);

    let weigh = |votes: &Vec<u8>| {
        votes.iter().zip(&pack.cues).map(|(&votes, (_, side, weight))| f32::from(votes) * weight * side.sign()).sum()
    };
    let mut conduct: Vec<f32> = votes.iter().map(weigh).collect();
    if let Some(name) = most_bound(names, sentences, mentions) {
        conduct[name] += MOST_BOUND;
    }
    let mut scores: Vec<f32> = names.iter().zip(&conduct).map(|(name, conduct)| name.prior + conduct).collect();
    settle_levels(names, &mut scores, &conduct);
    for (score, name) in scores.iter_mut().zip(names) {
        *score = name.given.as_ref().map_or(*score, |(side, _)| side.sign() * GIVEN);
    }
    agree_pronouns(names, &mut scores);
    pool_tight_aliases(names, &links, &mut scores);
    follow_aliases(names, &links, &mut scores);
    oppose_pronouns(names, &mut scores);
    for (score, name) in scores.iter_mut().zip(names).filter(|(_, name)| !name.is_proper() && name.prior != 0.0) {
        if *score * name.prior.signum() > -ENOUGH_TO_TURN {
            *score = name.prior.signum() * (*score * name.prior.signum()).max(1.0);
        }
    }
    fill_empty_sides(names, mentions, &links, &mut scores);
    let side = |(name, &score): (&Name, &f32)| {
        (score.abs() >= enough_for(name)).then_some(if score > 0.0 { Side::Processor } else { Side::Controller })
    };
    let mut sides: Vec<_> = names.iter().zip(&scores).map(side).collect();
    companies::claim(names, sentences, mentions, &links, &mut sides);
    sides
}

/// The name that promises far more often than any other.
fn most_bound(names: &[Name], sentences: &[Sentence], mentions: &[Vec<Occurrence>]) -> Option<usize> {
    let mut promises = vec![0_usize; names.len()];
    for (sentence, mentions) in sentences.iter().zip(mentions) {
        let promises_something = |mention: &&Occurrence| {
            let next = sentence.words.get(mention.range.end);
            next.is_some_and(|next| {
                next.function == Function::Must || next.function == Function::Content && next.tagged_verb
            })
        };
        mentions.iter().filter(promises_something).for_each(|mention| promises[mention.name] += 1);
    }
    let most = (0..names.len()).max_by_key(|&name| promises[name])?;
    let is_far_behind = |name: usize| name == most || promises[name] * 3 < promises[most] * 2;
    (promises[most] >= 6 && (0..names.len()).all(is_far_behind)).then_some(most)
}

/// The words with each mention as one `PARTY`, and the place and name of each.
fn with_parties(words: &[Word], mentions: &[Occurrence]) -> (Vec<Word>, Vec<(usize, usize)>) {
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

/// Names that are surely one party share their votes, unless each is settled on its own side.
fn pool_tight_aliases(names: &[Name], links: &[Link], scores: &mut [f32]) {
    let mut groups: Vec<usize> = (0..names.len()).map(|name| family(names, name)).collect();
    let mut totals = scores.to_vec();
    for &Link { names: (a, b), .. } in links.iter().filter(|link| link.is_tight) {
        let (kept, joined) = (groups[a], groups[b]);
        let are_opposed =
            totals[kept] * totals[joined] < 0.0 && totals[kept].abs().min(totals[joined].abs()) >= SETTLED;
        if kept != joined && !are_opposed && !names[a].one_level_down && !names[b].one_level_down {
            totals[kept] += totals[joined];
            groups.iter_mut().filter(|group| **group == joined).for_each(|group| *group = kept);
        }
    }
    let has_side = |group: usize| {
        (0..names.len()).any(|name| groups[name] == group && totals[group].abs() >= enough_for(&names[name]))
    };
    for (name, score) in scores.iter_mut().enumerate().filter(|&(name, _)| !names[name].is_fixed()) {
        let total = totals[groups[name]];
        *score =
            if has_side(groups[name]) { total.signum() * total.abs().max(enough_for(&names[name])) } else { total };
    }
}

/// The first of the pronouns that go with this one: "we" for "our". Any other name is its own family.
fn family(names: &[Name], name: usize) -> usize {
    let is_kin = |other: &Name| other.kind == NameKind::Pronoun && other.prior == names[name].prior;
    names.iter().position(is_kin).filter(|_| names[name].kind == NameKind::Pronoun).unwrap_or(name)
}

/// A name that its own conduct does not settle takes the side of most of its aliases. The user's names win.
fn follow_aliases(names: &[Name], links: &[Link], scores: &mut [f32]) {
    let own = scores.to_vec();
    let mut reached: Vec<bool> = (0..names.len()).map(|name| own[name].abs() >= enough_for(&names[name])).collect();
    for _ in 0..3 {
        let mut pull = vec![0.0_f32; names.len()];
        for (from, to) in links.iter().flat_map(Link::both_ways).filter(|&(from, _)| reached[from]) {
            let is_given = scores[from].abs() > GIVEN / 2.0;
            if is_given || (own[to].abs() < SETTLED && own[to].abs() < scores[from].abs()) {
                pull[to] += scores[from].signum() * if is_given { GIVEN } else { scores[from].abs().min(SETTLED) };
            }
        }
        for (name, pull) in pull.into_iter().enumerate().filter(|&(_, pull)| pull != 0.0) {
            let was_reached = reached[name] && scores[name] != own[name];
            if !names[name].is_fixed() && (!was_reached || pull.abs() > GIVEN / 2.0) {
                let sum = own[name] + pull;
                let least = if names[name].is_proper() { ENOUGH_FOR_A_NAME } else { 0.0 };
                scores[name] = sum.signum() * sum.abs().clamp(least, GIVEN);
                reached[name] = true;
            }
        }
    }
}

/// A side that the text hardly names goes to whoever else was introduced as a party and leans that way.
fn fill_empty_sides(names: &[Name], mentions: &[Vec<Occurrence>], links: &[Link], scores: &mut [f32]) {
    let mut uses = vec![0_usize; names.len()];
    mentions.iter().flatten().filter(|mention| mention.names_party).for_each(|mention| uses[mention.name] += 1);
    for sign in [1.0, -1.0, 1.0] {
        let is_settled = |name: &usize| scores[*name].abs() >= enough_for(&names[*name]);
        let presence = |sign: f32| -> usize {
            (0..names.len()).filter(is_settled).filter(|&name| scores[name] * sign > 0.0).map(|name| uses[name]).sum()
        };
        let (ours, theirs) = (presence(sign), presence(-sign));
        let is_named = (0..names.len())
            .filter(is_settled)
            .any(|name| scores[name] * sign > 0.0 && uses[name] > 0 && !names[name].is_statutory());
        let is_candidate = |&name: &usize| {
            let leans = scores[name] * sign > 0.0 || (scores[name] == 0.0 && theirs > 0 && !is_named);
            let is_too_low = names[name].one_level_down && (sign < 0.0 || ours > 0 || uses[name] < theirs);
            !is_settled(&name)
                && leans
                && !is_too_low
                && names[name].is_introduced
                && (names[name].acts || !names[name].is_proper())
                && uses[name] > ours
        };
        let best = (0..names.len()).filter(is_candidate).max_by_key(|&name| (scores[name] != 0.0, uses[name]));
        if let Some(name) = best.filter(|&name| ours <= theirs && (scores[name] != 0.0 || uses[name] > 1)) {
            scores[name] = sign * ENOUGH_FOR_A_NAME;
            follow_aliases(names, links, scores);
        }
    }
}

fn enough_for(name: &Name) -> f32 {
    if name.is_proper() { ENOUGH_FOR_A_NAME } else { 1.0 }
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

/// "we" and "you" are on opposite sides, and the stronger evidence says which.
fn oppose_pronouns(names: &[Name], scores: &mut [f32]) {
    let pronouns = || (0..names.len()).filter(|&name| names[name].kind == NameKind::Pronoun);
    let strongest = |sign: f32| {
        let evidence = pronouns().filter(|&name| names[name].prior * sign > 0.0).map(|name| scores[name]);
        evidence.max_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or_default()
    };
    let we = strongest(1.0) - strongest(-1.0);
    pronouns().for_each(|name| scores[name] = we * names[name].prior.signum());
}
