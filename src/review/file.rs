//! The saved review: one JSON file that holds everything.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use sha2::{Digest, Sha256};

use super::{Review, ReviewError};

const FORMAT: &str = "dpa-check-review";
const VERSION: u64 = 1;

#[derive(Serialize, Deserialize)]
struct Saved<T> {
    format: String,
    version: u64,
    review: T,
}

/// Read before the rest, whose layout depends on it.
#[derive(Deserialize)]
struct Header {
    format: String,
    version: u64,
}

/// A file's content, stored as Base64.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Bytes(pub(crate) Vec<u8>);

impl Serialize for Bytes {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&STANDARD.encode(&self.0))
    }
}

impl<'de> Deserialize<'de> for Bytes {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        STANDARD.decode(String::deserialize(deserializer)?).map(Self).map_err(serde::de::Error::custom)
    }
}

impl Review {
    /// The whole review as a file that [`Review::open`] reads.
    pub fn save(&self) -> Vec<u8> {
        let saved = Saved { format: FORMAT.to_owned(), version: VERSION, review: self };
        serde_json::to_vec(&saved).expect("a review has only text keys")
    }

    /// Opens a saved review, whole or not at all.
    pub fn open(bytes: &[u8]) -> Result<Self, ReviewError> {
        let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
        let damaged = |error: serde_json::Error| ReviewError::Damaged(error.to_string());
        match serde_json::from_slice::<Header>(bytes) {
            Ok(header) if header.format != FORMAT => return Err(ReviewError::NotAReview),
            Ok(header) if header.version > VERSION => return Err(ReviewError::Newer(header.version)),
            Ok(_) => {}
            Err(error) if Self::is_saved(bytes) => return Err(damaged(error)),
            Err(_) => return Err(ReviewError::NotAReview),
        }
        let review = serde_json::from_slice::<Saved<Self>>(bytes).map_err(damaged)?.review;
        review.validate().map_err(|fault| ReviewError::Damaged(fault.to_owned()))?;
        Ok(review)
    }

    /// Whether a file starts like a saved review. It may still be damaged.
    pub fn is_saved(bytes: &[u8]) -> bool {
        let start: String = String::from_utf8_lossy(&bytes[..bytes.len().min(200)]).split_whitespace().collect();
        start.trim_start_matches('\u{feff}').starts_with(&format!("{{\"format\":\"{FORMAT}\""))
    }

    fn validate(&self) -> Result<(), &'static str> {
        let (report, files) = (&self.report, &self.document.files);
        let findings = report.requirements.iter().flat_map(|finding| finding.evidence.iter().chain(&finding.nearest));
        let flags = report.flags.iter().flat_map(|flag| &flag.evidence);
        let terms = report.key_terms.iter().flat_map(|term| &term.evidence);
        let mut spans = (findings.chain(flags).chain(terms))
            .flat_map(|evidence| evidence.roles.iter().map(|role| role.span).chain([evidence.span]));
        let mut originals = self.originals.iter().zip(files);

        if spans.any(|span| self.passage(span).is_none()) {
            Err("a passage lies outside the agreement's text")
        } else if self.decisions.iter().any(|(id, decision)| self.validate_decision(id, decision).is_err()) {
            Err("a decision refers to a requirement or passage that does not exist")
        } else if !(0.0..=1.0).contains(&self.threshold) {
            Err("the doubt threshold is not between 0 and 1")
        } else if self.document.blocks.iter().any(|block| block.file >= files.len().max(1)) {
            Err("a paragraph belongs to a file that is not listed")
        } else if originals.any(|(bytes, file)| format!("{:x}", Sha256::digest(&bytes.0)) != file.sha256) {
            Err("an original file does not match its SHA-256")
        } else {
            Ok(())
        }
    }
}

#[cfg(test)]
mod tests {
    use serde_json::{Value, json};

    use super::super::sample::{decided, review};
    use super::*;
    use crate::{Decision, Span, Status};

    fn refusal(pointer: &str, value: Value) -> String {
        let mut saved: Value = serde_json::from_slice(&decided().save()).unwrap();
        *saved.pointer_mut(pointer).unwrap() = value;
        Review::open(&serde_json::to_vec(&saved).unwrap()).unwrap_err().to_string()
    }

    #[test]
    fn the_frozen_sample_opens_whole() {
        let review = decided();
        assert_eq!(review.decisions["R20"].status, Some(Status::Partial));
        assert_eq!(review.decisions["R20"].note, "Agreed by phone that Acme will tell us.");
        assert_eq!(review.decisions["R20"].evidence, [Span { block: 3, start: 0, end: 60 }]);
        assert!(review.originals[0].0.starts_with(b"Data Processing Agreement"));
    }

    #[test]
    fn any_review_reopens_equal() {
        let mut random = fastrand::Rng::with_seed(28);
        let statuses = [None, Some(Status::Met), Some(Status::Partial), Some(Status::Contradicted)];
        for _ in 0..200 {
            let text =
                |random: &mut fastrand::Rng| (0..random.usize(..20)).map(|_| random.char(..'\u{2100}')).collect();
            let mut review = review().with_pack(random.bool().then(|| text(&mut random)));
            review.set_threshold(random.f64()).unwrap();
            for at in 0..review.report.requirements.len() {
                review.report.requirements[at].score = random.f64();
                let span = Span { block: random.usize(2..7), start: random.usize(..9), end: random.usize(9..30) };
                let (status, evidence) = (statuses[random.usize(..4)], vec![span; random.usize(..3)]);
                let id = review.report.requirements[at].id.clone();
                review.decide(&id, Decision { status, note: text(&mut random), evidence }).unwrap();
            }
            assert_eq!(Review::open(&review.save()).unwrap(), review);
        }
    }

    #[test]
    fn each_refusal_names_its_cause() {
        for (pointer, value, cause) in [
            ("/version", json!(2), "newer dpa-check"),
            ("/format", json!("other"), "not a review"),
            ("/review/report/flags/0/evidence/0/span/end", json!(999), "outside the agreement"),
            ("/review/report/requirements/2/evidence/0/roles/0/span/block", json!(99), "outside the agreement"),
            ("/review/report/requirements/0/evidence/0/span/start", json!(29), "outside the agreement"),
            ("/review/decisions/R20/evidence/0/block", json!(99), "a decision"),
            ("/review/threshold", json!(7), "threshold"),
            ("/review/document/blocks/0/file", json!(1), "not listed"),
            ("/review/originals/0", json!("QQ=="), "SHA-256"),
        ] {
            let message = refusal(pointer, value);
            assert!(message.contains(cause), "{pointer}: {message}");
        }
        assert!(matches!(Review::open(&decided().save()[..900]), Err(ReviewError::Damaged(_))));
        assert!(matches!(Review::open(b"An agreement."), Err(ReviewError::NotAReview)));
    }
}
