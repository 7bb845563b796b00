//! Reads an OpenDocument text, zipped or flat, as it looks with all its tracked changes accepted.

mod body;
mod styles;
#[cfg(test)]
pub(super) mod tests;

use super::office::archive::Archive;
use super::office::xml::{Node, Tree};
use super::office::{self, flow, pictures};
use super::{Contents, Fault};
use styles::Styles;

pub(super) fn read(bytes: &[u8]) -> Result<Contents, Fault> {
    let (content, shared) = if bytes.starts_with(b"PK") {
        let mut archive = Archive::open(bytes)?;
        let manifest = archive.xml("META-INF/manifest.xml")?;
        if manifest.is_some_and(|tree| tree.root().descendants().any(|node| node.name() == "encryption-data")) {
            return Err(Fault::Password);
        }
        (archive.xml("content.xml")?.ok_or(Fault::Damaged)?, archive.xml("styles.xml")?)
    } else {
        (Tree::parse(bytes.to_vec())?, None)
    };
    let body = content.root().child("body").ok_or(Fault::Damaged)?;
    let text = body.child("text").ok_or(Fault::Unsupported("an OpenDocument file that is not a text document"))?;
    // The automatic styles beside the shared ones belong to headers and footers, and reuse the body's names.
    let common = shared.as_ref().unwrap_or(&content).root().child("styles");
    let styles = Styles::read(common.into_iter().chain(content.root().child("automatic-styles")));
    let (paragraphs, has_changes) = body::paragraphs(text, &styles);
    let has_pictures = text.descendants().any(|node| node.name() == "image");
    let has_unread_objects = text.descendants().any(is_unread_object);
    Ok((flow::blocks(&paragraphs, has_pictures)?, office::notices(has_changes, has_unread_objects)))
}

/// An embedded file or a large picture.
fn is_unread_object(node: Node<'_>) -> bool {
    let side = |name| pictures::points(&node.attribute(name)?);
    match node.name() {
        "object" | "object-ole" => true,
        "frame" => node.child("image").is_some() && pictures::is_large(side("width"), side("height")),
        _ => false,
    }
}
