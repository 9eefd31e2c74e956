//! Streams of random numbers, and random lengths of time.

use rand::{RngExt, SeedableRng};
use rand_distr::{Distribution, Exp1, Gamma};

/// The generator behind every run. Changing it would change what a seed in a link replays.
pub type Random = rand_xoshiro::Xoshiro256PlusPlus;

/// Each source of chance has a stream of its own, so that two policies meet the same customers and the same delays.
#[derive(Clone, Copy)]
#[repr(u64)]
pub enum Stream {
    Arrivals = 0,
    Service = 1,
    Supply = 2,
    Baskets = 3,
    Quality = 1 << 40,
    Second = 2 << 40,
    Patience = 3 << 40,
    Spoiling = 4 << 40,
}

/// One replication of one seed.
#[derive(Clone, Copy)]
pub struct Seed {
    pub seed: u64,
    pub replication: u32,
}

impl Seed {
    pub fn stream(self, stream: Stream) -> Random {
        let mixed: u64 = Random::seed_from_u64(self.seed).random();
        Random::seed_from_u64(mixed ^ (u64::from(self.replication) << 2 | stream as u64))
    }
}

/// An event whose rate changes as the shop does. It happens when the rate, summed over time, reaches a random amount.
pub struct Hazard {
    left: f64,
    rate: f64,
    since: f64,
    pub due: f64,
    pub random: Random,
}

impl Hazard {
    pub fn new(mut random: Random) -> Self {
        Self { left: Duration::Exponential(1.0).draw(&mut random), rate: 0.0, since: 0.0, due: f64::INFINITY, random }
    }

    #[inline(always)]
    pub fn set_rate(&mut self, rate: f64, now: f64) {
        if rate != self.rate {
            self.left = (self.left - self.rate * (now - self.since)).max(f64::MIN_POSITIVE);
            (self.rate, self.since, self.due) = (rate, now, now + self.left / rate);
        }
    }

    /// Starts afresh after the event, at a rate of 0.
    pub fn happen(&mut self) {
        (self.left, self.rate, self.due) = (Duration::Exponential(1.0).draw(&mut self.random), 0.0, f64::INFINITY);
    }
}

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
