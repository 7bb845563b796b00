//! A folder to work in, and the results of running the command there.

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Output, Stdio};

use serde_json::Value;
use sha2::{Digest, Sha256};
use tempfile::TempDir;

pub const EXAMPLE: &str = include_str!("../../examples/example-dpa.md");
pub const SAVED_REVIEW: &str = include_str!("../samples/review-v1.json");
/// Clauses so plain that no tuning of the matcher should lose them.
pub const INSTRUCTIONS: &str =
    "The Processor shall process personal data only on documented instructions from the Controller.";
pub const AUDITS: &str =
    "The Processor shall allow for and contribute to audits, including inspections, conducted by the Controller.";

/// A temporary folder that holds the example as `dpa.md`.
pub struct Desk(TempDir);

impl Desk {
    pub fn new() -> Self {
        let desk = Self(tempfile::tempdir().unwrap());
        desk.write("dpa.md", EXAMPLE);
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    /// The arguments are separated by spaces.
    pub fn command(&self, arguments: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_dpa-check"));
        command.current_dir(self.0.path()).args(arguments.split_whitespace());
        command
    }

    pub fn run(&self, arguments: &str) -> Run {
        self.command(arguments).output().unwrap().into()
    }

    pub fn pipe(&self, input: &str, arguments: &str) -> Run {
        let mut command = self.command(arguments);
        let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
        child.wait_with_output().unwrap().into()
    }
}

pub struct Run {
    pub code: i32,
    pub stdout: Vec<u8>,
    pub stderr: String,
}

impl From<Output> for Run {
    fn from(output: Output) -> Self {
        let stderr = String::from_utf8(output.stderr).unwrap();
        Self { code: output.status.code().expect("no signal ends the command"), stdout: output.stdout, stderr }
    }
}

impl Run {
    pub fn text(&self) -> &str {
        str::from_utf8(&self.stdout).unwrap()
    }

    #[track_caller]
    pub fn json(&self) -> Value {
        serde_json::from_slice(&self.stdout).unwrap_or_else(|error| panic!("{error}; stderr: {}", self.stderr))
    }

    /// Exit 2, the cause on standard error, and no report.
    #[track_caller]
    pub fn assert_refused(&self, cause: &str) {
        assert_eq!((self.code, self.text()), (2, ""), "{}", self.stderr);
        assert!(self.stderr.contains(cause), "{cause:?} is not in: {}", self.stderr);
    }
}

pub fn sha256(content: &str) -> String {
    format!("{:x}", Sha256::digest(content))
}

pub fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

/// One text field of each item in a list.
pub fn each<'a>(list: &'a Value, field: &str) -> Vec<&'a str> {
    items(list).iter().map(|item| item[field].as_str().unwrap()).collect()
}

#[track_caller]
pub fn with_id<'a>(list: &'a Value, id: &str) -> &'a Value {
    items(list).iter().find(|item| item["id"] == id).unwrap()
}

/// The rows of a CSV file, each as a JSON object by column title.
pub fn csv_rows(bytes: &[u8]) -> Vec<Value> {
    let mut reader = csv::Reader::from_reader(bytes);
    let titles = reader.headers().unwrap().clone();
    reader.records().map(|row| titles.iter().zip(&row.unwrap()).collect()).collect()
}

/// The XML parts of an Office file.
pub fn office_parts(bytes: &[u8]) -> Vec<String> {
    let archive = rawzip::ZipArchive::from_slice(bytes).unwrap();
    let mut parts = Vec::new();
    for record in archive.entries().map(Result::unwrap) {
        let packed = archive.get_entry(record.wayfinder()).unwrap().data();
        let part = miniz_oxide::inflate::decompress_to_vec(packed).unwrap();
        assert_eq!(crc32fast::hash(&part), record.crc32());
        parts.push(String::from_utf8(part).unwrap());
    }
    parts
}

/// All text in an Office file, whose every part must be well formed.
pub fn office_text(bytes: &[u8]) -> String {
    let text_of = |part: &String| {
        let xml = roxmltree::Document::parse(part).unwrap();
        xml.descendants().filter(|node| node.is_text()).filter_map(|node| node.text()).collect::<Vec<_>>().join(" ")
    };
    office_parts(bytes).iter().map(text_of).collect()
}
