//! Reads a Word file as it looks with all its tracked changes accepted.

mod body;
mod numbering;
pub(crate) mod package;
mod styles;
#[cfg(test)]
pub(crate) mod tests;

use super::office::flow::{self, Paragraph};
use super::office::pictures;
use super::office::xml::{Node, Tree};
use super::{Contents, Fault, office};
use body::Body;
use numbering::Numbering;
use package::Package;
use styles::Styles;

pub(super) fn read(bytes: &[u8]) -> Result<Contents, Fault> {
    let mut package = Package::open(bytes)?;
    let document = package.document()?;
    let (paragraphs, has_changes) = paragraphs(&mut package, &document)?;
    let has_pictures = document.root().descendants().any(|node| matches!(node.name(), "blip" | "imagedata"));
    let has_unread_objects = document.root().descendants().any(is_unread_object);
    Ok((flow::blocks(&paragraphs, has_pictures)?, office::notices(has_changes, has_unread_objects)))
}

/// An embedded file, or a large picture in the newer or the older markup.
fn is_unread_object(node: Node<'_>) -> bool {
    const UNITS_IN_A_POINT: f32 = 12_700.0;
    match node.name() {
        "OLEObject" | "objectEmbed" => true,
        "inline" | "anchor" => {
            let side = |name| Some(node.child("extent")?.number::<f32>(name)? / UNITS_IN_A_POINT);
            pictures::is_large(side("cx"), side("cy")) && node.descendants().any(|inner| inner.name() == "blip")
        }
        "shape" if node.child("imagedata").is_some() => {
            let style = node.attribute("style").unwrap_or_default();
            let side = |name| style.split(';').find_map(|rule| pictures::points(rule.trim().strip_prefix(name)?));
            pictures::is_large(side("width:"), side("height:"))
        }
        _ => false,
    }
}

/// The paragraphs of the body and then of its notes, and whether they have tracked changes.
pub(crate) fn paragraphs(package: &mut Package<'_>, document: &Tree) -> Result<(Vec<Paragraph>, bool), Fault> {
    let root = document.root().child("body").ok_or(Fault::Damaged)?;
    if root.descendants().any(|node| node.name() == "altChunk") {
        return Err(Fault::Unsupported("a generated Word file with text in another format inside it"));
    }
    let styles = package.related("styles")?.map(|tree| Styles::read(tree.root())).unwrap_or_default();
    let numbering = package.related("numbering")?.map(|tree| Numbering::read(tree.root(), &styles));
    let notes = [package.related("footnotes")?, package.related("endnotes")?];
    let mut body = Body::new(&styles, numbering.unwrap_or_default());
    body.read(root);
    body.read_notes(notes.iter().flatten().map(Tree::root));
    Ok(body.finish())
}
