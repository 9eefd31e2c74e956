//! What a batch took from elsewhere than its file.

use super::Batch;
use crate::scenario::Group;
use crate::text::{count, list};
use crate::{Accounting, Field, OptimizeOptions, Scenario};

impl Batch {
    /// What the results rest on besides the file: each value that came from the paper's example or from the
    /// base scenario, and a warning if any row is optimised under the published accounting.
    pub fn assumptions(&self, options: &OptimizeOptions) -> Vec<String> {
        let rows = || self.rows.iter().filter_map(|row| Some((row.scenario.as_ref().ok()?, &row.given)));
        let of_rows = |some: usize| {
            if some < rows().count() { format!(" (in {})", count(some as f64, "row")) } else { String::new() }
        };
        let (mut from_paper, mut from_base) = (Vec::new(), Vec::new());
        // An assumption that is switched off is no borrowed value.
        let is_switched_off = |field: Field| {
            let is_idle = |(scenario, _): (&Scenario, _)| Scenario::default().uses(field) || !scenario.uses(field);
            Field::by_format().1.contains(&field) && self.base.is_default(field) && rows().all(is_idle)
        };
        for &field in Field::ALL.iter().filter(|&&field| can_matter(field, options) && !is_switched_off(field)) {
            let takers = rows().filter(|(scenario, given)| scenario.uses(field) && !given.contains(&field)).count();
            let value = self.base.get(field);
            let source = if value == Scenario::default().get(field) { &mut from_paper } else { &mut from_base };
            source.extend((takers > 0).then(|| format!("{} = {value}{}", field.name(), of_rows(takers))));
        }
        let sources = [("your base values", from_base), ("the paper's example", from_paper)];
        let mut notices: Vec<String> = sources
            .iter()
            .filter(|(_, values)| !values.is_empty())
            .map(|(source, values)| format!("Not in the file, so taken from {source}: {}.", list(values)))
            .collect();
        let published = rows().filter(|(scenario, _)| scenario.accounting == Accounting::Published).count();
        notices.extend((published > 0).then(|| {
            format!(
                "Optimised under the published accounting{}, which leaves out most of the purchase bill and depends on the unit of time. For a real shop, set accounting to cash_flow.",
                of_rows(published)
            )
        }));
        notices
    }
}

fn can_matter(field: Field, options: &OptimizeOptions) -> bool {
    match field.spec().group {
        Group::Labels => false,
        Group::Risks => options.meets_risks(),
        _ => !options.free.contains(&field),
    }
}
