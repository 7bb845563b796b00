use super::{EXAMPLE, notices, outline, read};
use crate::document::limits::{MAX_CHARACTERS, MAX_FILE_BYTES};
use crate::document::{Document, ReadError};

const GERMAN: &str = "Der Dienstleister löscht die Daten nach dem Ende des Vertrags und bestätigt dies dem Kunden, \
    wenn der Kunde es innerhalb von vier Wochen verlangt.\n\n";
const ENGLISH: &str = "The provider shall delete the data after the end of the contract and confirm this to the customer, \
    if the customer asks within four weeks.\n\n";

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, cause: &str) {
    let message = read(bytes).map(drop).unwrap_err().to_string();
    assert!(message.starts_with("“dpa” ") && message.contains(cause), "{message}");
}

fn compound_file(part: &str) -> Vec<u8> {
    b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1".iter().copied().chain(part.encode_utf16().flat_map(u16::to_le_bytes)).collect()
}

fn zip_file(part: &str) -> Vec<u8> {
    [b"PK\x03\x04", &[0; 26][..], part.as_bytes(), b"PK\x05\x06"].concat()
}

/// A xorshift generator with a fixed seed.
fn numbers() -> impl FnMut(usize) -> usize {
    let mut state = 0x2545_f491_4f6c_dd1d_u64;
    move |below| {
        state ^= state << 13;
        state ^= state >> 7;
        state ^= state << 17;
        (state % below as u64) as usize
    }
}

#[test]
fn nothing_to_read() {
    assert!(matches!(Document::read(&[]), Err(ReadError::Empty)));
    assert!(matches!(Document::from_text(" \n\u{200b}"), Err(ReadError::Empty)));
    assert_refused("\u{feff}", "is empty");
    assert_refused("<html><script>load()</script></html>", "is empty");
}

#[test]
fn other_kinds_of_file() {
    assert_refused(b"\x89PNG\r\n\x1a\n", "OCR");
    assert_refused(b"\x1f\x8b\x08", "Unpack it");
    assert_refused(zip_file("agreement.pdf"), "Unpack it");
    assert_refused(zip_file("xl/workbook.xml"), "a spreadsheet");
    assert_refused(b"PK\x03\x04\x14", "damaged");
    assert_refused(compound_file("WordDocument"), "Save As");
    assert_refused(compound_file("EncryptedPackage"), "password");
    let mut number = numbers();
    assert_refused((0..4000).map(|_| number(256) as u8).collect::<Vec<_>>(), "unknown format");
}

#[test]
fn limits() {
    assert_refused(vec![b'a'; MAX_FILE_BYTES + 1], "50 MB");
    assert_refused("records ".repeat(MAX_CHARACTERS / 8 + 1), "2 million characters");
    assert_refused("<div>".repeat(1000), "nested too deeply");
    assert_refused("> ".repeat(1000) + "Help.", "nested too deeply");
    assert_eq!(outline("<font>".repeat(1000) + "Help."), ["Help."]);
}

#[test]
fn garbled_text() {
    for shift in [3, 29] {
        let garble = |ch: char| if ch.is_ascii_alphabetic() { char::from(ch as u8 - shift) } else { ch };
        let garbled: String = ENGLISH.repeat(4).chars().map(garble).collect();
        assert_refused(&garbled, "garbled");
        assert_eq!(notices(ENGLISH.repeat(4) + &garbled), ["garbled-text"]);
    }
}

#[test]
fn other_languages() {
    assert_refused(GERMAN, "seems to be in German");
    assert_refused(
        "Le prestataire efface les données à la fin du contrat et le confirme au client dans un délai de quatre semaines.",
        "French",
    );
    assert_refused("Ο πάροχος διαγράφει τα δεδομένα μετά τη λήξη της σύμβασης. ".repeat(2), "not in English");
    assert_refused("Penyedia menghapus semua catatan setelah perjanjian berakhir. ".repeat(6), "not in English");
}

#[test]
fn short_texts_and_foreign_names_are_not_refused() {
    let address = "Société de la Tour et des Prés SARL, 4 rue de la Paix, Paris\n";
    for text in ["Löschung der Daten", "SOC 2, ISO 27001, TLS 1.3, AES-256", address, &format!("{ENGLISH}{address}")] {
        assert_eq!(notices(text), [""; 0], "{text}");
    }
}

#[test]
fn a_list_of_foreign_companies_is_neither_garbled_nor_foreign() {
    let row =
        "Rechenfels Datendienste Verwaltungsgesellschaft GmbH, Zeilmakerskade 27, Oberpfaffenhofen, Deutschland;\n";
    assert_eq!(notices(row.repeat(8)), [""; 0]);
}

#[test]
fn a_bilingual_text_is_checked_on_its_english() {
    let text = [GERMAN, ENGLISH].concat().repeat(3);
    assert_eq!(outline(&text), [ENGLISH.trim(); 3]);
    assert_eq!(notices(&text), ["bilingual"]);
}

#[test]
fn any_bytes_give_a_clean_document_or_a_clear_error() {
    let pieces: Vec<&str> = "<table>¦<tr>¦<td>¦</table>¦<ol type=a>¦<li>¦</ol>¦<p hidden>¦<h2>¦</b>¦<pre>¦<br>¦<html>¦<style>¦**¦~~¦\n¦\n\n¦\t¦\r¦ | ¦\
        |-|-|\n¦# ¦- ¦1. ¦(a)¦6.2¦é¦-\n¦\u{ad}\n¦\u{c}¦```¦    ¦&#x0;¦[^1]: ¦Page 2¦---\n¦o ¦§\t¦ ¦the".split('¦').collect();
    let mut number = numbers();
    for _ in 0..3000 {
        let mut bytes = Vec::new();
        for _ in 0..number(30) {
            match number(8) {
                0 => bytes.push(number(256) as u8),
                1 => bytes.extend(EXAMPLE.bytes().skip(number(EXAMPLE.len())).take(number(200))),
                _ => bytes.extend(pieces[number(pieces.len())].bytes()),
            }
        }
        // Called directly, so that a panic is not turned into an error.
        match crate::document::read_file(&bytes) {
            Ok((_, (blocks, _))) => {
                blocks.iter().for_each(|block| assert_eq!(block.text, crate::document::clean::line(&block.text)));
                assert!(read(&bytes).map_or_else(|error| error.to_string().contains(". "), |_| !blocks.is_empty()));
            }
            Err(fault) => assert!(fault.to_string().contains(". "), "no advice: {fault}"),
        }
    }
}
