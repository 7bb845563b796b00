//! Checking many agreements on all cores.

use std::collections::BTreeMap;
use std::io::{IsTerminal, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Component, Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::{fs, io, thread};

use dpa_check::{Format, Input, Portfolio, Review};

use super::args::PortfolioArgs;
use super::check::Engine;
use super::files::{self, Inputs, Output};
use super::{Outcome, Result, complain};

/// As much as the main thread has, so that a file gives the same result alone and in a folder.
const STACK_BYTES: usize = 8 << 20;

/// A file to check, and the name of its row.
struct Entry {
    path: PathBuf,
    name: PathBuf,
}

pub fn run(args: &PortfolioArgs) -> Result<Outcome> {
    let entries = entries(args);
    if entries.is_empty() {
        return Err("There are no files to check in that folder.".into());
    }
    let inputs = Inputs::new(entries.iter().map(|entry| &entry.path).chain(&args.settings.pack))?;
    let output = Output::new(&args.destination, &inputs)?;
    let mut portfolio = Portfolio::default();
    // A format that is not offered is refused before the work, not after it.
    portfolio.export(output.format)?;
    let engine = Engine::new(&args.settings)?;

    let mut worst = Outcome::Passed;
    let mut causes = Vec::new();
    let work = |entry: &Entry| catch_unwind(AssertUnwindSafe(|| review(&engine, entry)));
    in_parallel(&entries, work, |entry, result| {
        let name = entry.name.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        match result.unwrap_or_else(|_| Err("An internal error stopped the check of this file.".into())) {
            Ok(review) => {
                let link = args.reports.as_ref().map(|folder| write_report(args, folder, entry, &review, &inputs));
                portfolio.add(&name, &review, link.transpose()?);
                worst = worst.max(review.verdict().into());
            }
            Err(cause) => {
                portfolio.add_unreadable(&name, &cause.to_string());
                causes.push(format!("{name} was not checked. {cause}"));
                worst = Outcome::NotChecked;
            }
        }
        Ok(())
    })?;
    output.write(&portfolio.export(output.format)?)?;
    causes.iter().for_each(|cause| complain(cause));
    Ok(worst)
}

fn entries(args: &PortfolioArgs) -> Vec<Entry> {
    let reports = args.reports.as_deref().map(files::resolved);
    let mut paths = Vec::new();
    args.paths.iter().for_each(|root| walk(root, reports.as_deref(), &mut paths));
    let base = shared_folder(&args.paths);
    let name = |path: &Path| path.strip_prefix(&base).unwrap_or(path).to_owned();
    let mut entries: Vec<Entry> = paths.into_iter().map(|path| Entry { name: name(&path), path }).collect();
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    entries.dedup_by(|a, b| a.name == b.name);
    entries
}

/// What can be left out of all names without making two of them alike.
fn shared_folder(paths: &[PathBuf]) -> PathBuf {
    let can_list = |path: &Path| fs::read_dir(path).is_ok();
    let folders = paths.iter().map(|path| if can_list(path) { path } else { path.parent().unwrap_or(Path::new("")) });
    let shared = |a: PathBuf, b: PathBuf| a.iter().zip(&b).take_while(|(a, b)| a == b).map(|(step, _)| step).collect();
    folders.map(Path::to_owned).reduce(shared).unwrap_or_default()
}

/// Finds every file but hidden ones and Office's lock files. A folder that cannot be listed counts as a
/// file, so that it gets a row with its cause.
fn walk(path: &Path, reports: Option<&Path>, found: &mut Vec<PathBuf>) {
    let Ok(children) = fs::read_dir(path).and_then(Iterator::collect::<io::Result<Vec<_>>>) else {
        return found.push(path.to_owned());
    };
    for child in children {
        let (path, name) = (child.path(), child.file_name().to_string_lossy().into_owned());
        if name.starts_with('.') || name.starts_with("~$") || name == "Thumbs.db" || name == "desktop.ini" {
            continue;
        }
        // Links to folders are not followed, since they can form a loop. A broken link gets a row.
        if child.file_type().is_ok_and(|kind| kind.is_dir()) {
            if reports != Some(&files::resolved(&path)) {
                walk(&path, reports, found);
            }
        } else if path.is_file() || !path.exists() {
            found.push(path);
        }
    }
}

fn review(engine: &Engine, entry: &Entry) -> Result<Review> {
    let bytes = files::read(&entry.path)?;
    if Review::is_saved(&bytes) {
        return Ok(Review::open(&bytes)?);
    }
    engine.review(&[Input { name: &files::name(&entry.path), bytes: &bytes }])
}

/// Writes one agreement's report, and returns its path as seen from the portfolio.
fn write_report(
    args: &PortfolioArgs,
    folder: &Path,
    entry: &Entry,
    review: &Review,
    inputs: &Inputs,
) -> Result<String> {
    let steps = entry.name.components().filter_map(|step| match step {
        Component::Normal(name) => Some(name),
        Component::ParentDir => Some("_".as_ref()),
        _ => None,
    });
    let mut path = folder.join(steps.collect::<PathBuf>());
    path.as_mut_os_string().push(".html");
    fs::create_dir_all(path.parent().unwrap_or(folder))
        .map_err(|error| format!("Cannot create {}: {error}", folder.display()))?;
    inputs.protect(&path)?;
    files::write(&path, &review.export(Format::Html)?)?;

    let portfolio = files::resolved(args.destination.file().map_or(Path::new("-"), PathBuf::as_path));
    Ok(relative(&files::resolved(&path), portfolio.parent().unwrap_or(&portfolio)))
}

fn relative(path: &Path, folder: &Path) -> String {
    let shared = path.iter().zip(folder).take_while(|(a, b)| a == b).count();
    let up = folder.iter().skip(shared).map(|_| "..".into());
    up.chain(path.iter().skip(shared).map(|step| step.to_string_lossy())).collect::<Vec<_>>().join("/")
}

/// Works on all cores, and hands over the results in the items' order.
fn in_parallel<T: Sync, R: Send>(
    items: &[T],
    work: impl Fn(&T) -> R + Sync,
    mut take: impl FnMut(&T, R) -> Result<()>,
) -> Result<()> {
    let cores = thread::available_parallelism().map_or(1, usize::from).min(items.len());
    let next = AtomicUsize::new(0);
    thread::scope(|scope| {
        let (sender, results) = mpsc::sync_channel(cores);
        for _ in 0..cores {
            let (sender, next, work) = (sender.clone(), &next, &work);
            let claimed = std::iter::repeat_with(move || next.fetch_add(1, Ordering::Relaxed));
            let worker = move || claimed.map_while(|at| sender.send((at, work(items.get(at)?))).ok()).count();
            thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, worker)?;
        }
        drop(sender);
        let (mut early, mut done) = (BTreeMap::new(), 0);
        for (at, result) in results {
            early.insert(at, result);
            while let Some(result) = early.remove(&done) {
                take(&items[done], result)?;
                done += 1;
                show_progress(done, items.len());
            }
        }
        Ok(())
    })
}

fn show_progress(done: usize, total: usize) {
    if io::stderr().is_terminal() {
        let line = if done < total { format!("Checked {done} of {total}") } else { String::new() };
        let _ = write!(io::stderr(), "{line:32}\r");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_arrive_in_order_and_an_error_stops_the_run() {
        let (items, mut seen): (Vec<u32>, Vec<u32>) = ((0..200).collect(), Vec::new());
        let stopped = in_parallel(
            &items,
            |item| item * 2,
            |item, double| {
                seen.push(double);
                if *item == 150 { Err("full".into()) } else { Ok(()) }
            },
        );
        assert_eq!(stopped.unwrap_err().to_string(), "full");
        assert_eq!(seen, (0..=150).map(|item| item * 2).collect::<Vec<_>>());
    }

    #[test]
    fn links_are_relative_to_the_portfolio() {
        assert_eq!(relative(Path::new("/a/reports/x.html"), Path::new("/a/out")), "../reports/x.html");
    }
}
