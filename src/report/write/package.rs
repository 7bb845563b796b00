//! The container that Word and Excel files share.

use super::zip::ZipWriter;

pub(in crate::report) const RELATIONSHIPS: &str = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
pub(in crate::report) const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n";

/// A new Office file.
pub(super) struct Package {
    parts: Vec<(String, String)>,
    content_types: String,
}

impl Package {
    pub(super) fn new(main_part: &str) -> Self {
        let mut package = Self { parts: Vec::new(), content_types: String::new() };
        package.add_plain("_rels/.rels", &relationships(&relationship("main", "officeDocument", main_part)));
        package
    }

    pub(super) fn add(&mut self, path: &str, kind: &str, xml: &str) {
        self.content_types += &content_type(path, kind);
        self.add_plain(path, xml);
    }

    /// Adds a part whose type follows from its extension.
    pub(super) fn add_plain(&mut self, path: &str, xml: &str) {
        self.parts.push((path.to_owned(), format!("{DECLARATION}{xml}")));
    }

    pub(super) fn finish(self) -> Vec<u8> {
        let types = format!(
            r#"{DECLARATION}<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>{}</Types>"#,
            self.content_types
        );
        let mut zip = ZipWriter::default();
        zip.add("[Content_Types].xml", types.as_bytes());
        self.parts.iter().for_each(|(path, xml)| zip.add(path, xml.as_bytes()));
        zip.finish()
    }
}

pub(in crate::report) fn content_type(path: &str, kind: &str) -> String {
    format!(r#"<Override PartName="/{path}" ContentType="application/vnd.openxmlformats-officedocument.{kind}+xml"/>"#)
}

pub(in crate::report) fn relationship(id: &str, kind: &str, target: &str) -> String {
    format!(r#"<Relationship Id="{id}" Type="{RELATIONSHIPS}/{kind}" Target="{target}"/>"#)
}

pub(in crate::report) fn relationships(entries: &str) -> String {
    format!(
        r#"<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">{entries}</Relationships>"#
    )
}
