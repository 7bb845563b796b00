//! Drops headers, footers, page numbers, stamps and level watermarks.

use rustc_hash::FxHashMap;

use super::line::{Frame, Line, lines, quantile, words_of};
use crate::document::pdf::page::Page;

/// The share of a page's height, at the top and at the bottom, where furniture can lie.
const ZONE: f32 = 0.2;
/// The share that is margin on nearly any page.
const MARGIN: f32 = 0.08;

/// Where each text stands: the page's index, and the distance from the nearer edge.
type Places = FxHashMap<String, Vec<(usize, f32)>>;

pub fn remove(pages: &mut [Page], body_size: f32) {
    remove_watermarks(pages, body_size);
    let page_lines: Vec<_> =
        pages.iter_mut().map(|page| lines(std::mem::take(&mut page.words), Frame::default())).collect();
    let (mut exact, mut numbered) = (Places::default(), Places::default());
    let originals = originals(pages, &page_lines);
    for (index, (page, lines)) in
        pages.iter().zip(&page_lines).enumerate().filter(|&(index, _)| originals[index] == index)
    {
        for line in lines.iter().filter(|line| from_edge(line, page).abs() < ZONE * page.height) {
            exact.entry(line.text.clone()).or_default().push((index, from_edge(line, page)));
            numbered.entry(without_numbers(&line.text)).or_default().push((index, from_edge(line, page)));
        }
    }
    let count = (0..pages.len()).filter(|&index| originals[index] == index && !page_lines[index].is_empty()).count();
    // How close to the top and to the bottom the running text comes. A header lies further out.
    let reach = |side: f32| {
        let outermost = pages.iter().zip(&page_lines).filter_map(|(page, lines)| {
            let unique = lines.iter().filter(|line| {
                numbered.get(&without_numbers(&line.text)).is_none_or(|all| all.len() < count.clamp(2, 3))
            });
            quantile(unique.map(|line| side * from_edge(line, page)).filter(|&distance| distance > 0.0), 0.0)
        });
        quantile(outermost, 0.34).unwrap_or(f32::MAX)
    };
    let (top, bottom) = (reach(1.0), reach(-1.0));
    for ((page, mut lines), index) in pages.iter_mut().zip(page_lines).zip(originals) {
        let is_furniture = |line: &Line, inner: Option<&Line>| {
            let distance = from_edge(line, page);
            let repeats = |places: Option<&Vec<(usize, f32)>>| {
                let places = places.map_or(&[][..], Vec::as_slice);
                let nearby = places[places.partition_point(|place| place.0 + 20 < index)..].iter().take(60);
                nearby.filter(|place| place.0 != index && (place.1 - distance).abs() < 4.0).count()
            };
            let is_common = |repeats: usize| repeats > 0 && 5 * (repeats + 1) >= 2 * count.min(20);
            let (same, alike) = (repeats(exact.get(&line.text)), repeats(numbered.get(&without_numbers(&line.text))));
            let is_outside = distance.abs() + line.size < if distance > 0.0 { top } else { bottom };
            let in_margin = is_outside && distance.abs() < MARGIN * page.height;
            let is_apart = inner.is_none_or(|inner| (inner.y - line.y).abs() > 1.6 * line.size);
            let is_small = line.size < 0.92 * body_size;
            distance.abs() < ZONE * page.height
                && (line.words.iter().all(|word| word.furniture) && (alike > 0 || line.words.len() < 16)
                    || is_stamp(&line.text)
                    || is_page_number(&line.text) && (is_apart || in_margin || alike > 0)
                    || is_common(same) && (same > 1 || is_outside || is_apart)
                    || same > 0 && (in_margin || is_outside && is_small && is_apart)
                    || alike > 0
                        && !starts_part(&line.text)
                        && (in_margin || is_common(alike) && (is_apart || is_small)))
        };
        // Only lines with nothing but furniture between them and the edge can go.
        for _ in ["bottom", "top"] {
            while let [.., last] = &lines[..]
                && is_furniture(last, lines.iter().nth_back(1))
            {
                lines.pop();
            }
            lines.reverse();
        }
        page.words = words_of(lines);
    }
}

/// For each page, the first with the same text in its middle. A page that comes twice repeats more than its furniture.
fn originals(pages: &[Page], page_lines: &[Vec<Line>]) -> Vec<usize> {
    let mut firsts = FxHashMap::default();
    let original = |(index, (page, lines)): (usize, (&Page, &Vec<Line>))| {
        let middle = lines.iter().filter(|line| from_edge(line, page).abs() >= ZONE * page.height);
        let middle: Vec<String> = middle.map(|line| line.text.clone()).collect();
        if middle.len() < 3 { index } else { *firsts.entry(middle).or_insert(index) }
    };
    pages.iter().zip(page_lines).enumerate().map(original).collect()
}

/// Large type that stands in the same place on most pages.
fn remove_watermarks(pages: &mut [Page], body_size: f32) {
    let key = |word: &crate::document::pdf::page::Word| {
        (word.size > 2.2 * body_size).then(|| (word.text.clone(), word.x0 as i32, word.y as i32))
    };
    let mut counts = FxHashMap::<_, usize>::default();
    pages.iter().flat_map(|page| &page.words).filter_map(key).for_each(|key| *counts.entry(key).or_default() += 1);
    let most = (pages.len() / 2).max(1);
    for page in pages {
        page.words.retain(|word| key(word).is_none_or(|key| counts[&key] <= most));
    }
}

/// Negative in the lower half.
fn from_edge(line: &Line, page: &Page) -> f32 {
    if line.y < page.height / 2.0 { line.y } else { line.y - page.height }
}

fn without_numbers(text: &str) -> String {
    text.chars().filter(|ch| !ch.is_ascii_digit() && *ch != ' ').collect()
}

/// "Annex 1" and "Annex 2" at the top of their pages differ only in a number, as running heads do.
pub fn starts_part(text: &str) -> bool {
    let first = text.split(' ').next().unwrap_or_default().to_lowercase();
    ["annex", "annexure", "appendix", "schedule", "exhibit", "attachment", "part", "clause", "article", "section"]
        .contains(&first.as_str())
        && !text.to_lowercase().contains("page")
}

fn is_page_number(text: &str) -> bool {
    let text = text.to_lowercase().replace("p a g e", "page");
    let parts: Vec<_> = text.split([' ', '-', '–', '—', '/', '|', '[', ']']).filter(|part| !part.is_empty()).collect();
    let is_number = |part: &str| {
        let digits = part.trim_matches(['(', ')']);
        (1..=3).contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit())
            || part.len() <= 4 && part.bytes().all(|byte| b"ivx".contains(&byte))
    };
    parts.len() <= 4
        && parts.iter().any(|part| is_number(part))
        && parts.iter().all(|part| is_number(part) || matches!(*part, "page" | "p." | "of"))
}

/// What signing services print on every page.
fn is_stamp(text: &str) -> bool {
    let Some((name, id)) = text.split_once(": ") else { return false };
    let name = name.to_lowercase();
    ["envelope id", "document id", "doc id"].iter().any(|end| name.ends_with(end)) && !id.contains(' ')
}
