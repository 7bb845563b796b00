use super::*;
use crate::document::office::testing::shown;

fn file(content: &str) -> Vec<u8> {
    let fonts = r"{\fonttbl{\f0\fcharset0 Arial;}{\f1\fcharset238 Arial CE;}{\f2\fcharset2{\*\panose 05}Wingdings;}}";
    format!(r"{{\rtf1\ansi\deff0{fonts}{{\stylesheet{{Normal;}}{{\s1\b heading 1;}}}}{content}}}").into_bytes()
}

fn lines(content: &str) -> Vec<String> {
    shown(&read(&file(content)).unwrap().0)
}

#[test]
fn decodes_characters() {
    let content = r"Gr\'fcn {\f1 \'a3\'f3d\'9f} \u8364? {\uc2\u233\'65\'65}\u-10179?\u-8704? sub\_pro\-cessor\rquote s \{a\\b\} {\f2\'fe}";
    assert_eq!(lines(content), [r"Grün Łódź € é😀 sub-processor’s {a\b} ☒"]);
    assert_eq!(shown(&read(br"{\rtf1\ansicpg1251 \'c4\'e0}").unwrap().0), ["Да"]);
}

#[test]
fn reads_headings_lists_and_fields() {
    let content = r"{\listtext\pard\plain 4.\tab}\pard\s1\ls1 Audits\par
        \pard{\listtext (a)\tab}\ls1\ilvl1 see {\field{\*\fldinst REF x}{\fldrslt clause 2}};\par
        \pard{\pntext\f2\'a7\tab}{\*\pn{\pntxtb x}}a point\par\pard{\b Costs}\par";
    assert_eq!(lines(content), ["# 4.|Audits", "(a)|see clause 2;", "•|a point", "## Costs"]);
}

#[test]
fn reads_tables_boxes_and_notes() {
    let content = r"One{\*\footnote\pard Foot}{\shp{\*\shpinst{\sp{\sn a}{\sv 1}}{\shptxt Boxed\par}}{\shprslt Boxed\par}} line\par
        \trowd\trhdr\pard\intbl Item\cell Detail\cell\row\trowd Data\cell Names\par Emails\cell\row\pard After";
    let cells = ["0.0.0h Item", "0.0.1h Detail", "0.1.0 Data", "0.1.1 Names", "0.1.1 Emails"];
    assert_eq!(lines(content), [&["One line", "Boxed"], &cells[..], &["After", "^ Foot"]].concat());
}

#[test]
fn accepts_tracked_changes_and_leaves_out_what_is_not_shown() {
    let content = r"{\info{\title Draft}}{\header Top\par}{\footerr Bottom\par}It {\deleted may {\footnote Gone}\par}{\revised shall }
        {\v not }{\*\annotation Why?}{\*\unknown x}{\pict\bin3 }}}ff}help the Controller with each request that it gets.";
    let (blocks, notices) = read(&file(content)).unwrap();
    assert_eq!(shown(&blocks), ["It shall help the Controller with each request that it gets."]);
    assert_eq!(notices[0].id, "tracked-changes");
    assert_eq!(
        read(&file(r"It shall {\strike not }help the Controller with each request that it gets.")).unwrap(),
        (blocks, notices)
    );
}

#[test]
fn refuses_what_it_cannot_read() {
    let whole = file(r"The Processor shall help.\par");
    assert!((0..whole.len()).all(|length| read(&whole[..length]).err() == Some(Fault::Damaged)));
    assert_eq!(read(&file(r"{\*\shppict{\pict ff}}\par")).err(), Some(Fault::Scan));
    let nested = |depth| read(&file(&["{".repeat(depth), "}".repeat(depth)].join("Text"))).err();
    assert_eq!((nested(MAX_NESTING - 1), nested(MAX_NESTING)), (None, Some(Fault::TooDeep)));
}
