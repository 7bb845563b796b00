//! From the bytes of a PDF to the words and lines that each page shows.

mod annotations;
mod cmap;
mod content;
mod drawing;
mod encoding;
mod file;
mod font;
mod lexer;
mod marks;
mod matrix;
mod tags;
mod text;
mod widths;
mod words;

use std::collections::BTreeSet;

use lopdf::Object;

use super::Fault;
use super::page::{Page, Rect};
use content::{Interpreter, State, has_zeroed_stretch};
use file::File;
use matrix::Matrix;

/// The pages, and the numbers of those that have lost part of their content.
pub fn pages(bytes: &[u8]) -> Result<(Vec<Page>, BTreeSet<u32>), Fault> {
    let file = File::open(bytes)?;
    refuse_wrappers(&file)?;
    let mut interpreter = Interpreter::new(&file);
    let (mut pages, mut damaged) = (Vec::new(), BTreeSet::new());
    for ((id, page), number) in file.pages()?.into_iter().zip(1..) {
        file.spend(1024)?;
        let mut content = Vec::new();
        for part in file.list(page, b"Contents") {
            let Some(Object::Stream(part)) = file.resolve(part) else { return Err(Fault::Damaged) };
            file.spend(16)?;
            // Decoders of printable text pass over zeros or stop at them.
            let is_printable = part.filters().is_ok_and(|all| all.first().is_some_and(|it| it.starts_with(b"ASCII")));
            interpreter.is_damaged |= is_printable && has_zeroed_stretch(&part.content);
            content.append(&mut file.unpack(part)?);
            content.push(b'\n');
        }
        (interpreter.page, interpreter.state) = (id, State::new(Matrix::IDENTITY));
        interpreter.run(&content, file.inherited(page, b"Resources").and_then(|object| object.as_dict().ok()))?;
        for annotation in file.list(page, b"Annots").iter().filter_map(|annotation| file.as_dict(annotation)) {
            interpreter.annotation(annotation)?;
        }
        damaged.extend(std::mem::take(&mut interpreter.is_damaged).then_some(number));
        let boxes = [&b"CropBox"[..], b"MediaBox"].map(|key| file.numbers(file.inherited(page, key)).map(Rect::new));
        let paper = boxes.into_iter().flatten().find(|paper| (1.0..1e10).contains(&(paper.width() * paper.height())));
        let paper = paper.unwrap_or(Rect::new([0.0, 0.0, 612.0, 842.0]));
        let drawing = std::mem::take(&mut interpreter.drawing);
        // Each unseen glyph is looked for on each shape.
        let unseen = drawing.glyphs.iter().filter(|glyph| glyph.white || glyph.invisible).count();
        file.spend(unseen.saturating_mul(drawing.fills.len() + drawing.images.len()) / 16)?;
        pages.extend(words::pages(drawing, paper, number));
    }
    Ok((pages, damaged))
}

/// The pages of these files hold only a cover sheet that asks for another viewer.
fn refuse_wrappers(file: &File) -> Result<(), Fault> {
    let entry = |key| file.catalog().and_then(|catalog| file.get(catalog, key));
    if entry(b"Collection").is_some() {
        Err(Fault::Unsupported("a PDF portfolio of several files"))
    } else if matches!(entry(b"NeedsRendering"), Some(Object::Boolean(true))) {
        Err(Fault::Unsupported("an interactive XFA form"))
    } else {
        Ok(())
    }
}
