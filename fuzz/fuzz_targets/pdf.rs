//! The content of a PDF page, and its layout.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dpa_check_fuzz::read(&dpa_check_fuzz::wrap::pdf(bytes));
});
