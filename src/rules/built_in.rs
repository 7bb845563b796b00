//! The packs under `requirements/`, embedded.

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use super::error::Flaw;
use super::source::PackSource;
use super::{Pack, PackError, file};
use crate::PackInfo;

static REQUIREMENTS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/requirements");

/// The requirements on agreements between a controller and a processor. It is a folder, and every other pack a file.
pub(crate) const DEFAULT: &str = "gdpr-dpa";

/// The default first.
pub(crate) fn built_in_packs() -> Vec<PackInfo> {
    #[derive(Deserialize)]
    struct Header {
        pack: PackInfo,
    }
    let files = REQUIREMENTS.get_file(format!("{DEFAULT}/pack.toml")).into_iter().chain(REQUIREMENTS.files());
    files.filter_map(|file| Some(toml::from_str::<Header>(file.contents_utf8()?).ok()?.pack)).collect()
}

impl Pack {
    pub fn built_in(id: &str, examples: bool) -> Result<Self, PackError> {
        source(id, examples).and_then(Self::compile).map_err(|flaw| flaw.locate(""))
    }
}

pub(super) fn source(id: &str, examples: bool) -> Result<PackSource, Flaw> {
    if id == DEFAULT {
        return Ok(PackSource::from_files(files("common").chain(files(DEFAULT)), examples)?);
    }
    let Some(text) = REQUIREMENTS.files().find(|file| file.path().file_stem().is_some_and(|stem| stem == id)) else {
        let ids: Vec<String> = built_in_packs().into_iter().map(|pack| pack.id).collect();
        return Err(format!("there is no built-in pack `{id}`; choose from {}", ids.join(", ")).into());
    };
    file::on_base(file::parse(text.contents_utf8().unwrap_or_default()).map_err(|error| error.to_string())?)
}

/// The vocabulary that every pack can use.
pub(super) fn common() -> Result<PackSource, Flaw> {
    Ok(PackSource::from_files(files("common"), false)?)
}

/// The files of a folder and of those in it, each with its path from there.
fn files(folder: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let folders = REQUIREMENTS.get_dir(folder).into_iter().flat_map(|top| [top].into_iter().chain(top.dirs()));
    let files = folders.flat_map(Dir::files);
    files.filter_map(move |file| Some((file.path().strip_prefix(folder).ok()?.to_str()?, file.contents_utf8()?)))
}

impl PackSource {
    /// Merges named files in order. One named like `r07-….toml` holds a single requirement, and one under `flags/` or
    /// `key-terms/` a single flag or key term.
    pub fn from_files<'a>(files: impl Iterator<Item = (&'a str, &'a str)>, examples: bool) -> Result<Self, String> {
        let mut pack = Self::default();
        for (name, text) in files {
            let in_file = |error: toml::de::Error| format!("{name}: {error}");
            // The examples end each file and are most of it. A check does not need them.
            let needed = text.find("\n[examples]").filter(|_| !examples).map_or(text, |end| &text[..end]);
            if name.starts_with("flags") {
                pack.flags.push(toml::from_str(needed).map_err(in_file)?);
            } else if name.starts_with("key-terms") {
                pack.key_terms.push(toml::from_str(needed).map_err(in_file)?);
            } else if name.as_bytes().get(1).is_some_and(u8::is_ascii_digit) {
                pack.requirements.push(toml::from_str(needed).map_err(in_file)?);
            } else {
                pack.merge(toml::from_str(text).map_err(in_file)?);
            }
        }
        Ok(pack)
    }
}
