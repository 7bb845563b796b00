//! What every format says, and that an agreement's text stays text in it.

use serde_json::Value;

use crate::support::*;

const FORMATS: [&str; 6] = ["text", "json", "html", "docx", "xlsx", "csv"];
const FORMULA: &str = "=SUM(A1:A9) <script>x</script> </w:t></t> &amp; \u{1b}[2J\u{202e}\u{0}";

/// What a reader sees, with single spaces.
fn words(run: &Run) -> String {
    let text = if run.stdout.starts_with(b"PK") { office_text(&run.stdout) } else { run.text().to_owned() };
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

/// A report on a review in which every text that comes from outside looks like a formula and like markup.
fn awkward(format: &str) -> Run {
    let mut saved: Value = serde_json::from_str(SAVED_REVIEW).unwrap();
    for pointer in [
        "/decisions/R20/note",
        "/report/files/0/name",
        "/report/parties/processor/0",
        "/report/requirements/2/title",
        "/report/requirements/2/evidence/0/text",
        "/report/requirements/2/evidence/0/clause",
        "/report/flags/0/evidence/0/text",
        "/report/key_terms/0/value",
        "/report/notices/0/message",
    ] {
        *saved["review"].pointer_mut(pointer).unwrap() = FORMULA.into();
    }
    Desk::new().pipe(&saved.to_string(), &format!("--review - --format {format}"))
}

#[test]
fn each_names_the_file_its_hash_and_the_versions() {
    let desk = Desk::new();
    let pack = &desk.run("dpa.md --format json").json()["pack"];
    let [id, version] = ["id", "version"].map(|field| pack[field].as_str().unwrap());
    for format in FORMATS {
        let words = words(&desk.run(&format!("dpa.md --format {format}")));
        let versions = match format {
            "json" => [version.to_owned(), env!("CARGO_PKG_VERSION").to_owned()],
            _ => [format!("{id} {version}"), format!("dpa-check {}", env!("CARGO_PKG_VERSION"))],
        };
        for fact in versions.into_iter().chain(["dpa.md".to_owned(), sha256(EXAMPLE)]) {
            assert!(words.contains(&fact), "{format} lacks {fact}");
        }
    }
}

#[test]
fn reports_give_the_automated_answer_beside_the_reviewers() {
    for format in ["text", "html", "docx"] {
        let words = words(&Desk::new().pipe(SAVED_REVIEW, &format!("--review - --format {format}")));
        for sentence in ["Decided partial. The automated answer was missing.", "Agreed by phone", "does not replace"] {
            assert!(words.contains(sentence), "{format} lacks {sentence}");
        }
    }
}

#[test]
fn tables_give_them_in_two_columns() {
    let export = |format| Desk::new().pipe(SAVED_REVIEW, &format!("--review - --format {format}"));
    let rows = csv_rows(&export("csv").stdout);
    let answers = |id| {
        let row = rows.iter().find(|row| row["ID"] == id).unwrap();
        [&row["Automated answer"], &row["Reviewer's answer"]]
    };
    assert_eq!([answers("R20"), answers("R9")], [["Missing", "Partial"], ["Met", ""]]);
    assert!(words(&export("xlsx")).contains("Yes Missing Partial"));
}

#[test]
fn text_steers_no_terminal_and_is_no_markup() {
    let (text, html) = (awkward("text"), awkward("html"));
    for output in [text.text(), html.text()] {
        assert!(output.contains("=SUM(A1:A9)") && !output.contains(['\u{1b}', '\u{202e}', '\0']));
    }
    assert!(html.text().contains("&lt;script&gt;x&lt;/script&gt; &lt;/w:t&gt;&lt;/t&gt; &amp;amp;"));
    assert!(html.text().contains("default-src 'none'") && !html.text().contains("<script"));
    for format in ["docx", "xlsx"] {
        assert!(words(&awkward(format)).contains("=SUM(A1:A9) <script>x</script> </w:t></t> &amp;"), "{format}");
    }
}

#[test]
fn text_is_no_formula() {
    assert!(office_parts(&awkward("xlsx").stdout).iter().all(|part| !part.contains("<f>")));
    let rows = csv_rows(&awkward("csv").stdout);
    let fields: Vec<&str> =
        rows.iter().flat_map(|row| row.as_object().unwrap().values()).flat_map(Value::as_str).collect();
    assert!(fields.iter().any(|field| field.starts_with("'=SUM")));
    assert!(fields.iter().all(|field| !field.starts_with(['=', '+', '-', '@'])));
}
