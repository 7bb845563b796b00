//! Clause numbers and bullets: finding those that were typed, and spelling those that a format counts.

const BULLETS: &str = "•◦▪▫■□●○·‣⁃∙➢➤►▶✓✔❖◆";
/// These are bullets only before a space.
const DASHES: &str = "-–—*+";
/// After these words a number is a quantity or a date.
const UNITS: &str = "million billion percent per hours days weeks months years business working calendar \
    january february march april may june july august september october november december";
/// With one of these words in the line, a bare number is a house number.
const STREETS: &str = "street st road rd avenue ave lane square place way drive boulevard blvd rue quay floor plaza \
    court park row terrace gardens close house hill";

/// Splits a typed label such as "6.2", "(a)", "iv." or "•" from the text that follows it.
pub fn split(text: &str) -> Option<(&str, &str)> {
    let first = text.chars().next()?;
    let (bullet, rest) = text.split_at(first.len_utf8());
    if BULLETS.contains(first) || DASHES.contains(first) && rest.starts_with(char::is_whitespace) {
        return Some((bullet, rest.trim_start())).filter(|(_, rest)| !rest.is_empty());
    }
    let (label, rest) = text.split_at(number_length(text)?);
    let is_spaced = rest.starts_with(char::is_whitespace);
    let rest = rest.trim_start();
    let fits = if label.bytes().all(|byte| byte.is_ascii_digit()) {
        is_spaced && label.len() <= 2 && follows_bare_number(rest)
    } else if is_spaced {
        label.ends_with(['.', ')'])
            || !is_among(UNITS, rest.split([' ', ',', '.']).next()?)
            || rest.starts_with(['m', 'M']) && rest[1..].starts_with("ay ")
    } else {
        // Copying from a page often loses the space after the number.
        let mut letters = rest.chars();
        let (first, second) = (letters.next()?, letters.next()?);
        let starts_word = first.is_uppercase() && second.is_alphabetic() || matches!(first, '“' | '"');
        starts_word && label.starts_with(|ch: char| ch.is_ascii_digit())
            || label.ends_with(')') && first.is_alphabetic()
    };
    (fits && !rest.is_empty()).then_some((label, rest))
}

/// Whether the text is a label and nothing else.
pub fn is_label(text: &str) -> bool {
    is_bullet(text) || number_length(text) == Some(text.len())
}

pub fn is_bullet(label: &str) -> bool {
    label.chars().count() == 1 && (BULLETS.contains(label) || DASHES.contains(label))
}

/// The length of the "6", "6.2.", "A.1", "6.2(a)", "(iv)" or "b)" that starts the text.
fn number_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let run =
        |from: usize, test: fn(&u8) -> bool| bytes.iter().skip(from).take(8).take_while(|byte| test(byte)).count();
    let counter = |from: usize| {
        let length = run(from, u8::is_ascii_digit).max(run(from, u8::is_ascii_alphabetic));
        Some(from + length).filter(|&end| length > 0 && is_counter(&text[from..end]))
    };
    let bracketed = |from: usize| {
        let end = bytes.get(from).filter(|&&byte| byte == b'(').and_then(|_| counter(from + 1))?;
        (bytes.get(end) == Some(&b')')).then_some(end + 1)
    };
    let first = bracketed(0).or_else(|| counter(0))?;
    let mut end = first;
    while bytes.get(end) == Some(&b'.') && run(end + 1, u8::is_ascii_digit) > 0 {
        end = counter(end + 1)?;
    }
    while let Some(next) = bracketed(end) {
        end = next;
    }
    if bytes.get(end) == Some(&b'.') || bytes.get(end) == Some(&b')') && bytes[0] != b'(' {
        end += 1;
    }
    (end <= 24 && (end > first || !bytes[0].is_ascii_alphabetic())).then_some(end)
}

/// "12", "c", "cc" or "xiv".
fn is_counter(text: &str) -> bool {
    let bytes = text.as_bytes();
    if bytes[0].is_ascii_digit() {
        return bytes.len() <= 3;
    }
    let is_one_case = bytes.iter().all(u8::is_ascii_lowercase) || bytes.iter().all(u8::is_ascii_uppercase);
    let is_letter = bytes.len() <= 2 && bytes.iter().all(|byte| *byte == bytes[0]);
    let could_be_roman = bytes.iter().all(|byte| b"ivxlIVXL".contains(byte));
    is_letter || is_one_case && could_be_roman && (1..60).any(|number| roman(number).eq_ignore_ascii_case(text))
}

/// "4 Security" is a clause, unlike "4 May 2024" and "4 Mill Lane".
fn follows_bare_number(rest: &str) -> bool {
    let words = || rest.split(' ').take(4).map(|word| word.trim_end_matches([',', '.']));
    rest.starts_with(char::is_uppercase)
        && !words().take(1).any(|word| is_among(UNITS, word))
        && !words().any(|word| is_among(STREETS, word) || word.starts_with(|ch: char| ch.is_ascii_digit()))
}

/// Whether a list with spaces between its words has this one, in any case.
pub fn is_among(list: &str, word: &str) -> bool {
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known.eq_ignore_ascii_case(word.as_bytes()))
}

/// 4 is "iv". Numbers that Roman numerals cannot write stay digits.
pub fn roman(mut number: u32) -> String {
    const VALUES: [u32; 13] = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
    if !(1..4000).contains(&number) {
        return number.to_string();
    }
    let mut text = String::new();
    for (value, numeral) in VALUES.into_iter().zip("m cm d cd c xc l xl x ix v iv i".split(' ')) {
        text += &numeral.repeat((number / value) as usize);
        number %= value;
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_typed_labels() {
        for label in ["6", "6.", "6)", "6.2", "6.2.1.", "6.2(a)", "A.1", "(a)", "(aa)", "b)", "iv.", "(XII)", "•", "-"]
        {
            assert_eq!(split(&format!("{label} The Processor")), Some((label, "The Processor")));
            assert!(is_label(label), "{label}");
        }
        assert_eq!(split("6.2The Processor"), Some(("6.2", "The Processor")));
        assert_eq!(split("(a)keep records"), Some(("(a)", "keep records")));
        assert_eq!(split("6.2 may object"), Some(("6.2", "may object")));
    }

    #[test]
    fn leaves_numbers_and_words_that_belong_to_the_text() {
        let texts = "A processor|I agree|e.g. names|i.e. names|U.S. law|30 days later|4 May 2024|25.05.2018 Signed|\
            4 Mill Lane|1.5 million euros|2016/679 applies|(EU) 2016/679|Ltd. and|-5 degrees|3DES keys|24/7 support|6.2|é";
        for text in texts.split('|') {
            assert_eq!(split(text), None, "{text}");
        }
    }
}
