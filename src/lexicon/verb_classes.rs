//! Groups of related words: VerbNet's classes, and our own list for what it and WordNet lack.

use std::sync::LazyLock;

use rustc_hash::FxHashMap;

use super::inflate;

static TABLE: LazyLock<String> = LazyLock::new(|| inflate(include_bytes!("../../lexicon/verbnet.deflate")));
static VERBNET: LazyLock<Groups> = LazyLock::new(|| Groups::new(&TABLE));
static DOMAIN: LazyLock<Groups> = LazyLock::new(|| Groups::new(include_str!("../../lexicon/domain.txt")));

/// For each word, the members of each group that it is in.
struct Groups(FxHashMap<&'static str, Vec<&'static str>>);

impl Groups {
    /// Reads lines of "name: member member".
    fn new(table: &'static str) -> Self {
        let mut groups = FxHashMap::<_, Vec<_>>::default();
        for (_, members) in table.lines().filter(|line| !line.starts_with('#')).filter_map(|line| line.split_once(": "))
        {
            members.split(' ').for_each(|member| groups.entry(member).or_default().push(members));
        }
        Self(groups)
    }

    fn related(&self, word: &str) -> impl Iterator<Item = &'static str> {
        self.0.get(word).into_iter().flatten().flat_map(|members| members.split(' '))
    }
}

/// The members of every VerbNet class that lists the verb.
pub(crate) fn verbs_of_same_class(verb: &str) -> impl Iterator<Item = &'static str> {
    VERBNET.related(verb)
}

/// The words that mean the same as a lemma in an agreement on personal data.
pub(crate) fn domain_synonyms(lemma: &str) -> impl Iterator<Item = &'static str> {
    DOMAIN.related(lemma)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn verbnet_groups_the_verbs_of_hiring() {
        let related: Vec<_> = verbs_of_same_class("employ").collect();
        assert!(related.contains(&"engage") && related.contains(&"hire") && !related.contains(&"delete"));
    }

    #[test]
    fn the_domain_list_is_folded_and_fills_gaps() {
        assert!(DOMAIN.0.keys().all(|word| crate::nlp::fold(word) == *word));
        assert_eq!(verbs_of_same_class("comply").count(), 0);
        assert!(domain_synonyms("comply").any(|verb| verb == "adhere"));
    }
}
