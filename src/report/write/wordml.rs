//! The pieces of WordprocessingML that the report and the redline share.

use super::escape;

pub(in crate::report) const MAIN: &str = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
pub(in crate::report) const BOLD: &str = "<w:b/>";

/// `properties` is the content of `w:rPr`.
pub(in crate::report) fn run(properties: &str, text: &str) -> String {
    let text = escape(text).replace('\n', r#"</w:t><w:br/><w:t xml:space="preserve">"#);
    format!(r#"<w:r><w:rPr>{properties}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>"#)
}

/// `properties` is the content of `w:pPr`.
pub(in crate::report) fn paragraph(properties: &str, runs: &str) -> String {
    format!("<w:p><w:pPr>{properties}</w:pPr>{runs}</w:p>")
}
