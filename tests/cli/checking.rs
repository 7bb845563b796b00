//! Checking one agreement: inputs, options and exit codes.

use std::process::Stdio;

use crate::support::*;

#[test]
fn an_agreement_with_gaps_exits_1_with_a_readable_report() {
    let run = Desk::new().run("dpa.md");
    assert_eq!((run.code, run.stderr.as_str()), (1, ""));
    assert!(run.text().starts_with("Agreement check: dpa.md\n\nNOT COMPLIANT\n"), "{}", run.text());
    assert!(run.text().ends_with("Result: Not compliant\n"));
    assert!((1..=45).all(|number| run.text().contains(&format!(" R{number} "))));
}

#[test]
fn an_agreement_made_of_the_suggested_clauses_exits_0() {
    let desk = Desk::new();
    let report = desk.run("dpa.md --format json").json();
    let preamble = EXAMPLE.split("## Background").next().unwrap();
    let clauses = each(&report["requirements"], "suggested_clause").join("\n\n");
    let annexes = &EXAMPLE[EXAMPLE.find("## Annex").unwrap()..];
    desk.write("mended.md", format!("{preamble}{clauses}\n\n{annexes}"));
    let run = desk.run("mended.md --controller Customer --processor Fernwick");
    assert_eq!((run.code, run.stderr.as_str()), (0, ""), "{}", run.text());
}

#[test]
fn the_json_lists_all_requirements_in_order_and_never_varies() {
    let desk = Desk::new();
    let run = desk.run("dpa.md --format json");
    let report = run.json();
    assert_eq!(each(&report["requirements"], "id"), (1..=45).map(|number| format!("R{number}")).collect::<Vec<_>>());
    assert_eq!(items(&report["requirements"]).iter().filter(|finding| finding["mandatory"] == true).count(), 26);
    assert_eq!(report["verdict"], "not_compliant");
    desk.write("elsewhere/dpa.md", EXAMPLE);
    assert_eq!(desk.run("elsewhere/dpa.md --format json").text(), run.text());
}

#[test]
fn standard_input_gives_the_same_answers_as_a_file() {
    let desk = Desk::new();
    let (piped, mut named) = (desk.pipe(EXAMPLE, "- --format json"), desk.run("dpa.md --format json").json());
    named["files"][0]["name"] = "".into();
    assert_eq!((piped.code, piped.json()), (1, named));
}

#[test]
fn several_files_are_one_agreement() {
    let desk = Desk::new();
    desk.write("main.txt", INSTRUCTIONS);
    desk.write("annex.txt", AUDITS);
    let report = desk.run("main.txt annex.txt --format json").json();
    assert_eq!(each(&report["files"], "sha256"), [sha256(INSTRUCTIONS), sha256(AUDITS)]);
    let source = |id| &with_id(&report["requirements"], id)["evidence"][0]["file"];
    assert_eq!([source("R9"), source("R22")], ["main.txt", "annex.txt"]);
}

#[test]
fn given_names_decide_who_owes_a_duty() {
    let desk = Desk::new();
    desk.write("clause.txt", INSTRUCTIONS.replace("The Processor", "Tallis").replace("the Controller", "Birchwood"));
    let check = |names: &str| desk.run(&format!("clause.txt --format json {names}")).json();
    let right = check("--controller Birchwood --processor Tallis --processor TPG");
    assert!(["Tallis", "TPG"].iter().all(|name| items(&right["parties"]["processor"]).contains(&(*name).into())));
    assert_eq!(with_id(&right["requirements"], "R9")["status"], "met");
    assert_ne!(with_id(&check("--controller Tallis --processor Birchwood")["requirements"], "R9")["status"], "met");
}

#[test]
fn the_papers_worked_example_satisfies_r7_by_its_method_only() {
    let check = |method: &str| {
        let sentence = "Tallis Payroll GmbH can employ sub-contractors for the delivery of its services.";
        let report = Desk::new().pipe(sentence, &format!("- -f json --processor Tallis --method {method}")).json();
        assert_eq!(report["method"], method);
        with_id(&report["requirements"], "R7").clone()
    };
    let published = check("paper");
    assert_eq!((published["status"].as_str(), published["score"].as_f64()), (Some("met"), Some(0.6)));
    let roles: Vec<_> = items(&published["missing"]).iter().filter_map(|gap| gap.as_str()?.split(':').next()).collect();
    assert_eq!(roles, ["constraint", "time"]);
    assert_ne!(check("default")["status"], "met");
}

#[test]
fn an_excerpt_is_not_shown_as_a_failed_contract() {
    let desk = Desk::new();
    let excerpt = desk.pipe(INSTRUCTIONS, "-");
    assert!(excerpt.text().contains("R9") && !excerpt.text().contains("R22"), "{}", excerpt.text());
    assert!(!excerpt.text().contains("NOT COMPLIANT"));
    assert!(desk.pipe(INSTRUCTIONS, "- --scope agreement").text().contains("NOT COMPLIANT"));
}

#[test]
fn what_cannot_be_checked_exits_2_with_its_cause() {
    let desk = Desk::new();
    desk.write("empty.txt", " \n");
    for (arguments, cause) in [
        ("", "Usage"),
        ("absent.md", "Cannot read absent.md"),
        ("dpa.md absent.md", "Cannot read absent.md"),
        ("empty.txt", "dpa-check: "),
        ("-", "dpa-check: "),
        ("- -", "only once"),
        ("dpa.md --format pdf", "possible values"),
        ("dpa.md --method guess", "possible values"),
        ("dpa.md --controller=", "cannot be empty"),
        ("dpa.md --output report.pdf", "print it"),
        ("dpa.md --format redline", "Word"),
    ] {
        desk.run(arguments).assert_refused(cause);
    }
}

#[test]
fn help_and_version_exit_0() {
    let (help, version) = (Desk::new().run("--help"), Desk::new().run("--version"));
    assert_eq!((help.code, version.code), (0, 0));
    assert!(help.text().contains("Exit codes"));
    assert_eq!(version.text(), concat!("dpa-check ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn a_closed_pipe_changes_neither_the_exit_code_nor_standard_error() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let run = Run::from(Desk::new().command("dpa.md").stdout(writer).stderr(Stdio::piped()).output().unwrap());
    assert_eq!((run.code, run.stderr.as_str()), (1, ""));
}
