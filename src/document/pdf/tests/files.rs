//! Files that are encrypted, damaged, scanned or too large.

use miniz_oxide::deflate::compress_to_vec_zlib;

use super::read;
use super::sample::{SCAN, Sample, grid, text};
use crate::document::Fault;
use crate::document::limits::MAX_NESTING;

const SENTENCE: &str = "The Processor acts only on instructions.";

/// One page with that sentence, saved with object streams and in each kind of encryption by make-files.sh.
const OPEN: [&[u8]; 5] = [
    include_bytes!("object-streams.pdf"),
    include_bytes!("rc4-40.pdf"),
    include_bytes!("rc4-128.pdf"),
    include_bytes!("aes-128.pdf"),
    include_bytes!("aes-256.pdf"),
];

fn plain() -> Vec<u8> {
    Sample::of(&[text(72, 100, SENTENCE)]).bytes()
}

fn replaced(bytes: &[u8], old: &str, new: &str) -> Vec<u8> {
    String::from_utf8_lossy(bytes).replacen(old, new, 1).into_bytes()
}

fn with_form(entries: &str, data: impl AsRef<[u8]>, times: usize) -> Vec<u8> {
    let mut sample = Sample::of(&[text(72, 100, SENTENCE) + &"/X Do ".repeat(times)]);
    sample.xobjects = format!("/X {}", sample.stream(&format!("/Subtype/Form{entries}"), data));
    sample.bytes()
}

#[test]
fn what_opens_without_a_password_is_read() {
    for file in OPEN {
        assert_eq!(read(file).unwrap().0[0].text, SENTENCE);
    }
    assert!(matches!(read(include_bytes!("password.pdf")), Err(Fault::Password)));
}

#[test]
fn what_viewers_repair_is_read() {
    let files = [
        [b"Content-Type: application/pdf\r\n\r\n", &plain()[..]].concat(),
        [&plain()[..], &[0; 3000]].concat(),
        replaced(&plain(), "startxref\n", "startxref\n1"),
        replaced(&plain(), "3 0 obj", "% This comment moves the later objects.\n3 0 obj"),
        replaced(&plain(), "xref\n0", "junk\n0"),
        replaced(&plain(), "/Length 7", "/Length 3"),
    ];
    for (index, file) in files.iter().enumerate() {
        assert_ne!(*file, plain());
        assert_eq!(read(file).map(|(blocks, _)| blocks[0].text.clone()).ok().as_deref(), Some(SENTENCE), "{index}");
    }
}

#[test]
fn a_truncated_file_is_refused_or_read_whole() {
    let file = Sample::of(&[text(72, 300, "One."), text(72, 300, "Two.")]).bytes();
    assert!(matches!(read(&file[..file.len() / 2]), Err(Fault::Damaged)));
    for length in 0..file.len() {
        assert!(read(&file[..length]).ok().is_none_or(|(blocks, _)| blocks.len() == 2), "{length}");
    }
}

#[test]
fn a_broken_stream_is_refused() {
    let mut packed = compress_to_vec_zlib(text(72, 200, "More text.").as_bytes(), 0);
    assert!(read(&with_form("/Filter/FlateDecode", &packed, 1)).is_ok());
    assert!(matches!(read(&with_form("/Filter/FlateDecode", &packed[..30], 1)), Err(Fault::Damaged)));
    packed[30] ^= 1;
    assert!(matches!(read(&with_form("/Filter/FlateDecode", &packed, 1)), Err(Fault::Damaged)));
}

#[test]
fn a_scan_is_refused_and_scanned_pages_are_listed() {
    let stamped = SCAN.to_owned() + &text(20, 20, "Envelope ID: 12AB-34CD");
    assert!(matches!(read(&Sample::of(&[&stamped, SCAN]).bytes()), Err(Fault::Scan)));
    let (_, notices) = read(&Sample::of(&[SCAN, &text(72, 100, SENTENCE), SCAN, &stamped, SCAN]).bytes()).unwrap();
    assert_eq!(notices.len(), 1);
    assert!(notices[0].message.contains("pages 1, 3–5"), "{notices:?}");
}

#[test]
fn a_font_without_meanings_is_refused_or_noted() {
    let read_with = |readable: &str| {
        let mut sample = Sample::of(&[text(72, 100, readable) + "BT /F 10 Tf 72 500 Td <0024002500260027> Tj ET"]);
        sample.fonts = "/F<</Subtype/Type0/Encoding/Identity-H/DescendantFonts[<<>>]>>".into();
        read(&sample.bytes())
    };
    assert!(matches!(read_with("A"), Err(Fault::Gibberish)));
    assert_eq!(read_with(SENTENCE).unwrap().1[0].id, "unreadable-characters");
}

#[test]
fn unpacking_and_nesting_are_bounded() {
    let comment = compress_to_vec_zlib(&vec![b'%'; 4 << 20], 1);
    assert!(matches!(read(&with_form("/Filter/FlateDecode", &comment, 51)), Err(Fault::UnpacksTooLarge)));

    let mut packed_objects = Sample::of(&[text(72, 100, SENTENCE)]);
    for _ in 0..6 {
        packed_objects.stream("/Type/ObjStm/N 0/First 0/Filter/FlateDecode", &comment);
    }
    assert!(matches!(read(&packed_objects.bytes()), Err(Fault::UnpacksTooLarge)));

    let mut nested = Sample::of(&["/X Do"]);
    for _ in 0..=MAX_NESTING {
        let entries = format!("/Subtype/Form/Resources<</XObject<<{}>>>>", nested.xobjects);
        nested.xobjects = format!("/X {}", nested.stream(&entries, "/X Do"));
    }
    assert!(matches!(read(&nested.bytes()), Err(Fault::TooDeep)));

    nested.catalog = format!("/Deep {}", "[".repeat(100_000));
    assert!(matches!(read(&nested.bytes()), Err(Fault::Damaged)));
}

#[test]
fn mutated_files_never_panic() {
    let page = text(72, 100, "1. One-\ntwo (a) x\n\n(b) three") + &text(200, 100, "a b c d\ne f\n\ng") + SCAN;
    let table = grid(&[72, 200, 350], &[400, 420, 450]) + &text(76, 414, "a\n\nb") + &text(204, 414, "c\n\nd");
    let mut sample = Sample::of(&[page.repeat(8) + &table, table + "BT /F 9 Tf 2 Tc 72 90 Td [<0001> 9 <0002>] TJ ET"]);
    let map = sample.stream("", "1 beginbfrange <0001><0009><00E9> endbfrange");
    sample.fonts = format!("/F<</Subtype/Type0/ToUnicode {map}/DescendantFonts[<</W[1[5 6] 3 9 4]>>]>>");
    let seeds = [&sample.bytes()[..], OPEN[0], OPEN[2], OPEN[3]];
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    let mut still_read = 0;
    for round in 0..1200 {
        let mut file = seeds[(round % 8_usize).saturating_sub(4)].to_vec();
        for _ in 0..1 + below(12) {
            let (at, alphabet) = (below(file.len()), b"0199-. []()<>/\\\xff");
            file[at] = alphabet[below(alphabet.len())];
        }
        still_read += usize::from(read(&file).is_ok());
    }
    assert!(still_read > 100, "the mutations should reach the layout too");
}

#[test]
fn the_cover_sheet_of_a_portfolio_or_a_form_is_not_checked() {
    let mut sample = Sample::of(&[text(72, 100, "Open this file in another viewer.")]);
    for (entry, is_refused) in
        [("/Collection<<>>", true), ("/NeedsRendering true", true), ("/NeedsRendering false", false)]
    {
        sample.catalog = entry.into();
        assert_eq!(matches!(read(&sample.bytes()), Err(Fault::Unsupported(_))), is_refused, "{entry}");
    }
}

#[test]
fn a_blank_page_needs_no_notice_but_text_drawn_as_outlines_does() {
    let outlines = "72 500 m 80 510 90 510 99 500 c f ".repeat(400);
    let (_, notices) = read(&Sample::of(&[&text(72, 100, SENTENCE), "", &outlines]).bytes()).unwrap();
    assert!(notices[0].message.contains("on page 3,"), "{notices:?}");
    assert_eq!(read(&Sample::of(&[outlines]).bytes()), Err(Fault::Scan));
    assert_eq!(read(&Sample::of(&[""]).bytes()), Err(Fault::Empty));
}

#[test]
fn a_zeroed_stretch_of_content_gets_a_notice() {
    let page = text(72, 100, &[SENTENCE; 4].join("\n"));
    let notices = |second: &str| read(&Sample::of(&[&text(72, 300, "The first page."), second]).bytes()).unwrap().1;
    for start in 0..=page.len() - 20 {
        let mut zeroed = page.clone();
        zeroed.replace_range(start..start + 20, &"\0".repeat(20));
        let found = notices(&zeroed);
        assert!(found.iter().any(|it| it.id == "damaged-pages" && it.message.contains("page 2")), "at {start}");
    }
    let black_picture = format!("BI /W 64 /H 1 /BPC 8 /CS /G ID {} EI\n", "\0".repeat(64));
    assert_eq!(notices(&format!("{black_picture}{page}\0\0")), []);
}
