//! CMaps: from character codes to Unicode, or to the glyph numbers that widths are keyed on.

use super::lexer::{Lexer, Token};

/// Values for ranges of codes.
pub struct Ranges<T>(Vec<(u32, u32, T)>);

impl<T> Ranges<T> {
    pub fn new(mut ranges: Vec<(u32, u32, T)>) -> Self {
        ranges.sort_by_key(|range| range.0);
        Self(ranges)
    }

    /// The value, and how far into its range the code lies.
    pub fn get(&self, code: u32) -> Option<(&T, u32)> {
        let before = &self.0[..self.0.partition_point(|range| range.0 <= code)];
        // Ranges seldom overlap, and then a wide one has a few exceptions inside it.
        before.iter().rev().take(32).find(|range| code <= range.1).map(|(first, _, value)| (value, code - first))
    }
}

pub struct CMap {
    /// The lowest and highest code of each length.
    code_spaces: Vec<(Vec<u8>, Vec<u8>)>,
    targets: Ranges<Vec<u16>>,
}

/// Bounds on the tokens of one section and on what one code stands for, both far above the standard's.
const MAX_OPERANDS: usize = 1 << 18;
const MAX_TARGET: usize = 64;

impl CMap {
    pub fn parse(bytes: &[u8]) -> Self {
        let (mut code_spaces, mut targets, mut operands) = (Vec::new(), Vec::new(), Vec::new());
        for token in Lexer::new(bytes) {
            let Token::Operator(operator) = token else {
                if operands.len() < MAX_OPERANDS {
                    operands.push(token);
                }
                continue;
            };
            let mut tokens = operands.drain(..);
            while let Some(Token::String(low)) = tokens.next() {
                let first = code(&low);
                match (operator, tokens.next()) {
                    (b"endcodespacerange", Some(Token::String(high))) if code_spaces.len() < 32 => {
                        code_spaces.push((low, high));
                    }
                    (b"endbfchar" | b"endcidchar", Some(to)) => targets.push((first, first, target(&to))),
                    (b"endbfrange" | b"endcidrange", Some(Token::String(high))) => match tokens.next() {
                        Some(Token::Open) => {
                            let each = tokens.by_ref().take_while(|token| *token != Token::Close);
                            targets.extend(each.zip(first..=u32::MAX).map(|(to, code)| (code, code, target(&to))));
                        }
                        Some(to) => targets.push((first, code(&high), target(&to))),
                        None => {}
                    },
                    _ => break,
                }
            }
        }
        Self { code_spaces, targets: Ranges::new(targets) }
    }

    /// How many bytes the code at the start of a string takes.
    pub fn code_length(&self, string: &[u8]) -> Option<usize> {
        let fits = |(low, high): &&(Vec<u8>, Vec<u8>)| {
            (1..=4).contains(&low.len()) && low.iter().zip(high).zip(string).all(|((l, h), b)| (l..=h).contains(&b))
        };
        self.code_spaces.iter().find(fits).map(|(low, _)| low.len())
    }

    pub fn text(&self, code: u32) -> Option<String> {
        let (units, offset) = self.targets.get(code)?;
        let mut units = units.clone();
        let last = units.last_mut()?;
        *last = last.wrapping_add(offset as u16);
        String::from_utf16(&units).ok()
    }

    pub fn glyph(&self, code: u32) -> Option<u32> {
        let (units, offset) = self.targets.get(code)?;
        u32::from(*units.first()?).checked_add(offset)
    }
}

pub fn code(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |code, &byte| code << 8 | u32::from(byte))
}

fn target(token: &Token<'_>) -> Vec<u16> {
    match token {
        Token::String(bytes) => bytes.chunks(2).take(MAX_TARGET).map(|unit| code(unit) as u16).collect(),
        Token::Number(glyph) => vec![*glyph as u16],
        _ => Vec::new(),
    }
}
