//! Fonts, operators, and which text counts as shown.

use super::read;
use super::sample::{FIRST_OBJECT, SCAN, Sample, rule, styled, text};

fn with_font(font: &str, operators: &str) -> Sample {
    let mut sample = Sample::of(&[format!("BT /F 10 Tf 72 600 Td {operators} ET")]);
    sample.fonts = format!("/F<</Type/Font{font}>>");
    sample
}

#[test]
fn a_composite_font_is_read_through_its_unicode_map() {
    let glyphs = "/DescendantFonts[<</DW 500/W[1[600 600] 3 9 400]>>]";
    let font = format!("/Subtype/Type0/Encoding/Identity-H/ToUnicode {FIRST_OBJECT} 0 R{glyphs}");
    let mut sample = with_font(&font, "[<0001 0010 0003> -300 <0002 0004 0005>] TJ");
    sample.stream(
        "",
        "2 beginbfrange <0001><0002>[<004F><0064>] <0003><0005><0065> endbfrange 1 beginbfchar <0010><FB03> endbfchar",
    );
    assert_eq!(sample.outline(), ["Offie dfg"]);
}

#[test]
fn differences_override_the_base_encoding() {
    let font = "/Subtype/Type1/BaseFont/Times-Roman/Encoding<</BaseEncoding/MacRomanEncoding/Differences[1/f_i/uni00E9/s.alt]>>";
    assert_eq!(with_font(font, r"(\322con\001dential\323 caf\002\003) Tj").outline(), ["“confidential” cafés"]);
}

#[test]
fn a_type_3_font_has_its_own_scale() {
    let font =
        "/Subtype/Type3/FontMatrix[.01 0 0 .01 0 0]/FirstChar 97/Widths[50 50]/Encoding<</Differences[97/a97/a98]>>";
    assert_eq!(with_font(font, "(ab) Tj 10 0 Td (ba) Tj 13 0 Td (ab) Tj").outline(), ["abba ab"]);
}

#[test]
fn gaps_are_spaces_and_kerning_is_not() {
    let content = "BT /R 10 Tf 72 600 Td [(Per) 30 (so) -40 (nal) -250 (data)] TJ 2 Tc ( stays spaced) Tj ET";
    assert_eq!(Sample::of(&[content]).outline(), ["Personal data stays spaced"]);
}

#[test]
fn overprinted_text_is_read_once_and_as_bold() {
    let twice = text(72, 100, "Staff access") + "q 1 0 0 1 .3 0 cm " + &text(72, 100, "Staff access") + "Q ";
    assert_eq!(Sample::of(&[twice + &text(72, 130, "It is logged.")]).outline(), ["# Staff access", "It is logged."]);
}

#[test]
fn replacement_text_mends_a_glyph() {
    let content = "BT /R 10 Tf 72 600 Td (no) Tj /Span<</ActualText(ti)>>BDC (#) Tj EMC (ce) Tj ET";
    assert_eq!(Sample::of(&[content]).outline(), ["notice"]);
}

#[test]
fn a_sign_that_stands_for_a_ligature_is_mended() {
    let outline = |line| Sample::of(&[text(72, 100, line)]).outline();
    assert_eq!(
        outline("No;fy the par;es in wri;ng; keep informa;on."),
        ["Notify the parties in writing; keep information."]
    );
    assert_eq!(outline("Use myFile, myFile and myFile for R&D."), ["Use myFile, myFile and myFile for R&D."]);
}

#[test]
fn forms_are_drawn_in_place_and_cannot_loop() {
    let mut sample = Sample::of(&[text(72, 100, "First.") + &text(72, 200, "Third.") + "/X Do"]);
    let form = sample.stream("/Subtype/Form/Matrix[1 0 0 1 0 -100]", text(72, 50, "Second.") + "/X Do");
    sample.xobjects = format!("/X {form}");
    assert_eq!(sample.outline(), ["First.", "Second.", "Third."]);
}

#[test]
fn a_turned_page_is_read_upright() {
    for turn in ["0 1 -1 0 792 0", "-1 0 0 -1 612 792", "0 -1 1 0 -200 700"] {
        let mut sample = Sample::of(&[format!("{turn} cm {}", text(100, 300, "One.\n\nTwo."))]);
        sample.page_entries = "/Rotate 90".into();
        assert_eq!(sample.outline(), ["One.", "Two."], "{turn}");
    }
}

#[test]
fn text_that_no_reader_sees_is_left_out() {
    let white = |y, line| format!("q 1 g {} Q ", text(72, y, line));
    let page = text(72, 100, "Shown in black.")
        + &white(130, "White on white.")
        + "q 0 0 .5 rg 60 620 300 24 re f Q "
        + &white(160, "White on blue.")
        + &format!("q 3 Tr {} Q ", text(72, 200, "Invisible."))
        + &styled("R", 1, 72, 230, "Tiny.")
        + &text(700, 260, "Off the page.");
    assert_eq!(Sample::of(&[page]).outline(), ["Shown in black.", "White on blue."]);
}

#[test]
fn an_ocr_layer_is_read() {
    let line = "The Processor deletes each copy of the data when the services come to an end.";
    let page = format!("{SCAN} 3 Tr 1 .02 -.02 1 0 0 cm {}", text(72, 100, &[line; 3].join("\n\n")));
    assert_eq!(Sample::of(&[page]).outline(), [line; 3]);
}

#[test]
fn struck_text_is_deleted_and_underlined_text_is_not() {
    let page = text(72, 100, "May") + &text(91, 100, "Must notify.") + &rule(72, 97, 91, 97) + &rule(91, 101, 113, 101);
    let (blocks, notices) = read(&Sample::of(&[page]).bytes()).unwrap();
    assert_eq!((&*blocks[0].text, &*notices[0].id), ("Must notify.", "tracked-changes"));
}

#[test]
fn a_value_typed_across_its_blank_is_not_struck() {
    assert_eq!(Sample::of(&[text(80, 100, "Example Ltd") + &rule(72, 97, 250, 97)]).outline(), ["Example Ltd"]);
}

#[test]
fn filled_fields_and_free_text_are_read_but_comments_are_not() {
    let mut sample = Sample::of(&[text(72, 100, "Processor:")]);
    let look = sample.stream("/Subtype/Form/BBox[0 0 100 14]", "BT /R 10 Tf 0 3 Td (Example Ltd) Tj ET");
    sample.catalog = "/AcroForm<</DR<</Font<</R<</Subtype/Type1/BaseFont/Helvetica>>>>>>>>".into();
    sample.page_entries = format!(
        "/Annots[<</Subtype/Widget/FT/Tx/Rect[123 689 223 703]/AP<</N {look}>>>>
        <</Subtype/Widget/FT/Tx/Rect[72 640 223 654]/V(No stored look.)>>
        <</Subtype/Widget/FT/Tx/F 2/Rect[72 620 223 634]/V(Hidden.)>>
        <</Subtype/FreeText/Rect[72 600 223 614]/Contents(Typed on.)>>
        <</Subtype/Text/Rect[72 560 223 574]/Contents(A comment.)>>]"
    );
    assert_eq!(sample.outline(), ["Processor: Example Ltd", "No stored look.", "Typed on."]);
}
