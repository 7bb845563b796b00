//! Tells the format from the bytes. The name of a file is often wrong, and pasted text has none.

use super::Fault;

/// What holds the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Pdf,
    Docx,
    Odt,
    Rtf,
    /// Plain text, Markdown or HTML, in some encoding.
    Characters,
}

const PICTURES: [&[u8]; 6] = [b"\x89PNG", b"\xff\xd8\xff", b"GIF87a", b"GIF89a", b"II*\0", b"MM\0*"];
const ARCHIVES: [&[u8]; 6] = [b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!\x1a", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd", b"BZh91AY"];
const COMPOUND_FILE: &[u8] = b"\xd0\xcf\x11\xe0";

pub fn container(bytes: &[u8]) -> Result<Container, Fault> {
    let has_at = |offset: usize, mark: &[u8]| bytes.get(offset..).is_some_and(|rest| rest.starts_with(mark));
    let start = bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii_start();
    if has_at(0, b"PK\x03\x04") || has_at(0, b"PK\x05\x06") {
        zipped(bytes)
    } else if has_at(0, COMPOUND_FILE) {
        Err(compound_file(bytes))
    } else if start.starts_with(b"{\\rtf") {
        Ok(Container::Rtf)
    } else if start.starts_with(b"<?xml") && contains(&start[..start.len().min(256)], b"<office:document ") {
        Ok(Container::Odt)
    } else if ARCHIVES.iter().any(|mark| has_at(0, mark)) || has_at(257, b"ustar\0") || has_at(257, b"ustar  \0") {
        Err(Fault::Archive)
    } else if PICTURES.iter().any(|mark| has_at(0, mark)) || has_at(8, b"WEBPVP8") || has_at(4, b"ftyphei") {
        Err(Fault::Scan)
    } else if start.starts_with(b"%PDF-")
        || contains(&bytes[..bytes.len().min(1024)], b"%PDF-") && contains(bytes, b"endobj")
    {
        // Viewers accept a PDF with other bytes before its header.
        Ok(Container::Pdf)
    } else {
        Ok(Container::Characters)
    }
}

/// A ZIP file names its parts without compressing the names.
fn zipped(bytes: &[u8]) -> Result<Container, Fault> {
    let has_part = |prefix: &str| part_names(bytes).any(|name| name.starts_with(prefix.as_bytes()));
    if has_part("xl/") {
        Err(Fault::Unsupported("a spreadsheet"))
    } else if has_part("ppt/") {
        Err(Fault::Unsupported("a presentation"))
    } else if has_part("word/") || has_part("[Content_Types].xml") {
        Ok(Container::Docx)
    } else if has_part("mimetypeapplication/vnd.oasis.opendocument.spreadsheet") {
        Err(Fault::Unsupported("a spreadsheet"))
    } else if has_part("mimetypeapplication/vnd.oasis.opendocument.presentation") {
        Err(Fault::Unsupported("a presentation"))
    } else if has_part("content.xml") {
        Ok(Container::Odt)
    } else if has_part("Index/Document.iwa") {
        Err(Fault::Unsupported("an Apple Pages document"))
    } else if contains(bytes, b"PK\x05\x06") {
        Err(Fault::Archive)
    } else {
        Err(Fault::Damaged)
    }
}

/// The bytes from each part's name onwards. A Word file stored inside an archive is skipped with its parts.
fn part_names(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    const NAME: usize = 30;
    let mut rest = bytes;
    std::iter::from_fn(move || {
        let part = &rest[rest.windows(4).position(|window| window == b"PK\x03\x04")?..];
        let name = part.get(NAME..)?;
        let packed_size = u32::from_le_bytes([part[18], part[19], part[20], part[21]]);
        rest = name.get(packed_size as usize..).unwrap_or(name);
        Some(name)
    })
}

/// Office's older container, which also wraps newer files that have a password. It names its parts in UTF-16.
fn compound_file(bytes: &[u8]) -> Fault {
    let has_part = |name: &str| contains(bytes, &name.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    if has_part("EncryptedPackage") {
        Fault::Password
    } else if has_part("__substg1.0_") {
        Fault::Unsupported("an Outlook message")
    } else if !has_part("WordDocument") && has_part("Workbook") {
        Fault::Unsupported("a spreadsheet")
    } else if has_part("PowerPoint Document") {
        Fault::Unsupported("a presentation")
    } else {
        Fault::LegacyDoc
    }
}

fn contains(bytes: &[u8], part: &[u8]) -> bool {
    bytes.windows(part.len()).any(|window| window[0] == part[0] && window == part)
}
