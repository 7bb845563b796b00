//! From positions to blocks.

use super::sample::{FIRST_OBJECT, Sample, grid, rule, styled, text};

const DUTY: &str = "The Processor shall keep a record of all the
work that it does with the data of the Client
and shall show the record to the Client or to
an auditor of the Client whenever that is the
wish of the Client, and shall not charge for";
const REST: &str = "the time that it takes to do so, unless all the
parties have agreed on a fee in writing and
the Client asks more than once in one year
without a reason that the law would accept
as good.";

fn unwrapped(parts: &[&str]) -> String {
    parts.join(" ").replace('\n', " ")
}

#[test]
fn a_paragraph_crosses_pages_without_their_furniture() {
    let furniture = |number| {
        text(72, 40, "Example Ltd - Confidential")
            + &text(280, 760, &format!("Page {number} of 2"))
            + "BT /B 60 Tf .7 .7 -.7 .7 150 250 Tm (DRAFT) Tj ET "
            + &styled("B", 50, 200, 400, "COPY")
    };
    let blocks = Sample::of(&[furniture(1) + &text(72, 660, DUTY), furniture(2) + &text(72, 90, REST)]).blocks();
    assert_eq!(blocks.len(), 1);
    assert_eq!(blocks[0].text, unwrapped(&[DUTY, REST]));
    assert_eq!(blocks[0].pages, [(0, 1), (DUTY.len() + 1, 2)]);
}

#[test]
fn a_page_that_comes_twice_keeps_its_first_lines() {
    let page = text(72, 80, "The Client pays.") + &text(72, 300, REST);
    assert_eq!(Sample::of(&[&page, &page, &page]).outline().len(), 6);
}

#[test]
fn annex_titles_are_not_running_heads() {
    let page = |number, body| styled("B", 10, 72, 80, &format!("Annex {number}")) + &text(72, 110, body);
    assert_eq!(
        Sample::of(&[page(1, "Data."), page(2, "Measures.")]).outline(),
        ["# Annex 1", "Data.", "# Annex 2", "Measures."]
    );
}

#[test]
fn columns_are_read_in_turn_whatever_the_drawing_order() {
    for right_top in [130, 136] {
        let title = styled("B", 16, 150, 100, "Records of the processing work");
        let outline = Sample::of(&[text(290, right_top, REST) + &text(72, 130, DUTY) + &title]).outline();
        assert_eq!(outline, ["# Records of the processing work".to_owned(), unwrapped(&[DUTY, REST])]);
    }
}

#[test]
fn each_language_carries_on_in_its_own_column() {
    let german = |words: &str| [words; 5].join("\n");
    let first = text(72, 300, DUTY) + &text(290, 300, &german("er zeigt dem Kunden jederzeit alle Listen"));
    let second = text(72, 300, REST) + &text(290, 300, &german("wenn dieser es schriftlich von ihm fordert"));
    let outline = Sample::of(&[first, second]).outline();
    assert_eq!((outline.len(), &outline[0]), (2, &unwrapped(&[DUTY, REST])));
}

#[test]
fn only_hyphens_that_broke_a_word_go() {
    let lines = "Before any processing it tells each sub-\nprocessor of the rules for such process-\ning, and it keeps a full and really up-to-\ndate list of all the checks, both the pre-\nand post-release ones.";
    let expected = "Before any processing it tells each sub-processor of the rules for such processing, and it keeps a full and really up-to-date list of all the checks, both the pre- and post-release ones.";
    assert_eq!(Sample::of(&[text(72, 100, lines)]).outline(), [expected]);
}

#[test]
fn labels_nest_by_indentation_and_a_wrapped_reference_is_no_label() {
    let item = |x, y, label, lines| text(x, y, label) + &text(x + 28, y, lines);
    let page = styled("B", 16, 72, 80, "Agreement")
        + &styled("B", 10, 72, 110, "1. Duties")
        + &item(72, 130, "1.1", "The Processor shall do as is laid down in\n6.2 above and shall:")
        + &item(100, 154, "(a)", "keep records; and")
        + &item(100, 166, "(b)", "show them.")
        + &item(72, 178, "1.2", "The Client pays.");
    let expected = [
        "# Agreement",
        "## [1.] Duties",
        ">[1.1] The Processor shall do as is laid down in 6.2 above and shall:",
        ">>[(a)] keep records; and",
        ">>[(b)] show them.",
        ">[1.2] The Client pays.",
    ];
    assert_eq!(Sample::of(&[page]).outline(), expected);
}

#[test]
fn a_drawn_dot_is_a_bullet() {
    let page = text(90, 100, "names\naddresses") + "78 693.5 3 3 re f 78 681.5 3 3 re f";
    assert_eq!(Sample::of(&[page]).outline(), [">[•] names", ">[•] addresses"]);
}

#[test]
fn a_grid_is_a_table_and_goes_on_over_the_page() {
    let header = |y| styled("B", 10, 76, y, "Topic") + &styled("B", 10, 204, y, "Details");
    let first = grid(&[72, 200, 350], &[400, 420, 450])
        + &header(414)
        + &text(76, 432, "Categories of data\nsubjects")
        + &text(204, 432, "Staff");
    let second = grid(&[72, 200, 350], &[200, 220, 240])
        + &header(214)
        + &text(76, 234, "Duration")
        + &text(204, 234, "One year");
    let expected =
        ["0,0h Topic", "0,1h Details", "1,0 Categories of data subjects", "1,1 Staff", "2,0 Duration", "2,1 One year"];
    assert_eq!(Sample::of(&[first, second]).outline(), expected);
}

#[test]
fn a_number_in_its_own_cell_labels_the_next() {
    let page = grid(&[72, 110, 350], &[400, 420]) + &text(76, 414, "4.1") + &text(114, 414, "Records are kept.");
    assert_eq!(Sample::of(&[page]).outline(), ["0,1 [4.1] Records are kept."]);
}

#[test]
fn a_box_around_a_paragraph_is_no_table() {
    assert_eq!(Sample::of(&[grid(&[60, 300], &[80, 170]) + &text(72, 100, REST)]).outline(), [unwrapped(&[REST])]);
}

#[test]
fn alignment_shows_a_table() {
    let page = text(72, 100, "Categories of data\nsubjects\n\nDuration")
        + &text(200, 100, "Staff of the Client and people who have\napplied to work for it\n\nOne year");
    let expected = [
        "0,0 Categories of data subjects",
        "0,1 Staff of the Client and people who have applied to work for it",
        "1,0 Duration",
        "1,1 One year",
    ];
    assert_eq!(Sample::of(&[page]).outline(), expected);
}

#[test]
fn a_centred_label_shows_its_row_without_rules() {
    let details = "Support\nStoring and sorting the messages that people\nsend to the Client\nOne year";
    let page = text(72, 100, "Subject") + &text(72, 118, "Purpose") + &text(72, 136, "Term") + &text(200, 100, details);
    let purpose = "1,1 Storing and sorting the messages that people send to the Client";
    assert_eq!(
        Sample::of(&[page]).outline(),
        ["0,0 Subject", "0,1 Support", "1,0 Purpose", purpose, "2,0 Term", "2,1 One year"]
    );
}

#[test]
fn level_rules_show_the_rows_of_centred_labels() {
    let rules: String = [88, 130, 150].map(|y| rule(72, y, 400, y)).concat();
    let page = rules
        + &text(72, 112, "Data")
        + &text(200, 100, "- Names\n- Addresses\n- Photographs")
        + &text(72, 144, "Term")
        + &text(200, 144, "As long as the services are in use");
    let expected = [
        "0,0 Data",
        "0,1 [-] Names",
        "0,1 [-] Addresses",
        "0,1 [-] Photographs",
        "1,0 Term",
        "1,1 As long as the services are in use",
    ];
    assert_eq!(Sample::of(&[page]).outline(), expected);
}

#[test]
fn a_footnote_does_not_interrupt_the_text() {
    let note = styled("R", 6, 264, 608, "1")
        + &rule(72, 680, 150, 680)
        + &styled("R", 5, 72, 691, "1")
        + &styled("R", 8, 77, 694, "On paper or not.");
    let outline = Sample::of(&[text(72, 600, DUTY) + &note, text(72, 90, REST)]).outline();
    assert_eq!(outline, [unwrapped(&[DUTY, REST]), "note [1] On paper or not.".to_owned()]);
}

#[test]
fn tags_part_paragraphs_that_the_spacing_does_not() {
    let marked = |id: u32, line| format!("/P<</MCID {id}>>BDC {} EMC ", text(72, 100 + 12 * id, line));
    let mut sample =
        Sample::of(&[marked(0, "Records are kept for a year.") + &marked(1, "Audits take place on site.")]);
    assert_eq!(sample.outline().len(), 1);
    let page = FIRST_OBJECT + 1;
    sample.catalog = format!("/StructTreeRoot<</K[<</S/P/Pg {page} 0 R/K 0>><</S/P/Pg {page} 0 R/K[1]>>]>>");
    assert_eq!(sample.outline(), ["Records are kept for a year.", "Audits take place on site."]);
}

/// A page with one tagged table. Each cell is its left edge, its baseline and its text.
fn tagged_table(rows: &[[(u32, u32, &str); 2]]) -> Vec<String> {
    let marked = |(id, &(x, y, lines))| format!("/P<</MCID {id}>>BDC {} EMC ", text(x, y, lines));
    let mut sample = Sample::of(&[rows.iter().flatten().enumerate().map(marked).collect::<String>()]);
    let row = |row: usize| format!("<</S/TR/K[<</S/TD/K {}>><</S/TD/K {}>>]>>", 2 * row, 2 * row + 1);
    let rows: String = (0..rows.len()).map(row).collect();
    sample.catalog = format!("/StructTreeRoot<</K<</S/Table/Pg {} 0 R/K[{rows}]>>>>", FIRST_OBJECT + 1);
    sample.outline()
}

#[test]
fn tags_show_a_table_that_the_spacing_does_not() {
    let rows =
        [[(72, 100, "Access"), (107, 100, "By role")], [(72, 118, "Copies"), (107, 112, "Made daily and\nkept apart")]];
    assert_eq!(tagged_table(&rows), ["0,0 Access", "0,1 By role", "1,0 Copies", "1,1 Made daily and kept apart"]);
}

#[test]
fn a_table_of_numbers_beside_clauses_is_a_list() {
    let rows =
        [[(72, 100, "1.1"), (107, 100, "Records are kept.")], [(72, 118, "1.2"), (107, 118, "The Client pays.")]];
    assert_eq!(tagged_table(&rows), [">[1.1] Records are kept.", ">[1.2] The Client pays."]);
}

#[test]
fn a_list_inside_a_sentence_stays_there_when_it_wraps() {
    let lines = "The Processor shall: (a) keep all of its records;\n(b) show them to the Client; and (c) store them.";
    assert_eq!(Sample::of(&[text(72, 100, lines)]).outline(), [unwrapped(&[lines])]);
}

#[test]
fn a_small_word_inside_a_compound_keeps_its_hyphen() {
    let lines = "From today, and on each day, it logs the day-to-\nday work.";
    assert_eq!(Sample::of(&[text(72, 100, lines)]).outline(), [lines.replace('\n', "")]);
}

#[test]
fn numbers_rank_headings_before_their_size_does() {
    let page = styled("B", 10, 72, 80, "3. Duties") + &styled("B", 12, 72, 110, "3.1 Records") + &text(72, 140, REST);
    assert_eq!(Sample::of(&[page]).outline()[..2], ["## [3.] Duties", "### [3.1] Records"]);
}

#[test]
fn a_check_box_starts_an_item() {
    let lines = ["[x] Names and addresses of the staff", "[ ] Records of health and of absence"];
    assert_eq!(Sample::of(&[text(72, 100, &lines.join("\n"))]).outline(), lines);
}

#[test]
fn unused_soft_hyphens_do_not_hide_how_a_word_is_spelled() {
    let whole =
        "BT /R 10 Tf 72 692 Td (Each agre) Tj /Span<</ActualText<FEFF006500AD>>>BDC (e) Tj EMC (ment counts.) Tj ET ";
    let page = whole.to_owned() + &text(72, 130, "The parties sign this agree-\nment today.");
    assert_eq!(Sample::of(&[page]).outline(), ["Each agreement counts.", "The parties sign this agreement today."]);
}
