//! Writing files without losing any.

use std::fs;

use crate::support::*;

#[test]
fn the_ending_chooses_the_format_and_an_old_report_is_replaced() {
    let desk = Desk::new();
    for (file, format) in [("out.JSON", "json"), ("out.htm", "html"), ("out.xlsx", "xlsx"), ("out", "text")] {
        desk.write(file, "An earlier report.");
        let run = desk.run(&format!("dpa.md --output {file}"));
        assert_eq!((run.code, run.text()), (1, ""));
        assert!(desk.read(file) == desk.run(&format!("dpa.md --format {format}")).stdout, "{file}");
    }
    assert_eq!(fs::read_dir(desk.path("")).unwrap().count(), 5, "no draft is left behind");
}

#[test]
fn an_input_is_never_overwritten() {
    let desk = Desk::new();
    desk.write("drafts/other.md", AUDITS);
    for arguments in [
        "dpa.md --output dpa.md",
        "dpa.md --output drafts/../dpa.md",
        "dpa.md --save-review ./dpa.md",
        "drafts/other.md dpa.md --output dpa.md",
        "compare dpa.md drafts/other.md --output dpa.md",
        "portfolio . --output dpa.md",
    ] {
        desk.run(arguments).assert_refused("will not be overwritten");
    }
    assert_eq!(desk.read("dpa.md"), EXAMPLE.as_bytes());
}

#[cfg(target_os = "linux")]
#[test]
fn nor_is_it_through_a_link_or_a_redirection() {
    let desk = Desk::new();
    std::os::unix::fs::symlink("dpa.md", desk.path("soft")).unwrap();
    desk.run("dpa.md --output soft").assert_refused("will not be overwritten");
    let redirected = desk.command("- --output dpa.md").stdin(fs::File::open(desk.path("dpa.md")).unwrap()).output();
    Run::from(redirected.unwrap()).assert_refused("will not be overwritten");
    fs::hard_link(desk.path("dpa.md"), desk.path("hard")).unwrap();
    assert_eq!(desk.run("dpa.md --output hard").code, 1);
    assert_eq!(desk.read("dpa.md"), EXAMPLE.as_bytes());
}

#[test]
fn a_saved_review_is_never_overwritten() {
    let desk = Desk::new();
    desk.write("work.json", SAVED_REVIEW);
    for arguments in ["dpa.md --output work.json", "dpa.md --save-review work.json", "--review work.json -o work.json"]
    {
        desk.run(arguments).assert_refused("will not be overwritten");
    }
    desk.run("dpa.md --output both.json --save-review both.json").assert_refused("the same file");
    assert_eq!(desk.read("work.json"), SAVED_REVIEW.as_bytes());
}

#[test]
fn a_failure_leaves_the_old_report() {
    let desk = Desk::new();
    desk.write("report.txt", "An earlier report.");
    desk.run("absent.md --output report.txt").assert_refused("Cannot read");
    assert_eq!(desk.read("report.txt"), b"An earlier report.");
    desk.run("dpa.md --output absent/report.txt").assert_refused("Cannot write absent/report.txt");
}
