use super::*;
use crate::document::docx::tests::{CLAUSES, file, item, list, paragraph, run, table};
use crate::document::office::archive::Archive;
use crate::document::office::testing::{shown, zip};
use crate::review::sample;
use crate::{Decision, Document, Format, Input, Span, Status};

const MAIN: &str = "word/document.xml";
const EARLIER_COMMENT: &str =
    r#"<w:comment w:id="1" w:author="Counsel"><w:p><w:r><w:t>Agreed.</w:t></w:r></w:p></w:comment>"#;

/// The paragraphs of the sample review's agreement.
fn clauses() -> Vec<String> {
    let blocks = sample::review().document.blocks;
    blocks
        .iter()
        .map(|block| if block.label.is_some() { item(1, 0, &block.text) } else { paragraph("", &block.text) })
        .collect()
}

fn agreement(clauses: &[String]) -> Vec<u8> {
    file(&(clauses.concat() + "<w:sectPr/>"), &[("numbering", &list(1, &CLAUSES))])
}

fn read(bytes: &[u8]) -> Document {
    Document::read(&[Input { name: "dpa.docx", bytes }]).unwrap()
}

/// The sample review, of a Word file that starts with the same blocks.
fn review_of(bytes: &[u8]) -> Review {
    Review { document: read(bytes), ..sample::review() }.with_originals(&[Input { name: "dpa.docx", bytes }])
}

fn part(bytes: &[u8], name: &str) -> Tree {
    Archive::open(bytes).unwrap().xml(name).unwrap().unwrap()
}

/// The file with the XML of each part changed.
fn rewritten(bytes: &[u8], change: impl Fn(&str) -> String) -> Vec<u8> {
    let names = Archive::open(bytes).unwrap().names();
    let parts: Vec<_> = names.iter().map(|name| change(part(bytes, name).source())).collect();
    zip(&names.iter().zip(&parts).map(|(name, xml)| (name.as_str(), xml.as_str())).collect::<Vec<_>>())
}

/// Our comments after the first: the text of each, and the passage that it is on.
fn comments(bytes: &[u8]) -> Vec<(String, String)> {
    let (document, comments) = (part(bytes, MAIN), part(bytes, "word/comments.xml"));
    let passage = |comment: Node<'_>| {
        let is_mark = |node: &Node<'_>, name| node.name() == name && node.attribute("id") == comment.attribute("id");
        assert_eq!(document.root().descendants().filter(|node| is_mark(node, "commentReference")).count(), 1);
        let after_start = document.root().descendants().skip_while(|node| !is_mark(node, "commentRangeStart"));
        let inside = after_start.take_while(|node| !is_mark(node, "commentRangeEnd"));
        (comment.text(), inside.filter(|node| node.name() == "t").map(Node::text).collect())
    };
    comments.root().children().filter(|comment| comment.has("author", AUTHOR)).skip(1).map(passage).collect()
}

fn passage_of(bytes: &[u8], id: &str) -> Option<String> {
    comments(bytes).into_iter().find(|(text, _)| text.contains(&format!("({id},"))).map(|(_, passage)| passage)
}

/// The main part with our insertions rejected and our comments deleted.
fn rejected(bytes: &[u8]) -> String {
    let (document, comments) = (part(bytes, MAIN), part(bytes, "word/comments.xml"));
    let ours = comments.root().children().filter(|comment| comment.has("author", AUTHOR));
    let ids: Vec<_> = ours.map(|comment| comment.attribute("id")).collect();
    let is_ours = |node: &Node<'_>| match node.name() {
        "p" => node.at(&["pPr", "rPr", "ins"]).is_some_and(|mark| {
            mark.has("author", AUTHOR) && node.named("r").count() == 0 && node.child("ins").is_some()
        }),
        "r" => node.child("commentReference").is_some_and(|reference| ids.contains(&reference.attribute("id"))),
        name => name.starts_with("commentRange") && ids.contains(&node.attribute("id")),
    };
    let added = document.root().descendants().filter(is_ours);
    added.fold(document.source().to_owned(), |xml, node| xml.replacen(node.written(), "", 1))
}

#[test]
fn comments_on_weak_clauses_and_inserts_the_suggestions() {
    let original = agreement(&clauses());
    let marked = review_of(&original).export(Format::Redline).unwrap();
    assert_eq!(passage_of(&marked, "R22").unwrap(), "Customer has no right to audit Acme.");
    assert!(passage_of(&marked, "R20").unwrap().starts_with("Acme shall inform Customer at once"));
    assert!(comments(&marked).iter().any(|(_, passage)| passage.ends_with("within five days.")));
    assert_eq!((passage_of(&marked, "R9"), passage_of(&marked, "R28")), (None, None));

    let accepted = shown(&read(&marked).blocks);
    let audit = accepted.iter().position(|line| line == "4.|Customer has no right to audit Acme.").unwrap();
    assert!(accepted[audit + 1].starts_with("Acme shall allow for") && accepted[audit + 2].starts_with("5.|"));
    assert!(accepted[accepted.len() - 2].ends_with(ADDITIONS_HEADING));
    assert!(part(&marked, MAIN).source().ends_with("<w:sectPr/></w:body></w:document>"));
    assert_eq!(rejected(&marked), part(&original, MAIN).source());

    assert!(part(&marked, "[Content_Types].xml").root().children().any(|it| it.has("PartName", "/word/comments.xml")));
    assert_eq!(Package::open(&marked).unwrap().name_of("comments").unwrap(), "word/comments.xml");
}

#[test]
fn keeps_earlier_comments_and_changes() {
    let mut clauses = clauses();
    clauses[5] = format!(
        r#"<w:p><w:commentRangeStart w:id="1"/>{}<w:ins w:id="2" w:author="Counsel">{}</w:ins><w:commentRangeEnd w:id="1"/>
        <w:del w:id="3" w:author="Counsel"><w:r><w:delText>Ever.</w:delText></w:r></w:del>{}</w:p>"#,
        run("", "Customer has "),
        run("", "no right to audit Acme."),
        run("", " Costs are shared.")
    );
    let original = file(&clauses.concat(), &[("comments", EARLIER_COMMENT), ("header", "<w:p/>")]);
    let marked = review_of(&original).export(Format::Redline).unwrap();
    assert_eq!(passage_of(&marked, "R22").unwrap(), "Customer has no right to audit Acme.");
    assert_eq!(rejected(&marked), part(&original, MAIN).source());
    assert!(part(&marked, "word/comments.xml").source().contains(EARLIER_COMMENT));
    for name in ["word/header.xml", "_rels/.rels", "word/_rels/document.xml.rels"] {
        assert_eq!(part(&marked, name).source(), part(&original, name).source());
    }
    let document = part(&marked, MAIN);
    let marks = document.root().descendants().filter(|node| matches!(node.name(), "ins" | "del" | "commentRangeStart"));
    let ids: Vec<u32> = marks.filter_map(|node| node.number("id")).collect();
    assert_eq!(ids.iter().collect::<HashSet<_>>().len(), ids.len());
}

#[test]
fn follows_the_reviewer_but_keeps_their_notes_out() {
    let mut clauses = clauses();
    clauses.push(format!("<w:p>{}{}</w:p>", run("", "CUSTOMER"), run("", "!")));
    clauses.push(format!("<w:p>{}{}</w:p>", run("", "CUSTO"), run("", "MER")));
    let mut review = review_of(&agreement(&clauses));
    review.decide("R22", sample::decision(Status::Met)).unwrap();
    let evidence = vec![Span { block: 8, start: 0, end: 2 }];
    review.decide("R9", Decision { status: Some(Status::Partial), note: "Our fallback".to_owned(), evidence }).unwrap();
    let marked = review.export(Format::Redline).unwrap();
    assert_eq!((passage_of(&marked, "R22"), passage_of(&marked, "R9").as_deref()), (None, Some("CUSTO")));
    assert!(comments(&marked).iter().all(|(text, _)| !text.contains("fallback")));
}

#[test]
fn cuts_neither_a_list_nor_a_table() {
    let mut clauses = clauses();
    clauses[4] = table(&[&[&clauses[4], "<w:p/>"]]);
    clauses.extend([item(1, 2, "by e-mail."), item(1, 2, "by post."), item(1, 0, "Last.")]);
    let mut review = review_of(&agreement(&clauses));
    let evidence = vec![Span { block: 7, start: 0, end: 2 }];
    review.decide("R9", Decision { evidence, ..sample::decision(Status::Partial) }).unwrap();
    let accepted = shown(&read(&review.export(Format::Redline).unwrap()).blocks);
    let place = |start: &str| accepted.iter().position(|line| line.contains(start)).unwrap();
    assert_eq!(place("Acme shall process personal data only"), place("(b)|by post.") + 1);
    assert!(place("Acme shall inform Customer in advance") > place(ADDITIONS_HEADING));
}

#[test]
fn writes_in_the_namespace_of_the_file_and_keeps_text_as_text() {
    let strict = "http://purl.oclc.org/ooxml/wordprocessingml/main";
    let rename = |xml: &str| xml.replace("xmlns:w=", "xmlns:x=").replace("w:", "x:").replace(wordml::MAIN, strict);
    let original = rewritten(&agreement(&clauses()), |xml| rename(xml).replace("<Types></Types>", "<Types/>"));
    let mut review = review_of(&original);
    review.report.requirements.iter_mut().for_each(|finding| finding.suggested_clause = "</w:t> & <b>".to_owned());
    let marked = review.export(Format::Redline).unwrap();
    assert_eq!(passage_of(&marked, "R20").unwrap(), "</w:t> & <b>");
    assert_eq!(part(&marked, "[Content_Types].xml").root().children().count(), 1);
    let document = part(&marked, MAIN);
    let hosts = document.root().descendants().filter(|node| node.prefix() == "x:");
    let added: Vec<_> = hosts.flat_map(Node::children).filter(|node| node.prefix() == "w:").collect();
    assert!(!added.is_empty() && added.iter().all(|node| node.namespace().unwrap() == strict));
}

#[test]
fn refuses_any_file_but_the_one_reviewed() {
    let refusal = |review: Review| review.export(Format::Redline).unwrap_err().to_string();
    let review = review_of(&agreement(&clauses()));
    let other = agreement(&clauses()[1..]);
    assert!(refusal(review.clone().with_originals(&[Input { name: "", bytes: &other }])).contains("not the file"));
    assert!(refusal(review.with_originals(&[])).contains("not kept"));
    assert!(refusal(sample::review()).contains("need an agreement in a Word"));
}
