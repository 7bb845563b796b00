//! Tells a picture that could hold a clause from a logo or a signature.

/// In square points: about 10 by 6 cm.
const LARGE_AREA: f32 = 48_000.0;

/// The sides are in points.
pub fn is_large(width: Option<f32>, height: Option<f32>) -> bool {
    width.zip(height).is_some_and(|(width, height)| width * height >= LARGE_AREA)
}

/// A length with its unit, such as "2.5cm", in points.
pub fn points(length: &str) -> Option<f32> {
    let units = [("pt", 1.0), ("px", 0.75), ("pc", 12.0), ("in", 72.0), ("cm", 72.0 / 2.54), ("mm", 72.0 / 25.4)];
    units.iter().find_map(|(unit, size)| Some(length.trim().strip_suffix(unit)?.parse::<f32>().ok()? * size))
}
