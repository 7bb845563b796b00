//! Base forms of words, without regard to context.

/// The base form of a folded word: the same for all its inflections, whatever the part of speech.
pub fn stem(folded: &str) -> String {
    match irregular(folded) {
        Some(base) => base.to_owned(),
        None => guess(folded),
    }
}

fn irregular(word: &str) -> Option<&str> {
    Some(match word {
        "am" | "is" | "are" | "was" | "were" | "been" | "being" | "'m" | "'re" => "be",
        "has" | "had" | "having" | "'ve" => "have",
        "does" | "did" | "done" | "doing" => "do",
        "ca" => "can",
        "wo" | "'ll" => "will",
        "sha" => "shall",
        "'d" => "would",
        "n't" => "not",
        "written" | "wrote" | "writing" => "write",
        "bound" => "bind",
        "data" | "media" | "premises" | "news" | "its" | "during" | "always" | "whereas" | "nothing" | "anything"
        | "something" | "everything" | "notwithstanding" | "ours" | "yours" | "theirs" | "hers" | "perhaps"
        | "towards" | "besides" | "sometimes" | "afterwards" | "themselves" | "ourselves" => word,
        _ => return None,
    })
}

/// Strips an ending by the shape of the word alone.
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
