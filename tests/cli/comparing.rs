//! Comparing two drafts.

use crate::support::*;

fn drafts() -> Desk {
    let desk = Desk::new();
    desk.write("first.txt", INSTRUCTIONS);
    desk.write("second.txt", AUDITS);
    desk
}

#[test]
fn a_lost_clause_is_worse_and_a_new_one_better() {
    let run = drafts().run("compare first.txt second.txt --format json");
    let changes = &run.json()["changes"];
    let (lost, gained) = (with_id(changes, "R9"), with_id(changes, "R22"));
    assert_eq!([&lost["trend"], &gained["trend"]], ["worse", "better"]);
    assert_eq!(
        [&lost["before"]["evidence"][0]["text"], &gained["after"]["evidence"][0]["text"]],
        [INSTRUCTIONS, AUDITS]
    );
    assert_eq!(run.code, 1);
}

#[test]
fn other_line_ends_are_no_change() {
    let desk = drafts();
    desk.write("windows.md", EXAMPLE.replace('\n', "\r\n"));
    assert!(desk.run("compare dpa.md windows.md").text().ends_with("Result: No change found\n"));
}

#[test]
fn the_documents_name_both_drafts_and_quote_both() {
    let export = |format| drafts().run(&format!("compare first.txt second.txt --format {format}"));
    for text in [export("html").text().to_owned(), office_text(&export("docx").stdout)] {
        for expected in ["first.txt", "second.txt", &sha256(INSTRUCTIONS), &sha256(AUDITS), INSTRUCTIONS, AUDITS] {
            assert!(text.contains(expected), "{expected}");
        }
    }
}

#[test]
fn a_refusal_says_which_draft_is_at_fault() {
    drafts().run("compare first.txt absent.txt").assert_refused("The later draft: Cannot read absent.txt");
    drafts().run("compare first.txt second.txt --format xlsx").assert_refused("HTML or DOCX");
}
