//! One HTML file that has no script, makes no request and prints cleanly.

use super::{each, escape};
use crate::report::outline::{Card, Cell, Line, Outline, Part, Table, Tone};

const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

pub(in crate::report) fn write(outline: &Outline) -> String {
    let (title, subject, style) = (outline.title, escape(&outline.subject), include_str!("report.css"));
    let tones = each(Tone::ALL, |tone| {
        let (ink, tint) = tone.colours();
        format!(".{} {{ --ink: #{ink}; --tint: #{tint}; }}\n", class(tone))
    });
    let body = each(&outline.parts, |content| part(content) + "\n");
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{title}: {subject}</title>\n<style>\n{style}{tones}</style>\n</head>\n<body>\n<main>\n\
         <h1>{title}</h1>\n<p class=\"subject\">{subject}</p>\n{body}</main>\n</body>\n</html>\n"
    )
}

fn class(tone: Tone) -> String {
    format!("{tone:?}").to_lowercase()
}

fn part(part: &Part) -> String {
    let paragraph = |text: &String| format!("<p>{}</p>", escape(text));
    match part {
        Part::Banner { tone, headline, lines } => {
            let (tone, headline) = (class(*tone), escape(headline));
            format!("<section class=\"banner {tone}\"><h2>{headline}</h2>{}</section>", each(lines, paragraph))
        }
        Part::Heading(title) => format!("<h2>{}</h2>", escape(title)),
        Part::Paragraph(text) => paragraph(text),
        Part::Aside(text) => format!("<p class=\"aside\">{}</p>", escape(text)),
        Part::Facts(facts) => list(facts),
        Part::Card(content) => card(content),
        Part::Table(content) => table(content),
        Part::Grid(rows) => format!("<pre>{}</pre>", escape(&rows.join("\n"))),
    }
}

fn card(card: &Card) -> String {
    let mut body = list(&card.lines);
    if !card.columns.is_empty() {
        let columns =
            each(&card.columns, |(title, lines)| format!("<div><h4>{}</h4>{}</div>", escape(title), list(lines)));
        body += &format!("<div class=\"columns\">{columns}</div>");
    }
    let (badge, title, detail) = (cell(&card.badge), escape(&card.title), escape(&card.detail));
    format!("<article><h3>{badge} {title} <small>{detail}</small></h3>{body}</article>")
}

fn list(lines: &[Line]) -> String {
    let items = each(lines, |line| {
        let class = if line.quoted { " class=\"quote\"" } else { "" };
        format!("<dt>{}</dt><dd{class}>{}</dd>", escape(&line.label), escape(&line.display()))
    });
    if lines.is_empty() { items } else { format!("<dl>{items}</dl>") }
}

fn table(table: &Table) -> String {
    let header = each(&table.columns, |(title, _)| format!("<th scope=\"col\">{}</th>", escape(title)));
    let rows = each(&table.rows, |row| format!("<tr>{}</tr>", each(row, |one| format!("<td>{}</td>", cell(one)))));
    format!("<table><thead><tr>{header}</tr></thead><tbody>{rows}</tbody></table>")
}

fn cell(cell: &Cell) -> String {
    match cell.tone {
        Tone::Plain => escape(&cell.text),
        tone => format!("<span class=\"badge {}\">{}</span>", class(tone), escape(&cell.text)),
    }
}
