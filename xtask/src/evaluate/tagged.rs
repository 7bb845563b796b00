//! Reads an agreement that carries its labels in its text. `xtask/data/README.md` describes the layout.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};
use dpa_check::Status;

use super::corpus::{Label, Labels};

const REQUIREMENTS: usize = 45;

/// What one passage does for one requirement.
#[derive(Clone, Debug, PartialEq)]
pub struct Tag {
    pub id: String,
    pub status: Status,
    pub doubtful: bool,
    pub passage: String,
}

#[derive(Clone)]
pub struct Tagged {
    /// Without its tags.
    pub text: String,
    pub tags: Vec<Tag>,
}

pub fn parse(document: &str, file: &str) -> Result<(Tagged, Labels)> {
    let (head, mut rest) = file.split_once("\n---\n").context("the line `---` is missing")?;
    let names = |side: &str| {
        let line = head.lines().find_map(|line| line.strip_prefix(side));
        line.map(|names| names.split('|').map(|name| name.trim().to_owned()).collect())
    };
    let (mut text, mut tags) = (String::new(), Vec::new());
    while let Some((before, after)) = rest.split_once("{{R") {
        let (inside, after) = after.split_once("}}").context("a tag is not closed")?;
        for word in format!("R{inside}").split_whitespace() {
            tags.push(tag(word, last_sentence(before))?);
        }
        text.push_str(before);
        rest = after;
    }
    text.push_str(rest);
    let ids = (1..=REQUIREMENTS).map(|number| format!("R{number}"));
    let requirements: BTreeMap<_, _> = ids.map(|id| (id.clone(), label(&id, &tags))).collect();
    let labels = Labels {
        document: document.into(),
        controller: names("controller:"),
        processor: names("processor:"),
        requirements,
    };
    Ok((Tagged { text, tags }, labels))
}

fn tag(word: &str, passage: &str) -> Result<Tag> {
    let marked = word.trim_end_matches('?');
    let id = marked.trim_end_matches(char::is_lowercase);
    let status = match &marked[id.len()..] {
        "" => Status::Met,
        "p" => Status::Partial,
        "c" => Status::Contradicted,
        _ => bail!("`{word}` is no tag"),
    };
    Ok(Tag { id: id.into(), status, doubtful: word.ends_with('?'), passage: passage.into() })
}

/// A stop near the end is taken for an abbreviation's.
fn last_sentence(text: &str) -> &str {
    let line = text.trim_end().rsplit('\n').next().unwrap_or_default();
    let stops = line.rmatch_indices(". ").map(|(at, _)| at + 2);
    let mut starts = stops.filter(|&at| line.len() - at > 30 && line[at..].starts_with(char::is_uppercase));
    line[starts.next().unwrap_or(0)..].trim()
}

/// A requirement has the best status that a tag gives it.
fn label(id: &str, tags: &[Tag]) -> Label {
    let with = |status: Status| tags.iter().filter(move |tag| tag.id == id && tag.status == status);
    let given = [Status::Met, Status::Partial, Status::Contradicted].into_iter().find(|&s| with(s).next().is_some());
    let status = given.unwrap_or(Status::Missing);
    Label {
        status,
        doubtful: given.is_some() && with(status).all(|tag| tag.doubtful),
        note: String::new(),
        evidence: with(status).map(|tag| tag.passage.clone()).collect(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tags_leave_the_text_and_give_the_best_status() {
        let file = "controller: you\nprocessor: Acme Ltd | we\n---\nFees are due. We send you our audit reports every year.\
            {{R21p R22p?}}\nYou may audit us.{{R22}}";
        let (tagged, labels) = parse("a.txt", file).unwrap();
        assert_eq!(tagged.text, "Fees are due. We send you our audit reports every year.\nYou may audit us.");
        assert_eq!(labels.processor.unwrap(), ["Acme Ltd", "we"]);
        let statuses = ["R21", "R22", "R23"].map(|id| labels.requirements[id].status);
        assert_eq!(statuses, [Status::Partial, Status::Met, Status::Missing]);
        assert_eq!(labels.requirements["R21"].evidence, ["We send you our audit reports every year."]);
    }
}
