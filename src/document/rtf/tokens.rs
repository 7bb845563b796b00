//! Splits RTF into groups, control words and text.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token<'a> {
    Open,
    Close,
    /// A control word with its number, or a control symbol such as `~`.
    Control(&'a str, Option<i32>),
    /// A byte of text, in the code page of the current font.
    Byte(u8),
}

pub struct Tokens<'a>(pub &'a [u8]);

impl<'a> Tokens<'a> {
    fn take(&mut self, length: usize) -> &'a [u8] {
        let (taken, rest) = self.0.split_at(length.min(self.0.len()));
        self.0 = rest;
        taken
    }

    fn take_ascii(&mut self, length: usize) -> &'a str {
        std::str::from_utf8(self.take(length)).unwrap_or_default()
    }

    /// What follows a backslash.
    fn control(&mut self) -> Option<Token<'a>> {
        let letters = self.0.iter().take_while(|byte| byte.is_ascii_alphabetic()).count();
        if letters == 0 {
            return Some(match self.take_ascii(1) {
                "'" => Token::Byte(u8::from_str_radix(self.take_ascii(2), 16).unwrap_or(b'?')),
                escaped @ ("\\" | "{" | "}") => Token::Byte(escaped.as_bytes()[0]),
                "\n" | "\r" => Token::Control("par", None),
                symbol => Token::Control(symbol, None),
            });
        }
        let word = self.take_ascii(letters);
        let sign = usize::from(self.0.first() == Some(&b'-'));
        let digits = self.0[sign..].iter().take_while(|byte| byte.is_ascii_digit()).count();
        let number = if digits == 0 { None } else { self.take_ascii(sign + digits).parse().ok() };
        self.take(usize::from(self.0.first() == Some(&b' ')));
        if word == "bin" {
            self.take(usize::try_from(number.unwrap_or(0)).ok()?);
        }
        Some(Token::Control(word, number))
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = Token<'a>;

    fn next(&mut self) -> Option<Token<'a>> {
        loop {
            return match *self.take(1).first()? {
                b'{' => Some(Token::Open),
                b'}' => Some(Token::Close),
                b'\\' => self.control(),
                b'\r' | b'\n' | 0 => continue,
                byte => Some(Token::Byte(byte)),
            };
        }
    }
}
