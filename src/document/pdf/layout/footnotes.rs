//! Takes footnotes off the foot of a page, and their marks out of its text.

use super::line::Line;
use crate::document::pdf::page::Rect;

/// A footnote's mark, if it starts on this page, and its lines.
pub type Footnote = (Option<String>, Vec<Line>);

pub fn take(lines: &mut Vec<Line>, rules: &[Rect], height: f32, body_size: f32) -> Vec<Footnote> {
    let raised = |line: &Line| -> Vec<String> {
        let marks = line.words[1..].iter().filter(|word| line.is_raised(word) && is_mark(&word.text));
        marks.map(|word| word.text.clone()).collect()
    };
    let references: Vec<String> = lines.iter().flat_map(raised).take(100).collect();
    let mark = |line: &Line| {
        let first = line.words.first().filter(|_| line.words.len() > 1)?;
        let mark = first.text.trim_end_matches('.');
        let is_known = references.iter().any(|known| bare(known) == bare(mark));
        (is_mark(mark) && line.is_raised(first) || is_known).then(|| mark.to_owned())
    };
    let is_small = |line: &Line| line.size < 0.95 * body_size;
    let starts_notes = |index: usize| {
        let (above, line) = (&lines[index - 1], &lines[index]);
        let is_ruled_off = rules.iter().any(|rule| {
            (above.y + 0.4 * above.size..line.y - 0.6 * line.size).contains(&rule.y0)
                && line.y - rule.y0 < 3.5 * line.size
                && (rule.x0 - line.x0).abs() < 2.0 * line.size
                && (40.0..0.5 * line.frame.width()).contains(&rule.width())
        });
        if mark(line).is_some() {
            is_small(line) && (!is_small(above) || line.y - above.y > 2.0 * line.size)
                || is_ruled_off && line.is_raised(&line.words[0])
        } else {
            // The rest of a note from the page before, or a note whose marks are not raised.
            let is_note = line.text.starts_with(char::is_lowercase) || starts_with_mark(line);
            is_ruled_off && is_small(line) && !is_small(above) && is_note
        }
    };
    let (mut start, mut largest) = (lines.len(), 0.0_f32);
    for index in (1..lines.len()).rev().take(60).take_while(|&index| lines[index].y > 0.4 * height) {
        largest = largest.max(lines[index].size);
        if largest < 1.08 * lines[index].size && starts_notes(index) {
            start = index;
        }
    }
    let mut notes: Vec<Footnote> = Vec::new();
    for mut line in lines.split_off(start) {
        match (mark(&line), notes.last_mut()) {
            (None, Some((_, lines))) if !(starts_with_mark(&line) && lines.last().is_some_and(Line::is_finished)) => {
                lines.push(line)
            }
            (None, _) if line.words.len() == 1 || !is_mark(&line.words[0].text) => notes.push((None, vec![line])),
            _ => {
                let text = Line::new(line.words.split_off(1), line.frame);
                notes.push((line.words.pop().map(|mark| mark.text), Vec::from_iter(text)));
            }
        }
    }
    for line in lines {
        let is_noted = |text: &String| notes.iter().any(|(mark, _)| mark.as_deref().map(bare) == Some(bare(text)));
        if raised(line).iter().any(is_noted) {
            let kept = line.words.iter().filter(|word| !(line.is_raised(word) && is_noted(&word.text)));
            if let Some(without_marks) = Line::new(kept.cloned().collect(), line.frame) {
                *line = without_marks;
            }
        }
    }
    notes
}

fn starts_with_mark(line: &Line) -> bool {
    line.text.starts_with(char::is_numeric) || is_mark(&line.words[0].text)
}

fn bare(mark: &str) -> &str {
    mark.trim_matches(['(', ')', '[', ']', '.'])
}

fn is_mark(text: &str) -> bool {
    let text = bare(text);
    (1..=3).contains(&text.chars().count()) && text.chars().all(|ch| ch.is_ascii_digit() || "*∗†‡".contains(ch))
}
