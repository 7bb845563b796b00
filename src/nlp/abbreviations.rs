//! Words whose full stop belongs to them.

/// Whether an abbreviation can also close a sentence.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Abbreviation {
    /// Something always follows: "e.g.", "Mr.".
    Leading,
    /// An abbreviation only before a number: "No. 5", but "The answer is no."
    Numbering,
    /// "Inc.", "etc.".
    Trailing,
}

/// Looks up a word, given without its last full stop.
pub(super) fn abbreviation(word: &str) -> Option<Abbreviation> {
    let mut buffer = [0; 8];
    let lower = buffer.get_mut(..word.len())?;
    lower.copy_from_slice(word.as_bytes());
    lower.make_ascii_lowercase();
    match std::str::from_utf8(lower).ok()? {
        "e.g" | "i.e" | "eg" | "ie" | "cf" | "viz" | "vs" | "mr" | "mrs" | "ms" | "dr" | "prof" | "messrs" | "incl"
        | "excl" | "approx" | "esp" | "resp" | "org" | "ul" | "attn" | "acc" | "lit" | "subpara" => {
            Some(Abbreviation::Leading)
        }
        "art" | "arts" | "no" | "nos" | "nr" | "sec" | "secs" | "sect" | "subsec" | "para" | "paras" | "par" | "cl"
        | "ch" | "chap" | "sch" | "sched" | "app" | "pp" | "pt" | "vol" | "fig" | "reg" | "regs" | "rec" | "ref"
        | "abs" | "sent" | "tel" | "ext" | "ste" | "fl" | "max" | "min" | "ver" | "rev" | "jan" | "feb" | "mar"
        | "apr" | "jun" | "jul" | "aug" | "sep" | "sept" | "oct" | "nov" | "dec" => Some(Abbreviation::Numbering),
        "inc" | "ltd" | "co" | "corp" | "pty" | "pte" | "pvt" | "bros" | "etc" | "seq" | "seqq" | "ff" | "al"
        | "jr" | "sr" | "esq" | "st" | "str" | "ave" | "blvd" | "rd" | "dept" | "cal" | "civ" | "stat" | "ph.d" => {
            Some(Abbreviation::Trailing)
        }
        dotted => is_dotted(dotted).then_some(Abbreviation::Trailing),
    }
}

/// "U.S", "B.V", "S.p.A".
fn is_dotted(word: &str) -> bool {
    word.contains('.') && word.split('.').all(|part| part.len() == 1 && part.as_bytes()[0].is_ascii_alphabetic())
}
