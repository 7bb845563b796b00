//! The packs under `requirements/`, embedded.

use include_dir::{Dir, include_dir};

use super::source::PackSource;

static REQUIREMENTS: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/requirements");

/// The requirements on agreements between a controller and a processor.
pub(crate) fn gdpr_dpa(examples: bool) -> Result<PackSource, String> {
    let folders = ["common", "gdpr-dpa"].into_iter().filter_map(|name| REQUIREMENTS.get_dir(name));
    let files = folders.flat_map(Dir::files);
    let files = files.filter_map(|file| Some((file.path().file_name()?.to_str()?, file.contents_utf8()?)));
    PackSource::from_files(files, examples)
}

impl PackSource {
    /// Merges named files in order. One named like `r07-….toml` holds a single requirement.
    pub fn from_files<'a>(files: impl Iterator<Item = (&'a str, &'a str)>, examples: bool) -> Result<Self, String> {
        let mut pack = Self::default();
        for (name, text) in files {
            let in_file = |error: toml::de::Error| format!("{name}: {error}");
            if name.as_bytes().get(1).is_some_and(u8::is_ascii_digit) {
                // The examples end each file and are most of it. A check does not need them.
                let needed = text.find("\n[examples]").filter(|_| !examples).map_or(text, |end| &text[..end]);
                pack.requirements.push(toml::from_str(needed).map_err(in_file)?);
            } else {
                pack.merge(toml::from_str(text).map_err(in_file)?);
            }
        }
        Ok(pack)
    }
}
