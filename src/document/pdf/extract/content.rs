//! Runs content streams, and records what they draw instead of drawing it.

use std::rc::Rc;

use lopdf::{Dictionary, Object, ObjectId, Stream};
use rustc_hash::FxHashMap;

use super::drawing::{Drawing, Path};
use super::file::File;
use super::font::Font;
use super::lexer::{Lexer, Token, unescape};
use super::marks::Mark;
use super::matrix::Matrix;
use super::tags::{self, Tags};
use super::text::TextState;
use crate::document::Fault;
use crate::document::limits::MAX_NESTING;
use crate::document::pdf::page::Rect;

/// Bounds on operands, saved states and open marks, so that memory does not grow with a stream's length.
const MAX_STACK: usize = 1 << 16;

/// Lives for a whole file, because pages share their fonts and forms.
pub struct Interpreter<'a> {
    pub file: &'a File,
    pub tags: Tags,
    pub fonts: Vec<Font>,
    font_numbers: FxHashMap<*const Dictionary, usize>,
    forms: FxHashMap<*const Stream, Rc<Vec<u8>>>,
    open_forms: Vec<*const Stream>,
    /// Glyphs drawn so far in the file.
    pub glyph_count: usize,
    pub page: Option<ObjectId>,
    /// Part of the page's content was overwritten with zeros.
    pub is_damaged: bool,
    pub state: State,
    pub marks: Vec<Mark>,
    pub drawing: Drawing,
}

#[derive(Clone)]
pub struct State {
    pub matrix: Matrix,
    pub text: TextState,
    pub white_fill: bool,
    pub white_stroke: bool,
    pub opacity: f32,
}

impl State {
    pub fn new(matrix: Matrix) -> Self {
        Self { matrix, text: TextState::default(), white_fill: false, white_stroke: false, opacity: 1.0 }
    }
}

impl<'a> Interpreter<'a> {
    pub fn new(file: &'a File) -> Self {
        Self {
            file,
            tags: tags::read(file),
            fonts: Vec::new(),
            font_numbers: FxHashMap::default(),
            forms: FxHashMap::default(),
            open_forms: Vec::new(),
            glyph_count: 0,
            page: None,
            is_damaged: false,
            state: State::new(Matrix::IDENTITY),
            marks: Vec::new(),
            drawing: Drawing::default(),
        }
    }

    pub fn run(&mut self, content: &[u8], resources: Option<&'a Dictionary>) -> Result<(), Fault> {
        let (mut lexer, mut operands, mut numbers) = (Lexer::new(content), Vec::new(), Vec::new());
        let (mut saved, mut path, outer_marks) = (Vec::new(), Path::default(), self.marks.len());
        // The data of an inline picture may hold any bytes.
        let mut after_picture = content;
        while let Some(token) = lexer.next() {
            let operator = match token {
                Token::Operator(operator) if !matches!(operator, b"true" | b"false" | b"null") => operator,
                _ if operands.len() >= MAX_STACK => return Err(Fault::Damaged),
                _ => {
                    operands.push(token);
                    continue;
                }
            };
            numbers.clear();
            numbers
                .extend(operands.iter().filter_map(|token| if let Token::Number(n) = token { Some(*n) } else { None }));
            let file = self.file;
            let resource = |kind: &[u8]| {
                let name =
                    operands.iter().rev().find_map(|token| if let Token::Name(n) = token { Some(n) } else { None })?;
                file.get(file.dict(resources?, kind)?, &unescape(name))
            };
            let state = &mut self.state;
            match (operator, numbers.as_slice()) {
                (b"q" | b"BMC" | b"BDC", _) if saved.len() + self.marks.len() >= MAX_STACK => {
                    return Err(Fault::TooDeep);
                }
                (b"q", _) => saved.push(state.clone()),
                (b"Q", _) => *state = saved.pop().unwrap_or_else(|| state.clone()),
                (b"cm", &[.., a, b, c, d, e, f]) => state.matrix = Matrix([a, b, c, d, e, f]).then(state.matrix),
                (b"g" | b"rg" | b"k" | b"sc" | b"scn" | b"cs", colour) => state.white_fill = is_white(operator, colour),
                (b"G" | b"RG" | b"K" | b"SC" | b"SCN" | b"CS", colour) => {
                    state.white_stroke = is_white(operator, colour)
                }
                (b"gs", _) => {
                    let parameters = resource(b"ExtGState").and_then(|object| object.as_dict().ok());
                    state.opacity = parameters.and_then(|dict| file.number(dict, b"ca")).unwrap_or(state.opacity);
                }
                (b"m", &[.., x, y]) => path.move_to(state.matrix.point(x, y)),
                (b"l", &[.., x, y]) => path.line_to(state.matrix.point(x, y)),
                (b"c" | b"v" | b"y", &[.., x, y]) => path.curve_to(state.matrix.point(x, y)),
                (b"h", _) => path.close(),
                (b"re", &[.., x, y, w, h]) => path.rectangle(state.matrix.rect(Rect::new([x, y, x + w, y + h]))),
                (b"S" | b"s" | b"f" | b"F" | b"f*" | b"B" | b"B*" | b"b" | b"b*" | b"n", _) => {
                    self.drawing.paint(std::mem::take(&mut path), operator, state);
                }
                (b"sh", _) => self.drawing.shade(),
                (b"ID", _) => {
                    self.is_damaged |= has_zeroed_stretch(&after_picture[..after_picture.len() - lexer.rest().len()]);
                    lexer.skip_image();
                    after_picture = lexer.rest();
                    self.drawing.image(state.matrix);
                }
                (b"Do", _) => match resource(b"XObject") {
                    Some(Object::Stream(form)) if file.name(&form.dict, b"Subtype") == b"Form" => {
                        self.run_form(form, resources)?;
                    }
                    _ => self.drawing.image(state.matrix),
                },
                (b"Tf", &[.., size]) => {
                    let font = resource(b"Font").and_then(|object| object.as_dict().ok());
                    self.state.text.font = font.map(|font| self.font_number(font)).transpose()?;
                    self.state.text.size = size;
                }
                (b"BMC" | b"BDC", _) => {
                    let named = if operands.len() == 2 { resource(b"Properties") } else { None };
                    self.open_mark(&operands, named.and_then(|object| object.as_dict().ok()));
                }
                (b"EMC", _) if self.marks.len() > outer_marks => self.close_mark()?,
                _ => self.text_operator(operator, &operands, &numbers)?,
            }
            operands.clear();
        }
        self.is_damaged |= has_zeroed_stretch(after_picture);
        self.marks.truncate(outer_marks);
        Ok(())
    }

    pub fn run_form(&mut self, form: &'a Stream, outer_resources: Option<&'a Dictionary>) -> Result<(), Fault> {
        let (file, key) = (self.file, std::ptr::from_ref(form));
        if self.open_forms.contains(&key) || self.is_switched_off(file.dict(&form.dict, b"OC")) {
            return Ok(());
        }
        if self.open_forms.len() >= MAX_NESTING {
            return Err(Fault::TooDeep);
        }
        let content = match self.forms.get(&key) {
            Some(content) => file.spend(content.len() + 256).map(|()| Rc::clone(content))?,
            None => Rc::new(file.unpack(form)?),
        };
        self.forms.insert(key, Rc::clone(&content));
        let outer = self.state.clone();
        self.state.matrix = form_matrix(file, form).then(outer.matrix);
        // Marked content in a form is numbered apart from the page's.
        let page = self.page.take();
        self.open_forms.push(key);
        self.run(&content, file.dict(&form.dict, b"Resources").or(outer_resources))?;
        self.open_forms.pop();
        (self.state, self.page) = (outer, page);
        Ok(())
    }

    fn font_number(&mut self, dict: &Dictionary) -> Result<usize, Fault> {
        let number = *self.font_numbers.entry(dict).or_insert(self.fonts.len());
        if number == self.fonts.len() {
            self.fonts.push(Font::load(self.file, dict)?);
        }
        Ok(number)
    }
}

/// A failed disk or download leaves zeros, which count as spaces. A few in a row can be padding or glyph numbers.
pub fn has_zeroed_stretch(content: &[u8]) -> bool {
    content.contains(&0) && content.split(|&byte| byte != 0).any(|zeros| zeros.len() >= 16)
}

pub fn form_matrix(file: &File, form: &Stream) -> Matrix {
    file.numbers(file.get(&form.dict, b"Matrix")).map_or(Matrix::IDENTITY, Matrix)
}

fn is_white(operator: &[u8], colour: &[f32]) -> bool {
    match colour {
        // In other colour spaces a lone 1 may mean full ink.
        [grey] => operator.eq_ignore_ascii_case(b"g") && *grey > 0.99,
        [_, _, _] => colour.iter().all(|&part| part > 0.99),
        [_, _, _, _] => colour.iter().all(|&part| part < 0.01),
        _ => false,
    }
}
