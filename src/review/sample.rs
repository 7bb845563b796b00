//! A fixed review for tests, so that tuning the matcher changes none of them.

use super::{Decision, Review};
use crate::Status;

/// The frozen sample of the saved format, without its decisions.
pub(crate) fn review() -> Review {
    Review { decisions: Default::default(), ..decided() }
}

pub(crate) fn decided() -> Review {
    Review::open(include_bytes!("../../tests/samples/review-v1.json")).unwrap()
}

pub(crate) fn decision(status: Status) -> Decision {
    Decision { status: Some(status), ..Decision::default() }
}
