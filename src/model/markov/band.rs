//! One sweep of block Gauss–Seidel over the balance equations.
//!
//! The states are cut into blocks of equal size. Within a block, the edges in a band round the diagonal are solved
//! exactly. Any other edge hands its flow on: within this sweep if it leads to a later block, and to the next if not.
//!
//! # Numerics
//!
//! The band is eliminated as by Grassmann, Taksar and Heyman: each pivot is the sum of what leaves its state, so
//! nothing is subtracted, and rates far apart lose no digits. nalgebra has no band solver, and its dense LU would
//! take a block of k states k³ operations where this takes about ten times k.

use super::generator::Generator;

/// Each state hands this share of its outflow to itself in the next sweep. That leaves the solution as it is, and
/// keeps a block from which nothing leaves solvable.
const HELD_BACK: f64 = 1e-14;

pub struct Sweeper {
    block: usize,
    ahead: usize,
    behind: usize,
    /// Row by row, with the diagonal at `behind`. That holds one over the pivot.
    band: Vec<f64>,
    /// The edges outside the band.
    far: Generator,
}

impl Sweeper {
    pub fn new(generator: &Generator, block: usize, ahead: usize, behind: usize) -> Self {
        let (size, width) = (generator.size(), ahead + behind + 1);
        let (mut band, mut leaks) = (vec![0.0; size * width], vec![0.0; size]);
        let mut far = Generator::with_capacity(size, generator.edges.len());
        for start in (0..size).step_by(block) {
            for from in start..start + block {
                let (nearest, furthest) =
                    (from.saturating_sub(behind).max(start), (from + ahead).min(start + block - 1));
                let (mut leak, mut kept) = (0.0, 0.0);
                for edge in generator.leaving(from) {
                    let to = edge.to as usize;
                    if to < nearest || to > furthest {
                        far.add(edge.to, edge.rate);
                        leak += edge.rate;
                    } else if to != from {
                        band[from * width + behind + to - from] += edge.rate;
                        kept += edge.rate;
                    }
                }
                if leak == 0.0 {
                    leak = HELD_BACK * if kept > 0.0 { kept } else { 1.0 };
                    far.add(from as u32, leak);
                }
                leaks[from] = leak;
                far.end_state();
            }
            for state in start..start + block {
                let (later, row) = (start + block - 1 - state, state * width + behind);
                let successors = ahead.min(later);
                let mut pivot = leaks[state];
                for offset in 1..successors + 1 {
                    pivot += band[row + offset];
                }
                band[row] = 1.0 / pivot;
                for below in 1..behind.min(later) + 1 {
                    let entry = row + below * (width - 1);
                    let factor = band[entry] * band[row];
                    if factor > 0.0 {
                        leaks[state + below] += factor * leaks[state];
                        for offset in 1..successors + 1 {
                            band[entry + offset] += factor * band[row + offset];
                        }
                    }
                }
            }
        }
        Self { block, ahead, behind, band, far }
    }

    /// The work of one sweep, in steps of the meter.
    pub fn steps(&self) -> u64 {
        (self.far.size() + self.band.len() / 3 + self.far.edges.len() / 2) as u64
    }

    /// Turns the flow into each state from the last sweep into the mass of each, and adds the flow for the next
    /// sweep to `next`. The total flow stays the same.
    pub fn sweep(&self, values: &mut [f64], next: &mut [f64]) {
        let Self { block, ahead, behind, ref band, .. } = *self;
        let (width, mut start) = (ahead + behind + 1, 0);
        while start < values.len() {
            let end = start + block;
            if width == 1 {
                values[start] *= band[start];
            } else {
                self.solve_block(&mut values[start..end], &band[start * width..end * width]);
            }
            for from in start..end {
                let mass = values[from];
                for edge in self.far.leaving(from) {
                    let to = edge.to as usize;
                    *(if to >= end { &mut values[to] } else { &mut next[to] }) += mass * edge.rate;
                }
            }
            start = end;
        }
    }

    #[inline(always)]
    fn solve_block(&self, values: &mut [f64], band: &[f64]) {
        let (width, size) = (self.ahead + self.behind + 1, values.len());
        for state in 0..size {
            let row = state * width + self.behind;
            let passing = values[state] * band[row];
            for offset in 1..self.ahead.min(size - 1 - state) + 1 {
                values[state + offset] += passing * band[row + offset];
            }
        }
        let mut state = size;
        while state > 0 {
            state -= 1;
            let (row, mut inflow) = (state * width + self.behind, values[state]);
            for below in 1..self.behind.min(size - 1 - state) + 1 {
                inflow += values[state + below] * band[row + below * (width - 1)];
            }
            values[state] = inflow * band[row];
        }
    }

    /// The masses of a chain that lies wholly within the band. Each sweep gains about fourteen digits.
    pub fn solve_directly(&self) -> Vec<f64> {
        let (mut masses, mut flows) = (Vec::new(), vec![1.0; self.far.size()]);
        for _ in 0..4 {
            masses = std::mem::replace(&mut flows, vec![0.0; self.far.size()]);
            self.sweep(&mut masses, &mut flows);
        }
        masses
    }
}
