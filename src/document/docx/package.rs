//! Finds the parts of a Word file by their relationships, because their names are not fixed.

use crate::document::Fault;
use crate::document::office::archive::Archive;
use crate::document::office::xml::Tree;

pub struct Package<'a> {
    pub archive: Archive<'a>,
    /// The name of the part that holds the body.
    pub main: String,
    /// The main part's relationships.
    pub relationships: Option<Tree>,
}

impl<'a> Package<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let mut archive = Archive::open(bytes)?;
        let main = archive.xml("_rels/.rels")?.and_then(|tree| target(&tree, "", "officeDocument"));
        let main = main.unwrap_or_else(|| "word/document.xml".to_owned());
        let relationships = archive.xml(&relationships_of(&main))?;
        Ok(Self { archive, main, relationships })
    }

    pub fn document(&mut self) -> Result<Tree, Fault> {
        self.archive.xml(&self.main)?.ok_or(Fault::Damaged)
    }

    /// The name of the main part's "styles", "numbering" or "comments".
    pub fn name_of(&self, kind: &str) -> Option<String> {
        target(self.relationships.as_ref()?, &self.main, kind)
    }

    pub fn related(&mut self, kind: &str) -> Result<Option<Tree>, Fault> {
        self.name_of(kind).map_or(Ok(None), |name| self.archive.xml(&name))
    }
}

/// The name of the part that lists a part's relationships.
pub fn relationships_of(part: &str) -> String {
    let (folder, name) = part.split_at(part.rfind('/').map_or(0, |slash| slash + 1));
    format!("{folder}_rels/{name}.rels")
}

fn target(relationships: &Tree, source: &str, kind: &str) -> Option<String> {
    let is_of_kind = |uri: &str| uri.rsplit('/').next() == Some(kind);
    let found = relationships.root().children().find(|node| node.attribute("Type").is_some_and(|uri| is_of_kind(&uri)));
    let target = found?.attribute("Target")?;
    let mut path: Vec<&str> = if target.starts_with('/') { Vec::new() } else { source.split('/').collect() };
    path.pop();
    for step in target.split('/') {
        match step {
            "" | "." => {}
            ".." => drop(path.pop()),
            _ => path.push(step),
        }
    }
    Some(path.join("/"))
}
