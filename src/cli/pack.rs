//! Loading a pack of requirements, and running its examples.

use std::path::Path;

use dpa_check::Checker;

use super::{Outcome, Result, files};

/// The checker for a built-in pack's name or for a file, and the file's text.
pub fn load(pack: &Path) -> Result<(Checker, Option<String>)> {
    let names: Vec<String> = Checker::built_in_packs().into_iter().map(|pack| pack.id).collect();
    if let Some(name) = names.iter().find(|name| pack.as_os_str() == name.as_str()) {
        return Ok((Checker::built_in(name)?, None));
    }
    let bytes = files::read(pack).map_err(|error| format!("{error}. The built-in packs are {}.", names.join(", ")))?;
    let path = pack.display();
    let text = String::from_utf8(bytes).map_err(|_| format!("{path} is not a pack. Save it as UTF-8 text."))?;
    let checker = Checker::with_pack(&text).map_err(|error| match error.line {
        Some(line) => format!("{path}, line {line}: {}", error.message),
        None => format!("{path}: {}", error.message),
    })?;
    Ok((checker, Some(text)))
}

pub fn test(pack: &Path) -> Result<Outcome> {
    let run = load(pack)?.0.run_examples();
    let failures: String = run.failures.iter().map(|failure| failure.replace(char::is_control, " ") + "\n").collect();
    files::print(format!("{failures}{} passed, {} failed\n", run.passed, run.failures.len()).as_bytes())?;
    Ok(if run.failures.is_empty() { Outcome::Passed } else { Outcome::Failed })
}
