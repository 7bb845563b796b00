//! Makes look-alikes from clauses that satisfy a requirement, by turning the parties or the promise round.

use dpa_check::{Category, Status};

use crate::clauses::Clause;

/// Each name with its counterpart.
const SIDES: [(&str, &str); 14] = [
    ("Processor", "Controller"),
    ("Controller", "Processor"),
    ("Supplier", "Customer"),
    ("Provider", "Customer"),
    ("Vendor", "Client"),
    ("Contractor", "Client"),
    ("Customer", "Provider"),
    ("Client", "Vendor"),
    ("importer", "exporter"),
    ("exporter", "importer"),
    ("We", "You"),
    ("we", "you"),
    ("You", "We"),
    ("our", "your"),
];
const DENIALS: [&str; 4] = ["shall not", "will not", "need not", "has no obligation to"];
const LIMITS: [&str; 9] = ["not", "no", "never", "only", "unless", "without", "nothing", "neither", "except"];

/// `turn` picks among the ways to deny.
pub fn of(clause: &Clause, category: Category, turn: usize) -> Vec<Clause> {
    let words: Vec<&str> = clause.text.split_inclusive(|c: char| !c.is_alphabetic() && c != '-').collect();
    let bare: Vec<&str> = words.iter().map(|word| word.trim_end_matches(|c: char| !c.is_alphabetic())).collect();
    let counterpart = |word: &str| SIDES.iter().find(|(name, _)| *name == word).map(|&(_, other)| other);
    let is_modal = |at: &usize| matches!(bare[*at], "shall" | "will" | "must" | "may");
    let modals: Vec<usize> = (1..bare.len()).filter(is_modal).collect();
    // With one promise, made by a named party, the change is sure to undo it.
    let [modal] = modals[..] else { return Vec::new() };
    let is_active = counterpart(bare[modal - 1]).is_some() && bare.get(modal + 1) != Some(&"be");
    if clause.status != Status::Met || category == Category::Metadata || !is_active || clause.text.contains(". ") {
        return Vec::new();
    }
    let rewrite = |change: &dyn Fn(usize) -> Option<&'static str>| {
        let word = |at: usize| change(at).map_or(words[at].to_owned(), |new| words[at].replacen(bare[at], new, 1));
        Clause {
            id: clause.id.clone(),
            status: Status::Missing,
            text: (0..words.len()).map(word).collect(),
            also: None,
        }
    };
    let swap = |at: usize| match bare[at] {
        "you" => Some("us"),
        "your" => Some("our"),
        "us" => Some("you"),
        word => counterpart(word),
    };
    let mut made = vec![rewrite(&swap)];
    if !bare.iter().any(|word| LIMITS.contains(word)) {
        let denial = if bare[modal] == "may" { "may not" } else { DENIALS[turn % DENIALS.len()] };
        made.push(rewrite(&|at| (at == modal).then_some(denial)));
    }
    made
}
