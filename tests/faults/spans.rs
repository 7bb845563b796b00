//! What must hold of every span in a report. The fuzz targets share this file.

use dpa_check::internals::Block;
use dpa_check::{Document, Evidence, Report, Span};

/// The passages of the findings, the nearest passages, and those of the flags and the key terms.
pub fn passages(report: &Report) -> [Vec<&Evidence>; 4] {
    [
        report.requirements.iter().flat_map(|finding| &finding.evidence).collect(),
        report.requirements.iter().flat_map(|finding| &finding.nearest).collect(),
        report.flags.iter().flat_map(|flag| &flag.evidence).collect(),
        report.key_terms.iter().flat_map(|term| &term.evidence).collect(),
    ]
}

pub fn assert_spans_show_their_text(document: &Document, report: &Report) {
    let blocks: Vec<Block> = serde_json::from_value(serde_json::to_value(document).unwrap()["blocks"].take()).unwrap();
    // `get` gives nothing for a range that cuts a character.
    let shown = |span: Span| blocks[span.block].text.get(span.start..span.end);
    for passage in passages(report).concat() {
        assert_eq!(shown(passage.span), Some(passage.text.as_str()));
        for phrase in &passage.roles {
            assert_eq!(shown(phrase.span), Some(phrase.text.as_str()), "in {:?}", passage.text);
        }
    }
}
