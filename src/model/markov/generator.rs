//! A sparse generator matrix, row by row.

#[derive(Clone, Copy)]
pub struct Edge {
    pub to: u32,
    pub rate: f64,
}

pub struct Generator {
    pub edges: Vec<Edge>,
    /// Where each state's edges begin, and where the last one's end.
    starts: Vec<u32>,
}

impl Default for Generator {
    fn default() -> Self {
        Self::with_capacity(0, 0)
    }
}

impl Generator {
    pub fn with_capacity(states: usize, edges: usize) -> Self {
        let mut starts = Vec::with_capacity(states + 1);
        starts.push(0);
        Self { edges: Vec::with_capacity(edges), starts }
    }

    #[inline(always)]
    pub fn size(&self) -> usize {
        self.starts.len() - 1
    }

    /// Adds an edge to the state that is being written.
    #[inline(always)]
    pub fn add(&mut self, to: u32, rate: f64) {
        self.edges.push(Edge { to, rate });
    }

    #[inline(always)]
    pub fn end_state(&mut self) {
        self.starts.push(self.edges.len() as u32);
    }

    #[inline(always)]
    pub fn leaving(&self, state: usize) -> &[Edge] {
        &self.edges[self.starts[state] as usize..self.starts[state + 1] as usize]
    }

    /// The longest edges to a later state and to an earlier one.
    pub fn band(&self) -> (usize, usize) {
        let (mut ahead, mut behind) = (0, 0);
        for from in 0..self.size() {
            for edge in self.leaving(from) {
                ahead = ahead.max((edge.to as usize).saturating_sub(from));
                behind = behind.max(from.saturating_sub(edge.to as usize));
            }
        }
        (ahead, behind)
    }
}
