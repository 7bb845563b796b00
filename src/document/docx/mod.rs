//! Reads a Word file as it looks with all its tracked changes accepted.

mod body;
mod numbering;
pub(crate) mod package;
mod styles;
#[cfg(test)]
pub(crate) mod tests;

use super::office::flow::{self, Paragraph};
use super::office::xml::Tree;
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
    Ok((flow::blocks(&paragraphs, has_pictures)?, office::notices(has_changes)))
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
