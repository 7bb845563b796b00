//! Step E: matches statements with requirements, and gives statuses, scores and the verdict.

mod bounds;
mod evidence;
mod explain;
mod finding;
mod flags;
mod identity;
mod key_terms;
mod matching;
mod nearest;
mod notices;
mod outcome;
mod paper;
mod periods;
mod published;
mod reading;
mod resemblance;
mod samples;

pub(crate) use finding::DOUBT_THRESHOLD;
use reading::Reading;
pub use samples::{Sample, examples, samples, set_scorer};

use crate::rules::Pack;
use crate::statements::Dictionary;
use crate::{Document, Finding, Method, Options, Report, Verdict, parties, statements};

/// The version of the JSON layout.
const SCHEMA: u32 = 1;

pub(crate) fn check(pack: &Pack, document: &Document, options: &Options) -> Report {
    read(pack, document, options, |reading| report(reading, options))
}

pub(crate) fn explain(pack: &Pack, document: &Document, id: &str, filter: &str) -> String {
    read(pack, document, &Options::default(), |reading| explain::explain(reading, id, filter))
}

pub(crate) fn every_verb_baseline(pack: &Pack, document: &Document) -> Vec<Option<bool>> {
    read(pack, document, &Options::default(), published::every_verb)
}

/// Steps B to D.
fn read<T>(pack: &Pack, document: &Document, options: &Options, then: impl FnOnce(&Reading<'_>) -> T) -> T {
    let mut dictionary = Dictionary::new(&pack.grammar.vocabulary);
    let mut sentences = dictionary.sentences(document);
    statements::blank_out(&mut sentences, document, &dictionary, pack);
    let cast = parties::resolve(document, &mut sentences, &mut dictionary, pack, options);
    let statements = statements::statements(document, sentences, &dictionary, pack);
    then(&Reading::new(document, pack, &dictionary, &statements, &cast))
}

fn report(reading: &Reading<'_>, options: &Options) -> Report {
    let Reading { pack, document, .. } = reading;
    let outcomes = outcome::outcomes(reading);
    let findings = pack
        .requirements
        .iter()
        .zip(&outcomes)
        .map(|(requirement, outcome)| finding::finding(reading, requirement, outcome));
    let mut requirements: Vec<Finding> = findings.collect();
    if options.method == Method::Paper {
        published::replace(reading, &mut requirements);
    }
    let statuses: Vec<_> = outcomes.iter().map(|outcome| outcome.status).collect();
    let terms = key_terms::read(reading, &statuses);
    bounds::apply(reading, &terms, &mut requirements);
    let scope = options.scope.unwrap_or(reading.scope);
    let mut notices = notices::notices(reading, &statuses, scope);
    notices.extend(document.notices.iter().cloned());
    let mandatory = requirements.iter().filter(|finding| finding.mandatory);
    Report {
        schema: SCHEMA,
        product_version: env!("CARGO_PKG_VERSION").to_owned(),
        pack: pack.info.clone(),
        files: document.files.clone(),
        method: options.method,
        scope,
        verdict: Verdict::from_mandatory(mandatory.map(|finding| finding.status)),
        parties: reading.cast.parties.clone(),
        requirements,
        flags: flags::raised(reading, &statuses, &terms),
        key_terms: terms.into_iter().map(|stated| stated.term).collect(),
        notices,
    }
}
