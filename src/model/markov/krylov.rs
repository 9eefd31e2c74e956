//! The fixed point of a linear map that keeps the total of a vector, by restarted GMRES (Saad and Schultz, 1986).
//!
//! Plain repetition takes hundreds of rounds where the map has slow or circling modes, as stock cycles have.

use nalgebra::{DMatrix, DVector};

use crate::{Meter, Result};

/// The most directions that are kept, and the most numbers that they may hold together.
const MOST_DIRECTIONS: usize = 40;
const MOST_NUMBERS: usize = 8_000_000;

/// Writes the image of the first vector into the second, which starts at zero.
pub type Map<'a> = dyn FnMut(&[f64], &mut [f64]) + 'a;

#[inline(always)]
fn dot(a: &[f64], b: &[f64]) -> f64 {
    // Two sums, so that each addition need not wait for the last.
    let (b, mut even, mut odd, mut index) = (&b[..a.len()], 0.0, 0.0, 0);
    while index + 1 < a.len() {
        even += a[index] * b[index];
        odd += a[index + 1] * b[index + 1];
        index += 2;
    }
    even + odd + if index < a.len() { a[index] * b[index] } else { 0.0 }
}

#[inline(always)]
fn add_multiple(sum: &mut [f64], factor: f64, term: &[f64]) {
    let term = &term[..sum.len()];
    for index in 0..sum.len() {
        sum[index] += factor * term[index];
    }
}

/// Improves `point` until the map moves it by less than `tolerance` of its length, and says whether that happened
/// within `most_maps` applications. Each costs `steps` of the meter.
pub fn settle(
    point: &mut [f64],
    map: &mut Map,
    steps: u64,
    tolerance: f64,
    most_maps: usize,
    meter: &mut Meter,
) -> Result<bool> {
    let (size, mut maps) = (point.len(), 0);
    let most_directions = MOST_DIRECTIONS.min(MOST_NUMBERS / size);
    let mut moved_by_map = |from: &[f64], directions: usize| {
        meter.spend(steps + (size * (2 + directions) / 3) as u64)?;
        let mut image = vec![0.0; size];
        map(from, &mut image);
        add_multiple(&mut image, -1.0, from);
        Ok(image)
    };
    while maps < most_maps {
        let goal = tolerance * dot(point, point).sqrt();
        let mut direction = moved_by_map(point, 0)?;
        let mut length = dot(&direction, &direction).sqrt();
        let (mut basis, mut rotations): (Vec<Vec<f64>>, Vec<(f64, f64)>) = (Vec::new(), Vec::new());
        // The least-squares problem, kept triangular by Givens rotations. Its last right side is the residual.
        let (mut triangle, mut right) = (DMatrix::zeros(most_directions, most_directions), vec![-length]);
        while right[basis.len()].abs() > goal && basis.len() < most_directions {
            direction.iter_mut().for_each(|value| *value /= length);
            basis.push(direction);
            let last = basis.len() - 1;
            direction = moved_by_map(&basis[last], last)?;
            for (row, earlier) in basis.iter().enumerate() {
                triangle[(row, last)] = dot(&direction, earlier);
                add_multiple(&mut direction, -triangle[(row, last)], earlier);
            }
            length = dot(&direction, &direction).sqrt();
            for (row, &(cos, sin)) in rotations.iter().enumerate() {
                let (upper, lower) = (triangle[(row, last)], triangle[(row + 1, last)]);
                (triangle[(row, last)], triangle[(row + 1, last)]) =
                    (cos * upper + sin * lower, cos * lower - sin * upper);
            }
            let radius = triangle[(last, last)].hypot(length);
            let (cos, sin) = (triangle[(last, last)] / radius, length / radius);
            triangle[(last, last)] = radius;
            rotations.push((cos, sin));
            right.push(-sin * right[last]);
            right[last] *= cos;
        }
        let (count, is_settled) = (basis.len(), right[basis.len()].abs() <= goal);
        let weights =
            triangle.view((0, 0), (count, count)).solve_upper_triangular(&DVector::from_column_slice(&right[..count]));
        let Some(weights) = weights.filter(|weights| weights.iter().all(|weight| weight.is_finite())) else {
            return Ok(false);
        };
        basis.iter().zip(&weights).for_each(|(direction, &weight)| add_multiple(point, weight, direction));
        if is_settled {
            return Ok(true);
        }
        maps += count + 1;
    }
    Ok(false)
}
