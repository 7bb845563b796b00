//! Sound containers around fuzzed content, which checksums and offsets would otherwise keep from the parsers.

const RELATIONSHIPS: &[u8] = br#"<Relationships><Relationship Type="/styles" Target="styles.xml"/>
<Relationship Type="/numbering" Target="numbering.xml"/><Relationship Type="/footnotes" Target="footnotes.xml"/>
</Relationships>"#;

/// The parts are separated by zero bytes.
pub fn docx(parts: &[u8]) -> Vec<u8> {
    let names = ["word/document.xml", "word/numbering.xml", "word/styles.xml", "word/footnotes.xml"];
    zip(named(&names, parts).chain([("word/_rels/document.xml.rels", RELATIONSHIPS)]))
}

/// The parts are separated by zero bytes.
pub fn odt(parts: &[u8]) -> Vec<u8> {
    zip(named(&["content.xml", "styles.xml"], parts))
}

/// A page's content, then after a zero byte the character map of the font `/F`.
pub fn pdf(parts: &[u8]) -> Vec<u8> {
    let mut parts = parts.splitn(2, |&byte| byte == 0);
    let mut stream = || {
        let data = parts.next().unwrap_or_default();
        [format!("<</Length {}>>stream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
    };
    let objects = [
        b"<</Type/Catalog/Pages 2 0 R>>".to_vec(),
        b"<</Type/Pages/Kids[3 0 R]/Count 1/MediaBox[0 0 612 792]>>".to_vec(),
        b"<</Type/Page/Parent 2 0 R/Contents 4 0 R/Resources<</Font<</R<</Subtype/Type1/BaseFont/Helvetica>>\
          /B<</Subtype/Type1/BaseFont/Helvetica-Bold>>/F<</Subtype/Type0/ToUnicode 5 0 R/DescendantFonts[<<>>]>>>>>>>>"
            .to_vec(),
        stream(),
        stream(),
    ];
    let (mut file, mut table) = (b"%PDF-1.7\n".to_vec(), "0000000000 65535 f \n".to_owned());
    for (body, number) in objects.iter().zip(1..) {
        table += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), body, b"\nendobj\n"].concat());
    }
    file.extend(
        format!("xref\n0 6\n{table}trailer\n<</Size 6/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", file.len()).bytes(),
    );
    file
}

fn named<'a>(names: &'a [&'a str], parts: &'a [u8]) -> impl Iterator<Item = (&'a str, &'a [u8])> {
    names.iter().copied().zip(parts.split(|&byte| byte == 0))
}

/// An archive without compression.
fn zip<'a>(parts: impl Iterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let long = |number: usize| (number as u32).to_le_bytes();
    let (mut file, mut directory, mut count) = (Vec::new(), Vec::new(), 0_u16);
    for (name, data) in parts {
        let (name, size, checksum) = (name.as_bytes(), long(data.len()), crc32fast::hash(data).to_le_bytes());
        let header = [&[20, 0][..], &[0; 8], &checksum, &size, &size, &long(name.len())].concat();
        directory.extend([&b"PK\x01\x02\x14\0"[..], &header, &[0; 10], &long(file.len()), name].concat());
        file.extend([&b"PK\x03\x04"[..], &header, name, data].concat());
        count += 1;
    }
    let count = count.to_le_bytes();
    let end = [&b"PK\x05\x06\0\0\0\0"[..], &count, &count, &long(directory.len()), &long(file.len()), &[0; 2]].concat();
    [file, directory, end].concat()
}
