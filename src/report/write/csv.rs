//! CSV by RFC 4180, with the byte order mark that makes Excel read UTF-8.

use super::printable;
use crate::report::outline::Table;

pub(in crate::report) fn write(table: &Table) -> String {
    let header: Vec<String> = table.columns.iter().map(|(title, _)| field(title)).collect();
    let rows = table.rows.iter().map(|row| row.iter().map(|cell| field(&cell.text)).collect());
    let lines = [header].into_iter().chain(rows).map(|fields| fields.join(",") + "\r\n");
    format!("\u{feff}{}", lines.collect::<String>())
}

/// An apostrophe goes before any character that would start a formula. Where the list separator is a
/// semicolon, Excel starts a new cell after one, and after a line break, whatever the quotes say.
fn field(text: &str) -> String {
    let mut field = String::with_capacity(text.len());
    let mut starts_cell = true;
    for c in printable(text) {
        if starts_cell && matches!(c, '=' | '+' | '-' | '@' | '＝' | '＋' | '－' | '＠') {
            field.push('\'');
        }
        starts_cell = matches!(c, ';' | '\n') || (starts_cell && (c.is_whitespace() || c == '"'));
        field.push(c);
    }
    if field.contains([',', ';', '"', '\n']) { format!("\"{}\"", field.replace('"', "\"\"")) } else { field }
}

#[cfg(test)]
mod tests {
    use super::field;

    #[test]
    fn no_field_starts_a_formula() {
        for (text, written) in [
            ("=1+1", "'=1+1"),
            ("\t@SUM(A1)", " '@SUM(A1)"),
            ("a;-2", "\"a;'-2\""),
            ("a\r\n+2", "\"a\n'+2\""),
            ("sub-processor = \"x\"", "\"sub-processor = \"\"x\"\"\""),
        ] {
            assert_eq!(field(text), written);
        }
    }
}
