//! Finds e-mail addresses, telephone numbers and postal addresses.

use std::ops::Range;

use super::tokenize;
use super::tokens::email_length;

/// Follow the name: "12 Mill Lane", "Lange Straße 4".
const STREET_TYPES: &str = "street st road rd avenue ave boulevard blvd lane ln drive way place square court plaza \
    parkway pkwy highway hwy terrace crescent close gardens quay row walk wharf circle circus hill park yard mews \
    broadway dock embankment loop trail gate parade crossing pike alley grove wynd";
/// Precede the name: "8 rue Haute", "Via Roma 3".
const ROMANCE_STREET_TYPES: &str = "rue avenue boulevard allée chemin quai impasse place cours route via viale piazza corso calle avenida paseo rua ul";
/// End the name: "Marktplatz 1", "Herengracht 20".
const STREET_ENDINGS: &str = "iela tie tee straße strasse str weg platz allee gasse damm ufer straat laan gracht kade plein singel \
    dreef gatan vägen gata veien vej gade katu";
const STATES: &str = "AK AL AR AZ CA CO CT DC DE FL GA HI IA ID IL IN KS KY LA MA MD ME MI MN MO MS MT NC ND NE NH NJ \
    NM NV NY OH OK OR PA RI SC SD TN TX UT VA VT WA WI WV WY";
/// Come shortly before the "at" of an address, which then needs no number.
const SEAT_WORDS: &str = "office offices seat headquarters business domiciled established";
const TELEPHONE_WORDS: &str = "tel telephone phone mobile fax call hotline";
/// Announce a number that is neither a telephone's nor a house's.
const REGISTER_WORDS: &str = "company registration register vat tax iban account iso iec article art section clause \
    annex schedule appendix exhibit regulation directive paragraph version";
const MONTHS: &str = "january february march april may june july august september october november december";
const PLACEHOLDERS: &str = "email e-mail name yourname your.name firstname.lastname address insert";
/// The most tokens that may stand between two parts of one postal address.
const ADDRESS_GAP: usize = 7;

/// The byte range of each contact detail, in order. Blanks and placeholders do not count.
pub fn contacts(text: &str) -> Vec<Range<usize>> {
    if !text.bytes().any(|b| b == b'@' || b.is_ascii_digit()) && !text.contains(" at ") {
        return Vec::new();
    }
    let tokens = tokenize(text);
    let words: Vec<&str> = tokens.iter().map(|token| &text[token.clone()]).collect();
    let mut found: Vec<Range<usize>> = Vec::new();
    let mut address_end = None;
    let mut at = 0;
    while at < words.len() {
        let (before, rest) = words.split_at(at);
        let direct = is_email(rest[0]).then_some(1).or_else(|| telephone(before, rest));
        let postal = || street(before, rest).or_else(|| postcode(before, rest)).or_else(|| seat(before, rest));
        let Some(length) = direct.or_else(postal) else {
            at += 1;
            continue;
        };
        let range = tokens[at].start..tokens[at + length - 1].end;
        let continues = direct.is_none() && address_end.is_some_and(|end| at - end <= ADDRESS_GAP);
        match found.last_mut() {
            Some(last) if continues => last.end = range.end,
            _ => found.push(range),
        }
        at += length;
        address_end = direct.is_none().then_some(at);
    }
    found
}

fn listed(list: &str, word: &str) -> bool {
    let word = word.trim_end_matches('.');
    list.split(' ').any(|entry| entry.eq_ignore_ascii_case(word))
}

fn announced_by(list: &str, before: &[&str], reach: usize) -> bool {
    before.iter().rev().take(reach).any(|word| listed(list, word))
}

fn is_digits(word: &str) -> bool {
    word.bytes().all(|b| b.is_ascii_digit())
}

fn is_name(word: &str) -> bool {
    word.starts_with(char::is_uppercase)
}

/// "7", "221B".
fn is_house_number(word: &str) -> bool {
    let digits = word.bytes().take_while(u8::is_ascii_digit).count();
    (1..=5).contains(&digits) && word.len() <= digits + 1
}

fn is_email(word: &str) -> bool {
    let Some((local, _)) = word.split_once('@') else { return false };
    email_length(word).is_some() && !listed(PLACEHOLDERS, local) && !local.bytes().all(|b| b"xX_.".contains(&b))
}

/// The number of tokens in the telephone number that `rest` starts with.
fn telephone(before: &[&str], rest: &[&str]) -> Option<usize> {
    let is_group = |word: &str| word.starts_with(|c: char| c.is_ascii_digit()) && word.split('.').all(is_digits);
    if !(is_group(rest[0]) || matches!(rest[0], "+" | "(")) {
        return None;
    }
    let is_part = |word: &&&str| is_group(word) || matches!(**word, "(" | ")" | "-" | "–" | "/" | "+");
    let run = rest.iter().take(16).take_while(is_part).count();
    let number = &rest[..=rest[..run].iter().rposition(|word| is_group(word))?];
    let groups: Vec<&str> = number.iter().filter(|word| is_group(word)).flat_map(|word| word.split('.')).collect();
    let shape: Vec<usize> = groups.iter().map(|group| group.len()).collect();
    let digits: usize = shape.iter().sum();
    let is_blank = groups.iter().skip(1).all(|group| group.bytes().all(|b| b == b'0')) && groups.len() > 1;
    let is_date = matches!(shape[..], [1 | 2, 1 | 2, 4, ..] | [4, 2, 2]);
    let north_american = matches!(shape[..], [3, 3, 4] | [1, 3, 3, 4]);
    let national = groups[0].starts_with('0') && groups.len() > 1 && (10..=12).contains(&digits) && !is_date;
    let is_telephone = number.iter().take(2).any(|word| *word == "+")
        || (announced_by(TELEPHONE_WORDS, before, 4) && !is_date)
        || ((north_american || national)
            && !announced_by(REGISTER_WORDS, before, 4)
            && !announced_by("number no", before, 2));
    ((7..=15).contains(&digits) && is_telephone && !is_blank).then_some(number.len())
}

/// The number of tokens in the street and number, or post box, that `rest` starts with.
fn street(before: &[&str], rest: &[&str]) -> Option<usize> {
    let number_at = |at: usize| rest.get(at).is_some_and(|word| is_house_number(word));
    if number_at(0) {
        let start = 1 + usize::from(rest.get(1) == Some(&","));
        let is_part = |&at: &usize| match rest[at] {
            "." => at > start && rest[at - 1].len() == 1,
            "'s" | "’s" => at > start,
            word => (is_name(word) || word.starts_with(char::is_numeric)) && !listed("day days hours months", word),
        };
        let name = &rest[start..start + (start..rest.len()).take(5).take_while(is_part).count()];
        let english = name.iter().skip(1).position(|word| listed(STREET_TYPES, word)).map(|at| start + at + 2);
        let length = english.or_else(|| Some(start + romance_street(&rest[start..])?))?;
        return (!announced_by(REGISTER_WORDS, before, 1) && !listed(MONTHS, rest[start])).then_some(length);
    }
    if number_at(1) && is_name(rest[0]) {
        let name = rest[0].trim_end_matches('.').to_lowercase();
        let is_box =
            listed("postfach postbus bp", &name) || (name == "box" && announced_by("po p.o office", before, 2));
        return (is_box || STREET_ENDINGS.split(' ').any(|ending| name.ends_with(ending))).then_some(2);
    }
    // "via" and "place" are English words too, so the number must close the phrase.
    if !is_name(rest[0]) || !(2..8).any(number_at) {
        return None;
    }
    let length = romance_street(rest)?;
    let number = length + usize::from(rest.get(length) == Some(&","));
    (number_at(number) && !listed(REGISTER_WORDS, rest[length - 1])).then_some(number + 1)
}

/// The number of tokens in "Mill House, Galway" after "registered office at".
fn seat(before: &[&str], rest: &[&str]) -> Option<usize> {
    let is_part = |word: &&&str| is_name(word) || word.starts_with(char::is_numeric) || **word == ",";
    let is_announced = before.last() == Some(&"at") && announced_by(SEAT_WORDS, before, 4);
    let run = &rest[..is_announced.then(|| rest.iter().take(16).take_while(is_part).count())?];
    let last = run.iter().rposition(|word| *word != ",")?;
    run[..last].contains(&",").then_some(last + 1)
}

/// "rue de la Gare".
fn romance_street(rest: &[&str]) -> Option<usize> {
    let (kind, name) = rest.split_first()?;
    let is_part = |word: &&&str| {
        is_name(word) || word.contains(['\'', '’']) || listed("de du des la le del della di da do - ", word)
    };
    let run = listed(ROMANCE_STREET_TYPES, kind).then(|| name.iter().take(6).take_while(is_part).count())?;
    Some(name[..run].iter().rposition(|word| word.contains(char::is_uppercase))? + 2)
}

/// "Hutní 12,", "Sadama tee 8,", "Telakkakuja 5 B,".
fn follows_house_number(before: &[&str]) -> bool {
    let ([street @ .., number, "A" | "B" | "C" | "D", ","] | [street @ .., number, ","]) = before else { return false };
    is_house_number(number)
        && street.iter().rev().take(2).any(|word| is_name(word))
        && !announced_by(MONTHS, street, 1)
        && !announced_by(REGISTER_WORDS, street, 2)
}

/// The number of tokens in the postcode, with its state or town, that `rest` starts with.
fn postcode(before: &[&str], rest: &[&str]) -> Option<usize> {
    let [first, second, after @ ..] = rest else { return None };
    let capitals = |word: &str| word.len() == 2 && word.bytes().all(|b| b.is_ascii_uppercase());
    let british = matches!(second.as_bytes(), [b'0'..=b'9', b'A'..=b'Z', b'A'..=b'Z'])
        && first.len() <= 4
        && is_name(first)
        && first.contains(char::is_numeric);
    let follows_town = matches!(before, [.., town, ","] | [.., town] if is_name(town));
    let american = second.len() == 5 && is_digits(second) && capitals(first) && follows_town && listed(STATES, first);
    // "Pune 411057, India", "Fitzroy VIC 3065".
    let indian = second.len() == 6
        && is_name(first)
        && first.contains(char::is_lowercase)
        && before.last() == Some(&",")
        && !listed("no number", first)
        && !listed(REGISTER_WORDS, first);
    let australian =
        second.len() == 4 && follows_town && listed("NSW QLD TAS VIC", first) && !first.contains(char::is_lowercase);
    if british || american || (is_digits(second) && (indian || australian)) {
        return Some(2);
    }
    // "Hutní 12, 702 00 Ostrava", "Polna 17, 31-150 Kraków".
    let town = rest.iter().take(4).position(|word| !is_digits(word) && *word != "-");
    let digits = |town: usize| rest[..town].iter().filter(|word| is_digits(word)).map(|word| word.len()).sum::<usize>();
    if let Some(town) =
        town.filter(|&town| is_name(rest[town]) && rest[town].len() > 2 && (3..=7).contains(&digits(town)))
        && follows_house_number(before)
    {
        return Some(town + 1);
    }
    if !(4..=5).contains(&first.len()) || !is_digits(first) || !is_name(second) {
        return None;
    }
    // Four or five digits and a name are a postcode only after a street: "Am Markt 3, 20095 Hamburg".
    let before = match before {
        [before @ .., country, "-"] if country.len() <= 2 => before,
        _ => before,
    };
    let follows_street = match before.strip_suffix(&[","]).unwrap_or(before) {
        [.., name, number] if is_house_number(number) => {
            is_name(name) && !listed(REGISTER_WORDS, name) && !listed(MONTHS, name)
        }
        [] => first.len() == 5 && rest.len() <= 3,
        _ => first.len() == 5 && before.iter().rev().take(8).any(|word| listed(ROMANCE_STREET_TYPES, word)),
    };
    follows_street.then(|| 2 + usize::from(capitals(second) && after.first().is_some_and(|town| is_name(town))))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn found(text: &str) -> Vec<&str> {
        contacts(text).into_iter().map(|range| &text[range]).collect()
    }

    #[test]
    fn finds_each_form_whole() {
        for contact in [
            "privacy@example.com",
            "+44 (0)20 7946 0123",
            "(415) 555-0134",
            "020 7946 0123",
            "100 N. Harbor Blvd., Suite 4, Springfield, IL 62701",
            "55 5th Avenue",
            "12 Mill Lane, Leeds LS1 4AB",
            "EC1A 1AA",
            "Musterstraße 5, D-10115 Berlin",
            "Voorbeeldgracht 20, 1015 CS Amsterdam",
            "8 rue de l'Exemple, 75002 Paris",
            "Via Esempio 3",
            "Exempelgatan 11",
            "14 Cooper's Quay",
            "48 Wattle Parade, Fitzroy VIC 3065",
        ] {
            assert_eq!(found(&format!("Reach Acme at {contact}, or its agent.")), [contact]);
        }
        assert_eq!(found("Acme OÜ, Näidis tee 8, 10415 Tallinn"), ["10415 Tallinn"]);
        assert_eq!(found("with its office at Churn House, Mallow (the Firm)"), ["Churn House, Mallow"]);
        assert_eq!(found("Tel.: 5550 1234, P.O. Box 77"), ["5550 1234", "Box 77"]);
    }

    #[test]
    fn ignores_blanks_and_other_numbers() {
        for text in [
            "Address: [insert address], phone: ________, e-mail: name@example.com or xxx@xxx.xx",
            "Phone: +00 000 000 000",
            "Audits take place in business hours at Supplier's cost, or at the office at [address], Leeds.",
            "company number 01234567, VAT 012 3456 789, registered under no. 556 123 4567",
            "Signed on 01.02.2024 10:30 and on May 25, 2018 Customer agreed by phone on 2024-01-02.",
            "Regulation (EU) 2016/679, Articles 32-36, ISO 27001 Certification, Section 4 Governing Court",
            "Notice goes via Annex 2 within 30 Business Days. Place of Processing 3",
        ] {
            assert_eq!(found(text), [""; 0]);
        }
    }
}
