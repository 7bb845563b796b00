//! However the example was saved or copied, it is the same agreement.

use super::{EXAMPLE, outline, read};
use crate::{Checker, Options, Status};

/// The example as a word processor would copy it.
fn plain() -> String {
    let lines = EXAMPLE.lines().filter(|line| !line.starts_with("| ---"));
    lines.map(|line| line.trim_matches(['#', '|', ' ']).replace("**", "").replace(" | ", "\t") + "\n").collect()
}

fn wrap(text: &str, width: usize, line_end: &str) -> String {
    let mut wrapped = String::new();
    for line in text.lines() {
        let is_row = line.contains(['|', '\t']);
        let mut used = 0;
        for word in line.split(' ') {
            if used > 0 && used + word.len() > width && !is_row {
                wrapped += line_end;
                used = 0;
            }
            wrapped += &format!("{word} ");
            used += word.len() + 1;
        }
        wrapped.push('\n');
    }
    wrapped
}

#[test]
fn in_every_encoding_and_with_every_line_end() {
    let text = EXAMPLE.replace("Customer's", "Customer’s").replace("Nuagerie", "Nuagérie");
    let marked = format!("\u{feff}{text}");
    let mut files: Vec<Vec<u8>> = vec![
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        text.replace(' ', "\u{a0}").replace("ss", "s\u{ad}s").replace("ll", "l\u{200b}l").into(),
        encoding_rs::WINDOWS_1252.encode(&text).0.into(),
        encoding_rs::WINDOWS_1252.decode(text.as_bytes()).0.into_owned().into(),
        marked.chars().flat_map(|ch| u32::from(ch).to_le_bytes()).collect(),
    ];
    for text in [&text, &marked] {
        files.extend([u16::to_le_bytes, u16::to_be_bytes].map(|unit| text.encode_utf16().flat_map(unit).collect()));
    }
    for (index, file) in files.iter().enumerate() {
        assert_eq!(outline(file), outline(&text), "file {index}");
    }
}

#[test]
fn at_every_wrapping() {
    for text in [EXAMPLE, &plain()] {
        for width in [50, 64, 72, 80, 100, 120] {
            let (wrapped, whole) = (outline(wrap(text, width, "\n")), outline(text));
            wrapped.iter().zip(&whole).for_each(|(wrapped, whole)| assert_eq!(wrapped, whole, "width {width}"));
            assert_eq!(wrapped.len(), whole.len());
        }
    }
}

#[test]
fn with_the_same_statuses_however_it_was_copied() {
    let checker = Checker::new();
    let statuses = |text: &str| -> Vec<Status> {
        let report = checker.check(&read(text).unwrap(), &Options::default());
        report.requirements.iter().map(|requirement| requirement.status).collect()
    };
    let tight = plain().replace("\n\n", "\n");
    let copies = [
        plain(),
        wrap(&tight, 60, "\n"),
        wrap(&tight, 90, "\n"),
        wrap(&plain(), 75, "\n\n"),
        wrap(EXAMPLE, 75, "\n\n"),
        tight,
    ];
    let expected = statuses(EXAMPLE);
    for (index, copy) in copies.iter().enumerate() {
        assert_eq!(statuses(copy), expected, "copy {index}");
    }
}
