//! Reading as a whole: what people paste and upload, and what must be refused.

mod markup;
mod pasted;
mod refusals;
mod sameness;

use super::{Block, BlockKind, Document, Input, ReadError};

const EXAMPLE: &str = include_str!("../../../examples/example-dpa.md");

fn read(bytes: impl AsRef<[u8]>) -> Result<Document, ReadError> {
    Document::read(&[Input { name: "dpa", bytes: bytes.as_ref() }])
}

/// Each block as "## [label] text" for a heading, ">> text" in a list, "row,column text" for a cell.
fn outline(bytes: impl AsRef<[u8]>) -> Vec<String> {
    let show = |block: &Block| {
        let kind = match block.kind {
            BlockKind::Heading { level } => "#".repeat(level.into()),
            BlockKind::Cell { row, column, header, .. } => format!("{row},{column}{}", if header { "!" } else { "" }),
            BlockKind::Paragraph => ">".repeat(block.depth.into()),
            BlockKind::Footnote => "^".to_owned(),
        };
        let label = block.label.as_ref().map(|label| format!("[{label}] ")).unwrap_or_default();
        format!("{kind} {label}{}", block.text).trim_start().to_owned()
    };
    read(bytes).unwrap().blocks.iter().map(show).collect()
}

fn notices(bytes: impl AsRef<[u8]>) -> Vec<String> {
    read(bytes).unwrap().notices.into_iter().map(|notice| notice.id).collect()
}

#[test]
fn several_files_are_one_agreement() {
    let inputs = [
        Input { name: "main.pdf", bytes: b"Name\tPlace\nAcme\tOslo" },
        Input { name: "annex.txt", bytes: b"<table><tr><td>Data<td>Names<del> and ages</del></table>" },
    ];
    let document = Document::read(&inputs).unwrap();
    assert_eq!(document.files.iter().map(|file| &*file.format).collect::<Vec<_>>(), ["text", "html"]);
    let last = document.blocks.last().unwrap();
    assert_eq!((last.file, last.kind), (1, BlockKind::Cell { table: 1, row: 0, column: 1, header: false }));
    assert!(document.notices[0].message.starts_with("annex.txt: "));

    let error = Document::read(&[inputs[0], Input { name: "blank.txt", bytes: b"" }]).unwrap_err();
    assert!(error.to_string().starts_with("“blank.txt” is empty"));
}

#[test]
fn a_file_is_known_by_its_hash() {
    assert_eq!(
        read("abc").unwrap().files[0].sha256,
        "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"
    );
}
