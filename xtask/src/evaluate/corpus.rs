//! Reads a folder of agreements and their labels.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use dpa_check::{Document, Status};
use serde::Deserialize;

use super::tagged::{self, Tagged};
use crate::frames;

const LABELS: &str = ".labels.json";
const TAGGED: &str = "tagged";

#[derive(Clone, Deserialize)]
pub struct Labels {
    pub document: String,
    /// Absent where the corpus replaced the parties' names.
    pub controller: Option<Vec<String>>,
    pub processor: Option<Vec<String>>,
    pub requirements: BTreeMap<String, Label>,
}

#[derive(Clone, Deserialize)]
pub struct Label {
    pub status: Status,
    #[serde(default)]
    pub doubtful: bool,
    #[serde(default)]
    pub note: String,
    #[serde(default)]
    pub evidence: Vec<String>,
}

#[derive(Clone)]
pub struct Entry {
    pub path: PathBuf,
    pub labels: Option<Labels>,
    /// Each requirement that people marked as covered, with the line that they marked.
    pub human: Vec<(String, String)>,
    /// Every third labelled document of a folder, in order of name, is never used for tuning.
    pub held_out: bool,
    pub tagged: Option<Tagged>,
}

impl Entry {
    pub fn document(&self) -> Result<Document> {
        self.tagged.as_ref().map_or_else(|| frames::read(&self.path), |tagged| Ok(Document::from_text(&tagged.text)?))
    }
}

/// The agreements that were written for this project.
pub fn written() -> Result<Vec<Entry>> {
    read(&Path::new(env!("CARGO_MANIFEST_DIR")).join("data/agreements"))
}

fn read_tagged(path: &Path) -> Result<Entry> {
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let (tagged, labels) = tagged::parse(&name, &fs::read_to_string(path)?).with_context(|| name.to_string())?;
    let held_out = path.parent().is_some_and(|folder| folder.ends_with("held-out"));
    Ok(Entry { path: path.into(), labels: Some(labels), human: Vec::new(), held_out, tagged: Some(tagged) })
}

pub fn read(folder: &Path) -> Result<Vec<Entry>> {
    let listing = fs::read_dir(folder).with_context(|| format!("cannot read {}", folder.display()))?;
    let mut paths: Vec<PathBuf> = listing.map(|entry| Ok(entry?.path())).collect::<Result<_>>()?;
    paths.sort_by_key(|path| path.to_string_lossy().trim_end_matches(LABELS).to_owned());
    let mut entries = Vec::new();
    for (index, path) in paths.iter().filter(|path| path.to_string_lossy().ends_with(LABELS)).enumerate() {
        let labels: Labels = serde_json::from_slice(&fs::read(path)?).with_context(|| path.display().to_string())?;
        entries.push(Entry {
            path: folder.join(&labels.document),
            labels: Some(labels),
            human: Vec::new(),
            held_out: index % 3 == 2,
            tagged: None,
        });
    }
    for line in fs::read_to_string(folder.join("human-labels.csv")).unwrap_or_default().lines().skip(1) {
        let [document, number, id] = line.split(',').collect::<Vec<_>>()[..] else { continue };
        let path = folder.join(document);
        let index = entries.iter().position(|entry| entry.path == path).unwrap_or_else(|| {
            entries.push(Entry { path, labels: None, human: Vec::new(), held_out: false, tagged: None });
            entries.len() - 1
        });
        let marked = line_of(&fs::read_to_string(&entries[index].path)?, number)?;
        entries[index].human.push((id.to_owned(), marked));
    }
    for entry in entries.iter_mut().filter(|entry| entry.labels.is_none()) {
        entry.labels = own_labels(&entry.path)?;
    }
    for path in paths.iter().filter(|path| path.extension().is_some_and(|extension| extension == TAGGED)) {
        entries.push(read_tagged(path)?);
    }
    for subfolder in paths.iter().filter(|path| path.is_dir()) {
        entries.extend(read(subfolder)?);
    }
    Ok(entries)
}

fn line_of(text: &str, number: &str) -> Result<String> {
    let line = text.lines().nth(number.trim().parse::<usize>()?.wrapping_sub(1));
    Ok(line.with_context(|| format!("there is no line {number}"))?.to_owned())
}

/// The labels under `xtask/data/labels` for a document that the corpus gives none. They cite lines by number.
fn own_labels(path: &Path) -> Result<Option<Labels>> {
    let document = path.file_name().unwrap_or_default().to_string_lossy().into_owned();
    let own = Path::new(env!("CARGO_MANIFEST_DIR")).join("data/labels").join(&document).with_extension("tsv");
    let Ok(rows) = fs::read_to_string(&own) else { return Ok(None) };
    let text = fs::read_to_string(path)?;
    let label = |row: &str| -> Result<(String, Label)> {
        let mut columns = row.split('\t');
        let [id, status, lines] = [(); 3].map(|()| columns.next().unwrap_or_default());
        let numbers = lines.split(',').filter(|number| !number.trim().is_empty());
        let label = Label {
            status: serde_json::from_value(status.trim_end_matches('?').into())?,
            doubtful: status.ends_with('?'),
            note: String::new(),
            evidence: numbers.map(|number| line_of(&text, number)).collect::<Result<_>>()?,
        };
        Ok((id.to_owned(), label))
    };
    let requirements = rows.lines().map(label).collect::<Result<_>>().with_context(|| own.display().to_string())?;
    Ok(Some(Labels { document, controller: None, processor: None, requirements }))
}
