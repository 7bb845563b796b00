//! Reads proper names out of a sentence: those with a legal form, subjects, and names given in quotation marks.

use std::ops::Range;

use super::names::NameKind;
use crate::lexicon;
use crate::patterns::Chart;
use crate::rules::Wording;
use crate::statements::{Function, Word, quotations};

const LONGEST_NAME: usize = 7;

pub(super) fn find(words: &[Word], text: &str, chart: &Chart, wording: &Wording) -> Vec<(Range<usize>, NameKind)> {
    let written = |index: usize| &text[words[index].start as usize..words[index].end as usize];
    let is_term = |index: usize| chart.hits(wording.not_a_name).iter().any(|hit| hit.range().contains(&index));
    let mut found = Vec::new();
    for form in chart.hits(wording.legal_form).iter().map(|hit| hit.range()) {
        let end = form.start - usize::from(form.start > 0 && words[form.start - 1].function == Function::Comma);
        let mut start = run_start(words, end, written);
        // A brand can be written in lower case, but then it is no ordinary word.
        if start == end && end > 0 && words[end - 1].function == Function::Content && !words[end - 1].symbols.is_known()
        {
            start -= 1;
        }
        let is_form = match written(form.start) {
            // After a comma it is a county.
            "Co." => end == form.start,
            "AS" | "SA" | "SE" | "AB" | "AG" | "KG" | "OY" | "LIMITED" => {
                !words.iter().all(|word| word.capital || word.function != Function::Content) || words.len() < 8
            }
            form => {
                form.len() > 2 && (form.contains(char::is_uppercase) || form.contains('.') || form == "plc")
                    || form == "Oy"
                    || form == "BV"
                    || matches!(form, "NV" | "UG" | "eG" | "OÜ" | "A" | "kommune" | "ehf")
            }
        };
        if start < end && is_form && !(start..end).all(is_term) {
            found.extend([(start..form.end, NameKind::Legal), (start..end, NameKind::Short)]);
        }
    }
    // "University of Leeds", "Calder Vale Trust".
    for body in chart.hits(wording.institution).iter().map(|hit| hit.range()).filter(|body| words[body.start].capital) {
        let start = run_start(words, body.start, written);
        let is_part = |&at: &usize| {
            let joins = matches!(written(at), "of" | "for" | "de" | "des" | "van")
                && words.get(at + 1).is_some_and(|w| w.capital);
            joins || (words[at].capital && words[at].function == Function::Content && !words[at].opens_quote)
        };
        // "College Green" is a street, and "Stichting Groen" a name.
        let leads = !lexicon::is_word(&written(body.start).to_lowercase())
            || words.get(body.end).is_some_and(|next| !next.capital);
        let end =
            body.end + (body.end..words.len()).take(if leads { LONGEST_NAME } else { 0 }).take_while(is_part).count();
        if end - start > 1 && !(start..end).any(|at| !body.contains(&at) && is_term(at)) {
            found.push((start..end, NameKind::Legal));
        }
    }
    for (end, next) in words.iter().enumerate().skip(1) {
        let is_subject =
            next.function.is_modal() || next.function == Function::FiniteBe || (next.tagged_verb && !next.capital);
        let is_quoted = words[end - 1].closes_quote;
        if is_subject || is_quoted {
            let start = run_start(words, end, written);
            if start < end && (!is_quoted || words[start].opens_quote) && !is_term(end - 1) && written(start).len() > 1
            {
                found.push((start..end, NameKind::Short));
            }
        }
    }
    // "Person in Charge".
    for phrase in quotations(words, LONGEST_NAME) {
        let (first, last) = (phrase.start, phrase.end - 1);
        let has_preposition = words[first..last].iter().any(|word| word.function == Function::Preposition);
        if words[first].capital && has_preposition && !is_term(first) && !is_term(last) {
            found.push((phrase, NameKind::Short));
        }
    }
    found
}

/// Where the run of capitalised words that ends here begins.
fn run_start<'a>(words: &[Word], end: usize, written: impl Fn(usize) -> &'a str) -> usize {
    let mut start = end;
    while start > 0 && end - start < LONGEST_NAME && (start == end || !words[start].opens_quote) {
        let (word, text) = (&words[start - 1], written(start - 1));
        let has_letters = text.bytes().filter(u8::is_ascii_alphabetic).count() > 3;
        let is_brand = text.contains(char::is_uppercase) || (word.is_number() && has_letters);
        let is_inside_name = start > 1 && words[start - 2].capital && text.contains(char::is_lowercase);
        let is_name_word = is_brand
            && (word.function == Function::Content
                || (word.function == Function::Preposition && is_inside_name)
                || (word.function == Function::Adverb && !word.symbols.is_known() && start == end))
            && !text.contains('@');
        let is_ampersand = text == "&" && start < end && start > 1 && words[start - 2].capital;
        if !(is_name_word || is_ampersand) || (start < end && word.closes_quote) {
            break;
        }
        start -= 1;
    }
    start
}
