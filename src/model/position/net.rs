//! The law of stock less backorders, and the part of it in which no order is out.

use super::risk::periods_in_lead_time;
use super::visits::Visits;
use crate::Scenario;
use crate::model::convolved;
use crate::model::demand::Span;

/// Entry k is the share of time at r + Q − k.
pub type Depths = Vec<f64>;

/// The position, whose weights total `total`, less `demand`.
pub fn below_position(visits: &Visits, lot: usize, total: f64, demand: &Span) -> Depths {
    let mut depths = vec![0.0; lot + demand.end()];
    let listed = visits.first.len().min(lot);
    add_convolution(&mut depths, &visits.first[..listed], demand, 1.0 / total);
    // The other weights are equal, so each depth takes a run of the demand's law. That is a difference of two tails.
    let mut at_least = vec![0.0; demand.end() + 1];
    for items in (0..demand.end()).rev() {
        at_least[items] = at_least[items + 1] + demand.at(items);
    }
    let tail = |items: usize| at_least[items.min(demand.end())];
    for (depth, share) in depths.iter_mut().enumerate().skip(listed) {
        *share += visits.limit / total * (tail((depth + 1).saturating_sub(lot)) - tail(depth + 1 - listed));
    }
    depths
}

fn add_convolution(depths: &mut Depths, weights: &[f64], demand: &Span, scale: f64) {
    let (masses, Some(first)) = (&demand.masses[..], weights.iter().position(|&weight| weight > 0.0)) else { return };
    for sum in first..weights.len() + masses.len() - 1 {
        let (from, to) = ((sum + 1).saturating_sub(masses.len()).max(first), weights.len().min(sum + 1));
        depths[sum + demand.first] += scale * convolved(&weights[from..to], &masses[sum + 1 - to..sum + 1 - from]);
    }
}

/// No order is out if the position was above r whenever it was looked at during the last lead time.
pub fn with_no_order(scenario: &Scenario, visits: &Visits, total: f64, all: &Depths) -> Depths {
    let (lot, period) = (scenario.order_quantity as usize, scenario.review_period);
    if period == 0.0 {
        return all[..lot].to_vec();
    }
    let (rate, basket) = (scenario.arrival_rate, scenario.basket_mean);
    let (periods, over) = periods_in_lead_time(scenario);
    let mut depths = Vec::new();
    // The last review lies `periods` or one more after the last order that has arrived, and `from` to `to` ago.
    for (periods, from, to) in
        [(periods, over, period), (periods + 1.0, 0.0, over)].into_iter().filter(|part| part.2 > part.1)
    {
        let at_review = below_position(visits, lot, total, &Span::of(rate * periods * period, basket));
        let since = Span::averaged(rate * from, rate * to, basket);
        depths.resize(depths.len().max(lot + since.end()), 0.0);
        add_convolution(&mut depths, &at_review[..lot], &since, (to - from) / period);
    }
    depths
}
