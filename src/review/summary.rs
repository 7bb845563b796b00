//! The verdict in plain words.

use super::Review;
use super::overview::GroupKind;
use crate::report::words::{count, listed};
use crate::{Finding, Scope, Status};

type Ranked<'a> = [(GroupKind, &'a Finding)];

pub(super) fn headline(review: &Review, ranked: &Ranked) -> String {
    match review.report.scope {
        Scope::Agreement => review.verdict().label().to_owned(),
        Scope::Clause if ranked.is_empty() => "No requirement addressed".to_owned(),
        Scope::Clause => format!("Addresses {}", count(ranked.len(), "requirement")),
    }
}

pub(super) fn sentences(review: &Review, ranked: &Ranked) -> String {
    match review.report.scope {
        Scope::Agreement => on_agreement(review, ranked),
        Scope::Clause => on_clause(review, ranked),
    }
}

pub(super) fn reviewed(review: &Review) -> Option<String> {
    let decided = review.report.requirements.iter().filter_map(|f| Some(review.decided_status(f)? == f.status));
    let (confirmed, overridden): (Vec<bool>, Vec<bool>) = decided.partition(|agrees| *agrees);
    let acts: Vec<String> = [("confirmed", confirmed.len()), ("overrode", overridden.len())]
        .into_iter()
        .filter(|&(_, number)| number > 0)
        .map(|(verb, number)| format!("{verb} {}", count(number, "finding")))
        .collect();
    let machine = match review.report.scope {
        Scope::Agreement => format!(" The automated verdict was: {}.", review.report.verdict.label().to_lowercase()),
        Scope::Clause => String::new(),
    };
    (!acts.is_empty()).then(|| format!("The reviewer {}.{machine}", listed(&acts)))
}

fn on_agreement(review: &Review, ranked: &Ranked) -> String {
    let mandatory: Vec<&Finding> = ranked.iter().map(|&(_, finding)| finding).filter(|f| f.mandatory).collect();
    let total = count(mandatory.len(), "mandatory requirement");
    let Some(first) = mandatory.iter().find(|finding| review.status(finding) != Status::Met) else {
        let rest = match review.report.flags.len() {
            0 => "No red flag was raised.".to_owned(),
            1 => "Read the red flag before you sign.".to_owned(),
            flags => format!("Read the {flags} red flags before you sign."),
        };
        return format!("The agreement meets every mandatory requirement. {rest}");
    };
    let met = mandatory.iter().filter(|finding| review.status(finding) == Status::Met).count();
    format!(
        "The agreement meets {met} of {total}; {}. Start with \u{201c}{}\u{201d} ({}).",
        shortfalls(review, &mandatory),
        first.title,
        first.id
    )
}

fn on_clause(review: &Review, ranked: &Ranked) -> String {
    let findings: Vec<&Finding> = ranked.iter().map(|&(_, finding)| finding).collect();
    let met = findings.iter().filter(|finding| review.status(finding) == Status::Met).count();
    let first = match findings.len() {
        0 => "This text addresses none of the requirements".to_owned(),
        1 if met == 1 => "This text meets the requirement that it addresses".to_owned(),
        all if all == met => format!("This text meets the {all} requirements that it addresses"),
        all => format!("This text addresses {}: {}", count(all, "requirement"), {
            let gaps = shortfalls(review, &findings);
            if met == 0 { gaps } else { format!("it meets {met}, while {gaps}") }
        }),
    };
    format!("{first}. It was read as an excerpt, so what it leaves out is not listed.")
}

/// "1 is contradicted and 2 are missing".
fn shortfalls(review: &Review, findings: &[&Finding]) -> String {
    let kinds =
        [(Status::Contradicted, "contradicted"), (Status::Missing, "missing"), (Status::Partial, "only partly met")];
    let parts = kinds.into_iter().filter_map(|(status, word)| {
        match findings.iter().filter(|finding| review.status(finding) == status).count() {
            0 => None,
            1 => Some(format!("1 is {word}")),
            number => Some(format!("{number} are {word}")),
        }
    });
    listed(&parts.collect::<Vec<_>>())
}

#[cfg(test)]
mod tests {
    use super::super::sample::{decision, review};
    use super::*;

    #[test]
    fn a_compliant_agreement_still_points_to_its_flags() {
        let mut review = review();
        for id in ["R1", "R8", "R20", "R22"] {
            review.decide(id, decision(Status::Met)).unwrap();
        }
        let overview = review.overview();
        assert_eq!(overview.headline, "Compliant");
        assert_eq!(
            overview.summary,
            "The agreement meets every mandatory requirement. Read the red flag before you sign."
        );
        assert_eq!(
            overview.reviewed.unwrap(),
            "The reviewer overrode 4 findings. The automated verdict was: not compliant."
        );
    }

    #[test]
    fn a_clause_is_not_called_a_failed_contract() {
        let mut review = review();
        review.report.scope = Scope::Clause;
        review.report.requirements.retain(|finding| ["R8", "R9", "R28"].contains(&finding.id.as_str()));
        let overview = review.overview();
        assert_eq!(overview.headline, "Addresses 2 requirements");
        assert!(
            overview.summary.starts_with("This text addresses 2 requirements: it meets 1, while 1 is only partly met.")
        );
    }
}
