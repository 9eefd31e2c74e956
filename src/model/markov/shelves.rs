//! Every state of the shelf that can be reached, from the top level down.

use std::collections::VecDeque;

use super::events::{Event, Shelf, ShelfEvents};
use super::pipeline::Pipelines;
use super::too_many_states;
use crate::{Meter, Result};

const UNSEEN: u32 = u32::MAX;
const STEPS_PER_STATE: u64 = 20;
const STEPS_PER_PIPELINE: u64 = 300;
/// A set of orders takes as much room as this many states.
const STATES_PER_PIPELINE: usize = 10;

#[derive(Clone, Copy)]
pub struct Step {
    pub event: Event,
    pub to: u32,
    pub rate: f64,
}

pub struct Shelves<'a> {
    /// By falling stock, and within a level by the orders' progress. Only a delivery leads to an earlier state.
    pub states: Vec<Shelf>,
    pub pipelines: Pipelines<'a>,
    pub floor: i32,
    steps: Vec<Step>,
    /// Where each state's steps begin and end.
    spans: Vec<(u32, u32)>,
}

/// The numbers of the states that differ only in their stock, from `top` down.
#[derive(Default)]
struct Lane {
    top: i32,
    numbers: VecDeque<u32>,
}

impl Lane {
    #[inline(always)]
    fn slot(&mut self, net: i32) -> &mut u32 {
        if self.numbers.is_empty() {
            self.top = net;
        }
        while self.top < net {
            self.numbers.push_front(UNSEEN);
            self.top += 1;
        }
        let depth = (self.top - net) as usize;
        while self.numbers.len() <= depth {
            self.numbers.push_back(UNSEEN);
        }
        &mut self.numbers[depth]
    }
}

impl<'a> Shelves<'a> {
    pub fn explore(mut events: ShelfEvents<'a>, most_states: usize, meter: &mut Meter) -> Result<Self> {
        let (mut lanes, mut states) = (Vec::<Lane>::new(), Vec::new());
        let mut number = |shelf: Shelf, states: &mut Vec<Shelf>| {
            let lane =
                4 * shelf.orders.0 as usize + 2 * usize::from(shelf.is_second_busy) + usize::from(shelf.is_taking);
            if lane >= lanes.len() {
                lanes.resize_with(lane + 1, Lane::default);
            }
            let slot = lanes[lane].slot(shelf.net);
            if *slot == UNSEEN {
                *slot = states.len() as u32;
                states.push(shelf);
            }
            *slot
        };
        number(events.full_shelf(), &mut states);
        let (mut steps, mut spans, mut found, mut paid_pipelines) = (Vec::new(), Vec::new(), Vec::new(), 0);
        while let Some(&shelf) = states.get(spans.len()) {
            events.list(shelf, &mut found);
            let (start, pipelines) = (steps.len() as u32, events.pipelines.entries.len());
            meter.spend(
                STEPS_PER_STATE + 2 * found.len() as u64 + STEPS_PER_PIPELINE * (pipelines - paid_pipelines) as u64,
            )?;
            paid_pipelines = pipelines;
            for &(event, rate, to) in &found {
                steps.push(Step { event, to: number(to, &mut states), rate });
            }
            found.clear();
            spans.push((start, steps.len() as u32));
            if states.len().max(STATES_PER_PIPELINE * pipelines).max(steps.len() / 20) > most_states {
                return Err(too_many_states());
            }
        }
        Ok(Self { states, pipelines: events.pipelines, floor: events.floor, steps, spans }.sorted())
    }

    fn sorted(mut self) -> Self {
        let key = |(index, shelf): (usize, &Shelf)| {
            let (depth, progress) =
                ((i64::from(i32::MAX) - i64::from(shelf.net)) as u128, self.pipelines.entry(shelf.orders).progress);
            depth << 64 | u128::from(progress) << 32 | index as u128
        };
        let mut keys: Vec<u128> = self.states.iter().enumerate().map(key).collect();
        keys.sort_unstable();
        let mut place = vec![0; keys.len()];
        for (new, &key) in keys.iter().enumerate() {
            place[key as u32 as usize] = new as u32;
        }
        self.steps.iter_mut().for_each(|step| step.to = place[step.to as usize]);
        self.states = keys.iter().map(|&key| self.states[key as u32 as usize]).collect();
        self.spans = keys.iter().map(|&key| self.spans[key as u32 as usize]).collect();
        self
    }

    #[inline(always)]
    pub fn steps(&self, state: usize) -> &[Step] {
        &self.steps[self.spans[state].0 as usize..self.spans[state].1 as usize]
    }
}
