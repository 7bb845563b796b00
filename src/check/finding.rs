//! Writes up the outcome for one requirement.

use super::Reading;
use super::identity::Identity;
use super::outcome::Outcome;
use super::resemblance::Paraphrase;
use crate::rules::{Frame, Need, Requirement};
use crate::{Finding, Status};

/// A status with less confidence than this is marked for review.
pub(crate) const DOUBT_THRESHOLD: f64 = 0.75;
/// What rests on the scorer alone is always marked.
const SCORER_CEILING: f64 = 0.74;
/// A statement less likely than this is not worth showing as the nearest.
const NEAR_LIKELIHOOD: f64 = 0.3;

pub(super) fn finding<'a>(reading: &Reading<'a>, requirement: &'a Requirement, outcome: &Outcome<'a>) -> Finding {
    let mut finding = blank(reading, requirement, outcome.status);
    if let Some(identity) = &outcome.identity {
        describe_identity(reading, identity, &mut finding);
    } else if let Some(paraphrase) = outcome.paraphrase {
        describe_paraphrase(reading, requirement, paraphrase, &mut finding);
    } else if outcome.status == Status::Missing {
        describe_gap(reading, requirement, &mut finding);
    } else {
        describe_matches(reading, requirement, outcome, &mut finding);
    }
    settle(finding)
}

/// What the pack says of a requirement, with nothing yet from the document.
pub(super) fn blank(reading: &Reading<'_>, requirement: &Requirement, status: Status) -> Finding {
    let source = &requirement.source;
    Finding {
        id: source.id.clone(),
        title: source.title.clone(),
        article: source.article.clone(),
        category: source.category,
        basis: source.basis,
        mandatory: source.mandatory,
        summary: source.summary.clone(),
        status,
        score: 0.0,
        confidence: 0.0,
        doubtful: false,
        evidence: Vec::new(),
        found: Vec::new(),
        missing: Vec::new(),
        nearest: None,
        reason: None,
        recommendation: (status != Status::Met).then(|| source.ask.clone()),
        suggested_clause: with_party_names(&source.clause, &reading.cast.in_clauses),
    }
}

/// Rounds the figures, so that they print the same on every machine.
pub(super) fn settle(mut finding: Finding) -> Finding {
    let round = |figure: f64| (figure * 100.0).round() / 100.0;
    (finding.score, finding.confidence) = (round(finding.score), round(finding.confidence));
    finding.doubtful = finding.confidence < DOUBT_THRESHOLD;
    finding
}

fn describe_identity(reading: &Reading<'_>, identity: &Identity, finding: &mut Finding) {
    finding.evidence = [identity.name]
        .into_iter()
        .chain(identity.contact)
        .map(|span| reading.passage(reading.statement_at(span)))
        .collect();
    finding.evidence.dedup();
    finding.found.push("the name".into());
    finding.score = if identity.is_legal_name { 0.95 } else { 0.8 };
    if identity.contact.is_some() {
        finding.found.push("contact details".into());
    } else {
        finding.missing.push("contact details".into());
        finding.reason =
            Some("The party is named, but no address, e-mail address or telephone number goes with the name.".into());
        finding.score *= 0.75;
    }
    finding.confidence = finding.score;
}

fn describe_paraphrase(reading: &Reading<'_>, requirement: &Requirement, found: Paraphrase, finding: &mut Finding) {
    let chart = &reading.statements[found.statement].chart;
    let frame = requirement.rule.frames.iter().find(|frame| frame.status == Status::Met);
    let needs = || frame.into_iter().flat_map(Frame::needs);
    finding.evidence = vec![reading.passage(found.statement)];
    finding.found = labels(needs().filter(|need| chart.has(need.concept)));
    finding.confidence = SCORER_CEILING * found.likelihood;
    finding.score = finding.confidence;
    let how = if found.status == Status::Met { "meet" } else { "partly meet" };
    if found.status == Status::Partial {
        finding.missing = labels(needs().filter(|need| !chart.has(need.concept)));
        finding.score *= 0.75;
    }
    finding.reason = Some(format!(
        "This resembles clauses that {how} the requirement, but its wording is unusual. Read it to be sure."
    ));
}

fn describe_gap<'a>(reading: &Reading<'a>, requirement: &'a Requirement, finding: &mut Finding) {
    let rule = &requirement.rule;
    let opinion = reading.opinion(requirement);
    let closest = opinion.and_then(|opinion| opinion.closest().map(|index| (index, opinion.likelihood(index))));
    let is_relevant = |index| opinion.is_none_or(|opinion| !opinion.is_coincidence(index));
    let favourite = closest.filter(|&(_, likelihood)| likelihood > NEAR_LIKELIHOOD);
    let explained = favourite.and_then(|(index, _)| reading.nearest(rule, |other| other == index));
    if let Some(near) = explained.or_else(|| reading.nearest(rule, is_relevant)) {
        finding.found = labels(near.found.pieces.iter().map(|piece| piece.need));
        finding.missing = labels(near.found.lacking.iter().copied());
        (finding.nearest, finding.reason, finding.score) =
            (Some(reading.passage_of(&near.found)), Some(near.reason), near.score);
    } else if let Some((index, likelihood)) = favourite {
        (finding.nearest, finding.score) = (Some(reading.passage(index)), 0.4 * likelihood);
        finding.reason = Some("This is on the same subject, but does not clearly say what is required.".into());
    }
    if finding.missing.is_empty() {
        finding.found.clear();
        finding.missing = match rule.frames.iter().find(|frame| frame.status == Status::Met) {
            _ if requirement.source.identity.is_some() => vec!["the name".into(), "contact details".into()],
            _ if requirement.source.aspects_needed.is_some() => all_aspects(requirement),
            Some(frame) => labels(frame.needs()),
            None => Vec::new(),
        };
    }
    // Nearly every agreement has the mandatory terms, so their absence is likelier to be a wording that we missed.
    let is_discussed = rule.topic.is_some_and(|topic| !reading.holding(topic).is_empty());
    finding.confidence = match (closest, finding.mandatory, is_discussed) {
        (Some((_, likelihood)), true, _) => 0.95 - 0.6 * likelihood,
        (Some((_, likelihood)), false, _) => 1.0 - 0.45 * likelihood,
        (None, _, false) => 0.97,
        (None, true, true) => 0.86 - finding.score / 2.0,
        (None, false, true) => 0.95 - finding.score / 3.0,
    };
}

fn describe_matches<'a>(
    reading: &Reading<'a>,
    requirement: &Requirement,
    outcome: &Outcome<'a>,
    finding: &mut Finding,
) {
    let best = &outcome.matches[0];
    finding.evidence = reading.passages(&outcome.matches);
    finding.found = labels(best.pieces.iter().map(|piece| piece.need));
    finding.missing = best.frame.lacks.iter().cloned().chain(labels(best.frame.extra.iter())).collect();
    finding.reason = best.frame.reason.clone();
    if outcome.is_unconvincing {
        finding.reason = Some(
            "This has the right words, but may be narrower than required or about something else. Read it to be sure."
                .into(),
        );
    }
    let strength = outcome.matches.iter().map(|found| found.score).fold(0.0, f64::max);
    // Separate passages that say the same thing bear each other out.
    finding.score = strength + (1.0 - strength) * 0.2 * (finding.evidence.len() - 1) as f64;
    if best.frame.aspect.is_some() {
        finding.found.clone_from(&outcome.aspects);
        finding.missing = all_aspects(requirement);
    }
    let found = &finding.found;
    finding.missing.retain(|label| !found.contains(label));
    match outcome.status {
        Status::Met => finding.confidence = finding.score,
        Status::Partial => {
            (finding.confidence, finding.score) = (finding.score * 0.88, finding.score * 0.75);
            if outcome.is_unconvincing {
                finding.confidence = finding.confidence.min(SCORER_CEILING);
            }
            let lacks = best.frame.lacks.clone().unwrap_or_else(|| finding.missing.join(" or "));
            finding.reason.get_or_insert_with(|| format!("This does not cover {lacks}."));
        }
        _ => {
            (finding.confidence, finding.score) = (finding.score * 0.8, finding.score * 0.45);
            finding.missing.append(&mut finding.found);
            finding.reason.get_or_insert_with(|| "This says the opposite, and no other clause grants it.".into());
        }
    }
}

pub(super) fn distinct<'a>(texts: impl Iterator<Item = &'a str>) -> Vec<String> {
    texts.fold(Vec::new(), |mut kept, text| {
        if !kept.iter().any(|known| known == text) {
            kept.push(text.to_owned());
        }
        kept
    })
}

fn labels<'a>(needs: impl Iterator<Item = &'a Need>) -> Vec<String> {
    distinct(needs.filter_map(Need::label))
}

fn all_aspects(requirement: &Requirement) -> Vec<String> {
    distinct(requirement.rule.frames.iter().filter_map(|frame| frame.aspect.as_deref()))
}

/// Fills `{controller}` and `{processor}`, with a capital where a sentence starts with "the".
fn with_party_names(clause: &str, names: &[Option<String>; 2]) -> String {
    let slots = [
        ("{controller}", names[0].as_deref().unwrap_or("the Controller")),
        ("{processor}", names[1].as_deref().unwrap_or("the Processor")),
    ];
    let (mut filled, mut rest) = (String::new(), clause);
    while let Some((at, slot, name)) =
        slots.iter().filter_map(|&(slot, name)| Some((rest.find(slot)?, slot, name))).min()
    {
        filled.push_str(&rest[..at]);
        match name.strip_prefix("the ").filter(|_| filled.is_empty() || filled.trim_end().ends_with('.')) {
            Some(noun) => filled.extend(["The ", noun]),
            None => filled.push_str(name),
        }
        rest = &rest[at + slot.len()..];
    }
    filled + rest
}
