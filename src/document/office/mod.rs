//! What the readers of word processors' files share.

pub(crate) mod archive;
pub(crate) mod flow;
pub(super) mod lists;
pub(super) mod numerals;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
pub(crate) mod xml;

use crate::Notice;

/// What to tell the user about a file that was read with its tracked changes accepted.
pub(super) fn notices(has_tracked_changes: bool) -> Vec<Notice> {
    let message = "The document has tracked changes or struck text. It was read as if all changes were accepted: \
        inserted text counts and deleted or struck text does not.";
    has_tracked_changes.then(|| Notice::new("tracked-changes", message)).into_iter().collect()
}
