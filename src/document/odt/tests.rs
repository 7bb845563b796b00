use super::*;
use crate::document::office::testing::{shown, zip};
use crate::{Document, Input};

pub const CLAUSES: &str = r#"<text:list-style style:name="Clauses">
    <text:list-level-style-number text:level="1" style:num-format="1" style:num-suffix="."/>
    <text:list-level-style-number text:level="2" style:num-format="1" text:display-levels="2"/>
    <text:list-level-style-number text:level="3" style:num-format="a" loext:num-list-format="(%3%)"/>
    <text:list-level-style-bullet text:level="4" text:bullet-char="–"/></text:list-style>"#;

fn flat(styles: &str, text: &str) -> String {
    format!(
        "<?xml version='1.0'?><office:document office:version='1.3'><office:automatic-styles>{styles}\
         </office:automatic-styles><office:body><office:text>{text}</office:text></office:body></office:document>"
    )
}

pub fn file(styles: &str, text: &str) -> Vec<u8> {
    zip(&[("content.xml", &flat(styles, text))])
}

/// An item at a level from 0, in a list element of its own.
pub fn item(attributes: &str, level: usize, content: &str) -> String {
    let (open, close) =
        ("<text:list><text:list-item>".repeat(level), "</text:list-item></text:list>".repeat(level + 1));
    format!("<text:list text:style-name='Clauses' {attributes}><text:list-item>{open}{content}{close}")
}

fn lines(styles: &str, text: &str) -> Vec<String> {
    shown(&read(&file(styles, text)).unwrap().0)
}

#[test]
fn counts_lists_that_continue_and_restart() {
    let (text, more) = ("<text:p>x</text:p>", "text:continue-numbering='true'");
    let lists = [
        item("xml:id='first'", 0, &text.repeat(2)),
        item(more, 1, text),
        item(more, 2, text),
        item(more, 3, text),
        item("", 0, text).replace("<text:list-item>", "<text:list-item text:start-value='7'>"),
        item("text:continue-list='first'", 1, text),
        item(more, 0, text).replace("list-item", "list-header"),
        item("", 0, text),
    ];
    assert_eq!(lines(CLAUSES, &lists.concat()).join(" "), "1.|x x 1.1|x (a)|x •|x 7.|x 1.2|x x 1.|x");
}

#[test]
fn numbers_headings_by_the_outline() {
    let outline =
        CLAUSES.replace("list-style", "outline-style").replace("list-level-style-number", "outline-level-style");
    let styles = outline + "<style:style style:name='Bare' style:family='paragraph' style:list-style-name=''/>";
    let text = "<text:h>Scope</text:h><text:h text:outline-level='2'>Term</text:h>\
        <text:h text:style-name='Bare'>Background</text:h><text:h>Audits</text:h>";
    assert_eq!(lines(&styles, text), ["# 1.|Scope", "## 1.1|Term", "# Background", "# 2.|Audits"]);
}

#[test]
fn reads_tables_frames_and_notes() {
    let cell = |text| format!("<table:table-cell><text:p>{text}</text:p></table:table-cell>");
    let text = format!(
        "<text:p>One<text:s/>line<text:note><text:note-citation>1</text:note-citation><text:note-body><text:p>Foot\
         </text:p></text:note-body></text:note><draw:frame><svg:title>Alt</svg:title><draw:text-box><text:p>Boxed\
         </text:p></draw:text-box></draw:frame> <text:placeholder>&lt;name&gt;</text:placeholder></text:p>\
         <table:table><table:table-header-rows><table:table-row>{}{}</table:table-row></table:table-header-rows>\
         <table:table-row><table:covered-table-cell/>{}</table:table-row></table:table>",
        cell("Item"),
        cell("Detail"),
        cell("Names")
    );
    assert_eq!(lines("", &text), ["One line [name]", "Boxed", "0.0.0h Item", "0.0.1h Detail", "0.1.1 Names", "^ Foot"]);
}

#[test]
fn accepts_tracked_changes_and_leaves_out_what_is_not_shown() {
    let styles = "<style:style style:name='H' style:family='text'><style:text-properties text:display='none'/>\
        </style:style><style:style style:name='T' style:family='text' style:parent-style-name='H'/>";
    let text = "<text:tracked-changes><text:changed-region text:id='a'><text:deletion><text:p>Gone</text:p>\
        </text:deletion></text:changed-region><text:changed-region text:id='b'><text:insertion/></text:changed-region>\
        </text:tracked-changes><text:section text:display='none'><text:p>Gone</text:p></text:section>\
        <text:p>It <text:change-start text:change-id='a'/>may <text:change-end text:change-id='a'/>\
        <text:change-start text:change-id='b'/>shall <text:change-end text:change-id='b'/>\
        <text:span text:style-name='T'>not </text:span><office:annotation><text:p>Why?</text:p></office:annotation>\
        help.</text:p>";
    let (blocks, notices) = read(&file(styles, text)).unwrap();
    assert_eq!(shown(&blocks), ["It shall help."]);
    assert_eq!(notices[0].id, "tracked-changes");
}

#[test]
fn reads_a_flat_file() {
    let flat = flat("", "<text:p>The Processor shall help.</text:p>");
    let document = Document::read(&[Input { name: "", bytes: flat.as_bytes() }]).unwrap();
    assert_eq!(document.files[0].format, "odt");
    assert_eq!(shown(&document.blocks), ["The Processor shall help."]);
}

#[test]
fn refuses_what_it_cannot_read() {
    let manifest = "<manifest><file-entry><encryption-data/></file-entry></manifest>";
    assert_eq!(read(&zip(&[("META-INF/manifest.xml", manifest), ("content.xml", "?")])).err(), Some(Fault::Password));
    assert_eq!(read(&file("", "<text:p><draw:frame><draw:image/></draw:frame></text:p>")).err(), Some(Fault::Scan));
    assert_eq!(read(&file("", "<text:p>")).err(), Some(Fault::Damaged));
    assert!(read(&file(CLAUSES, &item("", 124, "<text:p>Deep</text:p>"))).is_ok());
    assert_eq!(read(&file(CLAUSES, &item("", 200, ""))).err(), Some(Fault::TooDeep));
}
