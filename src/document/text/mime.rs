//! Web pages saved as a single file (MHTML).

use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::decode;
use crate::document::Fault;

/// The page inside, if the text is such a file.
pub fn page(text: &str) -> Option<Result<String, Fault>> {
    let headers = text.trim_start().split_once("\n\n")?.0;
    let headers = headers.get(..headers.len().min(20_000))?;
    let lower = headers.to_ascii_lowercase();
    if !lower.contains("mime-version:") || !lower.contains("multipart/") {
        return None;
    }
    if !lower.contains("multipart/related") {
        return Some(Err(Fault::Unsupported("an e-mail message")));
    }
    let boundary = headers[lower.find("boundary=")? + "boundary=".len()..].trim_start_matches('"');
    let boundary = format!("\n--{}", boundary.split(['"', ';', '\n']).next()?);
    // What follows the last boundary is either nothing or a part that was cut short.
    let whole = text.rsplit_once(&boundary).map_or("", |(whole, _)| whole);
    Some(whole.split(&boundary).skip(1).find_map(html_part).unwrap_or(Err(Fault::Damaged)))
}

fn html_part(part: &str) -> Option<Result<String, Fault>> {
    let (headers, body) = part.split_once("\n\n")?;
    let headers = Some(headers.to_ascii_lowercase()).filter(|headers| headers.contains("text/html"))?;
    let bytes = if headers.contains("quoted-printable") {
        unquote(body)
    } else if headers.contains("encoding: base64") {
        BASE64_STANDARD.decode(body.replace(char::is_whitespace, "")).ok()?
    } else {
        body.into()
    };
    Some(decode::text(&bytes, decode::declared(headers.as_bytes()).or(decode::declared(&bytes))))
}

fn unquote(body: &str) -> Vec<u8> {
    let mut parts = body.split('=');
    let mut bytes = Vec::from(parts.next().unwrap_or_default());
    for part in parts {
        let byte = part.get(..2).and_then(|digits| u8::from_str_radix(digits, 16).ok());
        bytes.extend(byte);
        bytes.extend(if byte.is_some() { &part[2..] } else { part.strip_prefix('\n').unwrap_or(part) }.bytes());
    }
    bytes
}
