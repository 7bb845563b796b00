//! Builds long sentences as contracts have them, by grafting phrases of the treebank onto its other trees.

use dpa_check::internals::{Dependency, Relation, Upos};

use super::perceptron::Random;
use super::treebank::Sentence;

/// Subtrees of the treebank, each with the relation that it had to its head.
pub struct Grafts {
    /// "of the staff", "named in the list".
    after_nouns: Vec<Sentence>,
    /// "if it rains", "in the morning".
    adverbials: Vec<Sentence>,
}

impl Grafts {
    pub fn new(sentences: &[Sentence]) -> Self {
        let mut grafts = Self { after_nouns: Vec::new(), adverbials: Vec::new() };
        for sentence in sentences {
            for (at, word) in sentence.tree.iter().enumerate() {
                let stock = match word.relation {
                    Relation::Nmod | Relation::Acl | Relation::AclRelcl if word.head < Some(at) => {
                        &mut grafts.after_nouns
                    }
                    Relation::Advcl | Relation::Obl => &mut grafts.adverbials,
                    _ => continue,
                };
                let is_introduced = |phrase: &Sentence| {
                    matches!(phrase.tags[0], Upos::Adp | Upos::Sconj | Upos::Verb)
                        || word.relation == Relation::AclRelcl
                };
                stock.extend(subtree(sentence, at).filter(is_introduced));
            }
        }
        grafts
    }

    /// A clause with a longer subject, with asides, or with a clause number. `None` if the sentence is no clause.
    pub fn lengthen(&self, sentence: &Sentence, random: &mut Random) -> Option<Sentence> {
        let mut sentence = sentence.clone();
        let subject = dependent_of_root(&sentence, &[Relation::Nsubj, Relation::NsubjPass])?;
        if sentence.tags[subject] == Upos::Noun {
            for _ in 0..random.below(3) {
                let end = descendants(&sentence, subject).last()? + 1;
                insert(&mut sentence, end, &self.after_nouns[random.below(self.after_nouns.len())], subject);
            }
        }
        let auxiliary = dependent_of_root(&sentence, &[Relation::Aux]).filter(|_| random.percent(30));
        for at in [auxiliary.map(|at| at + 1), random.percent(40).then_some(0)].into_iter().flatten() {
            let mut aside = self.adverbials[random.below(self.adverbials.len())].clone();
            add_mark(&mut aside, ",", true);
            if at > 0 {
                add_mark(&mut aside, ",", false);
            }
            let head = root(&sentence);
            insert(&mut sentence, at, &aside, head);
        }
        if random.percent(10) {
            let head = root(&sentence);
            insert(&mut sentence, 0, &clause_number(random), head);
        }
        Some(sentence)
    }
}

fn root(sentence: &Sentence) -> usize {
    sentence.tree.iter().position(|word| word.head.is_none()).unwrap_or(0)
}

fn dependent_of_root(sentence: &Sentence, relations: &[Relation]) -> Option<usize> {
    let root = root(sentence);
    sentence.tree[..root].iter().position(|word| word.head == Some(root) && relations.contains(&word.relation))
}

fn descendants(sentence: &Sentence, top: usize) -> Vec<usize> {
    let is_under = |&word: &usize| std::iter::successors(Some(word), |&at| sentence.tree[at].head).any(|at| at == top);
    (0..sentence.tree.len()).filter(is_under).collect()
}

/// `None` if the subtree has gaps or ends in punctuation.
fn subtree(sentence: &Sentence, top: usize) -> Option<Sentence> {
    let members = descendants(sentence, top);
    let words = *members.first()?..members.last()? + 1;
    let moved = |at: usize| Dependency {
        head: sentence.tree[at].head.filter(|_| at != top).map(|head| head - words.start),
        ..sentence.tree[at]
    };
    (words.len() == members.len() && sentence.tags[words.end - 1] != Upos::Punct).then(|| Sentence {
        words: sentence.words[words.clone()].to_vec(),
        tags: sentence.tags[words.clone()].to_vec(),
        penn_tags: sentence.penn_tags[words.clone()].to_vec(),
        tree: words.clone().map(moved).collect(),
    })
}

/// Puts a phrase before the word `at`, as a dependent of the word `head`.
fn insert(sentence: &mut Sentence, at: usize, phrase: &Sentence, head: usize) {
    let shifted = |word: usize| if word >= at { word + phrase.words.len() } else { word };
    sentence.tree.iter_mut().for_each(|word| word.head = word.head.map(shifted));
    let grafted =
        |word: &Dependency| Dependency { head: Some(word.head.map_or(shifted(head), |own| own + at)), ..*word };
    sentence.tree.splice(at..at, phrase.tree.iter().map(grafted));
    sentence.words.splice(at..at, phrase.words.iter().cloned());
    sentence.tags.splice(at..at, phrase.tags.iter().copied());
    sentence.penn_tags.splice(at..at, phrase.penn_tags.iter().cloned());
}

fn single(word: &str, tag: Upos, relation: Relation) -> Sentence {
    let tree = vec![Dependency { head: None, relation }];
    Sentence { words: vec![word.to_owned()], tags: vec![tag], penn_tags: vec![String::new()], tree }
}

fn add_mark(phrase: &mut Sentence, mark: &str, at_end: bool) {
    let (at, head) = (if at_end { phrase.words.len() } else { 0 }, root(phrase));
    insert(phrase, at, &single(mark, Upos::Punct, Relation::Punct), head);
}

/// "4.2" or "( b )".
fn clause_number(random: &mut Random) -> Sentence {
    let label = ["4.2", "10.1", "3.1.2", "a", "b", "c", "d", "i", "ii", "iii"][random.below(10)];
    let mut number = single(label, Upos::Num, Relation::Dep);
    if !label.contains('.') {
        add_mark(&mut number, "(", false);
        add_mark(&mut number, ")", true);
    }
    number
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_graft_keeps_both_trees() {
        let mut clause = single("apply", Upos::Verb, Relation::Root);
        insert(&mut clause, 0, &single("rules", Upos::Noun, Relation::Nsubj), 0);
        let mut phrase = single("law", Upos::Noun, Relation::Nmod);
        insert(&mut phrase, 0, &single("of", Upos::Adp, Relation::Case), 0);
        insert(&mut clause, 1, &phrase, 0);
        assert_eq!(clause.words, ["rules", "of", "law", "apply"]);
        assert_eq!(clause.tree.iter().map(|word| word.head).collect::<Vec<_>>(), [Some(3), Some(2), Some(0), None]);
        assert_eq!(subtree(&clause, 2).unwrap().tree, phrase.tree);
    }
}
