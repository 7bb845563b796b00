use super::{notices, outline, read};

#[test]
fn markdown_loses_its_marks() {
    let text = "---\ntitle: Draft\n---\n# Terms\n\n2\\. <span class=\"x\">Acme</span> &amp; <Customer name> use [the *list*](https://example.com).![logo](a.png)\n\n**Audits**\n\nAudits are ~~never~~ allowed.[^1]\n\n[^1]: Once a year.";
    let expected = [
        "# Terms",
        "[2.] Acme & <Customer name> use the list.",
        "##### Audits",
        "Audits are allowed.",
        "^ Once a year.",
    ];
    assert_eq!(outline(text), expected);
    assert_eq!(notices(text), ["tracked-changes"]);
}

#[test]
fn markdown_lists_have_the_numbers_a_reader_sees() {
    let text = "## Duties\n\n3. Acme shall:\n   - keep records;\n   - (b) help.\n3. Acme may object.\n\nThen:\n\n        (i) it stops **at once**.";
    let expected = [
        "## Duties",
        "> [3.] Acme shall:",
        ">> [•] keep records;",
        ">> [(b)] help.",
        "> [4.] Acme may object.",
        "Then:",
        "[(i)] it stops at once.",
    ];
    assert_eq!(outline(text), expected);
}

#[test]
fn markdown_tables_and_html_blocks() {
    let text = "| Item | Detail |\n|---|---|\n| Data | Names.<br>Ages. |\n\n<ol type=\"a\">\n<li>Keep it.\n\n<li>Delete it.</ol>";
    let expected =
        ["0,0! Item", "0,1! Detail", "1,0 Data", "1,1 Names.", "1,1 Ages.", "> [a.] Keep it.", "> [b.] Delete it."];
    assert_eq!(outline(text), expected);
}

#[test]
fn a_page_is_read_without_its_surroundings() {
    let page = "<!DOCTYPE html><head><title>Legal</title><style>.old{display: none} @media print{.wide{display:none}}</style>
        <script>if (a < b) write('<p>Code.</p>')</script><body class=cookie-banner-open><nav><ul><li>Home<li>Prices</ul></nav>
        <div id=cookie-banner><p>We use cookies.<button>Accept</button></div>
        <h2>4. Security<br>measures</h2><p class=wide>Acme shall\n <b>en</b>crypt<sup>1</sup> data<span hidden> rarely</span>.
        <p class=old>Acme may sell data.<p style='DISPLAY: none'>Acme may keep data.<!-- <p>Draft. -->
        <p id=cookies>Cookies are personal&nbsp;data.<footer>All rights reserved.</footer>";
    assert_eq!(outline(page), ["## [4.] Security measures", "Acme shall encrypt data.", "Cookies are personal data."]);
}

#[test]
fn much_hidden_text_gets_a_notice() {
    let page = format!("<p>Acme shall help.</p><div hidden>{}</div>", "Acme shall delete the data. ".repeat(6));
    assert_eq!(notices(page), ["hidden-text"]);
}

#[test]
fn an_unclosed_menu_does_not_swallow_the_agreement() {
    let clause = "<p>The processor shall keep a record of all the processing that it carries out.</p>";
    assert_eq!(outline(format!("<html><nav>{}", clause.repeat(40))).len(), 40);
}

#[test]
fn html_lists_count_as_a_browser_does() {
    let page = "<ol start=7><li><p>Acme shall:<ol style='list-style-type: lower-roman'><li>help;<li value=4>stop.</ol><li>It ends.</ol>";
    assert_eq!(outline(page), ["> [7.] Acme shall:", ">> [i.] help;", ">> [iv.] stop.", "> [8.] It ends."]);
}

#[test]
fn tables_that_only_lay_out_are_not_tables() {
    let page = "<table><tr><td><p>Acme shall:<table><tr><td>(a)<td>help.</table><table><tr><th colspan=2>Name<th>Place</table></table>";
    assert_eq!(outline(page), ["Acme shall:", "[(a)] help.", "0,0! Name", "0,2! Place"]);
}

#[test]
fn a_page_is_read_in_the_encoding_it_declares() {
    assert_eq!(outline(b"<html><meta charset=\"iso-8859-2\"><p>Acme is in \xa3\xf3d\xbc."), ["Acme is in Łódź."]);
    assert_eq!(outline("<html><meta charset=\"iso-8859-2\"><p>Acme is in Łódź."), ["Acme is in Łódź."]);
}

#[test]
fn a_page_saved_as_one_file() {
    let file = "MIME-Version: 1.0\r\nContent-Type: multipart/related;\r\n\tboundary=\"--B\"\r\n\r\n----B\r\nContent-Type: text/html\r\n\
        Content-Transfer-Encoding: quoted-printable\r\n\r\n<p class=3D\"a\">Acme=E2=80=99s du=\r\nty.</p>\r\n----B--\r\n";
    assert_eq!(outline(file), ["Acme’s duty."]);
    assert!(read(&file[..file.len() - 20]).unwrap_err().to_string().contains("incomplete"));
}
