//! Saving a review and reporting on it.

use serde_json::{Value, json};

use crate::support::*;

#[test]
fn a_saved_check_reports_as_the_check_did() {
    let desk = Desk::new();
    let checked = desk.run("dpa.md --format json --save-review saved.json");
    std::fs::remove_file(desk.path("dpa.md")).unwrap();
    let reopened = desk.run("--review saved.json --format json");
    assert_eq!((reopened.code, reopened.json()), (checked.code, checked.json()));
}

#[test]
fn the_frozen_sample_opens_whole_with_the_two_answers_apart() {
    let mut report = Desk::new().pipe(SAVED_REVIEW, "--review - --format json").json();
    let review = report.as_object_mut().unwrap().remove("review").unwrap();
    assert_eq!(report, serde_json::from_str::<Value>(SAVED_REVIEW).unwrap()["review"]["report"]);
    let decision = with_id(&review["decisions"], "R20");
    assert_eq!([&with_id(&report["requirements"], "R20")["status"], &decision["status"]], ["missing", "partial"]);
    assert_eq!(decision["note"], "Agreed by phone that Acme will tell us.");
    assert_eq!(decision["evidence"][0]["span"], json!({ "block": 3, "start": 0, "end": 60 }));
}

#[test]
fn the_exit_code_follows_the_reviewer() {
    let desk = Desk::new();
    assert_eq!(desk.pipe(SAVED_REVIEW, "--review -").code, 1);
    let mut saved: Value = serde_json::from_str(SAVED_REVIEW).unwrap();
    saved["review"]["decisions"]["R22"]["status"] = "met".into();
    let run = desk.pipe(&saved.to_string(), "--review - --format json");
    assert_eq!(run.code, 0);
    assert_eq!([&run.json()["verdict"], &run.json()["review"]["verdict"]], ["not_compliant", "needs_review"]);
}

#[test]
fn reviews_and_agreements_are_not_taken_for_each_other() {
    let desk = Desk::new();
    desk.write("saved.json", SAVED_REVIEW);
    desk.write("cut.json", &SAVED_REVIEW.as_bytes()[..2000]);
    desk.run("saved.json").assert_refused("--review");
    desk.run("--review dpa.md").assert_refused("not a review");
    desk.run("--review cut.json").assert_refused("damaged");
    desk.run("--review saved.json --processor Acme").assert_refused("cannot be used with");
}
