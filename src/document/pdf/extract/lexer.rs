//! Tokens of content streams, CMaps and Type 1 font headers. It never fails and never recurses.

#[derive(Clone, Debug, PartialEq)]
pub enum Token<'a> {
    Number(f32),
    /// As written, with any `#xx` escapes.
    Name(&'a [u8]),
    String(Vec<u8>),
    /// `[` or `<<`.
    Open,
    Close,
    Operator(&'a [u8]),
}

pub struct Lexer<'a> {
    rest: &'a [u8],
}

impl<'a> Lexer<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Self { rest: bytes }
    }

    /// What is not yet read.
    pub fn rest(&self) -> &'a [u8] {
        self.rest
    }

    /// Moves past the data of an inline image, to an `EI` that is followed by text rather than by more data.
    pub fn skip_image(&mut self) {
        let data = self.rest;
        let ends_at = |at: usize| {
            data[at..].starts_with(b"EI")
                && (is_space(data[at - 1]) || data[at - 1] == b'>')
                && data.get(at + 2).is_none_or(|&byte| is_space(byte))
                && data[at + 2..].iter().take(8).all(|byte| byte.is_ascii_graphic() || byte.is_ascii_whitespace())
        };
        self.rest = (1..data.len()).find(|&at| ends_at(at)).map_or(&[], |at| &data[at + 2..]);
    }

    fn take_while(&mut self, keep: impl Fn(u8) -> bool) -> &'a [u8] {
        let (taken, rest) = self.rest.split_at(self.rest.iter().position(|&b| !keep(b)).unwrap_or(self.rest.len()));
        self.rest = rest;
        taken
    }

    fn byte(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        self.rest.first() == Some(&byte) && self.byte().is_some()
    }

    fn literal_string(&mut self) -> Vec<u8> {
        let (mut string, mut depth) = (Vec::new(), 0_usize);
        while let Some(byte) = self.byte() {
            match byte {
                b'\\' => {
                    string.extend(self.escape());
                    continue;
                }
                b')' if depth == 0 => break,
                b')' => depth -= 1,
                b'(' => depth += 1,
                _ => {}
            }
            string.push(byte);
        }
        string
    }

    fn escape(&mut self) -> Option<u8> {
        Some(match self.byte()? {
            b'n' => b'\n',
            b'r' => b'\r',
            b't' => b'\t',
            b'b' => 8,
            b'f' => 12,
            b'\n' => return None,
            b'\r' => {
                self.eat(b'\n');
                return None;
            }
            first @ b'0'..=b'7' => {
                let more = self.rest.iter().take(2).take_while(|byte| matches!(byte, b'0'..=b'7')).count();
                (0..more).filter_map(|_| self.byte()).fold(first - b'0', |value, digit| value << 3 | (digit - b'0'))
            }
            other => other,
        })
    }

    fn hex_string(&mut self) -> Vec<u8> {
        let digits: Vec<u8> = self.take_while(|byte| byte != b'>').iter().filter_map(|&byte| hex(byte)).collect();
        self.eat(b'>');
        digits.chunks(2).map(|pair| pair[0] << 4 | pair.get(1).unwrap_or(&0)).collect()
    }
}

impl<'a> Iterator for Lexer<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            let word = self.take_while(is_regular);
            if !word.is_empty() {
                return Some(number(word).map_or(Token::Operator(word), Token::Number));
            }
            return Some(match self.byte()? {
                b'/' => Token::Name(self.take_while(is_regular)),
                b'(' => Token::String(self.literal_string()),
                b'<' if self.eat(b'<') => Token::Open,
                b'<' => Token::String(self.hex_string()),
                b'>' if self.eat(b'>') => Token::Close,
                b'[' => Token::Open,
                b']' => Token::Close,
                b'%' => {
                    self.take_while(|byte| byte != b'\n' && byte != b'\r');
                    continue;
                }
                _ => continue,
            });
        }
    }
}

/// A name as dictionaries hold it.
pub fn unescape(mut name: &[u8]) -> Vec<u8> {
    let mut plain = Vec::with_capacity(name.len());
    while let Some(&byte) = name.split_off_first() {
        let escaped = || Some(hex(*name.first()?)? << 4 | hex(*name.get(1)?)?);
        let escaped = if byte == b'#' { escaped() } else { None };
        plain.push(escaped.unwrap_or(byte));
        name = &name[if escaped.is_some() { 2 } else { 0 }..];
    }
    plain
}

fn number(word: &[u8]) -> Option<f32> {
    if !word.iter().all(|byte| matches!(byte, b'0'..=b'9' | b'.' | b'+' | b'-')) {
        return None;
    }
    // Viewers take "--5" as -5 and other malformed numbers as 0.
    let word = if word.starts_with(b"--") { &word[1..] } else { word };
    Some(std::str::from_utf8(word).ok()?.parse().unwrap_or(0.0))
}

fn hex(byte: u8) -> Option<u8> {
    char::from(byte).to_digit(16).map(|digit| digit as u8)
}

fn is_space(byte: u8) -> bool {
    byte == 0 || byte.is_ascii_whitespace()
}

fn is_regular(byte: u8) -> bool {
    !is_space(byte) && !matches!(byte, b'(' | b')' | b'<' | b'>' | b'[' | b']' | b'{' | b'}' | b'/' | b'%')
}
