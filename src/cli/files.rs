//! Reading and writing, without ever harming an input or leaving half a file.

use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, ErrorKind, IsTerminal, Read, Write};
use std::path::{Path, PathBuf};

use dpa_check::{Format, Review};

use super::Result;
use super::args::Destination;

/// Far above any agreement. It stops an endless stream before memory runs out.
const MAX_MEGABYTES: u64 = 512;

fn is_standard_input(path: &Path) -> bool {
    path.as_os_str() == "-"
}

/// The name without its folder, so that a report is the same wherever the file lies.
pub fn name(path: &Path) -> String {
    path.file_name().filter(|_| !is_standard_input(path)).unwrap_or_default().to_string_lossy().into_owned()
}

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let (limit, mut bytes) = (MAX_MEGABYTES << 20, Vec::new());
    let length = match is_standard_input(path) {
        true => io::stdin().take(limit).read_to_end(&mut bytes),
        false => File::open(path).and_then(|file| file.take(limit).read_to_end(&mut bytes)),
    };
    if length.map_err(|error| format!("Cannot read {}: {error}", path.display()))? as u64 == limit {
        return Err(format!("{} is larger than {MAX_MEGABYTES} MB.", path.display()).into());
    }
    Ok(bytes)
}

/// Replaces a file in one step, so that a failure leaves the old one whole.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    let replace = || {
        let existing = fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|file| !file.is_file()) {
            return fs::write(path, bytes);
        }
        if existing.as_ref().is_some_and(|file| file.permissions().readonly()) {
            return Err(ErrorKind::PermissionDenied.into());
        }
        let target = resolved(path);
        let draft =
            target.with_file_name(format!(".dpa-check-{}-{:?}", std::process::id(), std::thread::current().id()));
        let mut file = File::create_new(&draft)?;
        let permitted = existing.map_or(Ok(()), |old| file.set_permissions(old.permissions()));
        let written = permitted.and_then(|()| file.write_all(bytes));
        drop(file);
        written.and_then(|()| fs::rename(&draft, &target)).inspect_err(|_| drop(fs::remove_file(&draft)))
    };
    replace().map_err(|error| format!("Cannot write {}: {error}", path.display()).into())
}

/// The path without links or dots. The file itself need not exist yet.
pub fn resolved(path: &Path) -> PathBuf {
    let in_folder = || {
        let absolute = std::path::absolute(path).ok()?;
        Some(absolute.parent()?.canonicalize().ok()?.join(absolute.file_name()?))
    };
    path.canonicalize().ok().or_else(in_folder).unwrap_or_else(|| path.to_owned())
}

pub fn is_same(a: &Path, b: &Path) -> bool {
    resolved(a) == resolved(b)
}

/// The files that a run reads, and so must not write.
pub struct Inputs(HashSet<PathBuf>);

impl Inputs {
    pub fn new<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> Result<Self> {
        let (piped, named): (Vec<_>, Vec<_>) = paths.into_iter().partition(|path| is_standard_input(path));
        if piped.len() > 1 {
            return Err("Standard input (\"-\") can be read only once.".into());
        }
        // Where the system has this link, it leads to the file that was redirected.
        let redirected = piped.first().map(|_| Path::new("/dev/stdin"));
        Ok(Self(named.into_iter().map(PathBuf::as_path).chain(redirected).map(resolved).collect()))
    }

    pub fn protect(&self, output: &Path) -> Result<()> {
        if self.0.contains(&resolved(output)) {
            return Err(format!("{} is an input and will not be overwritten.", output.display()).into());
        }
        // A saved review holds a person's work, which nothing here could make again.
        let mut start = Vec::new();
        let is_read =
            output.is_file() && File::open(output).and_then(|file| file.take(200).read_to_end(&mut start)).is_ok();
        if is_read && Review::is_saved(&start) {
            return Err(format!("{} is a saved review and will not be overwritten.", output.display()).into());
        }
        Ok(())
    }
}

/// Where the result goes, settled before the work starts.
pub struct Output<'a> {
    pub format: Format,
    file: Option<&'a PathBuf>,
}

impl<'a> Output<'a> {
    pub fn new(destination: &'a Destination, inputs: &Inputs) -> Result<Self> {
        let (format, file) = (destination.format()?, destination.file());
        let is_binary = matches!(format, Format::Docx | Format::Xlsx | Format::Redline);
        match file {
            Some(path) => inputs.protect(path)?,
            None if is_binary && io::stdout().is_terminal() => {
                return Err(format!("This format needs a file: add --output report.{}", format.extension()).into());
            }
            None => {}
        }
        Ok(Self { format, file })
    }

    pub fn write(&self, bytes: &[u8]) -> Result<()> {
        self.file.map_or_else(|| print(bytes), |path| write(path, bytes))
    }
}

/// A reader that has seen enough, such as `head`, is no error.
pub fn print(bytes: &[u8]) -> Result<()> {
    let mut stdout = io::stdout().lock();
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("Cannot write the report: {error}").into()),
        _ => Ok(()),
    }
}
