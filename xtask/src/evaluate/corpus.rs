//! Reads a folder of agreements and their labels.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use dpa_check::Status;
use serde::Deserialize;

const LABELS: &str = ".labels.json";

#[derive(Deserialize)]
pub struct Labels {
    pub document: String,
    /// Absent where the corpus replaced the parties' names.
    pub controller: Option<Vec<String>>,
    pub processor: Option<Vec<String>>,
    pub requirements: BTreeMap<String, Label>,
}

#[derive(Deserialize)]
pub struct Label {
    pub status: Status,
    #[serde(default)]
    pub doubtful: bool,
    #[serde(default)]
    pub note: String,
    #[serde(default)]
    pub evidence: Vec<String>,
}

pub struct Entry {
    pub path: PathBuf,
    pub labels: Option<Labels>,
    /// The requirements that people marked as covered.
    pub human: Vec<String>,
    /// Every third labelled document of a folder, in order of name, is never used for tuning.
    pub held_out: bool,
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
        });
    }
    for line in fs::read_to_string(folder.join("human-labels.csv")).unwrap_or_default().lines().skip(1) {
        let [document, _, id] = line.split(',').collect::<Vec<_>>()[..] else { continue };
        let path = folder.join(document);
        let index = entries.iter().position(|entry| entry.path == path).unwrap_or_else(|| {
            entries.push(Entry { path, labels: None, human: Vec::new(), held_out: false });
            entries.len() - 1
        });
        if !entries[index].human.iter().any(|known| known == id) {
            entries[index].human.push(id.to_owned());
        }
    }
    for subfolder in paths.iter().filter(|path| path.is_dir()) {
        entries.extend(read(subfolder)?);
    }
    Ok(entries)
}
