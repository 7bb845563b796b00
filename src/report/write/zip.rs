//! Writes a ZIP archive. Every entry has the same date, so equal content gives equal bytes.

/// 1 January 1980, the first day that the format can hold.
const DATE: u16 = 0x21;
const VERSION: u16 = 20;
const UTF8_NAMES: u16 = 1 << 11;
const DEFLATE: u16 = 8;

/// The caller keeps it under 65,536 entries and 4 GB.
#[derive(Default)]
pub(crate) struct ZipWriter {
    entries: Vec<u8>,
    directory: Vec<u8>,
    count: u16,
}

impl ZipWriter {
    pub(crate) fn add(&mut self, name: &str, content: &[u8]) {
        let packed = miniz_oxide::deflate::compress_to_vec(content, 6);
        let shared = [
            [VERSION, UTF8_NAMES, DEFLATE, 0, DATE].map(u16::to_le_bytes).concat(),
            [crc32fast::hash(content), packed.len() as u32, content.len() as u32].map(u32::to_le_bytes).concat(),
            [name.len() as u16, 0].map(u16::to_le_bytes).concat(),
        ]
        .concat();
        let (name, offset) = (name.as_bytes(), (self.entries.len() as u32).to_le_bytes());
        // No comment, first disk, no attributes.
        let unused = [0; 10];
        self.directory.extend([&b"PK\x01\x02"[..], &VERSION.to_le_bytes(), &shared, &unused, &offset, name].concat());
        self.entries.extend([&b"PK\x03\x04"[..], &shared, name, &packed].concat());
        self.count += 1;
    }

    pub(crate) fn finish(self) -> Vec<u8> {
        let counts = [0, 0, self.count, self.count].map(u16::to_le_bytes).concat();
        let extent = [self.directory.len() as u32, self.entries.len() as u32].map(u32::to_le_bytes).concat();
        [&self.entries[..], &self.directory, b"PK\x05\x06", &counts, &extent, &[0, 0]].concat()
    }
}
