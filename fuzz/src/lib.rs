//! What the fuzz targets share. libFuzzer stops at any panic, also at one that `Document::read` would catch.

#[path = "../../tests/faults/spans.rs"]
mod spans;
pub mod wrap;

use std::sync::LazyLock;

use dpa_check::{Checker, Document, Format, Input, Options, Review};

pub static CHECKER: LazyLock<Checker> = LazyLock::new(Checker::new);

pub fn read(bytes: &[u8]) -> Option<Document> {
    Document::read(&[Input { name: "fuzzed", bytes }]).inspect_err(|error| assert!(!error.to_string().is_empty())).ok()
}

pub fn check(checker: &Checker, document: Document, options: Options) -> Review {
    let report = checker.check(&document, &options);
    spans::assert_spans_show_their_text(&document, &report);
    Review::new(document, options, report)
}

pub fn export(review: &Review) {
    for format in [Format::Text, Format::Json, Format::Html, Format::Docx, Format::Xlsx, Format::Csv] {
        review.export(format).expect("every review has these outputs");
    }
    // This one may be refused.
    let _ = review.export(Format::Redline);
}
