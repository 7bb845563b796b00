//! What must hold of the answers, whatever the wording of the rules.

use std::sync::LazyLock;

use dpa_check::{Basis, Checker, Document, Finding, Options, Report, Status, Verdict};

const EXAMPLE: &str = include_str!("../examples/example-dpa.md");
const UNRELATED: [&str; 10] = [
    "Invoices are payable within thirty days of their date.",
    "Neither party is in default for a delay that a strike, a flood or a war causes.",
    "Fernwick owns the helpdesk software and all improvements to it.",
    "The Customer shall not resell the helpdesk or take it apart.",
    "Fernwick shall keep the helpdesk available for 99.5% of each month.",
    "This agreement may be signed in counterparts.",
    "Fernwick shall notify the Customer of planned maintenance a week ahead.",
    "The Customer may order further seats at the list price.",
    "Fernwick shall assist the Customer in choosing a colour scheme.",
    "Fernwick may name the Customer in its list of references.",
];

static CHECKER: LazyLock<Checker> = LazyLock::new(Checker::new);

fn check(text: &str) -> Report {
    CHECKER.check(&Document::from_text(text).unwrap(), &Options::default())
}

fn statuses(text: &str) -> Vec<(String, Status)> {
    check(text).requirements.into_iter().map(|finding| (finding.id, finding.status)).collect()
}

#[test]
fn the_example_has_the_gaps_that_it_was_written_with() {
    let mandatory = check(EXAMPLE).requirements.into_iter().filter(|finding| finding.mandatory);
    let gaps: Vec<_> = mandatory.filter(|finding| finding.status != Status::Met).map(|f| (f.id, f.status)).collect();
    let expected =
        [("R8", Status::Partial), ("R18", Status::Missing), ("R20", Status::Missing), ("R22", Status::Partial)];
    assert_eq!(gaps, expected.map(|(id, status)| (id.to_owned(), status)));
}

#[test]
fn each_suggested_clause_closes_its_gap() {
    let report = check(EXAMPLE);
    let mut mended = EXAMPLE.to_owned();
    for (index, gap) in report.requirements.iter().enumerate().filter(|(_, finding)| finding.status != Status::Met) {
        let clause = format!("\n\n## Further terms\n\n{}\n", gap.suggested_clause);
        assert_eq!(check(&format!("{EXAMPLE}{clause}")).requirements[index].status, Status::Met, "{}", gap.id);
        mended += &clause;
    }
    assert_eq!(check(&mended).verdict, Verdict::Compliant);
}

#[test]
fn removing_all_the_evidence_loses_a_requirement() {
    let plain = EXAMPLE.replace("**", "");
    let is_duty = |finding: &Finding| finding.status.is_satisfied() && finding.basis != Basis::PartyDetails;
    for (index, _) in check(&plain).requirements.iter().enumerate().filter(|(_, finding)| is_duty(finding)) {
        let mut text = plain.clone();
        let mut finding = check(&text).requirements.swap_remove(index);
        // Weaker passages can come to light once the best ones are gone, but not many.
        for _ in 0..4 {
            if !finding.evidence.is_empty() {
                text = finding.evidence.iter().fold(text, |text, evidence| text.replace(&evidence.text, ""));
                finding = check(&text).requirements.swap_remove(index);
            }
        }
        assert!(!finding.status.is_satisfied(), "{}: {:?}", finding.id, finding.evidence);
        assert!(text.len() * 4 > plain.len() * 3, "{} cited a quarter of the agreement", finding.id);
    }
}

#[test]
fn unrelated_clauses_change_nothing() {
    let expected = statuses(EXAMPLE);
    let mut random = fastrand::Rng::with_seed(28);
    for _ in 0..6 {
        let mut sections: Vec<String> = EXAMPLE.split("\n## ").map(str::to_owned).collect();
        for clause in random.choose_multiple(UNRELATED, 5) {
            sections.insert(random.usize(2..=sections.len()), format!("Other terms\n\n{clause}\n"));
        }
        assert_eq!(statuses(&sections.join("\n## ")), expected);
    }
}

#[test]
fn renaming_the_parties_changes_nothing() {
    let expected = statuses(EXAMPLE);
    let names = [("Client", "Quillon"), ("Company", "4Tide"), ("Subscriber", "Northgate"), ("Partner", "ZEPHRA")];
    for (controller, processor) in names {
        let text = EXAMPLE.replace("Customer", controller).replace("Fernwick", processor);
        assert_eq!(statuses(&text), expected, "{controller}, {processor}");
        let parties = check(&text).parties;
        assert_eq!((&parties.controller[0][..], &parties.processor[0][..]), (controller, processor));
        assert!(parties.controller.contains(&"Harbourlight Retail Ltd".to_owned()), "{parties:?}");
    }
}

#[test]
fn a_paraphrase_that_no_frame_covers_is_found_and_marked() {
    let report = check("Client may look to Vendor for recovery of losses caused by Vendor's downstream processors.");
    let liability = &report.requirements[23];
    assert_eq!((liability.id.as_str(), liability.status, liability.doubtful), ("R24", Status::Met, true));
    assert!(liability.reason.as_ref().unwrap().contains("resembles"));
}

#[test]
fn a_privacy_notice_is_not_taken_for_an_agreement() {
    let notice = "We may use sub-processors to run the site. We update the list of sub-processors on our website. \
        We keep your data confidential. We delete your data on request. We forward data subject requests to you. \
        We will tell you of a data breach.\n\n";
    let has_notice = |text: &str| check(text).notices.iter().any(|notice| notice.id == "not-a-dpa");
    assert!(has_notice(&notice.repeat(8)));
    assert!(!has_notice(EXAMPLE));
}
