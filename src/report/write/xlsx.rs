//! An Excel workbook. Text goes into string cells, which are never evaluated.

use super::package::{Package, RELATIONSHIPS, relationship, relationships};
use super::{each, escape};
use crate::report::outline::{Cell, CellKind, Table, Tone};
use crate::report::words::clipped;

const MAIN: &str = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
/// Excel allows 32,767 UTF-16 units in a cell, and a character can take two.
const CELL_LIMIT: usize = 16_000;
const LINE_POINTS: usize = 13;
const MAX_ROW_POINTS: usize = 409;
/// Cell styles: one for each tone, then these.
const HEADER_STYLE: usize = Tone::ALL.len();
const LINK_STYLE: usize = HEADER_STYLE + 1;

pub(in crate::report) fn write(tables: &[Table]) -> Vec<u8> {
    let mut package = Package::new("xl/workbook.xml");
    let (mut sheets, mut headers, mut targets) = (String::new(), String::new(), String::new());
    for (index, table) in tables.iter().enumerate() {
        let (name, number) = (table.name, index + 1);
        let (xml, links) = sheet(table);
        package.add(&format!("xl/worksheets/sheet{number}.xml"), "spreadsheetml.worksheet", &xml);
        if !links.is_empty() {
            package.add_plain(&format!("xl/worksheets/_rels/sheet{number}.xml.rels"), &relationships(&links));
        }
        sheets += &format!(r#"<sheet name="{name}" sheetId="{number}" r:id="sheet{number}"/>"#);
        headers +=
            &format!(r#"<definedName name="_xlnm.Print_Titles" localSheetId="{index}">'{name}'!$1:$1</definedName>"#);
        targets += &relationship(&format!("sheet{number}"), "worksheet", &format!("worksheets/sheet{number}.xml"));
    }
    let workbook = format!(
        r#"<workbook xmlns="{MAIN}" xmlns:r="{RELATIONSHIPS}"><bookViews><workbookView/></bookViews><sheets>{sheets}</sheets><definedNames>{headers}</definedNames></workbook>"#
    );
    package.add("xl/workbook.xml", "spreadsheetml.sheet.main", &workbook);
    package.add("xl/styles.xml", "spreadsheetml.styles", &styles());
    targets += &relationship("styles", "styles", "styles.xml");
    package.add_plain("xl/_rels/workbook.xml.rels", &relationships(&targets));
    package.finish()
}

/// The sheet, and the relationships of its links.
fn sheet(table: &Table) -> (String, String) {
    let widths = each(table.columns.iter().zip(1..), |((_, width), number)| {
        format!(r#"<col min="{number}" max="{number}" width="{width}" customWidth="1"/>"#)
    });
    let header = each(table.columns.iter().enumerate(), |(x, (title, _))| cell(&title.into(), x, 1, HEADER_STYLE));
    let mut rows = row_of(table, 1, table.columns.iter().map(|(title, _)| title), &header);
    let (mut links, mut targets) = (String::new(), String::new());
    for (row, y) in table.rows.iter().zip(2..) {
        let cells = each(row.iter().enumerate(), |(x, content)| {
            if content.kind != CellKind::Link {
                return cell(content, x, y, content.tone as usize);
            }
            let (at, path) = (reference(x, y), url_path(&content.text));
            links += &format!(r#"<hyperlink ref="{at}" r:id="link{at}"/>"#);
            targets += &format!(
                r#"<Relationship Id="link{at}" Type="{RELATIONSHIPS}/hyperlink" Target="{path}" TargetMode="External"/>"#
            );
            cell(content, x, y, LINK_STYLE)
        });
        rows += &row_of(table, y, row.iter().map(|cell| &cell.text), &cells);
    }
    let last = reference(table.columns.len().saturating_sub(1), table.rows.len() + 1);
    let filter = if table.columns.len() > 2 { format!(r#"<autoFilter ref="A1:{last}"/>"#) } else { String::new() };
    let links = if links.is_empty() { links } else { format!("<hyperlinks>{links}</hyperlinks>") };
    let pages_wide = table.columns.iter().map(|(_, width)| width).sum::<usize>().div_ceil(260);
    let xml = format!(
        r#"<worksheet xmlns="{MAIN}" xmlns:r="{RELATIONSHIPS}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView showGridLines="0" workbookViewId="0"><pane xSplit="1" ySplit="1" topLeftCell="B2" activePane="bottomRight" state="frozen"/></sheetView></sheetViews><cols>{widths}</cols><sheetData>{rows}</sheetData>{filter}{links}<pageSetup paperSize="9" orientation="landscape" fitToWidth="{pages_wide}" fitToHeight="0"/></worksheet>"#
    );
    (xml, targets)
}

/// Not every spreadsheet fits a row to wrapped text on opening, so its height is estimated here.
fn row_of<'a>(table: &Table, y: usize, texts: impl Iterator<Item = &'a String>, cells: &str) -> String {
    // A spreadsheet breaks a word that is wider than its column, such as a path.
    let lines = texts.zip(&table.columns).map(|(text, &(_, width))| {
        super::text::wrap(text, width).iter().map(|line| line.chars().count().div_ceil(width).max(1)).sum::<usize>()
    });
    let height = (lines.max().unwrap_or(0).max(1) * LINE_POINTS + 6).min(MAX_ROW_POINTS);
    format!(r#"<row r="{y}" ht="{height}" customHeight="1">{cells}</row>"#)
}

fn cell(cell: &Cell, x: usize, y: usize, style: usize) -> String {
    let at = reference(x, y);
    if cell.text.is_empty() {
        format!(r#"<c r="{at}" s="{style}"/>"#)
    } else if cell.kind == CellKind::Number {
        format!(r#"<c r="{at}" s="{style}"><v>{}</v></c>"#, cell.text)
    } else {
        let text = escape(&literal(&clipped(&cell.text, CELL_LIMIT)));
        format!(r#"<c r="{at}" s="{style}" t="inlineStr"><is><t xml:space="preserve">{text}</t></is></c>"#)
    }
}

/// Excel reads "_x0041_" as "A" unless its first underscore is escaped in the same way.
fn literal(text: &str) -> String {
    let is_code = |rest: &[u8]| matches!(rest, [b'_', b'x', a, b, c, d, b'_', ..] if [a, b, c, d].iter().all(|n| n.is_ascii_hexdigit()));
    let mut out = String::with_capacity(text.len());
    for (at, c) in text.char_indices() {
        out.push(c);
        if is_code(&text.as_bytes()[at..]) {
            out.push_str("x005F_");
        }
    }
    out
}

/// "A1", from a column counted from 0 and a row counted from 1.
fn reference(column: usize, row: usize) -> String {
    let places = std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1));
    let letters: Vec<char> = places.map(|place| char::from(b'A' + (place % 26) as u8)).collect();
    format!("{}{row}", letters.iter().rev().collect::<String>())
}

/// Colons are encoded too, so that no file name can become an address on a network.
fn url_path(path: &str) -> String {
    each(path.bytes(), |byte| match byte {
        b'/' | b'.' | b'-' | b'_' | b'0'..=b'9' | b'a'..=b'z' | b'A'..=b'Z' => char::from(byte).to_string(),
        _ => format!("%{byte:02X}"),
    })
}

fn styles() -> String {
    let tones = Tone::ALL.map(|tone| ("", tone.colours()));
    let looks: Vec<_> =
        tones.into_iter().chain([("<b/>", ("FFFFFF", "1F3A5F")), ("<u/>", ("0B57D0", "FFFFFF"))]).collect();
    let fonts = each(&looks, |(effect, (ink, _))| {
        format!(r#"<font>{effect}<sz val="10"/><color rgb="FF{ink}"/><name val="Arial"/><family val="2"/></font>"#)
    });
    let fills = each(&looks, |(_, (_, tint))| {
        format!(r#"<fill><patternFill patternType="solid"><fgColor rgb="FF{tint}"/></patternFill></fill>"#)
    });
    let edges = each(["left", "right", "top", "bottom"], |side| {
        format!(r#"<{side} style="thin"><color rgb="FFD5DBE3"/></{side}>"#)
    });
    // The first two fills are reserved. `quotePrefix` keeps a text a text when someone edits the cell.
    let formats = each(0..looks.len(), |font| {
        let fill = font + 2;
        format!(
            r#"<xf numFmtId="0" fontId="{font}" fillId="{fill}" borderId="1" xfId="0" quotePrefix="1" applyFont="1" applyFill="1" applyBorder="1" applyAlignment="1"><alignment horizontal="left" vertical="top" wrapText="1"/></xf>"#
        )
    });
    format!(
        r#"<styleSheet xmlns="{MAIN}"><fonts>{fonts}</fonts><fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>{fills}</fills><borders><border/><border>{edges}</border></borders><cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs>{formats}</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>"#
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_go_past_z() {
        assert_eq!([0, 25, 26, 701, 702].map(|column| reference(column, 3)), ["A3", "Z3", "AA3", "ZZ3", "AAA3"]);
    }

    #[test]
    fn codes_and_paths_stay_literal() {
        assert_eq!(literal("a_x0041_ tax_x"), "a_x005F_x0041_ tax_x");
        assert_eq!(url_path("out/mailto:é #1.html"), "out/mailto%3A%C3%A9%20%231.html");
    }
}
