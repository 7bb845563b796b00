//! The parts of a ZIP file, unpacked within the limit.

use std::collections::BTreeMap;

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use rawzip::{CompressionMethod, ZipArchive, ZipArchiveEntryWayfinder, ZipSliceArchive};

use super::xml;
use crate::document::Fault;
use crate::document::limits::MAX_UNPACKED_BYTES;

/// The most that a ZIP file can list without extensions, and far more than any document has.
const MAX_PARTS: usize = 65_000;

pub struct Archive<'a> {
    zip: ZipSliceArchive<&'a [u8]>,
    /// By the key of their names.
    entries: BTreeMap<String, Entry>,
    /// How many more bytes may be unpacked.
    allowance: usize,
}

struct Entry {
    name: String,
    place: ZipArchiveEntryWayfinder,
    method: CompressionMethod,
    checksum: u32,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Fault> {
        let zip = ZipArchive::from_slice(bytes).map_err(|_| Fault::Damaged)?;
        let (mut entries, mut declared) = (BTreeMap::new(), 0_u64);
        for record in zip.entries() {
            let record = record.map_err(|_| Fault::Damaged)?;
            if record.flags().is_encrypted() {
                return Err(Fault::Password);
            }
            declared = declared.saturating_add(record.uncompressed_size_hint());
            if declared > MAX_UNPACKED_BYTES as u64 || entries.len() > MAX_PARTS {
                return Err(Fault::UnpacksTooLarge);
            }
            if !record.is_dir() {
                let name = String::from_utf8_lossy(record.file_path().as_bytes()).into_owned();
                let (place, method, checksum) = (record.wayfinder(), record.compression_method(), record.crc32());
                entries.insert(key(&name), Entry { name, place, method, checksum });
            }
        }
        Ok(Self { zip, entries, allowance: MAX_UNPACKED_BYTES })
    }

    pub fn names(&self) -> Vec<String> {
        self.entries.values().map(|entry| entry.name.clone()).collect()
    }

    pub fn has(&self, name: &str) -> bool {
        self.entries.contains_key(&key(name))
    }

    pub fn part(&mut self, name: &str) -> Result<Option<Vec<u8>>, Fault> {
        let Some(entry) = self.entries.get(&key(name)) else { return Ok(None) };
        let packed = self.zip.get_entry(entry.place).map_err(|_| Fault::Damaged)?.data();
        let content = match entry.method {
            CompressionMethod::STORE => packed.to_vec(),
            // The declared size may be false, so the limit is kept while unpacking too.
            CompressionMethod::DEFLATE => decompress_to_vec_with_limit(packed, self.allowance).map_err(|error| {
                if error.status == TINFLStatus::HasMoreOutput { Fault::UnpacksTooLarge } else { Fault::Damaged }
            })?,
            _ => return Err(Fault::Damaged),
        };
        self.allowance = self.allowance.checked_sub(content.len()).ok_or(Fault::UnpacksTooLarge)?;
        if crc32fast::hash(&content) == entry.checksum { Ok(Some(content)) } else { Err(Fault::Damaged) }
    }

    /// A part that holds XML.
    pub fn xml(&mut self, name: &str) -> Result<Option<xml::Tree>, Fault> {
        self.part(name)?.map(xml::Tree::parse).transpose()
    }
}

/// Office ignores case in the names of parts, and some programs write them with backslashes.
pub fn key(name: &str) -> String {
    name.to_ascii_lowercase().replace('\\', "/")
}
