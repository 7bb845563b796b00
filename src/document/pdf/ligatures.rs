//! Mends ligatures that a font maps to nothing or to the wrong sign, as in "informa;on". Printing on a Mac does this.

use rustc_hash::{FxHashMap, FxHashSet};

use super::page::{Page, UNREADABLE, Word};

/// Each ligature, and common letter sequences in which it stands for the underscore.
const LIGATURES: [(&str, &[&str]); 9] = [
    ("ti", &["a_on", "c_on", "i_on", "p_on", "u_on", "_ve", "no_", "_es", "en_", "_me", "_ng", "_cle", "_cular"]),
    ("tt", &["wri_en", "mi_ed", "ma_er", "a_ach", "a_emp", "a_en", "le_er", "se_le", "a_est", "a_or", "a_ribu"]),
    ("tti", &["se_ng", "mi_ng", "pu_ng", "ve_ng"]),
    ("ft", &["a_er", "so_w", "dra_"]),
    ("tf", &["pla_orm", "por_ol"]),
    (
        "fi",
        &["con_d", "con_r", "con_g", "de_n", "eci_", "i_ed", "i_cat", "ene_t", "_rst", "_nal", "_nan", "_le", "_ve"],
    ),
    ("fl", &["con_ict", "re_ect", "in_uen", "_ow"]),
    ("ff", &["e_ect", "a_ect", "e_ort", "di_er", "o_er", "sta_", "su_er"]),
    ("ffi", &["su_cien", "a_lia", "o_c", "e_cien", "tra_c", "di_cul"]),
];

#[derive(Default)]
struct Votes {
    inside_words: usize,
    by_ligature: [usize; LIGATURES.len()],
    /// The endings of the words that it would mend. One name such as "theFile" proves nothing, however often it comes.
    endings: FxHashSet<String>,
}

pub fn mend(pages: &mut [Page]) {
    let mut votes = FxHashMap::<(char, bool), Votes>::default();
    for word in pages.iter().flat_map(|page| &page.words) {
        for (sign, before, after) in signs(word).filter(|&(_, before, after)| is_inside(before, after)) {
            let votes = votes.entry((sign, word.bold)).or_default();
            votes.inside_words += 1;
            for index in (0..LIGATURES.len()).filter(|&index| fits(index, before, after)) {
                votes.by_ligature[index] += 1;
                votes.endings.insert(after.chars().take(2).collect());
            }
        }
    }
    // A sign is a ligature only if it reads as the same one in most of the words that hold it.
    let winner = |votes: &Votes| {
        let (index, &count) = votes.by_ligature.iter().enumerate().rev().max_by_key(|&(_, count)| count)?;
        (votes.endings.len() >= 2 && count >= 3 && 2 * count > votes.inside_words).then_some(index)
    };
    for word in pages.iter_mut().flat_map(|page| &mut page.words) {
        let (mut mended, mut done) = (String::new(), 0);
        for (sign, before, after) in signs(word) {
            let usual = votes.get(&(sign, word.bold)).and_then(winner);
            // Several ligatures can share the sign for an unreadable glyph, so there each word has a say.
            let own = || usual.into_iter().chain(0..LIGATURES.len()).find(|&index| fits(index, before, after));
            let index = if sign == UNREADABLE { own().or(usual) } else { usual };
            let may_start = |index| sign == UNREADABLE || after.starts_with("me") && fits(index, before, after);
            if let Some(index) =
                index.filter(|&index| is_inside(before, after) || may_start(index) && fits(index, before, after))
            {
                mended.extend([&before[done..], LIGATURES[index].0]);
                done = before.len() + sign.len_utf8();
            }
        }
        if done > 0 {
            word.text = mended + &word.text[done..];
        }
    }
}

/// Each character that could be a mistaken ligature, with the text on either side.
fn signs(word: &Word) -> impl Iterator<Item = (char, &str, &str)> {
    let is_odd =
        |&(_, ch): &(usize, char)| !ch.is_ascii_lowercase() && !"-–—’'/.".contains(ch) && !('ß'..='ÿ').contains(&ch);
    word.text.char_indices().filter(is_odd).map(|(at, ch)| (ch, &word.text[..at], &word.text[at + ch.len_utf8()..]))
}

fn is_inside(before: &str, after: &str) -> bool {
    let is_plural = after.starts_with("s)") || after.starts_with("es)") || after.starts_with("ies)");
    before.ends_with(|ch: char| ch.is_ascii_alphabetic())
        && after.starts_with(|ch: char| ch.is_ascii_lowercase())
        && !is_plural
}

fn fits(index: usize, before: &str, after: &str) -> bool {
    LIGATURES[index].1.iter().filter_map(|context| context.split_once('_')).any(|(left, right)| {
        let end = before.len().checked_sub(left.len()).and_then(|start| before.get(start..));
        end.is_some_and(|end| end.eq_ignore_ascii_case(left)) && after.starts_with(right)
    })
}
