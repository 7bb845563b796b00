//! Reads CoNLL-U files and scores analyses against them.

use std::fmt;
use std::path::Path;

use anyhow::{Context, Result};
use dpa_check::internals::{Dependency, Relation, Upos};

#[derive(Clone, Default)]
pub struct Sentence {
    pub words: Vec<String>,
    pub tags: Vec<Upos>,
    /// The Penn Treebank's finer tags.
    pub penn_tags: Vec<String>,
    pub tree: Vec<Dependency>,
}

impl Sentence {
    pub fn words(&self) -> Vec<&str> {
        self.words.iter().map(String::as_str).collect()
    }

    fn push(&mut self, fields: &[&str]) -> Option<()> {
        let [_, word, _, tag, penn_tag, _, head, relation, ..] = fields else { return None };
        let relation = Relation::from_name(relation).or_else(|| Relation::from_name(relation.split(':').next()?));
        self.words.push((*word).to_owned());
        self.tags.push(Upos::from_name(tag)?);
        self.penn_tags.push((*penn_tag).to_owned());
        let head = head.parse::<usize>().ok()?.checked_sub(1);
        self.tree.push(Dependency { head, relation: relation.unwrap_or(Relation::Dep) });
        Some(())
    }
}

pub fn read(path: &Path) -> Result<Vec<Sentence>> {
    let mut sentences = vec![Sentence::default()];
    for line in crate::lexicon::read(path)?.lines() {
        let fields: Vec<&str> = line.split('\t').collect();
        if line.is_empty() {
            sentences.push(Sentence::default());
        } else if fields[0].parse::<usize>().is_ok() {
            let pushed = sentences.last_mut().and_then(|sentence| sentence.push(&fields));
            pushed.with_context(|| format!("{}: not a CoNLL-U word: {line}", path.display()))?;
        }
    }
    sentences.retain(|sentence| !sentence.words.is_empty());
    Ok(sentences)
}

/// Counts of right answers. Punctuation counts too.
#[derive(Default)]
pub struct Scores {
    words: u32,
    tags: u32,
    heads: u32,
    labelled_heads: u32,
}

impl Scores {
    pub fn of(sentences: &[Sentence], analyse: impl Fn(&[&str]) -> (Vec<Upos>, Vec<Dependency>)) -> Self {
        let mut scores = Self::default();
        for gold in sentences {
            let (tags, tree) = analyse(&gold.words());
            for at in 0..gold.words.len() {
                scores.words += 1;
                scores.tags += u32::from(tags[at] == gold.tags[at]);
                scores.heads += u32::from(tree[at].head == gold.tree[at].head);
                scores.labelled_heads += u32::from(tree[at] == gold.tree[at]);
            }
        }
        scores
    }
}

impl fmt::Display for Scores {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [upos, uas, las] =
            [self.tags, self.heads, self.labelled_heads].map(|right| 100.0 * f64::from(right) / f64::from(self.words));
        write!(f, "{} words, UPOS {upos:.1}, UAS {uas:.1}, LAS {las:.1}", self.words)
    }
}
