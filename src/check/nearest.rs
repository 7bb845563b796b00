//! For a missing requirement, the passage that comes closest and why it falls short.

use super::Reading;
use super::matching::{Fault, Match};
use crate::Status;
use crate::frames::Actor;
use crate::rules::{Need, Rule, Side};
use crate::statements::Kind;

/// A near miss scores below every match that counts.
const CEILING: f64 = 0.45;
const MOST_TRIED: usize = 60;

pub(super) struct NearMiss<'a> {
    pub found: Match<'a>,
    pub score: f64,
    pub reason: String,
}

impl<'a> Reading<'a> {
    pub fn nearest(&self, rule: &'a Rule, among: impl Fn(usize) -> bool) -> Option<NearMiss<'a>> {
        let on_topic = self
            .holding(rule.topic?)
            .iter()
            .filter(|&&index| self.statements[index].kind != Kind::Heading && among(index))
            .take(MOST_TRIED);
        let frames = || rule.frames.iter().filter(|frame| frame.status == Status::Met);
        let attempts = on_topic.flat_map(|&index| frames().filter_map(move |frame| self.attempt(rule, frame, index)));
        let scored = attempts.filter_map(|found| Some((closeness(&found)?, found)));
        let (score, found) = scored.reduce(|best, next| if next.0 > best.0 { next } else { best })?;
        Some(NearMiss { reason: reason(&found), found, score })
    }
}

/// `None` when the passage has too little to show, or what it lacks has no name that a reader would know.
fn closeness(found: &Match<'_>) -> Option<f64> {
    let needs = found.frame.needs().count();
    let present = needs - found.lacking.len();
    let can_explain = found.lacking.iter().all(|need| need.label().is_some()) && !found.is_whole();
    let has_enough = found.lacking.is_empty() || (found.fault.is_none() && present * 2 >= needs);
    let soundness = match found.fault {
        Some(Fault::NotOperative(_)) => 0.6,
        Some(Fault::WrongParty(_) | Fault::OnlyMentioned) => 0.85,
        _ => 1.0,
    };
    (can_explain && has_enough).then(|| CEILING * found.score * soundness * present as f64 / needs as f64)
}

fn name(side: Side) -> &'static str {
    if side == Side::Controller { "the controller" } else { "the processor" }
}

fn reason(found: &Match<'_>) -> String {
    let wanted = found.frame.actor.map_or("the right party", name);
    match found.fault {
        Some(Fault::NotOperative(Kind::Definition)) => "This is a definition, which commits no one.".into(),
        Some(Fault::NotOperative(Kind::Recital)) => "This is a recital, which commits no one.".into(),
        Some(Fault::NotOperative(_)) => "This is a heading or a note, which commits no one.".into(),
        Some(Fault::WrongParty(Actor::Party(side))) => format!("This is about what {} does, not {wanted}.", name(side)),
        Some(Fault::WrongParty(Actor::Outsider)) => format!("This is about what a third party does, not {wanted}."),
        Some(Fault::WrongParty(_)) => format!("This does not say that it is for {wanted} to do."),
        Some(Fault::Negated) => "This rules it out rather than promising it.".into(),
        Some(Fault::OnlyPermitted) => format!("This lets {wanted} do it, but does not oblige it to."),
        Some(Fault::OnlyMentioned) => "This mentions it in passing or as a condition, and promises nothing.".into(),
        None => format!(
            "This does not cover {}.",
            found.lacking.iter().copied().filter_map(Need::label).collect::<Vec<_>>().join(" or ")
        ),
    }
}
