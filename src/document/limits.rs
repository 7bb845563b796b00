//! Bounds that keep a hostile or mistaken file from exhausting the machine. docs/formats.md states them.

pub const MAX_FILE_BYTES: usize = 50_000_000;
/// All the compressed parts of one file together.
pub const MAX_UNPACKED_BYTES: usize = 200_000_000;
/// All the files of one agreement together.
pub const MAX_CHARACTERS: usize = 2_000_000;
/// Elements, groups or lists inside one another.
pub const MAX_NESTING: usize = 256;
