//! Whole files: the detection of formats, archives, and the objects, fonts and encryption of a PDF.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dpa_check_fuzz::read(bytes);
});
