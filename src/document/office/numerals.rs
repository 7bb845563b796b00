//! Spells the counters of automatic numbering, and the marks that picture fonts draw.

use crate::document::clean;
use crate::document::label::roman;

const SMALL: &str = "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen \
    sixteen seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";
const IRREGULAR_ORDINALS: [(&str, &str); 8] = [
    ("one", "first"),
    ("two", "second"),
    ("three", "third"),
    ("five", "fifth"),
    ("eight", "eighth"),
    ("nine", "ninth"),
    ("twelve", "twelfth"),
    ("ty", "tieth"),
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Numeral {
    #[default]
    Decimal,
    /// "01"
    TwoDigits,
    LowerLetter,
    UpperLetter,
    LowerRoman,
    UpperRoman,
    /// "1st"
    Ordinal,
    /// "One"
    Words,
    /// "First"
    OrdinalWords,
    Bullet,
    Nothing,
}

impl Numeral {
    pub fn spell(self, number: u32) -> String {
        match self {
            Self::Decimal => number.to_string(),
            Self::TwoDigits => format!("{number:02}"),
            // After "z" come "aa" and "bb".
            Self::LowerLetter if (1..=780).contains(&number) => {
                char::from(b'a' + ((number - 1) % 26) as u8).to_string().repeat(number.div_ceil(26) as usize)
            }
            Self::LowerLetter => number.to_string(),
            Self::UpperLetter => Self::LowerLetter.spell(number).to_uppercase(),
            Self::LowerRoman => roman(number),
            Self::UpperRoman => roman(number).to_uppercase(),
            Self::Ordinal => {
                let suffix = ["th", "st", "nd", "rd"].get(number as usize % 10).filter(|_| number % 100 / 10 != 1);
                format!("{number}{}", suffix.unwrap_or(&"th"))
            }
            Self::Words => words(number).unwrap_or_else(|| number.to_string()),
            Self::OrdinalWords => words(number).map_or_else(|| Self::Ordinal.spell(number), |words| ordinal(&words)),
            Self::Bullet | Self::Nothing => String::new(),
        }
    }
}

/// Bullets are letters of picture fonts, so all are shown alike, except tick boxes.
pub fn bullet(written: &str) -> String {
    match clean::line(written).as_str() {
        mark @ ("" | "☐" | "☒") => mark.to_owned(),
        _ => "•".to_owned(),
    }
}

/// The character with this code in a font such as Symbol or Wingdings.
pub fn symbol(font: &str, code: u32) -> Option<char> {
    let plain = if (0xf000..0xf100).contains(&code) { code - 0xf000 } else { code };
    match (font.to_lowercase().as_str(), plain) {
        ("wingdings", 0x6f..=0x72 | 0xa8) | ("wingdings 2", 0x2a | 0xa3) => Some('☐'),
        ("wingdings", 0x78 | 0xfd | 0xfe) | ("wingdings 2", 0x51..=0x54) => Some('☒'),
        ("wingdings", 0xfc) | ("wingdings 2", 0x50) => Some('✓'),
        ("wingdings" | "wingdings 2" | "wingdings 3" | "webdings", 0x21..=0xff) | ("symbol", 0xb7) => Some('•'),
        ("symbol", 0xa3) => Some('≤'),
        ("symbol", 0xb3) => Some('≥'),
        ("symbol", 0xbe) => Some('—'),
        ("symbol", 0xd2 | 0xe2) => Some('®'),
        ("symbol", 0xd3 | 0xe3) => Some('©'),
        ("symbol", 0xd4 | 0xe4) => Some('™'),
        _ => char::from_u32(plain),
    }
}

/// Numbers below a hundred.
fn words(number: u32) -> Option<String> {
    let small = |number: u32| SMALL.split(' ').nth(number as usize);
    let words = match (small(number), number % 10) {
        (Some(word), _) => word.to_owned(),
        (None, 0) => TENS.split(' ').nth(number as usize / 10 - 2)?.to_owned(),
        (None, units) => format!("{}-{}", words(number - units)?, small(units)?),
    };
    Some(words[..1].to_uppercase() + &words[1..])
}

fn ordinal(words: &str) -> String {
    let lower = words.to_lowercase();
    let irregular = IRREGULAR_ORDINALS.iter().find_map(|(end, new)| Some(lower.strip_suffix(end)?.to_owned() + new));
    let ordinal = irregular.unwrap_or(lower + "th");
    ordinal[..1].to_uppercase() + &ordinal[1..]
}

#[cfg(test)]
mod tests {
    use super::Numeral::*;

    #[test]
    fn spells_counters() {
        let cases = [
            (TwoDigits, 7, "07"),
            (LowerLetter, 26, "z"),
            (UpperLetter, 28, "BB"),
            (LowerLetter, u32::MAX, "4294967295"),
            (UpperRoman, 14, "XIV"),
            (Ordinal, 12, "12th"),
            (Ordinal, 23, "23rd"),
            (Words, 42, "Forty-two"),
            (Words, 101, "101"),
            (OrdinalWords, 1, "First"),
            (OrdinalWords, 20, "Twentieth"),
            (OrdinalWords, 36, "Thirty-sixth"),
        ];
        for (numeral, number, spelled) in cases {
            assert_eq!(numeral.spell(number), spelled);
        }
    }
}
