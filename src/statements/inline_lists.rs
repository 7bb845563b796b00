//! Finds lists inside a sentence, so that "shall (a) delete and (b) confirm" reads as it would on separate lines.

use std::ops::Range;

use super::outline::{Style, ordinal};
use super::{Dictionary, Function, Word};

/// A lead-in and its items, as ranges of words without their labels. The lead-in can be empty.
pub(super) struct InlineList {
    pub lead: Range<usize>,
    pub items: Vec<Range<usize>>,
}

/// The outermost list in the words. `is_item` says that they are already an item under some lead-in.
pub(super) fn find(words: &[Word], dictionary: &Dictionary<'_>, is_item: bool) -> Option<InlineList> {
    let labels: Vec<_> = (0..words.len()).filter_map(|index| label_at(words, index, dictionary)).collect();
    let in_sequence = labels.iter().enumerate().find_map(|(index, (_, first))| {
        let style = [Style::Letter, Style::Roman, Style::Number].into_iter().find(|&s| ordinal(first, s) == Some(1))?;
        let mut marks = Vec::new();
        for (range, text) in &labels[index..] {
            if ordinal(text, style) == Some(marks.len() + 1) {
                marks.push(range.clone());
            }
        }
        (marks.len() > 1).then_some(marks)
    });
    let semicolons = || (0..words.len()).filter(|&index| words[index].function == Function::Semicolon);
    // A list that began on an earlier line goes on here with later labels.
    let continued: Vec<_> = labels
        .iter()
        .map(|(range, _)| range.clone())
        .filter(|range| {
            words[range.start.saturating_sub(2)..range.start].iter().any(|w| w.function == Function::Semicolon)
        })
        .collect();
    let marks = match in_sequence {
        Some(marks) if continued.first().is_none_or(|first| marks[0].start <= first.start) => marks,
        _ if !continued.is_empty() && is_item => std::iter::once(0..0).chain(continued).collect(),
        Some(marks) => marks,
        None => {
            let first_semicolon = semicolons().find(|&index| index + 2 < words.len())?;
            let colon = words[..first_semicolon].iter().position(|word| word.function == Function::Colon)?;
            std::iter::once(colon + 1..colon + 1).chain(semicolons().map(|index| index + 1..index + 1)).collect()
        }
    };
    let ends = marks.iter().skip(1).map(|mark| mark.start).chain([words.len()]);
    let items = marks.iter().zip(ends).map(|(mark, end)| mark.end..end);
    let has_content = |item: &Range<usize>| words[item.clone()].iter().any(|word| word.function == Function::Content);
    let items: Vec<_> = items.filter(has_content).collect();
    (items.len() > 1).then(|| InlineList { lead: 0..marks[0].start, items })
}

/// "(a)" or "a)" at this index, unless it is part of a reference such as "clause 4(a)" or of "two (2)".
fn label_at<'a>(words: &[Word], index: usize, dictionary: &'a Dictionary<'_>) -> Option<(Range<usize>, &'a str)> {
    let text = dictionary.text(&words[index]);
    if text.len() > 4 || words.get(index + 1)?.function != Function::Close {
        return None;
    }
    let start = if index > 0 && words[index - 1].function == Function::Open { index - 1 } else { index };
    let is_reference = start.checked_sub(1).map(|before| &words[before]).is_some_and(|before| {
        let name = dictionary.text(before).trim_end_matches(['s', '.']);
        before.is_number()
            || (before.function == Function::Close && before.end == words[start].start)
            || matches!(
                name,
                "clause" | "subclause" | "paragraph" | "section" | "subsection" | "point" | "item" | "lit"
            )
            || matches!(name, "one" | "two" | "three")
            || (start == index && words[index].is_number() && !before.function.is_pause())
    });
    (!is_reference).then_some((start..index + 2, text))
}
