//! The tags and relations of Universal Dependencies.

use crate::lexicon::WordClass;

/// Declares an enum of labels with their names in a treebank. The models store labels by their order here.
macro_rules! labels {
    ($(#[$doc:meta])* $name:ident { $($variant:ident $text:literal)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($variant),* }

        impl $name {
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            pub fn from_name(name: &str) -> Option<Self> {
                match name { $($text => Some(Self::$variant),)* _ => None }
            }
        }
    };
}

labels! {
    /// A universal part of speech.
    Upos {
        Noun "NOUN" Verb "VERB" Adj "ADJ" Adv "ADV" Propn "PROPN" Num "NUM" Adp "ADP" Aux "AUX" Cconj "CCONJ"
        Det "DET" Intj "INTJ" Part "PART" Pron "PRON" Punct "PUNCT" Sconj "SCONJ" Sym "SYM" X "X"
    }
}

labels! {
    /// How a word depends on its head. `Dep` stands for every relation not listed.
    Relation {
        Dep "dep" Root "root" Nsubj "nsubj" NsubjPass "nsubj:pass" Csubj "csubj" Obj "obj" Iobj "iobj" Ccomp "ccomp"
        Xcomp "xcomp" Obl "obl" OblAgent "obl:agent" Advcl "advcl" Advmod "advmod" Aux "aux" AuxPass "aux:pass"
        Cop "cop" Mark "mark" Nmod "nmod" NmodPoss "nmod:poss" Appos "appos" Nummod "nummod" Acl "acl"
        AclRelcl "acl:relcl" Amod "amod" Det "det" Case "case" Conj "conj" Cc "cc" Compound "compound"
        CompoundPrt "compound:prt" Fixed "fixed" Flat "flat" Parataxis "parataxis" Expl "expl" Punct "punct"
    }
}

impl Upos {
    pub(crate) fn word_class(self) -> Option<WordClass> {
        match self {
            Self::Noun | Self::Propn => Some(WordClass::Noun),
            Self::Verb => Some(WordClass::Verb),
            Self::Adj => Some(WordClass::Adjective),
            Self::Adv => Some(WordClass::Adverb),
            _ => None,
        }
    }
}
