use super::outline;

#[test]
fn wrapped_lines_are_joined() {
    let text = "6.2 The processor shall not engage any sub-\nprocessor without the written authori-\nsation of the controller under clause\n\
        7.1 and shall give notice to the\n\nController within a period of thirty\n(30) days of any change to its third-\nparty list.\n6.3 It shall keep records.";
    let expected = [
        "[6.2] The processor shall not engage any sub-processor without the written authorisation of the controller under \
         clause 7.1 and shall give notice to the Controller within a period of thirty (30) days of any change to its third-party list.",
        "[6.3] It shall keep records.",
    ];
    assert_eq!(outline(text), expected);
}

#[test]
fn lines_that_were_not_wrapped_stay_apart() {
    let lines = [
        "The processor shall take each of these measures, having regard to the state of the art and to the risks:",
        "encryption of data at rest and in transit; and",
        "regular tests of its systems.",
        "processor shall hold these kinds of data:",
        "names",
        "postal addresses",
        "Dates Of Birth",
        "The controller shall give its instructions in writing.",
    ];
    assert_eq!(outline(lines.join("\n")), lines);
}

#[test]
fn bullets_and_numbers_from_word() {
    let text = "4.\tSECURITY\n4.1\tAcme shall:\n\u{f0b7}\ten\u{ad}crypt\u{a0}data;\no\tat rest;\n(b)\ntest it.";
    assert_eq!(
        outline(text),
        ["## [4.] SECURITY", "[4.1] Acme shall:", "[•] encrypt data;", "[◦] at rest;", "[(b)] test it."]
    );
}

#[test]
fn continental_divisions_are_headings() {
    for title in ["§ 3 Duties of the contractor", "Art. 3 (Duties)", "Article 3. Duties"] {
        let text =
            format!("The parties have a hosting contract.\n\n{title}\n\n(1) Acme keeps the data safe at all times.");
        assert_eq!(outline(text)[1], format!("## {title}"));
    }
}

#[test]
fn titles_become_headings() {
    let text =
        "Annex 2: Measures\nAccess control\nAcme gives access only to staff who need it.\nName\tPlace\nAcme Ltd\tOslo";
    let expected = [
        "# Annex 2: Measures",
        "##### Access control",
        "Acme gives access only to staff who need it.",
        "0,0 Name",
        "0,1 Place",
        "1,0 Acme Ltd",
        "1,1 Oslo",
    ];
    assert_eq!(outline(text), expected);
}

#[test]
fn page_furniture_does_not_break_a_sentence() {
    let body = "Acme shall keep a record of what it does with the data. ".repeat(12);
    for number in [|page| format!("Page {page} of 3"), |page: u8| page.to_string()] {
        let pages = (1..=3)
            .map(|page| format!("{body}It shall tell the\n{}\nAcme terms, version 2\ncontroller.\n", number(page)));
        assert_eq!(outline(pages.collect::<String>()), vec![format!("{body}It shall tell the controller."); 3]);
    }
}

#[test]
fn a_short_page_loses_its_header_too() {
    let body = |page| "Acme shall keep a record of what it does with the data. ".repeat(if page == 4 { 1 } else { 12 });
    let pages = (1..=8).map(|page| format!("{}\n{page}\nAcme Terms\n", body(page)));
    let bodies: Vec<String> = (1..=8).map(|page| body(page).trim().to_owned()).collect();
    assert_eq!(outline(pages.collect::<String>()), bodies);
}

#[test]
fn lines_broken_at_odd_places_do_not_pull_in_finished_ones() {
    let halves = [3, 6, 9, 14].map(|words| format!("Acme shall keep{}\nrecords.\n", " daily".repeat(words)));
    let text = halves
        .join("The customer may ask for a copy of each record at any time, and Acme shall send it within a week.\n");
    assert_eq!(outline(text).iter().filter(|block| block.ends_with("within a week.")).count(), 3);
}

#[test]
fn a_list_of_annexes_has_no_headings() {
    let lines = ["These are attached:", "Annex 1 Data", "Annex 2 Security", "Each of them is part of this agreement."];
    assert_eq!(outline(lines.join("\n")), lines);
}

#[test]
fn an_indented_item_is_joined_although_it_is_narrower() {
    let wide = "Acme shall keep a record of all that it does with the data, and it shall also hand\n".repeat(4);
    let narrow = "(a) tell the customer if any instruction that it has received\ninfringes the law or any of the terms set out in the Customer\nAgreement.";
    let blocks = outline(format!("{}over:\n{narrow}", wide.replace("\nAcme", "\nover what Acme")));
    assert_eq!(blocks[1..], [narrow.replace('\n', " ").replace("(a)", "[(a)]")]);
}

#[test]
fn a_clause_that_stands_twice_is_not_a_footer() {
    let body = "Acme shall keep a record of what it does with the data. ".repeat(12);
    let text = format!("{body}\nAudits are free.\nPage 1\n{body}\nAudits are free.\nPage 2");
    assert_eq!(outline(text), [body.trim(), "Audits are free."].repeat(2));
}

#[test]
fn extreme_shapes_are_read_whole() {
    assert_eq!(outline("data\n".repeat(100_000)).len(), 100_000);
    let sentence = outline("the processor shall keep all the records of the data\n".repeat(5_000));
    assert_eq!(sentence.iter().map(|block| block.split(' ').count()).collect::<Vec<_>>(), [50_000]);
}
