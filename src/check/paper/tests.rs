use super::*;
use crate::Role;
use crate::document::{Block, BlockKind};

const APPROVAL: &str = r#"
    predicate = "not engage"
    arguments = [
      { role = "actor", text = "the processor" },
      { role = "object", text = "a sub-processor" },
      { role = "constraint", text = "without written approval of the controller" },
      { role = "time", text = "prior specific or general written approval" },
    ]"#;

fn run<T>(method: fn(&Document, &Parties, &[&PaperFrame]) -> Vec<T>, table: &str, paragraphs: &[&str]) -> T {
    let blocks = paragraphs.iter().map(|text| Block::new(BlockKind::Paragraph, *text)).collect();
    let parties = Parties {
        controller: vec!["Birchwood".into()],
        processor: vec!["Tallis Payroll GmbH".into(), "Tallis".into()],
    };
    method(&Document { blocks, ..Document::default() }, &parties, &[&toml::from_str(table).unwrap()]).remove(0)
}

#[test]
fn the_worked_example_scores_three_fifths() {
    let result =
        run(check, APPROVAL, &["Tallis Payroll GmbH can employ sub-contractors for the delivery of its services."]);
    assert_eq!(result.score, 0.6);
    let missing: Vec<_> = result.missing.iter().filter_map(|element| element.split(':').next()).collect();
    assert_eq!(missing, ["constraint", "time"]);
    let roles: Vec<_> = result.passages[0].1.iter().map(|phrase| (phrase.role, phrase.text.as_str())).collect();
    assert_eq!(
        roles,
        [(Role::Action, "can employ"), (Role::Actor, "Tallis Payroll GmbH"), (Role::Object, "sub-contractors")]
    );
}

#[test]
fn the_best_three_statements_are_kept_in_order() {
    let (weak, full) =
        ("Tallis may hire staff.", "Tallis shall not hire a subprocessor without the prior consent of Birchwood.");
    let result = run(check, APPROVAL, &[weak, weak, weak, &format!("Fees are due in € monthly. {full}")]);
    assert_eq!((result.score, result.missing.len()), (1.0, 0));
    assert_eq!(result.passages.iter().map(|(span, _)| span.block).collect::<Vec<_>>(), [3, 0, 1]);
    assert_eq!(result.passages[0].0.end - result.passages[0].0.start, full.len());
}

#[test]
fn only_the_main_verb_counts() {
    let text = ["Tallis shall encrypt the files before it engages a sub-processor."];
    let result = run(check, APPROVAL, &text);
    assert_eq!((result.score, result.passages.len(), result.missing.len()), (0.0, 0, 5));
    assert_eq!(run(every_verb_baseline, APPROVAL, &text), Some(true));
}

#[test]
fn the_baseline_needs_an_argument_and_skips_metadata() {
    assert_eq!(run(every_verb_baseline, APPROVAL, &["Birchwood employs gardeners."]), Some(false));
    assert_eq!(run(every_verb_baseline, "overlap = 'duration'", &["The duration is a year."]), None);
}

#[test]
fn identity_needs_name_and_contact_in_one_sentence() {
    let text =
        ["Tallis has its office at 12 Mill Lane, Leeds. Birchwood is its client.", "Write to legal@example.com."];
    assert_eq!(run(check, "identity = 'processor'", &text).score, 1.0);
    assert_eq!(run(check, "identity = 'controller'", &text).score, 0.0);
}

#[test]
fn overlap_needs_most_of_the_words() {
    let table = "overlap = 'nature and purpose of the processing'";
    let result = run(check, table, &["Purposes of Processing"]);
    assert_eq!((result.score, result.missing), (2.0 / 3.0, vec!["nature".to_owned()]));
    assert_eq!(run(check, table, &["Tallis processes payslips.", "", "…"]).score, 0.0);
}
