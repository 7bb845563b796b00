//! Joins each sentence to its lead-in and headings.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::outline::Outline;
use super::words::Inflection;
use super::{Dictionary, Function, Kind, Sentence, Statement, Word, articles, inline_lists, terms};
use crate::document::BlockKind;
use crate::rules::Pack;
use crate::{Document, Span};

/// A longer lead-in keeps its two ends, which hold its subject and its verb.
const LONGEST_LEAD: usize = 140;
/// An item of a sentence up to this many bytes is quoted with the whole sentence.
const LONGEST_WHOLE_QUOTE: usize = 700;
/// After this many blocks that are not its items, a lead-in without labels is over.
const LEAD_PATIENCE: usize = 6;
const DEEPEST_INLINE_LIST: usize = 4;

pub(crate) fn statements(
    document: &Document,
    sentences: Vec<Sentence>,
    dictionary: &Dictionary<'_>,
    pack: &Pack,
) -> Vec<Statement> {
    let mut composer = Composer {
        document,
        dictionary,
        statements: Vec::new(),
        outline: Outline::default(),
        done: FxHashMap::default(),
        previous: None,
        loose_leads: Vec::new(),
        cells: FxHashMap::default(),
        section: 0,
    };
    sentences.chunk_by(|a, b| a.span.block == b.span.block).for_each(|block| composer.add_block(block));
    drop(sentences);
    let mut statements = composer.statements;
    let defined = terms::classify(&mut statements, dictionary, pack);
    let mut scanner = pack.matcher.scanner(&pack.grammar);
    for statement in &mut statements {
        let mut given = articles::references(&statement.words, dictionary, &pack.grammar);
        given.extend(defined.uses(&statement.words, dictionary));
        statement.chart = scanner.chart(&statement.words, statement.own_start, &given);
    }
    statements
}

/// How a block's text ends.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ending {
    /// With a colon, or with a word such as "shall" or "to".
    LeadsIn,
    /// With a semicolon, a comma, "and" or "or".
    Item,
    Bare,
    Stop,
}

impl Ending {
    fn of(words: &[Word], dictionary: &Dictionary<'_>) -> Self {
        match words.last() {
            Some(last) if last.function == Function::Colon || last.function.dangles() => Self::LeadsIn,
            Some(last) if dictionary.text(last).starts_with('-') => Self::LeadsIn,
            Some(last) if matches!(last.function, Function::Semicolon | Function::Comma | Function::And) => Self::Item,
            Some(last) if last.function == Function::Stop || dictionary.text(last).ends_with('.') => Self::Stop,
            _ => Self::Bare,
        }
    }
}

/// What later blocks need to know of a block.
#[derive(Clone, Copy)]
struct Done {
    last: usize,
    ending: Ending,
    /// The statement that is its title, if it is a heading or starts with one.
    title: Option<usize>,
}

struct Composer<'a> {
    document: &'a Document,
    dictionary: &'a Dictionary<'a>,
    statements: Vec<Statement>,
    outline: Outline,
    done: FxHashMap<usize, Done>,
    previous: Option<Done>,
    /// Lead-ins whose items may have lost their labels, each with the last block that used it.
    loose_leads: Vec<(usize, usize)>,
    /// The last statement of each table cell, by table, row and column.
    cells: FxHashMap<(u32, u32, u32), usize>,
    section: usize,
}

impl Composer<'_> {
    fn add_block(&mut self, sentences: &[Sentence]) {
        let index = sentences[0].span.block;
        let block = &self.document.blocks[index];
        let ending = Ending::of(&sentences[sentences.len() - 1].words, self.dictionary);
        let after_lead_in = self.previous.is_some_and(|previous| previous.ending == Ending::LeadsIn);
        let place = self.outline.place(index, block, after_lead_in, ending == Ending::LeadsIn);
        let mut headings: Vec<usize> =
            place.ancestors.iter().filter_map(|block| self.done.get(block)?.title).take(2).collect();

        let parent = place.parent.and_then(|parent| self.done.get(&parent));
        let introduces = |parent: &&Done| match parent.ending {
            Ending::LeadsIn => true,
            Ending::Item | Ending::Bare => parent.title != Some(parent.last),
            Ending::Stop => false,
        };
        let mut lead = parent.filter(introduces).map(|parent| parent.last);
        let first_words = &sentences[0].words;
        // A converter may take a short item, or a line that ends too early, for a heading.
        let is_heading = matches!(block.kind, BlockKind::Heading { .. }) && !has_modal(first_words);
        if let BlockKind::Cell { table, row, column, .. } = block.kind {
            let row_head = (0..column.min(3)).rev().find_map(|left| self.cells.get(&(table, row, left)));
            let row_head = row_head.copied().filter(|&head| self.statements[head].own_words().len() < 25);
            let same_cell = self.cells.get(&(table, row, column)).copied().filter(|_| after_lead_in);
            lead = lead.or(same_cell).or(row_head);
            headings.splice(0..0, self.cells.get(&(table, 0, column)).copied().filter(|_| row > 0));
        } else if lead.is_none() && !is_heading {
            lead = self.loose_lead(index, first_words, block.label.is_some());
        }

        let has_run_in_title = sentences.len() > 1 && is_title(first_words);
        let title = (is_heading || has_run_in_title).then_some(self.statements.len());
        self.section += usize::from(title.is_some());
        // A column's head says what a cell is, not where it is.
        let is_in_column = matches!(block.kind, BlockKind::Cell { table, row, column, .. } if row > 0 && self.cells.contains_key(&(table, 0, column)));
        let clause = match headings.get(usize::from(is_in_column)) {
            Some(&heading) if place.number.is_empty() && title.is_none() => {
                self.title_text(self.statements[heading].span)
            }
            _ if place.number.is_empty() && title.is_some() => self.title_text(sentences[0].span),
            _ => place.number,
        };
        for (position, sentence) in sentences.iter().enumerate() {
            let is_title = position == 0 && title.is_some();
            let model = Statement {
                span: sentence.span,
                headings: title.filter(|_| !is_title).into_iter().chain(headings.iter().copied()).collect(),
                section: self.section,
                clause: clause.clone(),
                kind: if is_title { Kind::Heading } else { Kind::Operative },
                ..Statement::default()
            };
            let is_first = position == usize::from(has_run_in_title);
            let is_cell = matches!(block.kind, BlockKind::Cell { .. });
            let lead = lead.filter(|_| is_first || (!is_title && (is_cell || !has_subject(&sentence.words))));
            self.add_sentence(&sentence.words, lead, &model, if is_title { DEEPEST_INLINE_LIST } else { 0 });
        }

        let done = Done { last: self.statements.len() - 1, ending, title };
        if let BlockKind::Cell { table, row, column, .. } = block.kind {
            self.cells.insert((table, row, column), done.last);
        } else if ending == Ending::LeadsIn
            && self.statements[done.last].words.last().is_some_and(|w| w.function != Function::Determiner)
        {
            self.loose_leads.push((done.last, index));
        }
        self.done.insert(index, done);
        self.previous = Some(done);
    }

    /// The lead-in of a block that the outline gives none: its list has no labels, or a line ended too early.
    fn loose_lead(&mut self, block: usize, words: &[Word], labelled: bool) -> Option<usize> {
        self.loose_leads.retain(|&(_, used)| block - used <= LEAD_PATIENCE);
        self.loose_leads.drain(..self.loose_leads.len().saturating_sub(DEEPEST_INLINE_LIST));
        let previous = self.previous?;
        let before = &self.statements[previous.last];
        let (is_fragment, starts_with_verb) = (!has_subject(words), starts_with_verb(words));
        let is_lower_case = !words[0].capital && words[0].side().is_none();
        let is_cut_short = before.kind != Kind::Heading
            && before.own_words().len() >= 8
            && is_fragment
            && !starts_with_verb
            && match previous.ending {
                Ending::Bare => is_lower_case || has_modal(before.own_words()),
                Ending::Item => {
                    has_modal(before.own_words())
                        && before.words.last().is_some_and(|w| w.function != Function::Semicolon)
                }
                _ => false,
            };
        if (previous.ending == Ending::LeadsIn && (!labelled || is_lower_case)) || (is_cut_short && !labelled) {
            return Some(previous.last);
        }
        let goes_on = !labelled && matches!(previous.ending, Ending::Item | Ending::Bare) && before.lead.is_some();
        if !is_fragment || !(is_lower_case || starts_with_verb || goes_on) {
            return None;
        }
        let suits = |&(lead, _): &(usize, usize)| !starts_with_verb || wants_verb(&self.statements[lead].words);
        let chosen = self.loose_leads.iter().rposition(suits).or(self.loose_leads.len().checked_sub(1))?;
        self.loose_leads.truncate(chosen + 1);
        self.loose_leads.iter_mut().for_each(|(_, used)| *used = block);
        Some(self.loose_leads[chosen].0)
    }

    fn add_sentence(&mut self, words: &[Word], lead: Option<usize>, model: &Statement, depth: usize) {
        let list = (depth < DEEPEST_INLINE_LIST).then(|| inline_lists::find(words, self.dictionary, lead.is_some()));
        let Some(list) = list.flatten() else {
            return self.push(words, lead, model);
        };
        let mut item_lead = lead;
        if !list.lead.is_empty() {
            item_lead = Some(self.statements.len());
            self.push(&words[list.lead], lead, model);
        }
        list.items
            .into_iter()
            .for_each(|item: Range<usize>| self.add_sentence(&words[item], item_lead, model, depth + 1));
    }

    fn push(&mut self, own: &[Word], lead: Option<usize>, model: &Statement) {
        let mut words = lead.map_or_else(Vec::new, |lead| self.statements[lead].words.clone());
        if words.len() > LONGEST_LEAD {
            words.drain(LONGEST_LEAD / 2..words.len() - LONGEST_LEAD / 2);
        }
        let own_start = words.len();
        words.extend_from_slice(own);
        let is_short = model.span.end - model.span.start <= LONGEST_WHOLE_QUOTE;
        self.statements.push(Statement {
            words,
            own_start,
            span: if is_short { model.span } else { own[0].span_to(&own[own.len() - 1]) },
            lead,
            headings: model.headings.clone(),
            section: model.section,
            clause: model.clause.clone(),
            kind: model.kind,
            ..Statement::default()
        });
    }

    fn title_text(&self, span: Span) -> String {
        let text = self.document.blocks[span.block].text[span.start..span.end].trim_end_matches(['.', ':']);
        text.char_indices().nth(60).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
    }
}

fn has_modal(words: &[Word]) -> bool {
    words.iter().any(|word| word.function.is_modal())
}

/// Whether the words are a sentence of their own, with a verb early on that no "which" or "if" subordinates.
fn has_subject(words: &[Word]) -> bool {
    let opening =
        words.iter().take(14).take_while(|word| !matches!(word.function, Function::Relative | Function::That));
    !starts_with_verb(words)
        && opening.enumerate().any(|(index, word)| {
            let follows_party = index > 0 && index < 3 && words[index - 1].side().is_some() && word.tagged_verb;
            word.function.is_modal() || word.function == Function::FiniteBe || follows_party
        })
}

fn starts_with_verb(words: &[Word]) -> bool {
    let first = words.iter().find(|word| !matches!(word.function, Function::Adverb | Function::Not | Function::To));
    first.is_some_and(|word| {
        word.tagged_verb && word.inflection == Inflection::Base && word.side().is_none() && !word.function.is_modal()
    })
}

/// Whether a lead-in waits for a verb: "The processor shall:", "undertakes to:", "agrees and warrants:".
fn wants_verb(words: &[Word]) -> bool {
    let last = words.iter().rev().find(|word| !word.function.is_pause() && word.function != Function::Adverb);
    last.is_some_and(|word| {
        word.function.is_modal()
            || matches!(word.function, Function::To | Function::Not)
            || word.inflection == Inflection::S && word.tagged_verb
    })
}

/// A few words without a verb before the clause proper: "Sub-processors. The processor shall …"
fn is_title(words: &[Word]) -> bool {
    let capitals = words.iter().filter(|word| word.function == Function::Content).all(|word| word.capital);
    let has_verb = words.iter().any(|word| word.tagged_verb && word.inflection != Inflection::Ing);
    words.len() <= 10 && !has_subject(words) && (capitals || (!has_verb && words.len() <= 7))
}
