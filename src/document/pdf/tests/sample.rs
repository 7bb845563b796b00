//! Writes small PDFs. Positions are points from the top left corner of a Letter page.

use crate::document::{Block, BlockKind};

#[derive(Clone, Default)]
pub struct Sample {
    pages: Vec<String>,
    objects: Vec<Vec<u8>>,
    /// More entries for the catalog, for every page, and for the font and XObject resources.
    pub catalog: String,
    pub page_entries: String,
    pub fonts: String,
    pub xobjects: String,
}

/// The number of the first object that a test adds. Pages come after those.
pub const FIRST_OBJECT: usize = 3;

impl Sample {
    pub fn of<S: AsRef<str>>(pages: &[S]) -> Self {
        Self { pages: pages.iter().map(|page| page.as_ref().to_owned()).collect(), ..Self::default() }
    }

    /// Returns a reference to the new object.
    pub fn object(&mut self, body: impl AsRef<[u8]>) -> String {
        self.objects.push(body.as_ref().to_vec());
        format!("{} 0 R", FIRST_OBJECT + self.objects.len() - 1)
    }

    pub fn stream(&mut self, entries: &str, data: impl AsRef<[u8]>) -> String {
        let data = data.as_ref();
        self.object([format!("<<{entries}/Length {}>>stream\n", data.len()).as_bytes(), data, b"\nendstream"].concat())
    }

    pub fn bytes(&self) -> Vec<u8> {
        let mut sample = self.clone();
        let mut kids = String::new();
        for content in &self.pages {
            let content = sample.stream("", content);
            kids += &sample.object(format!("<</Type/Page/Parent 2 0 R/Contents {content}{}>>", self.page_entries));
            kids.push(' ');
        }
        let font = |name| format!("<</Type/Font/Subtype/Type1/BaseFont/{name}/Encoding/WinAnsiEncoding>>");
        let fonts = format!("/R{}/B{}{}", font("Helvetica"), font("Helvetica-Bold"), self.fonts);
        let resources = format!("/Resources<</Font<<{fonts}>>/XObject<<{}>>>>", self.xobjects);
        let tree = format!("<</Type/Pages/Kids[{kids}]/Count {}/MediaBox[0 0 612 792]{resources}>>", self.pages.len());
        let catalog = format!("<</Type/Catalog/Pages 2 0 R{}>>", self.catalog);
        let (mut file, mut table) = (b"%PDF-1.7\n".to_vec(), "0000000000 65535 f \n".to_owned());
        let size = FIRST_OBJECT + sample.objects.len();
        for (body, number) in [catalog.into_bytes(), tree.into_bytes()].into_iter().chain(sample.objects).zip(1..) {
            table += &format!("{:010} 00000 n \n", file.len());
            file.extend([format!("{number} 0 obj\n").as_bytes(), &body, b"\nendobj\n"].concat());
        }
        let end =
            format!("xref\n0 {size}\n{table}trailer\n<</Size {size}/Root 1 0 R>>\nstartxref\n{}\n%%EOF\n", file.len());
        [file, end.into_bytes()].concat()
    }

    pub fn blocks(&self) -> Vec<Block> {
        super::read(&self.bytes()).unwrap().0
    }

    /// Each block as a line that shows its kind, depth, label and text.
    pub fn outline(&self) -> Vec<String> {
        let line = |block: Block| {
            let kind = match block.kind {
                BlockKind::Heading { level } => format!("{} ", "#".repeat(level.into())),
                BlockKind::Paragraph => ">".repeat(block.depth.into()),
                BlockKind::Cell { row, column, header, .. } => {
                    format!("{row},{column}{} ", if header { "h" } else { "" })
                }
                BlockKind::Footnote => "note ".to_owned(),
            };
            format!("{kind}{}{}", block.label.map_or(String::new(), |label| format!("[{label}] ")), block.text)
        };
        self.blocks().into_iter().map(line).collect()
    }
}

pub fn styled(font: &str, size: u32, x: u32, y: u32, text: &str) -> String {
    format!("BT /{font} {size} Tf {x} {} Td ({text}) Tj ET\n", 792 - y)
}

/// Lines of 10-point text, 12 points apart.
pub fn text(x: u32, y: u32, lines: &str) -> String {
    lines.lines().zip(0..).map(|(line, index)| styled("R", 10, x, y + 12 * index, line)).collect()
}

pub fn rule(x0: u32, y0: u32, x1: u32, y1: u32) -> String {
    format!("{x0} {} m {x1} {} l S\n", 792 - y0, 792 - y1)
}

pub fn grid(xs: &[u32], ys: &[u32]) -> String {
    let upright = xs.iter().map(|&x| rule(x, ys[0], x, ys[ys.len() - 1]));
    upright.chain(ys.iter().map(|&y| rule(xs[0], y, xs[xs.len() - 1], y))).collect()
}

/// A picture that covers the page.
pub const SCAN: &str = "q 612 0 0 792 0 0 cm BI /W 2 /H 1 /BPC 8 /CS /G ID (x EI Q\n";
