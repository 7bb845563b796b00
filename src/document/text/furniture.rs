//! Removes the page numbers, headers and footers that come along when a PDF is copied.

use rustc_hash::{FxHashMap, FxHashSet};

use super::headings;
use super::line::Line;

/// The fewest bytes of text between two headers of the same wording, or between two page numbers.
const SHORTEST_PAGE: usize = 500;
/// How many lines from the edge of a page a header can stand.
const MARGIN: isize = 6;
const MAX_HEADER_WORDS: usize = 40;

pub fn remove(lines: Vec<Line>) -> Vec<Line> {
    let offsets = lines.iter().scan(0, |sum, line| Some(std::mem::replace(sum, *sum + line.text.len())));
    let offsets: Vec<usize> = offsets.collect();
    let repeats = repeats(&lines, &offsets);
    let mut is_furniture = page_numbers(&lines, &offsets, &repeats.iter().flatten().copied().collect());
    let edges: Vec<usize> = (0..lines.len()).filter(|&index| lines[index].starts_page || is_furniture[index]).collect();
    let interrupts = |index: usize| {
        let before = index.checked_sub(1).map(|before| &lines[before]).filter(|before| before.has_words(6));
        !lines[index].text.starts_with(char::is_lowercase)
            && before.zip(lines.get(index + 1)).is_some_and(|(before, after)| before.runs_into(after))
    };
    for places in repeats {
        let at_edges = level_with_edges(&places, &edges);
        let interruptions = places.iter().filter(|&&index| interrupts(index)).count();
        // A sentence may well stand twice in an agreement.
        let fewest = if lines[places[0]].is_finished() { 3 } else { 2 };
        if at_edges.len() >= fewest && 2 * at_edges.len() > places.len() && 3 * at_edges.len() >= edges.len() {
            at_edges.into_iter().for_each(|index| is_furniture[index] = true);
        } else if interruptions >= 2 && !lines[places[0]].has_words(9) {
            places.into_iter().filter(|&index| index > 0).for_each(|index| is_furniture[index] = true);
        }
    }
    lines.into_iter().zip(is_furniture).filter_map(|(line, is_furniture)| (!is_furniture).then_some(line)).collect()
}

/// The places that lie at one and the same distance from the edge of a page, as headers and footers do.
fn level_with_edges(places: &[usize], edges: &[usize]) -> Vec<usize> {
    let at_distance = |distance: isize| -> Vec<usize> {
        let is_level =
            |place: &usize| place.checked_add_signed(distance).is_some_and(|edge| edges.binary_search(&edge).is_ok());
        places.iter().copied().filter(is_level).collect()
    };
    (-MARGIN..=MARGIN).map(at_distance).max_by_key(Vec::len).unwrap_or_default()
}

/// The places of each short line that comes again, a page or more later.
fn repeats(lines: &[Line], offsets: &[usize]) -> Vec<Vec<usize>> {
    let mut places: FxHashMap<String, Vec<usize>> = FxHashMap::default();
    for (index, line) in lines.iter().enumerate() {
        let is_sentence_end = line.text.starts_with(char::is_lowercase) && (line.is_finished() || line.has_words(4));
        let could_be_header =
            line.is_prose() && !line.has_words(MAX_HEADER_WORDS) && !line.has_label() && !is_sentence_end;
        if could_be_header && !headings::starts_part(&line.text) && !headings::has_modal(&line.text) && !line.leads_in()
        {
            places.entry(line.text.replace(|ch: char| ch.is_ascii_digit(), "")).or_default().push(index);
        }
    }
    let are_apart = |places: &Vec<usize>| {
        let close = places.windows(2).filter(|pair| offsets[pair[1]] - offsets[pair[0]] < SHORTEST_PAGE);
        4 * close.count() < places.len()
    };
    places.into_values().filter(|places| places.len() > 1 && are_apart(places)).collect()
}

fn page_numbers(lines: &[Line], offsets: &[usize], repeated: &FxHashSet<usize>) -> Vec<bool> {
    let mut is_number: Vec<bool> = lines.iter().map(|line| line.is_prose() && names_page(line)).collect();
    // A bare number is a page's if it counts on from the one a page before, unless it stands over a title.
    let bare = lines.iter().enumerate().filter(|(_, line)| line.is_prose()).filter_map(|(index, line)| {
        let number = line.text.trim_matches(['-', '–', ' ']).split('/').next()?.trim_end();
        Some((index, number.parse::<u8>().ok().filter(|_| line.text.len() < 12)?))
    });
    let numbers_title = |index: usize| {
        let is_title = |next: &Line| !next.has_label() && headings::could_be_title(&next.text) && !next.is_finished();
        !repeated.contains(&(index + 1)) && lines.get(index + 1).is_some_and(is_title)
    };
    let mut latest = FxHashMap::default();
    for (index, number) in bare {
        let before = number.checked_sub(1).and_then(|number| latest.get(&number)).copied();
        let is_next_page = |&before: &usize| {
            offsets[index] - offsets[before] > SHORTEST_PAGE || is_number[before] && repeated.contains(&(index + 1))
        };
        if let Some(before) = before.filter(is_next_page)
            && !(numbers_title(before) && numbers_title(index))
        {
            (is_number[before], is_number[index]) = (true, true);
        }
        latest.insert(number, index);
    }
    is_number
}

/// "Page 3", "3 | Page", or a short line that ends with "Page 3 of 12".
fn names_page(line: &Line) -> bool {
    if line.has_words(14) || line.is_finished() {
        return false;
    }
    let text = line.text.replace("P a g e", "Page");
    let words = text.split([' ', '|', '/', '-', '–']).filter(|word| !word.is_empty());
    let words: Vec<&str> = words.map(|word| if word.parse::<u16>().is_ok() { "0" } else { word }).collect();
    matches!(
        words[..],
        ["Page" | "page" | "PAGE", "0"] | ["0", "Page"] | ["0", "of", "0"] | ["page" | "PAGE", "0", "of" | "OF", "0"]
    ) || matches!(words[..], [.., "Page", "0", "of", "0"] | [.., "Page", "0", "0"])
}
