//! The XML of an OpenDocument text.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dpa_check_fuzz::read(&dpa_check_fuzz::wrap::odt(bytes));
});
