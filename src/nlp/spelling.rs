//! One spelling for each word.

use super::tokens::is_invisible;

/// British beginnings of words, and their American forms. Sorted by first letter.
const VARIANTS: &[(&str, &str)] = &[
    ("acknowledgement", "acknowledgment"),
    ("amongst", "among"),
    ("analysed", "analyzed"),
    ("analysing", "analyzing"),
    ("artefact", "artifact"),
    ("behaviour", "behavior"),
    ("cancelled", "canceled"),
    ("cancelling", "canceling"),
    ("catalogued", "cataloged"),
    ("catalogue", "catalog"),
    ("centred", "centered"),
    ("centre", "center"),
    ("colour", "color"),
    ("datacentre", "datacenter"),
    ("defence", "defense"),
    ("endeavour", "endeavor"),
    ("enquir", "inquir"),
    ("enrolment", "enrollment"),
    ("favour", "favor"),
    ("fulfilment", "fulfillment"),
    ("harbour", "harbor"),
    ("honour", "honor"),
    ("instalment", "installment"),
    ("judgement", "judgment"),
    ("labelled", "labeled"),
    ("labelling", "labeling"),
    ("labour", "labor"),
    ("licenc", "licens"),
    ("modelled", "modeled"),
    ("modelling", "modeling"),
    ("neighbour", "neighbor"),
    ("offence", "offense"),
    ("practis", "practic"),
    ("travelled", "traveled"),
    ("travelling", "traveling"),
    ("unfavour", "unfavor"),
    ("whilst", "while"),
    ("wilful", "willful"),
];

/// What stands before "-ise" in words that have no "-ize" form.
const ALWAYS_ISE: &[&str] = &[
    "advert", "chast", "compr", "comprom", "dem", "desp", "enterpr", "expert", "franch", "merchand", "parad", "prem",
    "prom", "repr", "sunr", "surm", "surpr", "treat", "appr", "upr",
];

/// A word in lower case and American spelling, with ASCII quotes and dashes.
pub fn fold(word: &str) -> String {
    let mut folded = if word.is_ascii() { word.to_ascii_lowercase() } else { fold_characters(word) };
    if folded.len() >= 5 {
        americanize(&mut folded);
    }
    folded
}

fn fold_characters(word: &str) -> String {
    let mut folded = String::with_capacity(word.len());
    for c in word.chars().filter(|&c| !is_invisible(c)) {
        match c {
            '‘' | '’' | '‚' | '‛' | 'ʼ' | '´' => folded.push('\''),
            '“' | '”' | '„' | '‟' | '«' | '»' => folded.push('"'),
            '\u{2010}'..='\u{2015}' | '−' => folded.push('-'),
            'ﬀ'..='ﬄ' => folded.push_str(["ff", "fi", "fl", "ffi", "ffl"][c as usize - 'ﬀ' as usize]),
            _ => folded.extend(c.to_lowercase()),
        }
    }
    folded
}

fn americanize(word: &mut String) {
    let whole = match word.as_str() {
        "analyse" => "analyze",
        "enrol" => "enroll",
        "enrols" => "enrolls",
        "fulfil" => "fulfill",
        "fulfils" => "fulfills",
        "programme" => "program",
        "programmes" => "programs",
        _ => "",
    };
    let first = word.as_bytes()[0];
    let start = VARIANTS.partition_point(|(british, _)| british.as_bytes()[0] < first);
    let mut variants = VARIANTS[start..].iter().take_while(|(british, _)| british.as_bytes()[0] == first);
    if !whole.is_empty() {
        whole.clone_into(word);
    } else if let Some((british, american)) = variants.find(|(british, _)| word.starts_with(british)) {
        word.replace_range(..british.len(), american);
    } else if let Some(at) = ise_suffix(word) {
        word.replace_range(at..at + 2, "iz");
    }
}

/// Where the "is" of "-ise", "-isation" and their kin stands.
fn ise_suffix(word: &str) -> Option<usize> {
    let bytes = word.as_bytes();
    let at = (0..bytes.len() - 1).rfind(|&at| bytes[at] == b'i' && bytes[at + 1] == b's')?;
    let (root, ending) = (&word[..at], &word[at + 2..]);
    let inflects = matches!(
        ending,
        "e" | "es" | "ed" | "ing" | "er" | "ers" | "able" | "ation" | "ations" | "ational" | "ationally"
    );
    // "advise", "otherwise", "precise", "raise", "noise" and "disguise" only look like it.
    let by_chance = root.len() < 3
        || root.ends_with(['v', 'w', 'a', 'o', 'u'])
        || (root.ends_with('c') && !root.ends_with("ic"))
        || ALWAYS_ISE.contains(&root.strip_prefix("un").unwrap_or(root));
    (inflects && !by_chance).then_some(at)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn british_and_american_spellings_meet() {
        let british =
            "Unauthorised organisational pseudonymisation licences programme fulfil centres behavioural analyse";
        let american =
            "unauthorized organizational pseudonymization licenses program fulfill centers behavioral analyze";
        assert_eq!(british.split(' ').map(fold).collect::<Vec<_>>().join(" "), american);
    }

    #[test]
    fn lookalikes_stay() {
        for word in "advise otherwise premises exercising compromised raise arising expertise programmer".split(' ') {
            assert_eq!(fold(word), word);
        }
    }

    #[test]
    fn typography_becomes_ascii() {
        assert_eq!(["’S", "“", "–", "Conﬁ\u{ad}dential"].map(fold), ["'s", "\"", "-", "confidential"]);
    }
}
