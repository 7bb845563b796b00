//! What the readers of word processors' files share.

pub(crate) mod archive;
pub(crate) mod flow;
pub(super) mod lists;
pub(super) mod numerals;
pub(super) mod pictures;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
pub(crate) mod xml;

use crate::Notice;

/// What to tell the user about a file's tracked changes, and about its large pictures and embedded files.
pub(super) fn notices(has_tracked_changes: bool, has_unread_objects: bool) -> Vec<Notice> {
    let changes = "The document has tracked changes or struck text. It was read as if all changes were accepted: \
        inserted text counts and deleted or struck text does not.";
    let objects = "The document has large pictures or embedded files, which were not read. If they hold terms, such as \
        a scanned annex, read them yourself or add their text as another file.";
    let notices = [(has_tracked_changes, "tracked-changes", changes), (has_unread_objects, "unread-objects", objects)];
    notices.into_iter().filter(|(applies, ..)| *applies).map(|(_, id, message)| Notice::new(id, message)).collect()
}
