//! Text is read, checked by one of the two methods, and exported.
#![no_main]

use dpa_check::{Method, Options};
use dpa_check_fuzz::{CHECKER, check, export, read};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Some(document) = read(bytes) {
        let mut options = Options::default();
        options.method = if bytes.len().is_multiple_of(4) { Method::Paper } else { Method::Default };
        export(&check(&CHECKER, document, options));
    }
});
