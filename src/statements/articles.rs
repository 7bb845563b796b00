//! Reads references to articles: "Art. 33(3)", "Articles 35 and 36", "Articles 32 to 36".

use super::{Dictionary, Function, Word};
use crate::patterns::{Grammar, Hit};

const WIDEST_RANGE: u32 = 15;

/// A hit for each `#article` concept that the words refer to.
pub(super) fn references(words: &[Word], dictionary: &Dictionary<'_>, grammar: &Grammar) -> Vec<Hit> {
    let texts: Vec<&str> = words.iter().map(|word| dictionary.text(word).trim_end_matches('.')).collect();
    let mut hits = Vec::new();
    let mut start = 0;
    while start < words.len() {
        let (paths, end) =
            if is_article(texts[start]) { read(words, &texts, start + 1) } else { (Vec::new(), start + 1) };
        hits.extend(paths.iter().filter_map(|path| grammar.articles.get(path)).map(|&id| Hit::new(id, start..end)));
        start = end;
    }
    hits
}

fn is_article(text: &str) -> bool {
    matches!(text, "article" | "articles" | "art" | "arts")
}

/// Every path that a reference covers ("33", "33.3"), and where it ends.
fn read(words: &[Word], texts: &[&str], from: usize) -> (Vec<String>, usize) {
    let (mut paths, mut end) = (Vec::<String>::new(), from);
    let (mut article, mut paragraph) = (None::<u32>, None::<&str>);
    let (mut in_range, mut expects_part) = (false, false);
    for index in from..words.len().min(from + 60) {
        let text = texts[index];
        let mut parts = text.split('.');
        let number = parts.next().and_then(|first| first.parse::<u32>().ok());
        match (number, article) {
            (Some(small), Some(current)) if expects_part || (small < 11 && paragraph.is_some()) => {
                if paragraph.is_none() || !expects_part || words[index - 1].function == Function::Open {
                    paragraph = Some(text);
                    paths.push(format!("{current}.{text}"));
                }
            }
            (Some(number), _) => {
                let first = article.filter(|&first| in_range && first < number && number - first <= WIDEST_RANGE);
                paths.extend((first.unwrap_or(number)..=number).map(|covered| covered.to_string()));
                (article, paragraph) = (Some(number), parts.next());
                paths.extend(paragraph.map(|paragraph| format!("{number}.{paragraph}")));
            }
            (None, Some(current))
                if text.len() == 1 && text.as_bytes()[0].is_ascii_lowercase() && (expects_part || text != "a") =>
            {
                paths.extend(paragraph.map(|paragraph| format!("{current}.{paragraph}.{text}")));
            }
            _ => {
                match text {
                    "to" | "-" | "through" | "thru" | "until" => in_range = true,
                    "(" | "para" | "par" | "paragraph" | "sec" | "section" | "lit" | "point" | "letter"
                    | "sentence" | "p" | "no" => expects_part = true,
                    ")" if end == index => end += 1,
                    "" | "," | "and" | "or" | "/" | "&" | "including" | "up" => {}
                    _ if is_article(text) => {}
                    _ => break,
                }
                continue;
            }
        }
        (end, in_range, expects_part) = (index + 1, false, false);
    }
    (paths, end)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::patterns::Vocabulary;

    fn paths(text: &str) -> String {
        let vocabulary = Vocabulary::default();
        let mut dictionary = Dictionary::new(&vocabulary);
        let words = dictionary.words(text, 0..text.len());
        let texts: Vec<&str> = words.iter().map(|word| dictionary.text(word).trim_end_matches('.')).collect();
        let mut paths = read(&words, &texts, 1).0;
        paths.dedup();
        paths.join(" ")
    }

    #[test]
    fn ranges_lists_and_paragraphs_are_read() {
        assert_eq!(paths("Articles 32 to 36 of the GDPR"), "32 33 34 35 36");
        assert_eq!(paths("Art. 32-34 GDPR"), "32 33 34");
        assert_eq!(paths("Articles 33, 34 and Article 36"), "33 34 36");
        assert_eq!(paths("Art. 28(3)(f) and 35"), "28 28.3 28.3.f 35");
        assert_eq!(paths("Art. 28 para. 3 sentence 2 lit. b GDPR"), "28 28.3 28.3.b");
        assert_eq!(paths("Article 33.3 applies to 34 sites"), "33 33.3");
    }
}
