//! The changes between two drafts, for reading.

use super::{file_facts, product_fact, quote, subject};
use crate::Comparison;
use crate::report::outline::{Card, Cell, Line, Outline, Part, Tone};
use crate::report::words::DISCLAIMER;
use crate::review::comparison::{Change, Kind, Side, Trend};

pub(in crate::report) fn outline(comparison: &Comparison) -> Outline {
    let (before, after, changes) = (&comparison.before, &comparison.after, &comparison.changes);
    let has = |trend| changes.iter().any(|change| change.trend == trend);
    let (tone, headline) = match (has(Trend::Worse), has(Trend::Better)) {
        (true, true) => (Tone::Warning, "Better in places, worse in others"),
        (true, false) => (Tone::Bad, "Worse"),
        (false, true) => (Tone::Good, "Better"),
        (false, false) if changes.is_empty() => (Tone::Quiet, "No change found"),
        (false, false) => (Tone::Quiet, "Changed"),
    };
    let mut parts = vec![Part::Banner { tone, headline: headline.to_owned(), lines: vec![comparison.summary.clone()] }];
    let mut facts = Vec::new();
    for (name, draft) in [("Earlier draft", before), ("Later draft", after)] {
        parts.extend(draft.notices.iter().map(|notice| Part::Paragraph(format!("{name}: {}", notice.message))));
        facts.extend(file_facts(name, &draft.files));
    }
    facts.extend([Line::new("Requirements", after.pack.label()), product_fact(&comparison.product_version)]);
    let reach = "Only passages that bear on a requirement, red flag or key term are compared.";
    parts.extend([Part::Facts(facts), Part::Aside(format!("{reach} {DISCLAIMER}"))]);
    for group in changes.chunk_by(|a, b| a.trend == b.trend) {
        parts.push(Part::Heading(format!("{} ({})", badge(group[0].trend).text, group.len())));
        parts.extend(group.iter().map(|change| Part::Card(card(change))));
    }
    let subject = format!("{} \u{2192} {}", subject(&before.files), subject(&after.files));
    Outline { title: "Comparison of drafts", subject, parts }
}

fn badge(trend: Trend) -> Cell {
    match trend {
        Trend::Worse => Cell::toned("Worse", Tone::Bad),
        Trend::Better => Cell::toned("Better", Tone::Good),
        Trend::Changed => Cell::toned("Changed", Tone::Warning),
        Trend::Reworded => Cell::toned("Reworded", Tone::Quiet),
    }
}

fn card(change: &Change) -> Card {
    let (title, detail) = match change.kind {
        Kind::Requirement => (format!("{} {}", change.id, change.title), "Requirement"),
        Kind::Flag => (change.title.clone(), "Red flag"),
        Kind::KeyTerm => (change.title.clone(), "Key term"),
    };
    let column = |name: &str, side: &Side| {
        let lacks = (!side.missing.is_empty()).then(|| Line::new("Lacks", side.missing.join("; ")));
        (format!("{name}: {}", side.value), side.evidence.iter().map(quote).chain(lacks).collect())
    };
    let columns = vec![column("Before", &change.before), column("After", &change.after)];
    Card { badge: badge(change.trend), title, detail: detail.to_owned(), lines: Vec::new(), columns }
}
