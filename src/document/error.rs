//! Why a file was not read.

use super::limits::{MAX_CHARACTERS, MAX_FILE_BYTES, MAX_NESTING, MAX_UNPACKED_BYTES};

const MILLION: usize = 1_000_000;

/// Why an agreement was not read. The message names the file, the cause and what to do.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ReadError {
    /// No file was given, or the pasted text is blank.
    #[error("There is no text to check. Paste an agreement or choose a file.")]
    Empty,
    /// One of the inputs was refused.
    #[error("{} {reason}", if name.is_empty() { "The input".to_owned() } else { format!("“{name}”") })]
    #[non_exhaustive]
    Refused {
        /// Empty for pasted text and standard input.
        name: String,
        /// The rest of a sentence that starts with the name, and then the advice.
        reason: String,
    },
}

/// What a reader found wrong. Each message follows the name of the file.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    #[error("is empty: it has no text to check. Choose the file that holds the agreement, or paste its text.")]
    Empty,
    #[error("is damaged or incomplete. Download or save it again, or paste its text.")]
    Damaged,
    #[error("is protected by a password. Open it, save a copy without the password and check that copy.")]
    Password,
    #[error(
        "is too large: the limit is {} MB. Save it without pictures, or paste its text.",
        MAX_FILE_BYTES / MILLION
    )]
    TooLarge,
    #[error(
        "is too large once unpacked: the limit is {} MB. Save a fresh copy, or paste its text.",
        MAX_UNPACKED_BYTES / MILLION
    )]
    UnpacksTooLarge,
    #[error("is nested too deeply: the limit is {MAX_NESTING} levels. Save a fresh copy, or paste its text.")]
    TooDeep,
    #[error(
        "is too long: the limit for one agreement is {} million characters. \
         Check the data processing agreement and its annexes on their own.",
        MAX_CHARACTERS / MILLION
    )]
    TooLong,
    #[error(
        "is a scan or a picture, with no text to read. \
         Run text recognition (OCR) on it and save it as a PDF, or ask for the Word original."
    )]
    Scan,
    #[error(
        "has garbled text: its characters do not form words, even if it looks right on screen. \
         Ask for the Word original, or run text recognition (OCR) on it."
    )]
    Gibberish,
    #[error(
        "is in the old Word format (.doc). \
         Open it in Word, choose File > Save As > Word Document (.docx) and check that copy."
    )]
    LegacyDoc,
    /// Holds the language, if it is known.
    #[error(
        "is not in English{}. Only English agreements can be checked: use the English version or a translation.",
        .0.map(|language| format!(" (it seems to be in {language})")).unwrap_or_default()
    )]
    NotEnglish(Option<&'static str>),
    #[error("is an archive. Unpack it and choose the agreement inside.")]
    Archive,
    /// Holds what the file is, such as "a spreadsheet".
    #[error(
        "is {0}, which cannot be read. Save the agreement as DOCX, PDF, ODT, RTF, HTML or text, or paste its text."
    )]
    Unsupported(&'static str),
}

impl Fault {
    pub(super) fn in_file(self, name: &str) -> ReadError {
        if self == Self::Empty && name.is_empty() {
            return ReadError::Empty;
        }
        ReadError::Refused { name: super::clean::line(name), reason: self.to_string() }
    }
}
