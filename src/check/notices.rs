//! What a reader must know before relying on the statuses.

use super::Reading;
use crate::statements::{Function, Kind, Statement};
use crate::{Notice, Scope, Status};

pub(super) fn notices(reading: &Reading<'_>, statuses: &[Status], scope: Scope) -> Vec<Notice> {
    let pack = reading.pack;
    let mut notices = Vec::new();
    if let Some((recognition, signs)) = &pack.recognition {
        // A privacy notice touches many of the same subjects, so a sign that is only partly met counts half.
        let halves = |status: Status| usize::from(status.is_satisfied()) + usize::from(status == Status::Met);
        let shown = signs.iter().map(|&sign| halves(statuses[sign])).sum::<usize>() / 2;
        // A short text that addresses anything at all is a clause, not the wrong kind of document.
        let addresses_nothing = pack
            .requirements
            .iter()
            .zip(statuses)
            .all(|(requirement, &status)| status == Status::Missing || requirement.source.identity.is_some());
        let is_foreign = match scope {
            Scope::Agreement => shown < recognition.at_least,
            Scope::Clause => addresses_nothing && reading.statements.len() > 3,
        };
        if is_foreign {
            notices.push(Notice::new(&recognition.notice, &recognition.message));
        }
    }
    for notice in &pack.notices {
        let annexes = if notice.absent_annex { absent_annexes(reading) } else { Vec::new() };
        let is_raised = !annexes.is_empty() || !reading.matches(&notice.rule, Some(statuses)).is_empty();
        if !is_raised || notices.iter().any(|earlier| earlier.id == notice.id) {
            continue;
        }
        let gaps = notice
            .may_fill
            .iter()
            .filter(|&&index| statuses[index] != Status::Met)
            .map(|&index| &pack.requirements[index].source);
        let gaps: Vec<String> = gaps.map(|requirement| format!("{} ({})", requirement.title, requirement.id)).collect();
        let mut message = notice.message.replace("{annexes}", &annexes.join(", "));
        if !gaps.is_empty() && scope == Scope::Agreement {
            message += &format!(" That text may fill these gaps: {}.", gaps.join("; "));
        }
        notices.push(Notice::new(&notice.id, message));
    }
    notices
}

/// The annexes that clauses point to but that no heading in the text begins.
fn absent_annexes(reading: &Reading<'_>) -> Vec<String> {
    let annex = reading.pack.wording.annex;
    let key = |statement: &Statement, last: usize| {
        let number = reading.dictionary.text(&statement.words[last]).split('.').next().unwrap_or_default();
        // "1A" is a part of annex 1.
        let number = if number.starts_with(|c: char| c.is_ascii_digit()) {
            number.trim_end_matches(char::is_alphabetic)
        } else {
            number
        };
        let roman = ["i", "ii", "iii", "iv", "v"].iter().position(|&roman| roman == number);
        roman.map_or_else(|| number.to_owned(), |index| (index + 1).to_string())
    };
    let (mut present, mut cited) = (Vec::new(), Vec::new());
    for statement in reading.holding(annex).iter().take(2000).map(|&index| &reading.statements[index]) {
        let has_verb = statement
            .own_words()
            .iter()
            .take(12)
            .any(|word| word.function.is_modal() || word.function == Function::FiniteBe);
        for words in
            statement.chart.hits(annex).iter().map(|hit| hit.range()).filter(|words| words.start >= statement.own_start)
        {
            if statement.kind == Kind::Heading || (words.start == statement.own_start && !has_verb) {
                present.push(key(statement, words.end - 1));
            } else {
                cited.push((
                    key(statement, words.end - 1),
                    statement.words[words.start].span_to(&statement.words[words.end - 1]),
                ));
            }
        }
    }
    let mut absent = Vec::new();
    for (key, span) in cited {
        if absent.len() < 6 && !present.contains(&key) {
            absent.push(reading.text(span).to_owned());
            present.push(key);
        }
    }
    absent
}
