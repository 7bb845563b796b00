//! Seeded properties of the whole checker on damaged input.

mod spans;

use dpa_check::{Checker, Document, Format, Input, Method, Options, Report, Review};
use fastrand::Rng;
use spans::{assert_spans_show_their_text, passages};

const EXAMPLE: &str = include_str!("../../examples/example-dpa.md");
const FLAGGED: &str = "\n\nThe Processor may use the personal data for its own purposes.\n";
/// Characters of several bytes, marks that combine, and letters whose length changes with their case.
const AWKWARD: [&str; 10] = ["😀", "👩‍⚖️", "🇪🇺", "e\u{301}", "q\u{323}\u{307}", "İ", "ẞ", "\u{212a}", "’", "条"];
const MARKS: [&str; 14] =
    ["(", ")", ":", ";", ".", ",", "\"", "\n", "\n\n(a) ", " not ", " and ", " | ", " 99999999999999999999 days ", "-"];

fn check(checker: &Checker, document: Document, method: Method) -> Report {
    let mut options = Options::default();
    options.method = method;
    let report = checker.check(&document, &options);
    assert_spans_show_their_text(&document, &report);
    assert!(
        report.requirements.iter().all(|it| (0.0..=1.0).contains(&it.score) && (0.0..=1.0).contains(&it.confidence))
    );
    let review = Review::new(document, options, report.clone());
    assert_eq!(Review::open(&review.save()).unwrap(), review);
    assert!(!review.export(Format::Html).unwrap().is_empty());
    report
}

fn pick<'a>(random: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[random.usize(..choices.len())]
}

#[test]
fn any_bytes_give_a_report_or_a_clear_error() {
    let (checker, mut random, mut reports) = (Checker::new(), Rng::with_seed(1), 0);
    let starts = ["", "", "%PDF-1.7\n", "PK\x03\x04", r"{\rtf1 ", "<html>", "<?xml?><office:document >"];
    for _ in 0..300 {
        let mut bytes = pick(&mut random, &starts).as_bytes().to_vec();
        for _ in 0..random.usize(..8) {
            bytes.extend(EXAMPLE.bytes().skip(random.usize(..EXAMPLE.len())).take(random.usize(..120)));
            bytes.extend((0..random.usize(..4)).map(|_| random.u8(..)));
        }
        bytes.extend(random.bool().then_some(b'}'));
        match Document::read(&[Input { name: "odd.bin", bytes: &bytes }]) {
            Ok(document) => {
                check(&checker, document, Method::Default);
                reports += 1;
            }
            Err(error) => assert!(error.to_string().contains("odd.bin") && error.to_string().contains(". "), "{error}"),
        }
    }
    assert!((30..270).contains(&reports), "{reports} of 300 gave a report");
}

#[test]
fn mutated_and_shuffled_agreements_are_checked() {
    let (checker, mut random) = (Checker::new(), Rng::with_seed(2));
    for round in 0..60 {
        let mut lines: Vec<&str> = EXAMPLE.split_inclusive('\n').collect();
        random.shuffle(&mut lines);
        let mut words: Vec<&str> = lines[..lines.len() / 2].iter().flat_map(|line| line.split_inclusive(' ')).collect();
        for _ in 0..round * 2 {
            let (at, other) = (random.usize(..words.len()), random.usize(..words.len()));
            match random.u8(..4) {
                0 => words.swap(at, other),
                1 => words[at] = "",
                2 => words.insert(at, pick(&mut random, &MARKS)),
                _ => words.insert(at, pick(&mut random, &AWKWARD)),
            }
        }
        let method = if round % 3 == 0 { Method::Paper } else { Method::Default };
        check(&checker, Document::from_text(&words.concat()).unwrap(), method);
    }
}

#[test]
fn spans_show_their_text_among_emoji_and_combining_marks() {
    let (checker, mut random) = (Checker::new(), Rng::with_seed(3));
    let (mut awkward_passages, mut roles) = ([0; 4], 0);
    for round in 0..20 {
        let mut text = String::new();
        for character in EXAMPLE.chars().chain(FLAGGED.chars()) {
            text.push(character);
            if random.u8(..if character == ' ' { 12 } else { 250 }) == 0 {
                text += pick(&mut random, &AWKWARD);
                text.push(' ');
            }
        }
        let method = if round % 4 == 0 { Method::Paper } else { Method::Default };
        let report = check(&checker, Document::from_text(&text).unwrap(), method);
        for (count, passages) in awkward_passages.iter_mut().zip(passages(&report)) {
            *count += passages.iter().filter(|passage| !passage.text.is_ascii()).count();
            roles += passages.iter().map(|passage| passage.roles.len()).sum::<usize>();
        }
    }
    assert!(roles > 0 && !awkward_passages.contains(&0), "a kind of span went untested: {awkward_passages:?}");
}
