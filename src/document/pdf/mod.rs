//! PDF. `extract` finds the words that each page shows, and `layout` reads them as a person would.

mod extract;
mod layout;
mod ligatures;
mod page;
#[cfg(test)]
mod tests;

use std::collections::BTreeSet;

use super::{Contents, Fault};
use crate::Notice;
use page::{Page, UNREADABLE};

/// A picture of a page with fewer characters than this on it is a scan with a stamp or a filled field.
const MIN_CHARACTERS_ON_PICTURE: usize = 150;

pub(super) fn read(bytes: &[u8]) -> Result<Contents, Fault> {
    let (mut pages, damaged) = extract::pages(bytes)?;
    let struck: BTreeSet<u32> =
        pages.iter_mut().filter_map(|page| layout::remove_struck(page).then_some(page.number)).collect();
    ligatures::mend(&mut pages);
    layout::remove_furniture(&mut pages);

    let (mut unread, mut patchy) = (pages.iter().map(|page| page.number).collect::<BTreeSet<_>>(), BTreeSet::new());
    let is_blank = |page: &&Page| page.words.is_empty() && !page.has_artwork;
    let blank: BTreeSet<u32> = pages.iter().filter(is_blank).map(|page| page.number).collect();
    let (mut all_readable, mut all_unreadable) = (0, 0);
    for page in &mut pages {
        let (readable, unreadable) = count_characters(page);
        (all_readable, all_unreadable) = (all_readable + readable, all_unreadable + unreadable);
        if unreadable > readable {
            page.words.clear();
        } else if readable > if page.is_picture { MIN_CHARACTERS_ON_PICTURE } else { 0 } {
            unread.remove(&page.number);
            patchy.extend((unreadable > 2).then_some(page.number));
        }
    }
    if 3 * all_unreadable > all_readable {
        return Err(Fault::Gibberish);
    }
    if pages.iter().all(|page| unread.contains(&page.number)) {
        if !damaged.is_empty() {
            return Err(Fault::Damaged);
        }
        return Err(if unread == blank { Fault::Empty } else { Fault::Scan });
    }
    let unread = &unread - &blank;
    let notices = [
        (
            "pages-without-text",
            unread,
            "No readable text was found on {}, so nothing there was checked. If that is a scan, run text recognition (OCR) on the file and check it again.",
        ),
        (
            "unreadable-characters",
            patchy,
            "Some characters on {} could not be read, because their font does not say what they are. Read those passages yourself, or check the Word original.",
        ),
        (
            "damaged-pages",
            damaged,
            "The file is damaged on {}, so text may be missing there. Download or save it again, and check the new copy.",
        ),
        ("tracked-changes", struck, "Text that is struck through on {} was read as deleted."),
    ];
    let notices = notices.into_iter().filter(|(_, pages, _)| !pages.is_empty());
    let notices = notices.map(|(id, pages, message)| Notice::new(id, message.replace("{}", &page_list(&pages))));
    Ok((layout::blocks(pages), notices.collect()))
}

/// How many characters are readable, and how many are not.
fn count_characters(page: &Page) -> (usize, usize) {
    let characters = || page.words.iter().flat_map(|word| word.text.chars());
    let unreadable = characters().filter(|&ch| ch == UNREADABLE).count();
    (characters().count() - unreadable, unreadable)
}

/// "page 4", or "pages 2, 5–7".
fn page_list(pages: &BTreeSet<u32>) -> String {
    let pages: Vec<u32> = pages.iter().copied().collect();
    let runs = pages.chunk_by(|page, next| page + 1 == *next).map(|run| match run {
        [first, _, .., last] => format!("{first}–{last}"),
        _ => run.iter().map(u32::to_string).collect::<Vec<_>>().join(", "),
    });
    format!("{} {}", if pages.len() == 1 { "page" } else { "pages" }, runs.collect::<Vec<_>>().join(", "))
}
