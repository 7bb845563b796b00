//! The closed word classes of English that give a sentence its shape.

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Function {
    /// Any word of an open class.
    #[default]
    Content,
    Must,
    May,
    /// "is", "are".
    FiniteBe,
    /// "be", "been".
    Be,
    Have,
    Do,
    Not,
    /// "no", "neither", "nothing".
    No,
    Determiner,
    Possessive,
    Pronoun,
    Preposition,
    To,
    /// "and", "or".
    And,
    But,
    /// "if", "unless", "when".
    Subordinator,
    Relative,
    That,
    Adverb,
    Comma,
    Semicolon,
    Colon,
    Stop,
    Open,
    Close,
}

impl Function {
    pub fn of(folded: &str) -> Self {
        match folded {
            "shall" | "will" | "must" | "should" | "'ll" | "wo" | "would" | "shan" => Self::Must,
            "may" | "can" | "ca" | "could" | "might" => Self::May,
            "is" | "are" | "am" | "was" | "were" | "'re" => Self::FiniteBe,
            "be" | "been" | "being" => Self::Be,
            "has" | "have" | "had" | "'ve" => Self::Have,
            "do" | "does" | "did" | "need" => Self::Do,
            "not" | "n't" | "never" => Self::Not,
            "no" | "neither" | "nothing" | "none" | "nobody" => Self::No,
            "the" | "a" | "an" | "any" | "all" | "each" | "every" | "such" | "this" | "these" | "those" | "either"
            | "both" | "another" | "its" | "their" | "his" | "her" | "said" => Self::Determiner,
            "'s" | "'" => Self::Possessive,
            "it" | "he" | "she" | "they" => Self::Pronoun,
            "of" | "in" | "on" | "at" | "by" | "for" | "from" | "with" | "without" | "under" | "upon" | "within"
            | "into" | "through" | "against" | "between" | "about" | "after" | "before" | "during" | "until" | "as"
            | "towards" | "toward" | "via" | "per" | "regarding" | "concerning" | "including" | "over" | "than"
            | "throughout" | "across" | "among" | "despite" | "beyond" | "notwithstanding" | "pursuant" => {
                Self::Preposition
            }
            "if" | "unless" | "when" | "whenever" | "where" | "wherever" | "whether" | "once" | "because" | "while"
            | "whilst" | "although" | "whereas" | "insofar" | "except" | "since" => Self::Subordinator,
            "to" => Self::To,
            "and" | "or" | "nor" | "/" | "&" | "and/or" => Self::And,
            "but" => Self::But,
            "which" | "who" | "whom" | "whose" | "what" | "whatever" | "how" => Self::Relative,
            "that" => Self::That,
            "also" | "hereby" | "herewith" | "further" | "furthermore" | "always" | "then" | "therefore"
            | "thereby" | "however" | "still" | "otherwise" | "first" | "forthwith" | "thereafter" | "itself"
            | "alone" | "nevertheless" | "nonetheless" | "moreover" | "likewise" | "thus" | "already" | "instead"
            | "ever" => Self::Adverb,
            "," | "-" | "--" => Self::Comma,
            ";" => Self::Semicolon,
            ":" => Self::Colon,
            "." | "!" | "?" => Self::Stop,
            "(" | "[" => Self::Open,
            ")" | "]" => Self::Close,
            "apply" | "comply" | "supply" | "rely" | "reply" | "imply" | "family" | "italy" | "july" => Self::Content,
            _ if folded.len() > 3 && folded.ends_with("ly") => Self::Adverb,
            _ => Self::Content,
        }
    }

    pub fn is_pause(self) -> bool {
        matches!(self, Self::Comma | Self::Semicolon | Self::Colon | Self::Stop)
    }

    pub fn is_modal(self) -> bool {
        matches!(self, Self::Must | Self::May)
    }

    /// Whether a sentence that ends in this word must go on.
    pub fn dangles(self) -> bool {
        use Function::*;
        matches!(self, Must | May | FiniteBe | Be | Have | Not | Determiner | Preposition | To | Relative | That)
    }
}
