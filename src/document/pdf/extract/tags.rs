//! The structure tree of a tagged PDF, as far as it tells which text is one paragraph, a heading or a cell.

use lopdf::{Dictionary, Object, ObjectId};
use rustc_hash::{FxHashMap, FxHashSet};

use super::file::File;
use crate::document::pdf::page::{Cell, Tag};

/// The paragraph that each piece of marked content on each page belongs to.
pub type Tags = FxHashMap<(ObjectId, u32), Tag>;

/// An element, with what it takes from its ancestors.
struct Node<'a> {
    element: &'a Dictionary,
    /// Among its siblings.
    place: u32,
    outer_tables: u32,
    page: Option<ObjectId>,
    outer: Option<Tag>,
}

pub fn read(file: &File) -> Tags {
    let mut tags = Tags::default();
    let Some(root) = file.catalog().and_then(|catalog| file.dict(catalog, b"StructTreeRoot")) else { return tags };
    let roles = file.dict(root, b"RoleMap");
    let (mut seen, mut number) = (FxHashSet::default(), 0);
    let mut pending = vec![Node { element: root, place: 0, outer_tables: 0, page: None, outer: None }];
    while let Some(Node { element, place, outer_tables, page, outer }) = pending.pop() {
        let page = element.get(b"Pg").and_then(Object::as_reference).ok().or(page);
        let role = file.name(element, b"S");
        let role = roles.map(|roles| file.name(roles, role)).filter(|mapped| !mapped.is_empty()).unwrap_or(role);
        number += 1;
        let tables = outer_tables + u32::from(role == b"Table");
        let cell = match (role, outer.and_then(|tag| tag.cell)) {
            (b"Table", None) => Some(Cell { table: number, row: number, column: 0 }),
            (b"TR", Some(cell)) if tables == 1 => Some(Cell { row: number, ..cell }),
            (b"TD" | b"TH", Some(cell)) if tables == 1 => Some(Cell { column: place, ..cell }),
            (_, cell) => cell,
        };
        let open = |heading| Some(Tag { paragraph: number, heading, cell });
        let tag = match role {
            [b'H', level @ b'1'..=b'6'] => open(Some(level - b'0')),
            b"P" | b"LI" | b"Table" | b"TR" | b"TD" | b"TH" | b"TOCI" | b"Caption" => open(None),
            _ => outer,
        };
        let kids = file.list(element, b"K");
        if !seen.insert(kids.as_ptr()) && !kids.is_empty() {
            continue;
        }
        let own = file.get(element, b"MCID").filter(|_| !element.has(b"Stm"));
        let kids: Vec<&Object> = kids.iter().filter_map(|kid| file.resolve(kid)).chain(own).collect();
        // The first is taken next, so that numbers rise in reading order.
        for (place, kid) in kids.into_iter().enumerate().rev() {
            match (kid, page, tag) {
                (Object::Integer(id), Some(page), Some(tag)) => drop(tags.insert((page, *id as u32), tag)),
                (Object::Dictionary(kid), ..) => {
                    pending.push(Node { element: kid, place: place as u32, outer_tables: tables, page, outer: tag })
                }
                _ => {}
            }
        }
    }
    tags
}
