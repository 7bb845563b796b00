//! Plain text, Markdown, HTML and MHTML, in any encoding.
#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    dpa_check_fuzz::read(bytes);
});
