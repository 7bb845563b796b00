//! Which output is made how. The same input always gives the same bytes.

use serde::{Deserialize, Serialize};

use super::content::{comparison, findings, portfolio, review};
use super::write::{csv, docx, html, json, text, xlsx};
use crate::{Comparison, Portfolio, Review};

/// A kind of output.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    Text,
    Json,
    Html,
    Docx,
    Xlsx,
    Csv,
    /// The user's own Word file, with comments and tracked insertions.
    Redline,
}

impl Format {
    /// The usual ending of a file name, without its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Self::Text => "txt",
            Self::Json => "json",
            Self::Html => "html",
            Self::Docx | Self::Redline => "docx",
            Self::Xlsx => "xlsx",
            Self::Csv => "csv",
        }
    }
}

/// Why an output was not made.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum ExportError {
    #[error("This format is not offered here. Choose {0}.")]
    Unsupported(&'static str),
    #[error("Comments and tracked changes need an agreement in a Word (.docx) file. Choose the Word report instead.")]
    NoWordFile,
    #[error("The Word file could not be marked up: {0}. Save it again in Word, or choose the Word report instead.")]
    WordFile(String),
}

impl Review {
    /// The report, with the reviewer's answers beside the machine's.
    pub fn export(&self, format: Format) -> Result<Vec<u8>, ExportError> {
        Ok(match format {
            Format::Text => text::write(&review::outline(self, review::Detail::Brief)).into_bytes(),
            Format::Json => json::review(self),
            Format::Html => html::write(&review::outline(self, review::Detail::Full)).into_bytes(),
            Format::Docx => docx::write(&review::outline(self, review::Detail::Full)),
            Format::Xlsx => xlsx::write(&findings::sheets(self)),
            Format::Csv => csv::write(&findings::single_table(self)).into_bytes(),
            Format::Redline => super::redline::write(self)?,
        })
    }
}

impl Portfolio {
    /// The matrix as text, JSON, CSV or XLSX.
    pub fn export(&self, format: Format) -> Result<Vec<u8>, ExportError> {
        Ok(match format {
            Format::Text => text::write(&portfolio::outline(self)).into_bytes(),
            Format::Json => json::write(self),
            Format::Xlsx => xlsx::write(&portfolio::sheets(self)),
            Format::Csv => csv::write(&portfolio::single_table(self)).into_bytes(),
            _ => return Err(ExportError::Unsupported("text, JSON, CSV or XLSX for a portfolio")),
        })
    }
}

impl Comparison {
    /// The changes as text, JSON, HTML or DOCX.
    pub fn export(&self, format: Format) -> Result<Vec<u8>, ExportError> {
        Ok(match format {
            Format::Text => text::write(&comparison::outline(self)).into_bytes(),
            Format::Json => json::write(self),
            Format::Html => html::write(&comparison::outline(self)).into_bytes(),
            Format::Docx => docx::write(&comparison::outline(self)),
            _ => return Err(ExportError::Unsupported("text, JSON, HTML or DOCX for a comparison")),
        })
    }
}
