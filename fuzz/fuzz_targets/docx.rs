//! The XML of a Word file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dpa_check_fuzz::read(&dpa_check_fuzz::wrap::docx(bytes));
});
