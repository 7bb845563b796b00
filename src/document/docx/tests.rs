use super::*;
use crate::document::office::testing::{shown, zip};

const NAMESPACE: &str = r#"xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main""#;

/// A Word file with this body, and with parts such as `("styles", content)`.
pub fn file(body: &str, parts: &[(&str, &str)]) -> Vec<u8> {
    let link = |kind: &str, target: &str| {
        let uri = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
        format!(r#"<Relationship Id="{kind}" Type="{uri}/{kind}" Target="{target}"/>"#)
    };
    let list = |links: String| format!("<Relationships>{links}</Relationships>");
    let links = parts.iter().map(|(kind, _)| link(kind, &format!("{kind}.xml"))).collect();
    let mut all = vec![
        ("[Content_Types].xml".to_owned(), "<Types></Types>".to_owned()),
        ("_rels/.rels".to_owned(), list(link("officeDocument", "word/document.xml"))),
        ("word/_rels/document.xml.rels".to_owned(), list(links)),
        ("word/document.xml".to_owned(), format!("<w:document {NAMESPACE}><w:body>{body}</w:body></w:document>")),
    ];
    let part =
        |(kind, xml): &(&str, &str)| (format!("word/{kind}.xml"), format!("<w:{kind} {NAMESPACE}>{xml}</w:{kind}>"));
    all.extend(parts.iter().map(part));
    zip(&all.iter().map(|(name, xml)| (name.as_str(), xml.as_str())).collect::<Vec<_>>())
}

pub fn run(properties: &str, text: &str) -> String {
    format!("<w:r><w:rPr>{properties}</w:rPr><w:t>{text}</w:t></w:r>")
}

pub fn paragraph(properties: &str, text: &str) -> String {
    format!("<w:p><w:pPr>{properties}</w:pPr>{}</w:p>", run("", text))
}

pub fn item(list: u8, level: u8, text: &str) -> String {
    paragraph(&format!(r#"<w:numPr><w:ilvl w:val="{level}"/><w:numId w:val="{list}"/></w:numPr>"#), text)
}

/// Each level is its format, its pattern and any further XML.
pub fn list(id: u8, levels: &[(&str, &str, &str)]) -> String {
    let level = |(index, (format, pattern, more)): (usize, &(&str, &str, &str))| {
        let look = format!(r#"<w:numFmt w:val="{format}"/><w:lvlText w:val="{pattern}"/>"#);
        format!(r#"<w:lvl w:ilvl="{index}"><w:start w:val="1"/>{look}{more}</w:lvl>"#)
    };
    let levels = levels.iter().enumerate().map(level).collect::<Vec<_>>().concat();
    format!(r#"<w:abstractNum w:abstractNumId="{id}">{levels}</w:abstractNum>{}"#, list_use(id, id, ""))
}

fn list_use(id: u8, definition: u8, overrides: &str) -> String {
    format!(r#"<w:num w:numId="{id}"><w:abstractNumId w:val="{definition}"/>{overrides}</w:num>"#)
}

fn style(id: &str, content: &str) -> String {
    format!(r#"<w:style w:styleId="{id}">{content}</w:style>"#)
}

fn styled(id: &str, text: &str) -> String {
    paragraph(&format!(r#"<w:pStyle w:val="{id}"/>"#), text)
}

fn bold(text: &str) -> String {
    format!("<w:p>{}</w:p>", run("<w:b/>", text))
}

pub fn table(rows: &[&[&str]]) -> String {
    let row = |cells: &&[&str]| format!("<w:tr><w:tc>{}</w:tc></w:tr>", cells.join("</w:tc><w:tc>"));
    format!("<w:tbl>{}</w:tbl>", rows.iter().map(row).collect::<String>())
}

fn lines(body: &[String], parts: &[(&str, &str)]) -> Vec<String> {
    shown(&read(&file(&body.concat(), parts)).unwrap().0)
}

fn labels(items: &[(u8, u8)], numbering: &str) -> String {
    let body: Vec<_> = items.iter().map(|&(list, level)| item(list, level, "x")).collect();
    lines(&body, &[("numbering", numbering)]).join(" ").replace("|x", "")
}

pub const CLAUSES: [(&str, &str, &str); 3] =
    [("decimal", "%1.", ""), ("decimal", "%1.%2", ""), ("lowerLetter", "(%3)", "")];

#[test]
fn counts_levels_and_starts_them_again() {
    let items = [(1, 0), (1, 1), (1, 2), (1, 2), (1, 1), (1, 2), (1, 0), (1, 2), (1, 1), (0, 0), (7, 0), (1, 200)];
    assert_eq!(labels(&items, &list(1, &CLAUSES)), "1. 1.1 (a) (b) 1.2 (a) 2. (a) 2.2 x x x");
}

#[test]
fn uses_of_one_definition_count_together_unless_they_restart() {
    let restart = r#"<w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride>"#;
    let look = r#"<w:lvlOverride w:ilvl="0"><w:lvl><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1)"/></w:lvl></w:lvlOverride>"#;
    let numbering = [list(1, &CLAUSES), list_use(2, 1, ""), list_use(3, 1, restart), list_use(4, 1, look)].concat();
    assert_eq!(labels(&[(1, 0), (2, 0), (3, 0), (3, 0), (1, 1), (4, 0)], &numbering), "1. 2. 7. 8. 8.1 IX)");
}

#[test]
fn follows_legal_numbering_and_levels_that_never_restart() {
    let levels = [
        ("upperRoman", "Article %1", ""),
        ("decimalZero", "%1.%2", "<w:isLgl/>"),
        ("lowerRoman", "(%3)", r#"<w:lvlRestart w:val="0"/>"#),
        ("bullet", "o", ""),
    ];
    let items = [(1, 0), (1, 1), (1, 2), (1, 0), (1, 1), (1, 2), (1, 3)];
    assert_eq!(labels(&items, &list(1, &levels)), "Article I 1.01 (i) Article II 2.01 (ii) •");
}

#[test]
fn numbers_through_styles_and_tells_headings_from_clauses() {
    let mut levels = CLAUSES;
    levels[1].2 = r#"<w:pStyle w:val="Kop2"/>"#;
    let link = r#"<w:abstractNum w:abstractNumId="2"><w:numStyleLink w:val="Outline"/></w:abstractNum>"#;
    let numbering = [list(1, &levels), link.to_owned(), list_use(2, 2, "")].concat();
    let numbered = |id| format!(r#"<w:pPr><w:numPr><w:numId w:val="{id}"/></w:numPr></w:pPr>"#);
    let styles = [
        style("Outline", &numbered(1)),
        style("Kop1", &format!(r#"<w:name w:val="heading 1"/>{}"#, numbered(2))),
        style("Kop2", r#"<w:name w:val="heading 2"/><w:basedOn w:val="Kop1"/>"#),
        style("Firm", r#"<w:basedOn w:val="Kop2"/>"#),
        style("Loop", r#"<w:basedOn w:val="Loop"/>"#),
        style("Index", r#"<w:name w:val="toc 1"/>"#),
    ];
    let body = [
        styled("Index", "1. Audits 4"),
        styled("Kop1", "Audits"),
        styled("Kop2", "The Processor shall:"),
        styled("Firm", "Costs"),
        styled("Loop", "Plain"),
    ];
    assert_eq!(
        lines(&body, &[("styles", &styles.concat()), ("numbering", &numbering)]),
        ["# 1.|Audits", "1.1|The Processor shall:", "## 1.2|Costs", "Plain"]
    );
}

#[test]
fn a_separate_list_stands_under_the_clause_before_it() {
    let numbering = list(1, &CLAUSES) + &list(2, &[("lowerLetter", "(%1)", "")]);
    let body =
        [item(1, 0, "A"), item(1, 1, "It shall:"), item(2, 0, "act;"), paragraph("", "(b) rest."), item(1, 1, "B")];
    let (blocks, _) = read(&file(&body.concat(), &[("numbering", &numbering)])).unwrap();
    assert_eq!(blocks.iter().map(|block| block.depth).collect::<Vec<_>>(), [1, 2, 3, 3, 2]);
}

#[test]
fn reads_what_was_formatted_by_hand() {
    let broken = "<w:p><w:r><w:t>It shall</w:t><w:br/><w:t>help:</w:t><w:br/><w:t>(a)</w:t><w:tab/><w:t>sub</w:t>\
        <w:noBreakHyphen/><w:t>processors &amp; sta</w:t><w:softHyphen/><w:t>ff&#x2e;</w:t></w:r></w:p>";
    let body = [
        bold("4. Security"),
        bold("The Processor shall not sell any of the data."),
        broken.to_owned(),
        item(1, 0, "Details"),
    ];
    assert_eq!(
        lines(&body, &[("numbering", &list(1, &[("upperLetter", "Annex %1", "")]))]),
        [
            "## 4.|Security",
            "The Processor shall not sell any of the data.",
            "It shall help:",
            "(a)|sub-processors & staff.",
            "Annex A Details"
        ]
    );
}

#[test]
fn a_bare_line_between_numbered_clauses_is_a_heading() {
    let texts = ["3.1 It helps.", "Onward transfers", "3.2 It asks.", "The Processor shall", "(a) wait."];
    let read = lines(&texts.map(|text| paragraph("", text)), &[]);
    assert_eq!((read[1].as_str(), read[3].as_str()), ("### Onward transfers", "The Processor shall"));
}

#[test]
fn reads_tables() {
    let text = |text| paragraph("", text);
    let wide = format!(r#"<w:tcPr><w:gridSpan w:val="2"/></w:tcPr>{}"#, text("Wide"));
    let covered = format!("<w:tcPr><w:vMerge/></w:tcPr>{}", text("Covered"));
    let nested = table(&[&[&text("In"), &text("Side")]]) + &text("After");
    let body = [
        table(&[&[&bold("Item"), &bold("Detail")], &[&wide, &text("Third")], &[&covered, &nested]]),
        table(&[&[&text("5."), &bold("Audits")], &[&text("5.1"), &text("It allows audits.")]]),
    ];
    let cells = ["0.0.0h Item", "0.0.1h Detail", "0.1.0 Wide", "0.1.2 Third", "1.0.0 In", "1.0.1 Side", "0.2.1 After"];
    assert_eq!(lines(&body, &[]), [&cells[..], &["## 5.|Audits", "5.1|It allows audits."]].concat());
}

#[test]
fn reads_controls_and_fields_as_they_show() {
    let control = |kind: &str, text| {
        format!("<w:sdt><w:sdtPr>{kind}</w:sdtPr><w:sdtContent>{}</w:sdtContent></w:sdt>", run("", text))
    };
    let mark = |kind: &str, data: &str| format!(r#"<w:r><w:fldChar w:fldCharType="{kind}">{data}</w:fldChar></w:r>"#);
    let (begin, separate, end) = (mark("begin", ""), mark("separate", ""), mark("end", ""));
    let instruction = "<w:r><w:instrText>REF x</w:instrText></w:r>";
    let paragraphs = [
        control("<w:showingPlcHdr/>", "Enter a name") + &control("", " Acme"),
        control(r#"<w14:checkbox><w14:checked w14:val="1"/></w14:checkbox>"#, "x") + &run("", " Yes"),
        mark("begin", "<w:ffData><w:checkBox/></w:ffData>") + &end + &run("", " No"),
        r#"<w:r><w:sym w:font="Wingdings" w:char="F0FE"/><w:t> Both</w:t></w:r>"#.to_owned(),
        format!("{begin}{instruction}{begin}{separate}{}{end}{separate}{}{end}", run("", "inner"), run("", "clause 4")),
    ];
    let body = paragraphs.map(|content| format!("<w:p>{content}</w:p>"));
    assert_eq!(lines(&body, &[]), ["[Enter a name] Acme", "☒ Yes", "☐ No", "☒ Both", "clause 4"]);
}

#[test]
fn reads_text_boxes_and_notes_once() {
    let text_box = format!("<w:txbxContent>{}</w:txbxContent>", paragraph("", "Boxed"));
    let drawing = format!(
        "<mc:AlternateContent><mc:Choice><w:drawing>{text_box}</w:drawing></mc:Choice>\
         <mc:Fallback><w:pict>{text_box}</w:pict></mc:Fallback></mc:AlternateContent>"
    );
    let marks = r#"<w:footnoteReference w:id="2"/><w:footnoteReference w:id="2"/><w:endnoteReference w:id="2"/>"#;
    let body = [format!("<w:p><w:r><w:t>One</w:t>{drawing}{marks}<w:t> line</w:t></w:r></w:p>")];
    let note = |kind, id, text| format!(r#"<w:{kind} w:id="{id}">{}</w:{kind}>"#, paragraph("", text));
    let footnotes = note("footnote", 2, "Foot") + &note("footnote", 3, "Unused");
    let parts = [("footnotes", footnotes.as_str()), ("endnotes", &note("endnote", 2, "End"))];
    assert_eq!(lines(&body, &parts), ["One line", "Boxed", "^ Foot", "^ End"]);
}

#[test]
fn accepts_tracked_changes_and_says_so() {
    let numbered = r#"<w:numPr><w:numId w:val="1"/></w:numPr>"#;
    let (kept, gone) = (run("", "shall "), run("", "may "));
    let body = [
        format!("<w:p><w:pPr>{numbered}<w:rPr><w:del/></w:rPr></w:pPr>{}<w:del>{gone}</w:del></w:p>", run("", "It ")),
        format!("<w:p><w:pPr>{numbered}</w:pPr><w:ins>{kept}<w:del>{gone}</w:del></w:ins>"),
        format!("<w:moveFrom>{gone}</w:moveFrom><w:moveTo>{}</w:moveTo></w:p>", run("", "help.")),
        format!("<w:tbl><w:tr><w:trPr><w:del/></w:trPr><w:tc>{}</w:tc></w:tr></w:tbl>", paragraph("", "Row")),
        paragraph(&format!("<w:pPrChange><w:pPr>{numbered}</w:pPr></w:pPrChange>"), "Plain."),
        item(1, 0, "Next."),
    ];
    let (blocks, notices) = read(&file(&body.concat(), &[("numbering", &list(1, &CLAUSES))])).unwrap();
    assert_eq!(shown(&blocks), ["1.|It shall help.", "Plain.", "2.|Next."]);
    assert_eq!(notices[0].id, "tracked-changes");
    assert_eq!(read(&file(&format!("<w:p>{kept}{}</w:p>", run("<w:strike/>", "not")), &[])).unwrap().1, notices);
    assert_eq!(read(&file(&paragraph("", "Clean."), &[])).unwrap().1, []);
}

#[test]
fn leaves_out_what_is_not_the_agreement() {
    let aside = paragraph("", "Aside");
    let styles = style("Note", "<w:rPr><w:vanish/></w:rPr>") + &style("Tip", r#"<w:basedOn w:val="Note"/>"#);
    let hidden = ["<w:vanish/>", "<w:strike/>", r#"<w:rStyle w:val="Tip"/>"#].map(|format| run(format, "Hidden"));
    let shown = run(r#"<w:rStyle w:val="Tip"/><w:vanish w:val="0"/>"#, "Shown");
    let body = [styled("Tip", "Hidden"), format!("<w:p>{}{shown}</w:p>", hidden.concat())];
    let parts = [("styles", styles.as_str()), ("comments", &aside), ("header", &aside), ("footer", &aside)];
    assert_eq!(lines(&body, &parts), ["Shown"]);
}

#[test]
fn reads_strict_files_under_any_names() {
    let links = r#"<Relationships><Relationship Target="/Text/../Text/Main.xml"
        Type="http://purl.oclc.org/ooxml/officeDocument/relationships/officeDocument"/></Relationships>"#;
    let main = "\u{feff}<document xmlns='http://purl.oclc.org/ooxml/wordprocessingml/main'><body>\
        <p><r><t><![CDATA[A & B]]></t></r></p></body></document>";
    assert_eq!(shown(&read(&zip(&[("_rels/.rels", links), ("text/main.xml", main)])).unwrap().0), ["A & B"]);
}

#[test]
fn refuses_what_it_cannot_read() {
    let fault = |body: &str| read(&file(body, &[])).err();
    assert_eq!(fault("<w:p><w:r><w:drawing><a:blip/></w:drawing></w:r></w:p>"), Some(Fault::Scan));
    let picture = "<w:p><w:r><w:pict><v:imagedata/></w:pict></w:r></w:p>";
    assert_eq!(fault(&(paragraph("", "Signed copy, page 1") + picture)), Some(Fault::Scan));
    assert_eq!(fault(&(paragraph("", "The Processor shall keep all personal data confidential.") + picture)), None);
    assert_eq!(fault("<w:p>"), Some(Fault::Damaged));
    assert!(matches!(fault("<w:altChunk/>"), Some(Fault::Unsupported(_))));
    let nested = |depth| "<w:tbl><w:tr><w:tc>".repeat(depth) + &"</w:tc></w:tr></w:tbl>".repeat(depth);
    assert_eq!((fault(&nested(84)), fault(&nested(85))), (None, Some(Fault::TooDeep)));

    let whole = file(&paragraph("", "The Processor shall help."), &[]);
    assert!((0..whole.len()).all(|length| read(&whole[..length]).is_err()));
    let last_entry = whole.windows(4).rposition(|mark| mark == b"PK\x01\x02").unwrap();
    for (offset, expected) in [(8, Fault::Password), (16, Fault::Damaged), (27, Fault::UnpacksTooLarge)] {
        let mut changed = whole.clone();
        changed[last_entry + offset] ^= 0x41;
        assert_eq!(read(&changed).err(), Some(expected));
    }
}
