//! A Word document, with real styles so that it can be navigated and restyled.

use super::each;
use super::package::{Package, RELATIONSHIPS, relationship, relationships};
use super::wordml::{BOLD, MAIN, paragraph, run};
use crate::report::outline::{Card, Cell, Line, Outline, Part, Table, Tone};

/// A4 between margins of 2 cm, in twentieths of a point.
const TEXT_WIDTH: usize = 9638;
const PAGE: &str = r#"<w:pgSz w:w="11906" w:h="16838"/><w:pgMar w:top="1134" w:right="1134" w:bottom="1247" w:left="1134" w:header="567" w:footer="567" w:gutter="0"/>"#;
const LABEL_WIDTH: usize = 1900;
const QUIET: &str = r#"<w:b w:val="0"/><w:color w:val="4A5666"/><w:sz w:val="18"/>"#;
/// Without it Word opens the file in compatibility mode.
const CURRENT_WORD: &str = r#"<w:compat><w:compatSetting w:name="compatibilityMode" w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat>"#;

pub(in crate::report) fn write(outline: &Outline) -> Vec<u8> {
    let title = styled("Title", outline.title) + &styled("Subtitle", &outline.subject);
    let body = each(&outline.parts, part);
    let document = format!(
        r#"<w:document xmlns:w="{MAIN}" xmlns:r="{RELATIONSHIPS}"><w:body>{title}{body}<w:p/><w:sectPr><w:footerReference w:type="default" r:id="footer"/>{PAGE}</w:sectPr></w:body></w:document>"#
    );
    let page_number = format!(r#"<w:fldSimple w:instr="PAGE">{}</w:fldSimple>"#, run("", "1"));
    let footer = paragraph(&style("Footer"), &(run("", &format!("{} \u{b7} page ", outline.title)) + &page_number));

    let mut package = Package::new("word/document.xml");
    package.add("word/document.xml", "wordprocessingml.document.main", &document);
    let parts = [
        ("styles", include_str!("styles.xml").to_owned()),
        ("footer", format!(r#"<w:ftr xmlns:w="{MAIN}">{footer}</w:ftr>"#)),
        ("settings", format!(r#"<w:settings xmlns:w="{MAIN}">{CURRENT_WORD}</w:settings>"#)),
    ];
    let targets = each(parts, |(name, xml)| {
        package.add(&format!("word/{name}.xml"), &format!("wordprocessingml.{name}"), &xml);
        relationship(name, name, &format!("{name}.xml"))
    });
    package.add_plain("word/_rels/document.xml.rels", &relationships(&targets));
    package.finish()
}

fn style(id: &str) -> String {
    format!(r#"<w:pStyle w:val="{id}"/>"#)
}

fn styled(id: &str, text: &str) -> String {
    paragraph(&style(id), &run("", text))
}

fn shading(colour: &str) -> String {
    format!(r#"<w:shd w:val="clear" w:color="auto" w:fill="{colour}"/>"#)
}

fn part(part: &Part) -> String {
    match part {
        Part::Banner { tone, headline, lines } => {
            let (ink, tint) = tone.colours();
            let headline = run(&format!(r#"{BOLD}<w:color w:val="{ink}"/><w:sz w:val="30"/>"#), headline);
            let content = paragraph("", &headline) + &each(lines, |line| styled("Normal", line));
            grid("Panel", &[TEXT_WIDTH], &row("", &table_cell(&shading(tint), &content))) + &styled("Gap", "")
        }
        Part::Heading(title) => styled("Heading1", title),
        Part::Paragraph(text) => styled("Normal", text),
        Part::Aside(text) => styled("Aside", text),
        Part::Facts(facts) => styled("Gap", "") + &labelled(facts) + &styled("Gap", ""),
        Part::Card(content) => card(content),
        Part::Table(content) => table(content),
        Part::Grid(rows) => {
            paragraph("", &run(r#"<w:rFonts w:ascii="Consolas" w:hAnsi="Consolas"/>"#, &rows.join("\n")))
        }
    }
}

fn card(card: &Card) -> String {
    let title = run("", &format!("  {}  ", card.title)) + &run(QUIET, &card.detail);
    let mut xml = paragraph(&style("Heading2"), &(badge(&card.badge) + &title)) + &labelled(&card.lines);
    if !card.columns.is_empty() {
        let cells = each(&card.columns, |(title, lines)| {
            let lines = each(lines, |line| styled("Label", &line.label) + &line_text(line));
            table_cell(&shading("F6F8FA"), &(paragraph("", &run(BOLD, title)) + &lines))
        });
        xml += &grid("Panel", &vec![TEXT_WIDTH / card.columns.len(); card.columns.len()], &row("", &cells));
    }
    xml
}

fn badge(cell: &Cell) -> String {
    let (ink, tint) = cell.tone.colours();
    match cell.tone {
        Tone::Plain => run("", &cell.text),
        _ => run(&format!(r#"<w:color w:val="{ink}"/>{}"#, shading(tint)), &format!("\u{a0}{}\u{a0}", cell.text)),
    }
}

fn line_text(line: &Line) -> String {
    styled(if line.quoted { "Quote" } else { "TableText" }, &line.display())
}

fn labelled(lines: &[Line]) -> String {
    let rows = each(lines, |line| {
        row("", &(table_cell("", &styled("Label", &line.label)) + &table_cell("", &line_text(line))))
    });
    if lines.is_empty() { rows } else { grid("Layout", &[LABEL_WIDTH, TEXT_WIDTH - LABEL_WIDTH], &rows) }
}

fn table(table: &Table) -> String {
    let total: usize = table.columns.iter().map(|(_, width)| width).sum();
    let widths: Vec<usize> = table.columns.iter().map(|(_, width)| width * TEXT_WIDTH / total).collect();
    let cell = |more: &str, runs: String| table_cell("", &paragraph(&(style("TableText") + more), &runs));
    let header = row("<w:tblHeader/>", &each(&table.columns, |(title, _)| cell("<w:keepNext/>", run(BOLD, title))));
    let rows = each(&table.rows, |cells| row("", &each(cells, |content| cell("", badge(content)))));
    grid("Ruled", &widths, &(header + &rows))
}

fn grid(style: &str, widths: &[usize], rows: &str) -> String {
    let columns = each(widths, |width| format!(r#"<w:gridCol w:w="{width}"/>"#));
    format!(
        r#"<w:tbl><w:tblPr><w:tblStyle w:val="{style}"/><w:tblW w:w="{TEXT_WIDTH}" w:type="dxa"/><w:tblLayout w:type="fixed"/></w:tblPr><w:tblGrid>{columns}</w:tblGrid>{rows}</w:tbl>"#
    )
}

fn row(properties: &str, cells: &str) -> String {
    format!("<w:tr><w:trPr>{properties}</w:trPr>{cells}</w:tr>")
}

fn table_cell(properties: &str, paragraphs: &str) -> String {
    format!("<w:tc><w:tcPr>{properties}</w:tcPr>{paragraphs}</w:tc>")
}
