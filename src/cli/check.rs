//! Checking one agreement, or two drafts of it.

use std::path::{Path, PathBuf};
use std::sync::LazyLock;
use std::thread;

use dpa_check::{Checker, Comparison, Document, Format, Input, Options, Review};

use super::args::{CheckArgs, CompareArgs, PortfolioArgs, Settings};
use super::files::{self, Inputs, Output};
use super::{Outcome, Result, pack, portfolio};

static DEFAULT: LazyLock<Checker> = LazyLock::new(Checker::new);

/// The requirements and options that every file of a run is checked with.
pub struct Engine {
    /// `None` for the default. Leaked, because freeing it piece by piece would only delay the exit.
    checker: Option<&'static Checker>,
    /// The text of the user's own pack.
    pack: Option<String>,
    options: Options,
}

impl Engine {
    pub fn new(settings: &Settings) -> Result<Self> {
        let Some((checker, pack)) = settings.pack.as_deref().map(pack::load).transpose()? else {
            // The requirements load while the first file is read, or after it if no thread can start.
            drop(thread::Builder::new().spawn(|| LazyLock::force(&DEFAULT)));
            return Ok(Self { checker: None, pack: None, options: settings.options() });
        };
        Ok(Self { checker: Some(Box::leak(Box::new(checker))), pack, options: settings.options() })
    }

    pub fn review(&self, inputs: &[Input<'_>]) -> Result<Review> {
        let document = Document::read(inputs)?;
        let report = self.checker.unwrap_or_else(|| &DEFAULT).check(&document, &self.options);
        Ok(Review::new(document, self.options.clone(), report).with_pack(self.pack.clone()))
    }

    /// Reads the files as one agreement. `keep` holds on to their bytes.
    fn review_files(&self, paths: &[PathBuf], keep: bool) -> Result<Review> {
        let read = |path: &PathBuf| Ok((files::name(path), read_agreement(path)?));
        let contents = paths.iter().map(read).collect::<Result<Vec<_>>>()?;
        let inputs: Vec<Input> = contents.iter().map(|(name, bytes)| Input { name, bytes }).collect();
        let review = self.review(&inputs)?;
        Ok(if keep { review.with_originals(&inputs) } else { review })
    }
}

fn read_agreement(path: &Path) -> Result<Vec<u8>> {
    let bytes = files::read(path)?;
    if Review::is_saved(&bytes) {
        return Err(format!("{} is a saved review, not an agreement. Open it with --review.", path.display()).into());
    }
    Ok(bytes)
}

pub fn run(args: CheckArgs) -> Result<Outcome> {
    let CheckArgs { files: paths, settings, destination, review, save_review } = args;
    if paths.iter().any(|path| path.is_dir()) {
        if save_review.is_some() {
            return Err("A review holds one agreement, so --save-review cannot be used with a folder.".into());
        }
        return portfolio::run(&PortfolioArgs { paths, settings, destination, reports: None });
    }
    let inputs = Inputs::new(paths.iter().chain(&review).chain(&settings.pack))?;
    let output = Output::new(&destination, &inputs)?;
    if let Some(path) = &save_review {
        inputs.protect(path)?;
        if destination.file().is_some_and(|file| files::is_same(file, path)) {
            return Err("--output and --save-review name the same file.".into());
        }
    }
    let keep = save_review.is_some() || output.format == Format::Redline;
    let review = match review {
        Some(path) => Review::open(&files::read(&path)?)?,
        None => Engine::new(&settings)?.review_files(&paths, keep)?,
    };
    let exported = review.export(output.format)?;
    if let Some(path) = save_review {
        files::write(&path, &review.save())?;
    }
    output.write(&exported)?;
    Ok(review.verdict().into())
}

pub fn compare(args: &CompareArgs) -> Result<Outcome> {
    let output = Output::new(
        &args.destination,
        &Inputs::new([&args.before, &args.after].into_iter().chain(&args.settings.pack))?,
    )?;
    let engine = Engine::new(&args.settings)?;
    let draft = |which: &str, path| {
        engine.review_files(std::slice::from_ref(path), false).map_err(|error| format!("The {which} draft: {error}"))
    };
    let (before, after) = (draft("earlier", &args.before)?, draft("later", &args.after)?);
    output.write(&Comparison::new(before.report(), after.report()).export(output.format)?)?;
    Ok(after.verdict().into())
}
