//! A thumbnail of a gamma distribution with mean 1.

use serde::{Deserialize, Serialize};

use super::{Frame, Ink, Painter, Picture};
use crate::format::table::{Cell, Table};

/// The picture runs to this many times the mean.
const REACH: f64 = 3.0;
const POINTS: u8 = 60;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Spread {
    pub cv: f64,
    pub ink: Ink,
}

impl Spread {
    /// Times, with their density as a share of the tallest.
    fn outline(&self) -> Vec<(f64, f64)> {
        let shape = 1.0 / self.cv.max(0.02).powi(2);
        let times = || (1..=POINTS).map(|index| REACH * f64::from(index) / f64::from(POINTS));
        let ln_density = |time: f64| (shape - 1.0) * time.ln() - shape * time;
        let tallest = times().map(ln_density).fold(f64::MIN, f64::max);
        times().map(|time| (time, (ln_density(time) - tallest).exp())).collect()
    }
}

impl Picture for Spread {
    fn height(&self, width: f64) -> f64 {
        0.45 * width
    }

    fn draw(&self, painter: &mut Painter, frame: &Frame) {
        let floor = frame.height - 4.0;
        let at = |(time, density): (f64, f64)| (frame.width * time / REACH, floor - (floor - 2.0) * density);
        let curve: Vec<_> = self.outline().into_iter().map(at).collect();
        painter.polygon(&[&[(curve[0].0, floor)], &curve[..], &[(frame.width, floor)]].concat(), self.ink.faded(0.35));
        painter.line(&curve, self.ink, 1.5);
        painter.line(&[(0.0, floor), (frame.width, floor)], Ink::Muted, 1.0);
        painter.line(&[at((1.0, 0.0)), (frame.width / REACH, frame.height)], Ink::Text, 1.5);
    }

    fn table(&self) -> Table {
        let mut table = Table::new("Gamma density", ["Time over its mean", "Relative density"]);
        table.rows =
            self.outline().into_iter().map(|(time, density)| vec![Cell::number(time), Cell::number(density)]).collect();
        table
    }
}
