//! The browser boundary. Results cross it as JSON text or as a file's bytes, and errors as their message.

use js_sys::{Reflect, Uint8Array};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use wasm_bindgen::prelude::*;
use web_sys::Performance;

use crate::document::Block;
use crate::document::limits::MAX_FILE_BYTES;
use crate::review::overview::Overview;
use crate::{Checker, Comparison, Decision, Document, Format, Input, Options, Portfolio, Report, Review};

/// A refusal, thrown as a plain string. The page takes anything else that is thrown for a panic.
pub struct Refusal(String);

impl<Error: std::fmt::Display> From<Error> for Refusal {
    fn from(error: Error) -> Self {
        Self(error.to_string())
    }
}

impl From<Refusal> for JsValue {
    fn from(refusal: Refusal) -> Self {
        refusal.0.into()
    }
}

type Result<T> = std::result::Result<T, Refusal>;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

fn json(value: &impl Serialize) -> Result<String> {
    Ok(serde_json::to_string(value)?)
}

/// Shows a step on the timeline of the browser's developer tools.
fn timed<T>(step: &str, work: impl FnOnce() -> T) -> T {
    let performance = Reflect::get(&js_sys::global(), &"performance".into()).map(Performance::unchecked_from_js);
    let Ok(performance) = performance else { return work() };
    performance.clear_marks_with_mark_name(step);
    performance.clear_measures_with_measure_name(step);
    let marked = performance.mark(step);
    let result = work();
    drop(marked.and_then(|()| performance.measure_with_start_mark(step, step)));
    result
}

/// A loaded pack of requirements.
#[wasm_bindgen]
pub struct Rules {
    checker: Checker,
    /// The text of the user's own pack.
    pack: Option<String>,
}

#[wasm_bindgen]
impl Rules {
    #[wasm_bindgen(js_name = builtIn)]
    pub fn built_in(id: &str) -> Result<Self> {
        Ok(Self { checker: Checker::built_in(id)?, pack: None })
    }

    #[wasm_bindgen(js_name = fromPack)]
    pub fn from_pack(pack: String) -> Result<Self> {
        Ok(Self { checker: Checker::with_pack(&pack)?, pack: Some(pack) })
    }

    /// The pack's name and glossary.
    pub fn describe(&self) -> Result<String> {
        json(&serde_json::json!({ "pack": self.checker.pack(), "glossary": self.checker.glossary() }))
    }
}

#[wasm_bindgen(js_name = builtInPacks)]
pub fn built_in_packs() -> Result<String> {
    json(&Checker::built_in_packs())
}

/// One agreement under review.
#[wasm_bindgen]
pub struct Desk(Review);

#[derive(Serialize)]
struct Contents<'a> {
    blocks: &'a [Block],
    options: &'a Options,
    report: &'a Report,
    overview: Overview,
    decisions: &'a BTreeMap<String, Decision>,
    threshold: f64,
    pack: &'a Option<String>,
}

#[derive(Deserialize)]
struct Work {
    decisions: BTreeMap<String, Decision>,
    threshold: f64,
}

#[wasm_bindgen]
impl Desk {
    /// Checks files as one agreement, and calls `on_read` between reading and checking.
    pub fn check(
        rules: &Rules,
        names: Vec<String>,
        contents: Vec<Uint8Array>,
        options: JsValue,
        on_read: &js_sys::Function,
    ) -> Result<Self> {
        let options: Options = serde_wasm_bindgen::from_value(options)?;
        let contents: Vec<Vec<u8>> = contents.iter().map(Uint8Array::to_vec).collect();
        let inputs: Vec<Input> = names.iter().zip(&contents).map(|(name, bytes)| Input { name, bytes }).collect();
        let document = timed("read", || Document::read(&inputs))?;
        drop(on_read.call0(&JsValue::NULL));
        let report = timed("check", || rules.checker.check(&document, &options));
        Ok(Self(Review::new(document, options, report).with_originals(&inputs).with_pack(rules.pack.clone())))
    }

    /// Whether a file that starts with these bytes is a saved review.
    #[wasm_bindgen(js_name = isSaved)]
    pub fn is_saved(start: &[u8]) -> bool {
        Review::is_saved(start)
    }

    pub fn open(saved: &[u8]) -> Result<Self> {
        Ok(Self(Review::open(saved)?))
    }

    pub fn save(&self) -> Vec<u8> {
        self.0.save()
    }

    /// Checks the same document again.
    pub fn recheck(&mut self, rules: &Rules, options: JsValue) -> Result<()> {
        let options: Options = serde_wasm_bindgen::from_value(options)?;
        let report = rules.checker.check(&self.0.document, &options);
        self.0.update(options, report);
        self.0.pack.clone_from(&rules.pack);
        Ok(())
    }

    /// Replaces all the decisions and the threshold with the page's, given as JSON.
    pub fn decide(&mut self, work: &str) -> Result<()> {
        let Work { decisions, threshold } = serde_json::from_str(work)?;
        self.0.set_threshold(threshold)?;
        self.0.decisions.clear();
        decisions.into_iter().try_for_each(|(id, decision)| Ok(self.0.decide(&id, decision)?))
    }

    /// Everything that the desk shows.
    pub fn contents(&self) -> Result<String> {
        let Review { document, options, report, decisions, threshold, pack, .. } = &self.0;
        let (blocks, overview, threshold) = (&document.blocks, self.0.overview(), *threshold);
        json(&Contents { blocks, options, report, overview, decisions, threshold, pack })
    }

    /// The part of the contents that decisions change.
    pub fn overview(&self) -> Result<String> {
        json(&self.0.overview())
    }

    pub fn export(&self, format: JsValue) -> Result<Vec<u8>> {
        Ok(self.0.export(format_from(format)?)?)
    }

    /// A portfolio of this agreement alone. The page gathers them, so that a panic costs one row.
    pub fn portfolio(&self, name: &str) -> Result<String> {
        let mut portfolio = Portfolio::default();
        portfolio.add(name, &self.0, None);
        json(&portfolio)
    }

    /// What changed from this draft to a later one, in one of the comparison's formats.
    pub fn compare(&self, later: &Self, format: JsValue) -> Result<Vec<u8>> {
        Ok(Comparison::new(self.0.report(), later.0.report()).export(format_from(format)?)?)
    }
}

fn format_from(name: JsValue) -> Result<Format> {
    Ok(serde_wasm_bindgen::from_value(name)?)
}

/// A portfolio of one file that could not be checked.
#[wasm_bindgen(js_name = unreadablePortfolio)]
pub fn unreadable_portfolio(name: &str, cause: &str) -> Result<String> {
    let mut portfolio = Portfolio::default();
    portfolio.add_unreadable(name, cause);
    json(&portfolio)
}

#[wasm_bindgen(js_name = exportPortfolio)]
pub fn export_portfolio(portfolio: &str, format: JsValue) -> Result<Vec<u8>> {
    Ok(serde_json::from_str::<Portfolio>(portfolio)?.export(format_from(format)?)?)
}

/// The size in bytes above which a file is refused.
#[wasm_bindgen(js_name = fileLimit)]
pub fn file_limit() -> usize {
    MAX_FILE_BYTES
}
