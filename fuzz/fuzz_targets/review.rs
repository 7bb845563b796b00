//! A saved review is refused, or can be exported and reopens equal.
#![no_main]

use dpa_check::Review;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(review) = Review::open(bytes) {
        dpa_check_fuzz::export(&review);
        assert_eq!(Review::open(&review.save()).unwrap(), review);
    }
});
