//! Random lengths of time.

use rand_distr::{Distribution, Exp1, Gamma};

/// The generator behind every run. Changing it would change what a seed in a link replays.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// A gamma time, given by its mean and its coefficient of variation.
#[derive(Clone, Copy)]
pub enum Duration {
    Fixed(f64),
    Exponential(f64),
    Gamma(Gamma<f64>),
}

impl Duration {
    pub fn new(mean: f64, cv: f64) -> Self {
        if cv == 1.0 {
            return Self::Exponential(mean);
        }
        let variance = cv * cv;
        Gamma::new(1.0 / variance, mean * variance).ok().filter(|_| cv > 1e-8).map_or(Self::Fixed(mean), Self::Gamma)
    }

    #[inline(always)]
    pub fn draw(&self, random: &mut Random) -> f64 {
        match self {
            Self::Exponential(mean) => mean * <Exp1 as Distribution<f64>>::sample(&Exp1, random),
            Self::Fixed(time) => *time,
            Self::Gamma(gamma) => gamma.sample(random),
        }
    }
}
