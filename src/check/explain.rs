//! Shows how a text was read, for whoever writes frames.

use std::fmt::Write;

use super::Reading;
use crate::rules::Side;
use crate::statements::Word;

/// The statements that hold `filter`, each with its clauses and with what one requirement's frames make of it.
pub(super) fn explain(reading: &Reading<'_>, id: &str, filter: &str) -> String {
    let words = |words: &[Word]| {
        let texts = words.iter().map(|word| match word.side() {
            Some(Side::Controller) => "CONTROLLER",
            Some(Side::Processor) => "PROCESSOR",
            None => reading.dictionary.text(word),
        });
        texts.collect::<Vec<_>>().join(" ")
    };
    let rule = reading
        .pack
        .requirements
        .iter()
        .find(|requirement| requirement.source.id == id)
        .map(|requirement| &requirement.rule)
        .or_else(|| reading.pack.flags.iter().find(|(flag, _)| flag.id == id).map(|(_, flag)| &flag.rule))
        .or_else(|| reading.pack.key_terms.iter().find(|(term, _)| term.id == id).map(|(_, term)| &term.rule));
    let mut out = format!("{:?}\n", reading.cast.parties);
    for (index, statement) in
        reading.statements.iter().enumerate().filter(|(_, statement)| reading.text(statement.span).contains(filter))
    {
        let (lead, own) = statement.words.split_at(statement.own_start);
        let _ = writeln!(out, "{:?} [{}] {} ‖ {}", statement.kind, statement.clause, words(lead), words(own));
        let _ = writeln!(out, "  clauses: {}", reading.shapes[index].outline(&words));
        for (rule, (number, frame)) in
            rule.into_iter().flat_map(|rule| rule.frames.iter().enumerate().map(move |frame| (rule, frame)))
        {
            let Some(found) = reading.attempt(rule, frame, index) else { continue };
            let pieces: Vec<_> = found
                .pieces
                .iter()
                .map(|piece| words(&reading.statements[piece.statement].words[piece.words.clone()]))
                .collect();
            let needs = frame.core.iter().chain(&frame.nearby).enumerate();
            let lacking: Vec<_> = needs
                .filter(|(_, need)| found.lacking.iter().any(|other| other.concept == need.concept))
                .map(|(place, _)| place + 1)
                .collect();
            let _ = writeln!(
                out,
                "  frame {} {:?}: fault {:?}, lacks {lacking:?}, has {pieces:?}",
                number + 1,
                frame.status,
                found.fault
            );
        }
    }
    out
}
