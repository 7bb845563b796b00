use super::*;
use crate::nlp;

struct Token(Symbols);

impl AsRef<Symbols> for Token {
    fn as_ref(&self) -> &Symbols {
        &self.0
    }
}

fn builder() -> GrammarBuilder<'static> {
    let mut builder = GrammarBuilder::default();
    builder.declare("", "breach", ConceptSource { is: "breach | incident", except: Some("breach of contract") });
    builder.declare("", "loop", ConceptSource { is: "a @loop", except: None });
    builder
}

fn matches(pattern: &str, text: &str) -> Vec<String> {
    let mut builder = builder();
    let concept = builder.pattern(pattern).unwrap();
    let grammar = builder.finish();
    let words: Vec<&str> = text.split(' ').collect();
    let token = |word: &&str| {
        let symbols = grammar.vocabulary.look_up(word, &nlp::stem(word));
        Token(if *word == "," { symbols.with_class(Class::Pause) } else { symbols })
    };
    let tokens: Vec<Token> = words.iter().map(token).collect();
    let chart = Matcher::new(&grammar, [concept]).scanner(&grammar).chart(&tokens, 0, &[]);
    chart.hits(concept).iter().map(|hit| words[hit.range()].join(" ")).collect()
}

#[test]
fn words_match_by_stem_form_or_prefix() {
    assert_eq!(matches("notify", "it notified and notifies"), ["notified", "notifies"]);
    assert_eq!(matches("=written", "write written"), ["written"]);
    assert_eq!(matches("notif*", "notice notification"), ["notification"]);
    assert_eq!(matches("third-party sub-processor", "third party subprocessors"), ["third party subprocessors"]);
}

#[test]
fn gaps_are_bounded() {
    assert_eq!(matches("report ..2 @breach", "report , any incident"), ["report , any incident"]);
    assert!(matches("report ~2 @breach", "report , any incident").is_empty());
    assert!(matches("report ..1 @breach", "report , any incident").is_empty());
    assert_eq!(matches("report ..9", "report it"), ["report it"]);
}

#[test]
fn exceptions_look_ahead_and_anchors_narrow_a_match() {
    assert_eq!(matches("@breach", "breach of contract or incident"), ["incident"]);
    assert_eq!(matches("audit !report ..1", "audit report or audit right"), ["audit right"]);
    assert_eq!(matches("^ the? term $", "the term"), ["the term"]);
    assert!(matches("^ term", "the term").is_empty());
}

#[test]
fn faults_are_named() {
    let fault = |pattern| builder().pattern(pattern).unwrap_err();
    assert_eq!(fault("(a | b"), "a bracket is not closed");
    assert_eq!(fault("a @nothing"), "there is no concept `@nothing`");
    assert!(fault("@loop").contains("in terms of itself"));
    assert!(fault("..3 audit").contains("must start with a word"));
}

#[test]
fn a_match_is_found_wherever_it_stands() {
    for filler in [0, 61, 62, 63, 64, 127, 300] {
        let text = format!("{}report any incident", "x ".repeat(filler));
        assert_eq!(matches("(report | notify) ~2 @breach $", &text), ["report any incident"], "after {filler} words");
    }
}

#[test]
fn a_match_covers_at_most_63_words() {
    let found =
        |filler: usize| matches("report ..62 @breach", &format!("report {}incident", "x ".repeat(filler))).len();
    assert_eq!([found(61), found(62)], [1, 0]);
}

#[test]
fn a_choice_can_hold_another() {
    assert_eq!(matches("((audit | inspect) | check) it", "audit it or check it"), ["audit it", "check it"]);
}
