//! A comparison that was printed to PDF shows its deletions struck through.

use crate::document::pdf::page::{Page, Rect, Word};

/// Removes struck words, and tells whether there were any.
pub fn remove_struck(page: &mut Page) -> bool {
    let mut rules: Vec<Rect> = page.rules.iter().copied().filter(|rule| rule.is_level()).collect();
    rules.sort_by(|a, b| a.y0.total_cmp(&b.y0));
    let through = |word: &Word| {
        let from = rules.partition_point(|rule| rule.y0 < word.y - 0.48 * word.size);
        let (x0, x1, lowest) = (word.x0, word.x1, word.y - 0.17 * word.size);
        let level = rules.iter().enumerate().skip(from).take(64).take_while(move |(_, rule)| rule.y0 < lowest);
        level.filter(move |(_, rule)| rule.x0 < x1 && x0 < rule.x1)
    };
    // A strike starts and ends with its text. The line of a blank that was filled in too low runs on.
    let mut ends = vec![(false, false); rules.len()];
    for word in &page.words {
        for (index, rule) in through(word) {
            ends[index].0 |= rule.x0 > word.x0 - word.size;
            ends[index].1 |= rule.x1 < word.x1 + word.size;
        }
    }
    let mut found = false;
    for word in &mut page.words {
        let starts = std::mem::take(&mut word.starts);
        let strikes: Vec<_> =
            through(word).filter(|&(index, _)| ends[index] == (true, true)).map(|(_, rule)| rule).collect();
        if !strikes.is_empty() {
            found |= strike(word, starts, &strikes);
        }
    }
    page.words.retain(|word| !word.text.is_empty());
    found
}

/// Letter by letter, since an insertion often touches the deletion that it replaces.
fn strike(word: &mut Word, starts: Vec<f32>, rules: &[&Rect]) -> bool {
    let mut edges = starts.into_iter().chain([word.x1]).peekable();
    let length = word.text.len();
    word.text.retain(|_| {
        let middle = (edges.next().unwrap_or_default() + edges.peek().copied().unwrap_or_default()) / 2.0;
        !rules.iter().any(|rule| (rule.x0..rule.x1).contains(&middle))
    });
    word.text.len() < length
}
