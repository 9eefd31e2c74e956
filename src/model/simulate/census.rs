//! The time spent at each stock level, backlog, number of orders and of customers, and the waits.

use crate::model::{Laws, WaitLaw, tally};

const WAIT_BINS: usize = 128;

#[derive(Clone, Default)]
pub struct Census {
    /// There are 2^`shift` stock levels to a bin.
    pub shift: u32,
    /// By order status.
    pub stock: [Vec<f64>; 4],
    backlog: Vec<f64>,
    orders_out: Vec<f64>,
    customers: Vec<f64>,
    /// Bin k holds the waits up to k steps. The step doubles when a longer one comes.
    waits: Vec<f64>,
    wait_step: f64,
    gave_up: f64,
}

impl Census {
    pub fn new(shift: u32) -> Self {
        Self { shift, ..Self::default() }
    }

    #[inline(always)]
    pub fn book(&mut self, status: usize, net: i64, orders: usize, customers: usize, elapsed: f64) {
        tally(&mut self.stock[status], net.max(0) as usize >> self.shift, elapsed);
        tally(&mut self.backlog, (-net).max(0) as usize, elapsed);
        tally(&mut self.orders_out, orders, elapsed);
        tally(&mut self.customers, customers, elapsed);
    }

    /// `None` for a customer who gave up.
    pub fn book_wait(&mut self, wait: Option<f64>) {
        let Some(wait) = wait else { return self.gave_up += 1.0 };
        if self.wait_step == 0.0 {
            self.wait_step = wait / WAIT_BINS as f64;
        }
        while wait > self.wait_step * WAIT_BINS as f64 {
            self.wait_step *= 2.0;
            for (bin, count) in std::mem::take(&mut self.waits).into_iter().enumerate() {
                tally(&mut self.waits, bin.div_ceil(2), count);
            }
        }
        tally(&mut self.waits, (wait / self.wait_step).ceil() as usize, 1.0);
    }

    pub fn time(&self) -> f64 {
        self.orders_out.iter().sum::<f64>().max(f64::MIN_POSITIVE)
    }

    pub fn shares(&self, times: &[f64]) -> Vec<f64> {
        let total = self.time();
        times.iter().map(|time| time / total).collect()
    }

    pub fn laws(&self) -> Laws {
        let joined = self.waits.iter().sum::<f64>() + self.gave_up;
        let so_far = self.waits.iter().scan(0.0, |sum, count| {
            *sum += count;
            Some(*sum / joined)
        });
        Laws {
            backlog: self.shares(&self.backlog),
            orders_out: self.shares(&self.orders_out),
            customers: self.shares(&self.customers),
            wait: (!self.waits.is_empty()).then(|| WaitLaw { step: self.wait_step, served_within: so_far.collect() }),
        }
    }
}
