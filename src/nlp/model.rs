//! A linear classifier over hashed features, read in place from embedded bytes.

/// The hash of a template's number and its values.
pub type Feature = u32;

#[inline(always)]
pub(super) fn hash<const N: usize>(template: u32, values: [u32; N]) -> Feature {
    let seed = (u64::from(template) + 1).wrapping_mul(0xd6e8_feb8_6659_fd93);
    (values.iter().fold(seed, |state, &value| mix(state, value)) >> 32) as u32
}

pub(super) fn hash_bytes(bytes: &[u8]) -> u32 {
    (bytes.iter().fold(1, |state, &byte| mix(state, byte.into())) >> 32) as u32
}

#[inline(always)]
fn mix(state: u64, value: u32) -> u64 {
    (state.rotate_left(26) ^ u64::from(value)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

/// An array of features, one for each list of values. A template's number is its place in the array.
macro_rules! features {
    ($([$($value:expr),*]),* $(,)?) => {{
        let mut template = 0;
        [$({ template += 1; $crate::nlp::model::hash(template, [$($value),*]) }),*]
    }};
}
pub(super) use features;

/// Rows of one check byte and a signed byte of weight for each class. A row belongs to one feature, and the check
/// byte keeps nearly all others from reading it.
#[derive(Clone, Copy)]
pub struct Model<'a, const CLASSES: usize>(pub &'a [u8]);

impl<const CLASSES: usize> Model<'_, CLASSES> {
    /// The row of a feature in a table of `rows`, and its check byte.
    #[inline(always)]
    pub fn locate(feature: Feature, rows: usize) -> (usize, u8) {
        (((u64::from(feature) * rows as u64) >> 32) as usize, feature as u8)
    }

    /// The sums cannot overflow with fewer than 256 features.
    #[inline]
    pub fn scores(self, features: &[Feature]) -> [i16; CLASSES] {
        let rows = self.0.len() / (CLASSES + 1);
        let mut scores = [0_i16; CLASSES];
        for &feature in features {
            let (row, check) = Self::locate(feature, rows);
            let row = &self.0[row * (CLASSES + 1)..][..CLASSES + 1];
            // A mask, because a branch here could not be predicted.
            let mask = -i16::from(row[0] == check);
            for (class, score) in scores.iter_mut().enumerate() {
                *score = score.wrapping_add(i16::from(row[1 + class] as i8) & mask);
            }
        }
        scores
    }

    /// The first of the allowed classes with the highest score.
    #[inline]
    pub fn best(self, features: &[Feature], allowed: impl Fn(usize) -> bool) -> usize {
        let scores = self.scores(features);
        (0..CLASSES).rev().filter(|&class| allowed(class)).max_by_key(|&class| scores[class]).unwrap_or(0)
    }
}
