//! Packs of requirements, through the library's public API.

use dpa_check::{Basis, Checker, Document, Options, Report, Scope, Status, Verdict};

const SAMPLE: &str = include_str!("samples/pack-v1.toml");

fn check(checker: &Checker, text: &str) -> Report {
    checker.check(&Document::from_text(text).unwrap(), &Options::default())
}

fn assert_examples_pass(checker: &Checker) {
    let run = checker.run_examples();
    assert!(run.passed > 0 && run.failures.is_empty(), "{}:\n{}", checker.pack().id, run.failures.join("\n"));
}

#[test]
fn the_frozen_sample_loads_and_its_examples_pass() {
    assert_examples_pass(&Checker::with_pack(SAMPLE).unwrap());
    assert!(Checker::with_pack(&format!("\u{feff}{}", SAMPLE.replace('\n', "\r\n"))).is_ok());
}

#[test]
fn a_pack_changes_and_extends_the_built_in_one() {
    let text = "The Supplier shall notify the Customer of a data breach within five days.";
    let report = check(&Checker::with_pack(SAMPLE).unwrap(), text);
    let finding = |id| report.requirements.iter().find(|finding| finding.id == id).unwrap();
    assert_eq!((report.pack.id.as_str(), report.requirements.len()), ("sample", 47));
    assert_eq!((finding("R34").mandatory, finding("R34").basis), (true, Basis::HouseRule));
    assert!(finding("R34").suggested_clause.ends_with(" of any personal data breach within [time]."));
    let bound = finding("S1");
    assert_eq!(
        (bound.status, bound.basis, bound.evidence[0].text.as_str()),
        (Status::Contradicted, Basis::HouseRule, text)
    );
    assert_eq!(bound.reason.as_deref(), Some("Breach notice time: 5 days. The rule asks for at most 48 hours."));
    assert!(report.flags.is_empty());
    assert_eq!(check(&Checker::new(), text).flags[0].id, "breach-notice-slow");
}

#[test]
fn a_pack_can_stand_alone_and_its_flags_leave_the_verdict_alone() {
    let pack = r#"
        format = 1
        borrows = ["breach-notice-time", "breach-notice-slow"]
        pack = { id = "alone", title = "Alone", version = "1" }
        [[requirements]]
        id = "A1"
        title = "Breach notice"
        mandatory = true
        summary = "Breaches are reported."
        ask = "Ask for it."
        clause = "{processor} shall report any data breach."
        frames = [{ actor = "processor", predicate = "@notify", core = ["@breach"] }]
    "#;
    let checker = Checker::with_pack(pack).unwrap();
    let report = check(&checker, "The Processor shall report a data breach within a week.");
    assert_eq!((report.requirements.len(), report.flags.len(), report.verdict), (1, 1, Verdict::Compliant));
    assert_eq!((report.key_terms[0].value.as_deref(), report.key_terms[0].hours), (Some("1 week"), Some(168.0)));
    assert_eq!(check(&checker, "The Processor shall keep a register.").verdict, Verdict::NotCompliant);
}

#[test]
fn a_failing_example_is_named() {
    let run = Checker::with_pack(&SAMPLE.replace("\"arbitrat*\"", "\"tribunal\"")).unwrap().run_examples();
    assert_eq!(
        run.failures,
        ["sample-arbitration: expected raised, got not raised: \"Disputes are settled by arbitration.\""]
    );
}

/// Each case replaces a text of the sample. The error must be on the line that then holds `on_line`.
#[test]
fn a_bad_pack_gets_an_error_with_its_line() {
    for (old, new, on_line, message) in [
        ("format = 1", "format = 2\nnovelty = true", "format = 2", "use a newer dpa-check"),
        ("format = 1", "", "# A pack", "`format = 1`"),
        ("\"gdpr-dpa\"", "\"ccpa\"", "extends", "no built-in pack `ccpa`; choose from gdpr-dpa"),
        ("[\"breach-notice-slow\"]", "[\"slow\"]", "drops", "no flag or key term `slow`"),
        ("title = \"Insurance\"", "title = \"Insurance", "\"Insurance", "string"),
        ("topic =", "topik =", "topik", "unknown field `topik`"),
        ("severity = \"caution\"", "severity = \"dire\"", "dire", "unknown variant `dire`"),
        ("[\"@policy\"]", "[\"@polcy\"]", "@polcy", "S2, frame 1: there is no concept `@polcy`"),
        ("\"insurance | =cover\"", "\"\"\"\ninsurance\n| @nope\n\"\"\"", "@nope", "no concept `@nope`"),
        ("\"insurance | =cover\"", "\"@other\"\nother = \"a @sample-policy\"", "other = ", "in terms of itself"),
        ("\"arbitrat*\"", "\"(arbitration\"", "(arbitration", "a bracket is not closed"),
        ("\"data mishap\"", "\"data |\"", "data |", "an alternative is empty"),
        ("breach = \"data", "broach = \"data", "broach", "no built-in concept `broach`"),
        ("sample-policy = ", "audit = ", "audit = ", "`audit` is built in"),
        ("[changes.R34]", "[changes.R99]", "R99", "no such requirement"),
        ("\"ring\"", "\"\"", "predicate = \"\"", "R34, frame 1: it needs a predicate"),
        ("[[requirements]]\nid = \"S2\"", "[[requirements]] #2\nid = \"R7\"", "#2", "R7: the id is used twice"),
        ("term = \"breach-notice-time\"", "term = \"speed\"", "speed", "no key term `speed`"),
        ("at_most = \"48 hours\"", "at_most = \"soon\"", "soon", "`soon` is not a period"),
        ("at_most = \"48 hours\"", "one_of = [\"48\"]", "one_of", "takes `at_most` or `at_least`"),
        ("rivals = \"dispute\"", "rivals = \"..3 dispute\"", "..3", "must start with a word"),
    ] {
        let pack = SAMPLE.replacen(old, new, 1);
        let error = Checker::with_pack(&pack).expect_err(new);
        assert!(error.message.contains(message), "{new}: {error}");
        assert_eq!(error.line, pack.lines().position(|line| line.contains(on_line)).map(|line| line + 1), "{error}");
    }
}

#[test]
fn a_pack_cut_short_anywhere_loads_or_gives_an_error() {
    let ends = SAMPLE.match_indices('\n').map(|(end, _)| end).step_by(5);
    for pack in ends.map(|end| &SAMPLE[..end]) {
        match Checker::with_pack(pack) {
            Ok(checker) => assert!(check(&checker, "The Processor shall pay.").requirements.len() >= 45),
            Err(error) => assert!(error.line.is_some(), "{error}"),
        }
    }
}

#[test]
fn the_examples_of_the_built_in_pack_pass() {
    assert_examples_pass(&Checker::new());
}

#[test]
fn the_examples_of_the_other_packs_pass() {
    assert_examples_pass(&Checker::built_in("joint-controllers").unwrap());
    assert_examples_pass(&Checker::with_pack(include_str!("../examples/house-playbook.toml")).unwrap());
}

#[test]
fn the_joint_controller_pack_knows_its_kind_of_document() {
    let checker = Checker::built_in("joint-controllers").unwrap();
    let mut options = Options::default();
    options.scope = Some(Scope::Agreement);
    let notices = |text| {
        let report = checker.check(&Document::from_text(text).unwrap(), &options);
        report.notices.into_iter().map(|notice| notice.id).collect::<Vec<_>>()
    };
    assert_eq!(notices("The parties act as joint controllers."), [""; 0]);
    assert_eq!(notices(include_str!("../examples/example-dpa.md")), ["not-a-joint-arrangement"]);
}

#[test]
fn a_period_held_in_a_definition_shows_both_passages() {
    let (duty, definition) =
        ("Provider will report a data breach within the Alert Period.", "\"Alert Period\" means two days.");
    let term = check(&Checker::new(), &format!("{definition}\n\n{duty}")).key_terms.remove(0);
    assert_eq!((term.value.as_deref(), term.hours), (Some("2 days"), Some(48.0)));
    assert_eq!(term.evidence.iter().map(|passage| &passage.text).collect::<Vec<_>>(), [duty, definition]);
    assert_eq!(check(&Checker::new(), duty).key_terms[0].value, None);
}

#[test]
fn every_built_in_pack_loads_under_its_id() {
    let packs = Checker::built_in_packs();
    assert_eq!(&packs[0], Checker::new().pack());
    packs.iter().for_each(|pack| assert_eq!(Checker::built_in(&pack.id).unwrap().pack(), pack));
    assert!(Checker::built_in("../common").unwrap_err().message.contains("no built-in pack"));
}
