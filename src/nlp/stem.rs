//! Base forms of words: the stem, whatever the part of speech, and the lemma for a given one.

use super::Upos;
use crate::lexicon::{self, Entry, WordClass};

/// The base form of a folded word: the same for all its inflections, whatever the part of speech.
pub fn stem(folded: &str) -> String {
    if let Some(base) = fixed(folded) {
        return base.to_owned();
    }
    if folded.len() < 3 {
        return folded.to_owned();
    }
    let entry = lexicon::entry(folded);
    let regular = entry.regular_base(folded, &[WordClass::Noun, WordClass::Verb]);
    let irregular = |class| entry.irregular_base(folded, class).map(str::to_owned);
    match (irregular(WordClass::Verb), regular) {
        (Some(base), _) => base,
        (None, Some((base, found))) if found.is(WordClass::Verb) => base,
        // The singular may be a verb's form: "findings" goes with "finding", and so with "find".
        (None, Some((base, _))) => irregular(WordClass::Noun).unwrap_or_else(|| stem(&base)),
        (None, None) if entry == Entry::default() => guess(folded),
        (None, None) => irregular(WordClass::Noun).unwrap_or_else(|| folded.to_owned()),
    }
}

/// The dictionary form of a folded word that has the given tag: "processing" stays as a noun, and is "process" as a verb.
pub fn lemma(folded: &str, tag: Upos) -> String {
    match (fixed(folded), tag.word_class()) {
        (Some(base), _) => base.to_owned(),
        (None, None) => folded.to_owned(),
        (None, Some(class)) => lexicon::base_form(folded, class).unwrap_or_else(|| {
            let inflects = class == WordClass::Verb || (class == WordClass::Noun && folded.ends_with('s'));
            if inflects { guess(folded) } else { folded.to_owned() }
        }),
    }
}

/// Function words, which WordNet leaves out, and words that only look like an inflection of another.
fn fixed(word: &str) -> Option<&str> {
    Some(match word {
        "am" | "is" | "are" | "was" | "were" | "been" | "being" | "'m" | "'re" => "be",
        "has" | "had" | "having" | "'ve" => "have",
        "does" | "did" | "done" | "doing" => "do",
        "ca" => "can",
        "wo" | "'ll" => "will",
        "sha" => "shall",
        "'d" => "would",
        "n't" => "not",
        "apis" => "api",
        "bit" | "data" | "ethics" | "feed" | "gas" | "ground" | "lay" | "media" | "might" | "news" | "premises"
        | "series" | "species" | "afterwards" | "always" | "anything" | "besides" | "during" | "everything"
        | "hers" | "his" | "its" | "nothing" | "notwithstanding" | "ours" | "ourselves" | "perhaps" | "something"
        | "sometimes" | "theirs" | "themselves" | "this" | "thus" | "towards" | "whereas" | "yes" | "yours" => word,
        _ => return None,
    })
}

/// Strips an ending from a word that WordNet lacks, by its shape alone.
fn guess(word: &str) -> String {
    if word.len() < 4 || !word.bytes().all(|b| b.is_ascii_lowercase()) {
        return word.to_owned();
    }
    if let Some(root) = word.strip_suffix("ies").or_else(|| word.strip_suffix("ied")).filter(|root| root.len() > 1) {
        return format!("{root}y");
    }
    if ["sses", "shes", "ches", "xes"].iter().any(|ending| word.ends_with(ending)) {
        return word[..word.len() - 2].to_owned();
    }
    if let Some(root) = word.strip_suffix('s') {
        return if root.ends_with(['s', 'u', 'i']) { word } else { root }.to_owned();
    }
    let root = word.strip_suffix("ing").or_else(|| word.strip_suffix("ed").filter(|root| !root.ends_with('e')));
    let Some(root) = root.filter(|root| root.len() > 1 && root.contains(['a', 'e', 'i', 'o', 'u', 'y'])) else {
        return word.to_owned();
    };
    match root.as_bytes() {
        [.., a, b] if a == b && b"bgmnprt".contains(b) => root[..root.len() - 1].to_owned(),
        [.., b's', b's'] => root.to_owned(),
        [.., b'c' | b's' | b'u' | b'v' | b'z']
        | [.., b'a', b't' | b'g']
        | [.., b'i' | b'u', b'r' | b'd']
        | [.., b'b' | b'd' | b'p', b'l'] => format!("{root}e"),
        _ => root.to_owned(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn all_inflections_share_one_stem() {
        let families = "process processes processed processing, write writes wrote written writing writings, \
            bind binds bound binding, be is are been, party parties, instruction instructions, data, premises, news, \
            measure measures measured, use uses used using, notify notifies notified notifying, base bases based, \
            transfer transfers transferred transferring, store stores stored storing, need needs needed, \
            agree agrees agreed agreeing, find finds found finding findings, analysis analyses, status statuses, \
            criterion criteria, child children, breach breaches breached, ground grounds, business businesses, \
            fulfill fulfills fulfilled, cookie cookies, loss losses, add added, unauthorized, unless, basis, \
            subprocessor subprocessors, subprocess subprocessing, pseudonymize pseudonymized pseudonymizing, \
            can ca, will wo 'll, not n't, day days, law laws, term terms, copy copies copied, fee fees, thing things";
        for family in families.split(", ") {
            for word in family.split(' ') {
                assert_eq!(Some(stem(word).as_str()), family.split(' ').next(), "{word}");
            }
        }
    }

    #[test]
    fn the_lemma_follows_the_tag() {
        assert_eq!(lemma("processing", Upos::Noun), "processing");
        assert_eq!(lemma("processing", Upos::Verb), "process");
        assert_eq!(lemma("stricter", Upos::Adj), "strict");
        assert_eq!(lemma("subprocessors", Upos::Noun), "subprocessor");
    }
}
