//! Checking a folder.

use crate::support::*;

/// An agreement, an unreadable file, a saved review, and files that are no concern of ours.
fn vendors() -> Desk {
    let desk = Desk::new();
    desk.write("vendors/=helpdesk.md", EXAMPLE);
    desk.write("vendors/empty.txt", "");
    desk.write("vendors/old/acme.json", SAVED_REVIEW);
    desk.write("vendors/.hidden", "x");
    desk.write("vendors/~$lock.docx", "x");
    desk
}

#[test]
fn each_file_is_one_row_and_an_unreadable_one_has_its_cause() {
    let desk = vendors();
    let run = desk.run("vendors --format json");
    let rows = &run.json()["agreements"];
    assert_eq!(each(rows, "name"), ["=helpdesk.md", "empty.txt", "old/acme.json"]);
    assert_eq!(run.code, 2);
    assert!(rows[1]["verdict"].is_null() && run.stderr.contains(rows[1]["error"].as_str().unwrap()));
    assert_eq!([&rows[2]["statuses"]["R20"], &rows[2]["reviewed_statuses"]["R20"]], ["missing", "partial"]);
    for finding in items(&desk.run("dpa.md --format json").json()["requirements"]) {
        assert_eq!(rows[0]["statuses"][finding["id"].as_str().unwrap()], finding["status"]);
    }
}

#[test]
fn without_unreadable_files_the_worst_verdict_gives_the_exit_code() {
    let run = vendors().run("portfolio dpa.md vendors/old");
    assert_eq!((run.code, run.stderr.as_str()), (1, ""));
    assert!(run.text().contains("[Not compliant] vendors/old/acme.json"), "{}", run.text());
}

#[test]
fn names_leave_out_the_folder_that_all_share() {
    let run = vendors().run("portfolio vendors/old vendors/empty.txt vendors/old/acme.json --format json");
    assert_eq!(each(&run.json()["agreements"], "name"), ["empty.txt", "old/acme.json"]);
}

#[test]
fn a_workbook_has_a_notice_in_short_in_the_matrix_and_whole_on_its_own_sheet() {
    let desk = Desk::new();
    desk.write("saved/acme.json", SAVED_REVIEW.replace("were not supplied.", "were not supplied. Ask for them."));
    let workbook = office_text(&desk.run("saved --format xlsx").stdout);
    assert_eq!(["were not supplied.", "Ask for them."].map(|words| workbook.matches(words).count()), [2, 1]);
}

#[test]
fn the_tables_hold_the_matrix() {
    let desk = vendors();
    let rows = csv_rows(&desk.run("vendors --format csv").stdout);
    let column = |title: &str| rows.iter().map(|row| row[title].as_str().unwrap()).collect::<Vec<_>>();
    assert_eq!(column("Agreement"), ["'=helpdesk.md", "empty.txt", "old/acme.json"]);
    assert_eq!(column("Automated verdict"), ["Not compliant", "Not checked", "Not compliant"]);
    assert_eq!(column("Red flags")[1..], ["", "1"]);
    assert_eq!(column("SHA-256")[0], sha256(EXAMPLE));
    let workbook = office_text(&desk.run("vendors --format xlsx").stdout);
    for cell in ["=helpdesk.md", "Not checked", "Missing (reviewer: Partial)", &sha256(EXAMPLE)] {
        assert!(workbook.contains(cell), "{cell}");
    }
}

#[test]
fn each_row_leads_to_its_report_and_the_reports_are_not_checked_next_time() {
    let desk = vendors();
    let run = || desk.run("portfolio vendors --reports vendors/reports --format json").json();
    let first = run();
    let report = desk.read(first["agreements"][0]["report"].as_str().unwrap());
    assert!(report == desk.run("vendors/=helpdesk.md --format html").stdout);
    assert_eq!(run(), first);
}

#[test]
fn what_a_portfolio_cannot_do_is_refused() {
    let desk = vendors();
    std::fs::create_dir(desk.path("nothing")).unwrap();
    desk.run("nothing").assert_refused("no files");
    desk.run("vendors --format docx").assert_refused("CSV or XLSX");
    desk.run("vendors --save-review all.json").assert_refused("one agreement");
}
