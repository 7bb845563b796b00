//! Finds who the controller and the processor are, and replaces their names by their roles (step D).

mod aliases;
mod candidates;
mod companies;
mod names;
mod votes;

use std::cmp::Reverse;
use std::ops::Range;

use names::{Name, NameKind, Names};

use crate::patterns::{Class, Symbols};
use crate::rules::{Pack, Side};
use crate::statements::{Dictionary, Function, Sentence, Word};
use crate::{Document, Options, Parties, Span};

/// What is known of the two sides.
#[derive(Debug, Default)]
pub(crate) struct Cast {
    pub parties: Parties,
    /// Each place where a party or another company is named, in order.
    pub mentions: Vec<Mention>,
    /// How the agreement's clauses call the controller and the processor: "Acme", "the Customer".
    pub in_clauses: [Option<String>; 2],
}

#[derive(Debug)]
pub(crate) struct Mention {
    /// `None` for a company that is no party.
    pub side: Option<Side>,
    pub span: Span,
    pub naming: Naming,
}

/// How well a name identifies an organisation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Naming {
    /// "the Customer", "we".
    Role,
    /// "Acme".
    Short,
    /// "Acme Ltd".
    Legal,
}

/// Detects the parties, and turns each mention of one into a single word of its side.
pub(crate) fn resolve<'a>(
    document: &Document,
    sentences: &mut [Sentence],
    dictionary: &mut Dictionary<'a>,
    pack: &Pack,
    options: &'a Options,
) -> Cast {
    sentences.iter_mut().for_each(|sentence| quote_past_articles(&mut sentence.words));
    let names = Names::collect(document, sentences, dictionary, pack, options);
    let mentions: Vec<_> = sentences.iter().map(|sentence| names.mentions(&sentence.words, dictionary)).collect();
    let sides = votes::decide(document, &names.all, sentences, &mentions, pack);
    let possessive = dictionary.word("'s");

    let mut places = Vec::new();
    let mut uses = vec![Use::default(); names.all.len()];
    for (sentence, mentions) in sentences.iter_mut().zip(&mentions) {
        let mut words = Vec::with_capacity(sentence.words.len());
        let mut next = 0;
        for mention in mentions.iter().filter(|mention| mention.names_party) {
            let (name, range) = (&names.all[mention.name], mention.range.clone());
            let span = sentence.words[range.start].span_to(&sentence.words[range.end - 1]);
            if sides[mention.name].is_some() || name.kind == NameKind::Legal {
                places.push((mention.name, span));
            }
            let Some(side) = sides[mention.name] else { continue };
            uses[mention.name].record(&sentence.words, range.clone(), span, dictionary);
            words.extend_from_slice(&sentence.words[next..range.start]);
            let class = if side == Side::Controller { Class::Controller } else { Class::Processor };
            let word = as_one_word(&sentence.words[range.clone()], Symbols::default().with_class(class));
            words.push(word);
            if name.is_possessive {
                words.push(Word { block: word.block, start: word.start, end: word.end, ..possessive });
            }
            next = range.end;
        }
        words.extend_from_slice(&sentence.words[next..]);
        sentence.words = words;
    }

    let mention = |(name, span): (usize, Span)| {
        let naming = naming(&names.all[name], &uses[name], sides[name]);
        Mention { side: sides[name], span, naming }
    };
    let mut cast = Cast { mentions: places.into_iter().map(mention).collect(), ..Cast::default() };
    let of_side = |side| {
        names.all.iter().zip(&uses).zip(&sides).filter(|(_, its)| **its == Some(side)).map(|(entry, _)| entry).collect()
    };
    (cast.parties.controller, cast.in_clauses[0]) = describe(of_side(Side::Controller), document);
    (cast.parties.processor, cast.in_clauses[1]) = describe(of_side(Side::Processor), document);
    cast
}

/// `"the Studio"` introduces a name just as `the "Studio"` does.
fn quote_past_articles(words: &mut [Word]) {
    for index in 1..words.len() {
        let before = words[index - 1];
        words[index].opens_quote |=
            before.opens_quote && before.function == Function::Determiner && words[index].capital;
    }
}

/// An ordinary word such as "the Advertiser" is a role. A processor's brand, though, is often an ordinary word.
fn naming(name: &Name, usage: &Use, side: Option<Side>) -> Naming {
    let is_role = name.is_ordinary && (side == Some(Side::Controller) || usage.after_the * 2 > usage.count);
    match name.kind {
        NameKind::Legal => Naming::Legal,
        NameKind::Short if !is_role || name.given.is_some() => Naming::Short,
        _ => Naming::Role,
    }
}

/// One side's names as a report lists them, and the one to use in a suggested clause.
fn describe(mut names: Vec<(&Name, &Use)>, document: &Document) -> (Vec<String>, Option<String>) {
    let has_main_name = names.iter().any(|(name, usage)| !name.is_statutory() && usage.as_subject > 0);
    names.retain(|(name, usage)| {
        let is_used = match name.kind {
            NameKind::Pronoun => usage.as_subject > 0 && !name.is_possessive,
            NameKind::Role => {
                usage.as_subject > 0 || usage.count > 2 || (usage.count > 0 && (name.is_statutory() || !has_main_name))
            }
            NameKind::Short | NameKind::Legal => usage.count > 0,
        };
        is_used || name.given.is_some()
    });
    names.sort_by_key(|(name, usage)| (name.given.is_none(), Reverse((usage.as_subject, usage.count))));
    let shown = |(name, usage): &(&Name, &Use)| match (&name.given, usage.written) {
        (Some((_, given)), _) => given.clone(),
        (None, span) => {
            span.map_or_else(String::new, |span| document.blocks[span.block].text[span.start..span.end].to_owned())
        }
    };
    let nouns = names.iter().filter(|(name, _)| name.kind != NameKind::Pronoun);
    let in_clauses = nouns.min_by_key(|(_, usage)| Reverse(usage.as_subject)).map(|entry| {
        let takes_the = entry.1.after_the * 2 > entry.1.count && !shown(entry).to_lowercase().starts_with("the ");
        if takes_the { format!("the {}", shown(entry)) } else { shown(entry) }
    });
    (names.iter().map(shown).collect(), in_clauses)
}

/// How the text uses one name.
#[derive(Clone, Default)]
struct Use {
    count: usize,
    as_subject: usize,
    after_the: usize,
    written: Option<Span>,
}

impl Use {
    fn record(&mut self, words: &[Word], range: Range<usize>, span: Span, dictionary: &Dictionary<'_>) {
        let is_subject = precedes_verb(words, range.end);
        // Headings and preambles often shout, so a name is shown as a clause writes it.
        if self.written.is_none() || (is_subject && self.as_subject == 0) {
            self.written = Some(span);
        }
        self.count += 1;
        self.as_subject += usize::from(is_subject);
        self.after_the += usize::from(range.start > 0 && dictionary.text(&words[range.start - 1]) == "the");
    }
}

fn precedes_verb(words: &[Word], end: usize) -> bool {
    words.get(end).is_some_and(|next| next.function.is_modal() || next.tagged_verb)
}

fn as_one_word(words: &[Word], symbols: Symbols) -> Word {
    let (first, last) = (words[0], words[words.len() - 1]);
    Word {
        symbols,
        start: first.start,
        opens_quote: first.opens_quote,
        capital: first.capital,
        function: Function::Content,
        tagged_verb: false,
        ..last
    }
}
