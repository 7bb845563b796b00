//! Lengths of time as contracts write them: "forty-eight (48) hours", "five business days", "a fortnight".

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Period {
    count: f64,
    unit: Unit,
}

/// A name in the singular, and its hours.
type Unit = (&'static str, f64);

const HOUR: Unit = ("hour", 1.0);
const DAY: Unit = ("day", 24.0);
const WEEK: Unit = ("week", 168.0);
const MONTH: Unit = ("month", 720.0);
const YEAR: Unit = ("year", 12.0 * MONTH.1);
/// Five make a week.
const BUSINESS_DAY: Unit = ("business day", WEEK.1 / 5.0);
/// Eight make a business day.
const BUSINESS_HOUR: Unit = ("business hour", BUSINESS_DAY.1 / 8.0);

const ONES: &str = "one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen \
                    seventeen eighteen nineteen";
const TENS: &str = "twenty thirty forty fifty sixty seventy eighty ninety";

/// The value of a number that is one word, in figures or in letters.
pub(crate) fn number(word: &str) -> Option<f64> {
    let place = |names: &str, word: &str| names.split(' ').position(|name| name == word).map(|place| place as f64);
    if word.starts_with(|c: char| c.is_ascii_digit()) {
        return word.trim_end_matches(char::is_alphabetic).replace(',', "").parse().ok().filter(|&count| count < 1e6);
    }
    let ordinal = || place("first second third fourth fifth sixth seventh eighth ninth tenth", word);
    place(ONES, word).or_else(ordinal).map(|place| place + 1.0).or(place(TENS, word).map(|place| 20.0 + 10.0 * place))
}

fn unit(word: &str, is_working_time: bool) -> Option<(f64, Unit)> {
    Some(match word.trim_start_matches(|c: char| c.is_ascii_digit()).trim_end_matches(['s', '.']) {
        "minute" => (1.0, ("minute", 1.0 / 60.0)),
        "hour" | "hr" | "h" => (1.0, if is_working_time { BUSINESS_HOUR } else { HOUR }),
        "day" => (1.0, if is_working_time { BUSINESS_DAY } else { DAY }),
        "workday" | "weekday" => (1.0, BUSINESS_DAY),
        "week" | "weekly" => (1.0, WEEK),
        "fortnight" => (2.0, WEEK),
        "month" | "monthly" => (1.0, MONTH),
        "quarter" | "quarterly" => (3.0, MONTH),
        "semiannual" | "semiannually" => (6.0, MONTH),
        "year" | "yearly" | "annual" | "annually" | "annum" => (1.0, YEAR),
        "biennial" | "biennially" => (2.0, YEAR),
        _ => return None,
    })
}

impl Period {
    /// A period as a pack writes it: a number and a unit, and nothing else.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.to_lowercase();
        let words: Vec<&str> = text.split_whitespace().collect();
        let is_plain = matches!(words[..], [_, _] | [_, "business" | "working" | "calendar", _]);
        Self::read(&words).filter(|_| is_plain && number(words[0]).is_some())
    }

    /// Reads lower-case words up to the first unit. Where letters and figures disagree, the later counts.
    pub fn read(words: &[&str]) -> Option<Self> {
        let (mut count, mut in_letters, mut is_working_time, mut share) = (None::<f64>, false, false, 1.0);
        for &word in words {
            let is_figure = word.starts_with(|c: char| c.is_ascii_digit());
            match (word, number(word)) {
                (_, Some(value)) => {
                    let goes_on = |so_far: &f64| in_letters && !is_figure && so_far % 10.0 == 0.0 && value < *so_far;
                    count = Some(count.filter(goes_on).unwrap_or(0.0) + value);
                    in_letters = !is_figure;
                }
                ("hundred", _) => (count, in_letters) = (Some(count.unwrap_or(1.0) * 100.0), true),
                ("half" | "semi", _) => share = 0.5,
                ("business" | "working" | "work" | "banking" | "office", _) => is_working_time = true,
                ("and", _) => {}
                _ => in_letters = false,
            }
            if let Some((times, unit)) = unit(word, is_working_time) {
                let count = count.unwrap_or(1.0) * times * share;
                let is_part_of_year = unit == YEAR && count < 1.0;
                return Some(if is_part_of_year {
                    Self { count: count * 12.0, unit: MONTH }
                } else {
                    Self { count, unit }
                });
            }
        }
        None
    }

    pub fn hours(self) -> f64 {
        (self.count * self.unit.1 * 100.0).round() / 100.0
    }

    /// "Once a year", "Twice in 18 months".
    pub fn as_frequency(self, times: f64) -> String {
        let times = match times {
            1.0 => "Once".to_owned(),
            2.0 => "Twice".to_owned(),
            _ => format!("{times} times"),
        };
        match self.count {
            _ if self.hours() == YEAR.1 => format!("{times} a year"),
            1.0 => format!("{times} a {}", self.unit.0),
            _ => format!("{times} in {self}"),
        }
    }
}

impl fmt::Display for Period {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} {}{}", self.count, self.unit.0, if self.count == 1.0 { "" } else { "s" })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn letters_and_figures_are_read() {
        for (text, shown, hours) in [
            ("forty eight ( 48 ) hours", "48 hours", 48.0),
            ("30 ( thirty ) calendar days", "30 days", 720.0),
            ("one hundred and eighty days", "180 days", 4320.0),
            ("five business days", "5 business days", 168.0),
            ("72h", "72 hours", 72.0),
            ("a fortnight", "2 weeks", 336.0),
            ("half a year", "6 months", 4320.0),
            ("next working day", "1 business day", 33.6),
        ] {
            let period = Period::read(&text.split(' ').collect::<Vec<_>>()).unwrap();
            assert_eq!((period.to_string().as_str(), period.hours()), (shown, hours));
        }
    }

    #[test]
    fn a_pack_must_write_a_number_and_a_unit() {
        assert_eq!(Period::parse("2 Business Days").map(Period::hours), Some(67.2));
        for text in ["", "48", "hours", "soon hours", "-1 days", "2 days or so", "1e999 days"] {
            assert_eq!(Period::parse(text), None, "{text}");
        }
    }
}
