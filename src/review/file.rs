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
