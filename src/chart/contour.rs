//! Contour lines by marching squares.

use super::painter::{Point, towards};

/// The pieces of the contour at `level` inside one square, given its corners in order round it.
pub fn crossings(corners: &[(Point, f64); 4], level: f64) -> Vec<[Point; 2]> {
    if corners.iter().any(|corner| corner.1.is_nan()) {
        return Vec::new();
    }
    let on_side = |side: usize| {
        let ((from, low), (to, high)) = (corners[side], corners[(side + 1) % 4]);
        ((low < level) != (high < level)).then(|| towards(from, to, (level - low) / (high - low)))
    };
    (0..4).filter_map(on_side).collect::<Vec<_>>().as_chunks().0.to_vec()
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_slope_is_crossed_where_it_reaches_the_level() {
        let square = [((0.0, 0.0), 0.0), ((1.0, 0.0), 4.0), ((1.0, 1.0), 4.0), ((0.0, 1.0), 0.0)];
        assert_eq!(super::crossings(&square, 1.0), [[(0.25, 0.0), (0.25, 1.0)]]);
        assert!(super::crossings(&square, 5.0).is_empty());
    }
}
