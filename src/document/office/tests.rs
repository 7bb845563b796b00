//! The example agreement, written in each word processor's format with that format's own numbering and tables.

use super::testing::shown;
use super::xml::Tree;
use crate::document::docx::tests as word;
use crate::document::limits::MAX_FILE_BYTES;
use crate::document::odt::tests as writer;
use crate::document::{Block, BlockKind, Fault};
use crate::{Checker, Document, Input, Options};

/// The level of a clause, if automatic numbering can give its label.
fn level(block: &Block) -> Option<u8> {
    match block.label.as_deref()?.as_bytes() {
        [b'1'..=b'9', .., b'.'] => Some(0),
        [b'1'..=b'9', ..] => Some(1),
        [b'(', b'a'..=b'h', b')'] => Some(2),
        _ => None,
    }
}

/// The text, after its label unless that is automatic.
fn typed(block: &Block) -> String {
    let label = block.label.as_ref().filter(|_| level(block).is_none());
    label.map_or_else(|| block.text.clone(), |label| format!("{label}\t{}", block.text))
}

fn heading(block: &Block) -> Option<u8> {
    if let BlockKind::Heading { level } = block.kind { Some(level) } else { None }
}

/// Each of `cell`, `row` and `table` is the markup before and after one.
fn write(blocks: &[Block], paragraph: impl Fn(&Block) -> String, [cell, row, table]: [(&str, &str); 3]) -> String {
    let place = |block: &Block| match block.kind {
        BlockKind::Cell { table, row, .. } => Some((table, row)),
        _ => None,
    };
    let wrap = |(before, after): (&str, &str), content: String| [before, &content, after].concat();
    let write_row = |cells: &[Block]| wrap(row, cells.iter().map(|block| wrap(cell, paragraph(block))).collect());
    let write_part = |part: &[Block]| match place(&part[0]) {
        Some(_) => wrap(table, part.chunk_by(|a, b| place(a) == place(b)).map(write_row).collect()),
        None => part.iter().map(&paragraph).collect(),
    };
    blocks.chunk_by(|a, b| place(a).map(|at| at.0) == place(b).map(|at| at.0)).map(write_part).collect()
}

fn docx(blocks: &[Block]) -> Vec<u8> {
    let paragraph = |block: &Block| {
        let number = level(block).map(|at| format!("<w:numPr><w:ilvl w:val='{at}'/><w:numId w:val='1'/></w:numPr>"));
        let outline = heading(block).map(|level| format!("<w:outlineLvl w:val='{}'/>", level - 1));
        word::paragraph(&number.into_iter().chain(outline).collect::<String>(), &typed(block).replace('&', "&amp;"))
    };
    let body = write(blocks, paragraph, [("<w:tc>", "</w:tc>"), ("<w:tr>", "</w:tr>"), ("<w:tbl>", "</w:tbl>")]);
    word::file(&body, &[("numbering", &word::list(1, &word::CLAUSES))])
}

fn odt(blocks: &[Block]) -> Vec<u8> {
    let paragraph = |block: &Block| {
        let text = typed(block).replace('&', "&amp;");
        let xml = heading(block).map_or(format!("<p>{text}</p>"), |at| format!("<h outline-level='{at}'>{text}</h>"));
        level(block).map_or(xml.clone(), |at| writer::item("continue-numbering='true'", at.into(), &xml))
    };
    let table = [("<table-cell>", "</table-cell>"), ("<table-row>", "</table-row>"), ("<table>", "</table>")];
    writer::file(writer::CLAUSES, &write(blocks, paragraph, table))
}

fn rtf(blocks: &[Block]) -> Vec<u8> {
    let paragraph = |block: &Block| {
        let escape = |ch: char| if ch.is_ascii() { ch.to_string() } else { format!(r"\u{}?", ch as u32) };
        let text: String = typed(block).chars().map(escape).collect();
        let number =
            level(block).zip(block.label.as_ref()).map(|(at, label)| format!(r"{{\listtext {label}}}\ilvl{at} "));
        let outline = heading(block).map(|level| format!(r"\outlinelevel{} ", level - 1));
        let end = if matches!(block.kind, BlockKind::Cell { .. }) { "" } else { r"\par " };
        format!(r"\pard {}{text}{end}", number.into_iter().chain(outline).collect::<String>())
    };
    format!(r"{{\rtf1 {}}}", write(blocks, paragraph, [("", r"\cell "), (r"\trowd ", r"\row "), ("", "")])).into_bytes()
}

#[test]
fn one_agreement_gets_the_same_answers_in_every_format() {
    let checker = Checker::new();
    let answers = |document: &Document| {
        let findings = checker.check(document, &Options::default()).requirements.into_iter();
        findings.map(|it| (it.id, it.status, it.evidence.first().map(|best| best.clause.clone()))).collect::<Vec<_>>()
    };
    let markdown = Document::from_text(include_str!("../../../examples/example-dpa.md")).unwrap();
    let (blocks, expected) = (&markdown.blocks, answers(&markdown));
    for (format, bytes) in [("docx", docx(blocks)), ("odt", odt(blocks)), ("rtf", rtf(blocks))] {
        let document = Document::read(&[Input { name: "", bytes: &bytes }]).unwrap();
        assert_eq!(document.files[0].format, format);
        for (read, written) in shown(&document.blocks).iter().zip(shown(blocks)) {
            assert_eq!(*read, written.replace(".0h ", ".0 ").replace(".1h ", ".1 ").replace(".2h ", ".2 "), "{format}");
        }
        assert_eq!(answers(&document), expected, "{format}");
    }
}

#[test]
fn large_pictures_and_embedded_files_get_a_notice_and_logos_do_not() {
    const CLAUSE: &str = "The Processor shall process personal data only on documented instructions.";
    let word = |xml: &str| word::file(&format!("{}<w:p><w:r>{xml}</w:r></w:p>", word::paragraph("", CLAUSE)), &[]);
    let writer = |xml: &str| writer::file("", &format!("<p>{CLAUSE}{xml}</p>"));
    let rtf = |group: &str| format!(r"{{\rtf1 {CLAUSE}{{{group}}}\par}}").into_bytes();
    let pictures = |side: u32| {
        let (units, twips) = (side * 12_700, side * 200);
        [
            word(&format!("<drawing><inline><extent cx='{units}' cy='{units}'/><blip/></inline></drawing>")),
            word(&format!("<pict><shape style='width:{side}pt; height:{side}pt'><imagedata/></shape></pict>")),
            writer(&format!("<frame width='{}in' height='{side}pt'><image/></frame>", side / 72)),
            rtf(&format!(r"\pict\picwgoal{twips}\pichgoal{twips}{{\*\blipuid 0}}\picscalex10\picscaley10 00ff")),
        ]
    };
    let embedded =
        [word("<object><OLEObject/></object>"), writer("<frame><object-ole/></frame>"), rtf(r"\object{\*\objdata 00}")];
    let notices = |bytes: &[u8]| {
        let document = Document::read(&[Input { name: "", bytes }]).unwrap();
        assert_eq!(document.blocks.len(), 1);
        document.notices.into_iter().map(|notice| notice.id).collect::<Vec<_>>()
    };
    pictures(360).iter().chain(&embedded).for_each(|file| assert_eq!(notices(file), ["unread-objects"]));
    pictures(144).iter().for_each(|file| assert_eq!(notices(file), [""; 0]));
}

#[test]
fn more_text_than_any_file_could_hold_is_refused_as_it_is_parsed() {
    let parse = |filler: &str| Tree::parse(format!("<a>{}</a>", filler.repeat(MAX_FILE_BYTES + 1)).into_bytes());
    assert!(matches!(parse("x"), Err(Fault::TooLong)));
    assert!(parse(" ").is_ok());
}
