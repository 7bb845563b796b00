//! Packs the marked-up parts with all the others, and declares the comments if the file had none.

use std::collections::BTreeMap;

use super::edits::Edits;
use crate::document::Fault;
use crate::document::docx::package::{Package, relationships_of};
use crate::document::office::archive::key;
use crate::document::office::xml::Tree;
use crate::report::write::escape;
use crate::report::write::package::{DECLARATION, RELATIONSHIPS, content_type, relationship, relationships};
use crate::report::write::zip::ZipWriter;

const CONTENT_TYPES: &str = "[Content_Types].xml";
const STRICT: &str = "http://purl.oclc.org/ooxml/";

pub fn repack(
    mut package: Package<'_>,
    main: String,
    comments: &[String],
    earlier_comments: Option<&Tree>,
    namespace: &str,
) -> Result<Vec<u8>, Fault> {
    let types = package.archive.xml(CONTENT_TYPES)?.ok_or(Fault::Damaged)?;
    let type_of = |part: &str| {
        let is_it = |name: &str| key(name.trim_start_matches('/')) == key(part);
        let entry = types.root().children().find(|node| node.attribute("PartName").is_some_and(|name| is_it(&name)));
        entry?.attribute("ContentType")
    };
    // Word refuses these under a name that ends in .docx.
    if type_of(&package.main).is_some_and(|kind| kind.contains("macroEnabled") || kind.contains("template")) {
        return Err(Fault::Unsupported("a template or a document with macros"));
    }

    let mut changed = vec![(package.main.clone(), main)];
    let name = match package.name_of("comments") {
        Some(name) => name,
        None => link_comments(&package, namespace, &mut changed)?,
    };
    if type_of(&name).is_none() {
        let mut edits = Edits::new(&types);
        edits.append(&content_type(&escape(&name), "wordprocessingml.comments"));
        changed.push((CONTENT_TYPES.to_owned(), edits.apply()));
    }
    let none = Tree::parse(format!(r#"{DECLARATION}<w:comments xmlns:w="{}"/>"#, escape(namespace)).into_bytes())?;
    let tree = earlier_comments.unwrap_or(&none);
    let mut edits = Edits::new(tree);
    comments.iter().for_each(|comment| edits.insert_word_element(tree.root().content_end(), comment));
    changed.push((name, edits.apply()));

    let mut changed: BTreeMap<_, _> = changed.into_iter().map(|(name, xml)| (key(&name), (name, xml))).collect();
    let mut zip = ZipWriter::default();
    for name in package.archive.names() {
        match changed.remove(&key(&name)) {
            Some((_, xml)) => zip.add(&name, xml.as_bytes()),
            None => zip.add(&name, &package.archive.part(&name)?.ok_or(Fault::Damaged)?),
        }
    }
    changed.values().for_each(|(name, xml)| zip.add(name, xml.as_bytes()));
    Ok(zip.finish())
}

/// Gives the main part a relationship to a comments part, and returns that part's name.
fn link_comments(package: &Package<'_>, namespace: &str, changed: &mut Vec<(String, String)>) -> Result<String, Fault> {
    let none = Tree::parse([DECLARATION, &relationships("")].concat().into_bytes())?;
    let links = package.relationships.as_ref().unwrap_or(&none);
    let folder = &package.main[..package.main.rfind('/').map_or(0, |slash| slash + 1)];
    let mut stem = "comments".to_owned();
    while package.archive.has(&format!("{folder}{stem}.xml"))
        || links.root().children().any(|link| link.has("Id", &stem))
    {
        stem.push('1');
    }
    let mut link = relationship(&stem, "comments", &format!("{stem}.xml"));
    if namespace.starts_with(STRICT) {
        link = link.replace(RELATIONSHIPS, &format!("{STRICT}officeDocument/relationships"));
    }
    let mut edits = Edits::new(links);
    edits.append(&link);
    changed.push((relationships_of(&package.main), edits.apply()));
    Ok(format!("{folder}{stem}.xml"))
}
