//! The groups and control words of an RTF file.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dpa_check_fuzz::read(&[br"{\rtf1", bytes].concat());
});
