//! A pack is refused, or checks an agreement.
#![no_main]

use dpa_check::{Checker, Document, Options};
use dpa_check_fuzz::{check, export};

const CLAUSE: &str = "The Processor shall notify the Controller of a personal data breach within 72 hours.";

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(checker) = Checker::with_pack(text) {
        export(&check(&checker, Document::from_text(CLAUSE).unwrap(), Options::default()));
    }
});
