//! The lessons. Every number in their text is computed, and every sentence of an explanation
//! carries the test of what it says.

use super::lesson::{Claim, Lesson};
use crate::model::chain::{Chain, State, Transition};
use crate::model::{Queue, SamplingPlan};
use crate::scenario::examples::TINY_CHAIN;
use crate::search::Constraint;
use crate::text::{lower_first, number, percent, rounded};
use crate::view::sampling::inspect::{Comparison, best_cost, policy_name};
use crate::{Accounting, Costs, Field, Inspection, Meter, OptimizeOptions, Optimum, Result, Scenario, optimize, solve};

pub const LESSONS: &[Lesson] = &[
    Lesson {
        name: "pooling",
        title: "The queue and pooling",
        summary: "What a second server does to the line.",
        scenario: "accounting=cash_flow&servers=1",
        view: "focus=queue",
        field: Field::Servers,
        target: "2",
        range: (1.0, 6.0, 1.0),
        watch: "customers_in_system",
        question: |s, _| {
            format!(
                "One server handles {} customers an hour, and {} arrive. If a second server shares the same line, what becomes of the line?",
                s.service_rate, s.arrival_rate
            )
        },
        guesses: ["It shortens a little", "It halves", "It all but vanishes"],
        answer: 2,
        claims: pooling,
    },
    Lesson {
        name: "poisson",
        title: "Why the shelf sees Poisson demand",
        summary: "Slow servers, and what the stock notices of them.",
        scenario: "accounting=cash_flow",
        view: "focus=queue",
        field: Field::ServiceRate,
        target: "22",
        range: (21.0, 80.0, 1.0),
        watch: "lost_sales",
        question: |s, slow| {
            format!(
                "Customers take their item only after being served. If each server slows from {} to {} customers an hour, what happens to lost sales?",
                s.service_rate, slow.service_rate
            )
        },
        guesses: ["They fall", "They stay the same", "They rise"],
        answer: 1,
        claims: poisson,
    },
    Lesson {
        name: "reorder",
        title: "Reorder point against order size",
        summary: "Two ways to hold more stock, and what each buys.",
        scenario: "accounting=cash_flow",
        view: "focus=stock",
        field: Field::ReorderPoint,
        target: "181",
        range: (0.0, 228.0, 1.0),
        watch: "fill_rate",
        question: |s, early| {
            format!(
                "The storeroom gains space for {} more items. Which serves more customers: adding them to the reorder point r, or to the order quantity Q?",
                early.reorder_point - s.reorder_point
            )
        },
        guesses: ["Adding to r", "Adding to Q", "It makes no difference"],
        answer: 0,
        claims: reorder,
    },
    Lesson {
        name: "sampling",
        title: "What a sampling plan can catch",
        summary: "How often a poor lot slips through.",
        scenario: "accounting=cash_flow",
        view: "view=sampling",
        field: Field::DefectFraction,
        target: "0.04",
        range: (0.0, 0.1, 0.001),
        watch: "acceptance_probability",
        question: |s, poor| {
            format!(
                "The shop tests {} items and accepts up to {} defectives. The supplier slips to {} defectives. How many of those lots still pass?",
                s.sample_size,
                s.acceptance_number,
                percent(poor.defect_fraction)
            )
        },
        guesses: ["Hardly any", "About a third", "Most of them"],
        answer: 1,
        claims: sampling,
    },
    Lesson {
        name: "chain",
        title: "The Markov chain",
        summary: "States, rates and balance, on a chain that fits a blackboard.",
        scenario: TINY_CHAIN,
        view: "view=model",
        field: Field::ReorderPoint,
        target: "3",
        range: (0.0, 3.0, 1.0),
        watch: "stockout_probability",
        question: |s, next| {
            format!(
                "A state is an order status with a stock level. If the reorder point rises from {} to {}, how many states does the chain gain?",
                s.reorder_point, next.reorder_point
            )
        },
        guesses: ["One", "Three", "Four"],
        answer: 1,
        claims: chain,
    },
    Lesson {
        name: "surface",
        title: "The cost surface",
        summary: "How much it costs to miss the optimum.",
        scenario: "",
        view: "x_from=160&x_to=600&y_from=1&y_to=200&view=landscape",
        field: Field::OrderQuantity,
        target: "398",
        range: (171.0, 600.0, 1.0),
        watch: "cost.total",
        question: |s, large| {
            format!(
                "The best order is {} items, but the supplier ships {}: a quarter more. By how much does the cost rise?",
                s.order_quantity, large.order_quantity
            )
        },
        guesses: ["By a few percent", "By about an eighth", "By about a quarter"],
        answer: 0,
        claims: surface,
    },
    Lesson {
        name: "quality",
        title: "Why worse quality can cost less",
        summary: "A surprise in the paper, and its trending change point.",
        scenario: "",
        view: "free=reorder_point,order_quantity&from=0.01&to=0.06&points=51&view=sensitivity",
        field: Field::DefectFraction,
        target: "0.06",
        range: (0.01, 0.06, 0.001),
        watch: "acceptance_probability",
        question: |s, poor| {
            format!(
                "The supplier's defect fraction goes from {} to {}, and the shop adapts r and Q. What happens to its published cost?",
                percent(s.defect_fraction),
                percent(poor.defect_fraction)
            )
        },
        guesses: ["It rises", "It hardly moves", "It falls"],
        answer: 2,
        claims: quality,
    },
    Lesson {
        name: "accounting",
        title: "The two accountings",
        summary: "What the paper counts, and what the shop pays.",
        scenario: "",
        view: "speed=85&view=simulate",
        field: Field::Accounting,
        target: "cash_flow",
        range: (0.0, 1.0, 1.0),
        watch: "cost.total",
        question: |_, _| {
            "The simulation below counts every dollar as it is spent. Compared with the paper's published cost, what will the shop pay?".to_owned()
        },
        guesses: ["Less", "The same", "More"],
        answer: 2,
        claims: accounting,
    },
    Lesson {
        name: "variability",
        title: "What lead-time variability costs",
        summary: "The same mean wait, with more or less surprise.",
        scenario: "accounting=cash_flow&inspection=none&reorder_point=39&order_quantity=74",
        view: "free=reorder_point,order_quantity&vary=regular_lead_cv&view=sensitivity",
        field: Field::RegularLeadCv,
        target: "0",
        range: (0.0, 3.0, 0.05),
        watch: "fill_rate",
        question: |_, _| {
            "This shop does not inspect, and its supplier's lead time is exponential. A rival is no faster on average, but always on time. Would the shop gain by switching?".to_owned()
        },
        guesses: ["Yes, fewer sales are lost", "No, only the mean matters", "No, more sales are lost"],
        answer: 0,
        claims: variability,
    },
    Lesson {
        name: "inspect",
        title: "When inspection pays",
        summary: "Four policies, and where each wins.",
        scenario: "accounting=cash_flow",
        view: "focus=inspect&view=sampling",
        field: Field::DefectFraction,
        target: "0.05",
        range: (0.0, 0.05, 0.001),
        watch: "outgoing_quality",
        question: |s, poor| {
            format!(
                "With {} defectives this shop does best not to inspect. Which is cheapest at {}?",
                percent(s.defect_fraction),
                percent(poor.defect_fraction)
            )
        },
        guesses: ["Still no inspection", "Destructive sampling", "Testing without destroying"],
        answer: 2,
        claims: inspect,
    },
];

fn claim(holds: bool, text: String) -> Claim {
    Claim { text, holds }
}

fn best(scenario: &Scenario) -> Result<Optimum> {
    optimize(scenario, &OptimizeOptions::free(&[Field::ReorderPoint, Field::OrderQuantity]))
}

fn short(x: f64) -> String {
    rounded(x, 3)
}

fn pooling(one: &Scenario, two: &Scenario) -> Result<Vec<Claim>> {
    let (alone, pooled) = (Queue::new(one)?, Queue::new(two)?);
    let apart = 2.0 * Queue::new(&one.with(Field::ArrivalRate, one.arrival_rate / 2.0)?)?.mean_waiting();
    let (long, brief) = (alone.mean_waiting(), pooled.mean_waiting());
    Ok(vec![
        claim(
            brief < 0.1 * long,
            format!(
                "The mean line falls from {} customers to {}, a cut of {}.",
                short(long),
                short(brief),
                percent(1.0 - brief / long)
            ),
        ),
        claim(
            long / brief > alone.utilisation() / pooled.utilisation(),
            format!(
                "A line grows far faster than the load: it explodes as servers near full use. Here their use drops from {} to {}.",
                percent(alone.utilisation()),
                percent(pooled.utilisation())
            ),
        ),
        claim(
            apart > brief,
            format!(
                "Two servers with a line each would leave {} waiting in all. A shared line is shorter, because nobody waits while a server stands idle. That is pooling.",
                short(apart)
            ),
        ),
    ])
}

fn poisson(quick: &Scenario, slow: &Scenario) -> Result<Vec<Claim>> {
    let (before, after) = (solve(quick)?, solve(slow)?);
    let (few, many) = (before.measures.customers_in_system, after.measures.customers_in_system);
    Ok(vec![
        claim(
            before.measures.lost_sales == after.measures.lost_sales,
            format!("Lost sales stay at {} an hour.", number(after.measures.lost_sales)),
        ),
        claim(
            many > 5.0 * few,
            format!("The shop is far more crowded: {} customers on average, up from {}.", short(many), short(few)),
        ),
        claim(
            before.distribution == after.distribution,
            format!(
                "Yet the stock chart has not moved. A stable M/M/m queue lets out a Poisson stream at the rate that came in, {} an hour (Burke's theorem), so the shelf cannot tell how busy the servers are.",
                slow.arrival_rate
            ),
        ),
        claim(
            (after.costs.total - before.costs.total - (after.costs.waiting - before.costs.waiting)).abs() < 1e-9,
            format!(
                "Only the cost of waiting in vain changes, from {} to {}.",
                quick.money(before.costs.waiting),
                slow.money_rate(after.costs.waiting)
            ),
        ),
    ])
}

fn reorder(usual: &Scenario, early: &Scenario) -> Result<Vec<Claim>> {
    let large = usual.with(Field::OrderQuantity, usual.order_quantity + early.reorder_point - usual.reorder_point)?;
    let [base, by_r, by_q] = [solve(usual)?.measures, solve(early)?.measures, solve(&large)?.measures];
    let per_cycle = |measures: &crate::Measures| measures.lost_sales / measures.orders;
    Ok(vec![
        claim(
            by_r.fill_rate > by_q.fill_rate,
            format!(
                "From {}, the higher r serves {} of customers, and the larger Q {}.",
                percent(base.fill_rate),
                percent(by_r.fill_rate),
                percent(by_q.fill_rate)
            ),
        ),
        claim(
            per_cycle(&by_r) < per_cycle(&base),
            format!(
                "The shelf can run out only while an order is out, and r is the cushion for that time. Sales lost per order fall from {} to {}.",
                short(per_cycle(&base)),
                short(per_cycle(&by_r))
            ),
        ),
        claim(
            (per_cycle(&by_q) - per_cycle(&base)).abs() < 1e-9 && by_q.orders < base.orders,
            format!(
                "A larger Q loses as many sales per order as before. It only runs that risk less often: every {} hours in place of {}.",
                short(1.0 / by_q.orders),
                short(1.0 / base.orders)
            ),
        ),
        claim(
            by_r.inventory > by_q.inventory,
            format!(
                "The cushion is dearer to hold: the mean stock is {} items against {}.",
                short(by_r.inventory),
                short(by_q.inventory)
            ),
        ),
    ])
}

fn sampling(usual: &Scenario, poor: &Scenario) -> Result<Vec<Claim>> {
    let (plan, p) = (SamplingPlan::of(poor), poor.defect_fraction);
    let (passing, expected) = (plan.acceptance(p), p * f64::from(plan.sample_size));
    let shelved = solve(poor)?.measures.outgoing_quality;
    Ok(vec![
        claim((0.25..0.4).contains(&passing), format!("{} of the poor lots pass.", percent(passing))),
        claim(
            expected > plan.acceptance_number.into(),
            format!(
                "Their samples hold {} defectives on average, more than the {} allowed, but many hold fewer by luck.",
                short(expected),
                plan.acceptance_number
            ),
        ),
        claim(
            plan.acceptance(usual.ltpd) < usual.retailer_risk && plan.acceptance(usual.aql) > 0.9,
            format!(
                "The plan is good at telling far-apart qualities: it passes {} of lots at {} defectives, and {} at {}.",
                percent(plan.acceptance(usual.aql)),
                percent(usual.aql),
                percent(plan.acceptance(usual.ltpd)),
                percent(usual.ltpd)
            ),
        ),
        claim(
            shelved < p,
            format!(
                "A lot that passes is no better for being tested. The shelf is only {} defective because the lots that fail are replaced by perfect ones.",
                percent(shelved)
            ),
        ),
    ])
}

fn chain(small: &Scenario, larger: &Scenario) -> Result<Vec<Claim>> {
    let (before, after, pi) = (Chain::new(small)?, Chain::new(larger)?, solve(larger)?.distribution);
    let state = State { status: 1, stock: larger.reorder_point as usize };
    let flow = |steps: Vec<Transition>| {
        steps.iter().map(|step| step.rate * pi.at(step.from.status, step.from.stock)).sum::<f64>()
    };
    let (inflow, outflow) = (flow(after.entering(state)), flow(after.leaving(state)));
    let orders = solve(larger)?.measures.orders;
    Ok(vec![
        claim(
            after.size() == before.size() + 3,
            format!(
                "The chain grows from {} states to {}: one more for each status in which an order is out.",
                before.size(),
                after.size()
            ),
        ),
        claim(
            after.stocks(0).len() == before.stocks(0).len(),
            format!(
                "With no order out there are still Q = {} levels. They have only moved up by one.",
                larger.order_quantity
            ),
        ),
        claim(
            (inflow - outflow).abs() < 1e-12,
            format!(
                "In the long run each state is left as often as it is entered. Point at state (1, {}): {} flows in an hour, and {} flows out.",
                state.stock,
                number(inflow),
                number(outflow)
            ),
        ),
        claim(
            (inflow - orders).abs() < 1e-12,
            format!(
                "Every order passes through that state once, so its flow is the rate of ordering, {} an hour.",
                number(orders)
            ),
        ),
    ])
}

fn surface(ideal: &Scenario, large: &Scenario) -> Result<Vec<Claim>> {
    let small = ideal.with(Field::OrderQuantity, 2 * ideal.order_quantity - large.order_quantity)?;
    let [least, over, under] = [solve(ideal)?.costs, solve(large)?.costs, solve(&small)?.costs];
    let rise = over.total / least.total - 1.0;
    Ok(vec![
        claim(
            best(ideal)?.policy == ideal.policy()
                && (0.01..0.05).contains(&rise)
                && (f64::from(large.order_quantity) / f64::from(ideal.order_quantity) - 1.25).abs() < 0.01,
            format!(
                "The cost rises by {}, from {} to {}.",
                percent(rise),
                ideal.money(least.total),
                ideal.money_rate(over.total)
            ),
        ),
        claim(
            over.holding - least.holding > 2.0 * (over.total - least.total),
            format!(
                "Holding rises by {}, but rarer orders win back most of that. At an optimum the two pulls cancel, which is why the bottom is flat.",
                ideal.money(over.holding - least.holding)
            ),
        ),
        claim(
            under.total > over.total,
            format!(
                "The bowl is lopsided. Ordering as much too little, {} items, costs {} more, so when in doubt round up.",
                small.order_quantity,
                percent(under.total / least.total - 1.0)
            ),
        ),
    ])
}

fn quality(usual: &Scenario, poor: &Scenario) -> Result<Vec<Claim>> {
    let (before, after) = (best(usual)?, best(poor)?);
    let wasted = |best: &Optimum| best.costs.destruction + best.costs.defects;
    let share_of_saving = (wasted(&before) - wasted(&after)) / (before.costs.total - after.costs.total);
    let mut edge = None;
    for thousandths in (10..=60).rev() {
        let found = best(&usual.with(Field::DefectFraction, f64::from(thousandths) / 1000.0)?)?;
        if found.proof.binding.iter().all(|binding| binding.constraint != Constraint::OneOrder) {
            break;
        }
        edge = Some((f64::from(thousandths) / 1000.0, found.policy));
    }
    let (from, policy) = edge.unwrap_or((0.0, before.policy));
    Ok(vec![
        claim(
            after.costs.total < 0.9 * before.costs.total,
            format!(
                "The best cost falls from {} to {}.",
                usual.money(before.costs.total),
                usual.money_rate(after.costs.total)
            ),
        ),
        claim(
            after.measures.acceptance_probability < 0.5 && (0.5..=1.0).contains(&share_of_saving),
            format!(
                "Only {} of lots now pass. In this model a rejected lot is replaced by a perfect one, and the supplier bears its destroyed sample. So destruction and defects together fall from {} to {}, which is {} of the saving.",
                percent(after.measures.acceptance_probability),
                usual.money(wasted(&before)),
                usual.money(wasted(&after)),
                percent(share_of_saving)
            ),
        ),
        claim(
            edge.is_some()
                && policy.reorder_point > before.policy.reorder_point
                && policy.order_quantity < before.policy.order_quantity,
            format!(
                "On the way r climbs and Q falls until, at p = {}, they meet the edge Q > n + r at r = {} and Q = {}. This is the paper's trending change point: it comes from allowing one order at a time.",
                percent(from),
                policy.reorder_point,
                policy.order_quantity
            ),
        ),
    ])
}

fn accounting(published: &Scenario, cash: &Scenario) -> Result<Vec<Claim>> {
    let (printed, paid) = (solve(published)?, solve(cash)?);
    let gap = |term: &usize| paid.costs.values()[*term] - printed.costs.values()[*term];
    let widest =
        (0..Costs::TERMS).max_by(|a, b| gap(a).total_cmp(&gap(b))).map_or("", |term| Costs::QUANTITIES[term].label);
    let in_days = |scenario: &Scenario| {
        let is_per_time = |field: &&Field| field.spec().unit.ends_with("per @");
        best(
            &Field::ALL
                .iter()
                .filter(is_per_time)
                .try_fold(scenario.clone(), |days, &field| days.with(field, 24.0 * scenario.number(field)))?,
        )
    };
    let name = |best: &Optimum| format!("({}, {})", best.policy.reorder_point, best.policy.order_quantity);
    let (hourly, daily) = (best(published)?, in_days(published)?);
    Ok(vec![
        claim(
            paid.costs.total > printed.costs.total,
            format!(
                "The shop pays {}, against a published {}.",
                cash.money_rate(paid.costs.total),
                cash.money(printed.costs.total)
            ),
        ),
        claim(
            widest == "Purchasing"
                && printed.measures.orders == printed.distribution.at(1, cash.reorder_point as usize),
            format!(
                "The widest gap is in {}. The paper counts orders by the probability of the state just after ordering, {}, where the rate of ordering, {} an hour, belongs.",
                lower_first(widest),
                short(printed.measures.orders),
                short(paid.measures.orders)
            ),
        ),
        claim(
            hourly.policy != daily.policy && best(cash)?.policy == in_days(cash)?.policy,
            format!(
                "Restate the shop in days, and the published best (r, Q) moves from {} to {}. In cash flow it stays at {}, as a real decision must.",
                name(&hourly),
                name(&daily),
                name(&best(cash)?)
            ),
        ),
        claim(
            printed.distribution == paid.distribution,
            "The paper's chain and its distribution are right, and both accountings use them.".to_owned(),
        ),
    ])
}

fn variability(usual: &Scenario, punctual: &Scenario) -> Result<Vec<Claim>> {
    let erratic = usual.with(Field::RegularLeadCv, 2.0)?;
    let (before, after) = (solve(usual)?.measures, solve(punctual)?.measures);
    let costs = [best(punctual)?.costs.total, best(usual)?.costs.total, best(&erratic)?.costs.total];
    let demand = usual.arrival_rate / usual.regular_lead_rate;
    Ok(vec![
        claim(
            after.lost_sales < before.lost_sales,
            format!(
                "With the same r and Q, lost sales fall from {} to {} an hour.",
                short(before.lost_sales),
                short(after.lost_sales)
            ),
        ),
        claim(
            demand < usual.reorder_point.into(),
            format!(
                "Either way {} customers come during a mean lead time, and r = {} covers that. Sales are lost on the late deliveries, and an early one cannot win them back.",
                short(demand),
                usual.reorder_point
            ),
        ),
        claim(
            costs[0] < costs[1] && costs[1] < costs[2],
            format!(
                "At its best policy the shop pays {} with fixed lead times, {} with exponential ones and {} at a spread of {}. Punctuality is worth {}.",
                usual.money(costs[0]),
                usual.money(costs[1]),
                usual.money(costs[2]),
                erratic.regular_lead_cv,
                usual.money_rate(costs[1] - costs[0])
            ),
        ),
    ])
}

fn inspect(usual: &Scenario, poor: &Scenario) -> Result<Vec<Claim>> {
    let meter = &mut Meter::default();
    let mut costs = |scenario: &Scenario| {
        Inspection::ALL
            .iter()
            .map(|&policy| Ok((policy, best_cost(scenario, policy, scenario.defect_fraction, meter)?)))
            .collect::<Result<Vec<_>>>()
    };
    let (before, after) = (costs(usual)?, costs(poor)?);
    let cheapest =
        |costs: &[(Inspection, f64)]| costs.iter().copied().min_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or(costs[0]);
    let (winner, unseen) = (cheapest(&after), after[Inspection::None as usize].1);
    let break_evens = Comparison::new(usual, meter)?.break_evens;
    let first = break_evens
        .iter()
        .find(|even| even.changes_winner && even.below == Inspection::None)
        .map_or(0.0, |even| even.defect_fraction);
    let destructive = best(&poor.counted_as(Accounting::CashFlow))?.costs;
    Ok(vec![
        claim(
            cheapest(&before).0 == Inspection::None
                && matches!(winner.0, Inspection::Full | Inspection::Nondestructive),
            format!(
                "The cheapest is now {}, at {} against {} without inspection.",
                policy_name(winner.0),
                poor.money_rate(winner.1),
                poor.money(unseen)
            ),
        ),
        claim(
            (usual.defect_fraction..poor.defect_fraction).contains(&first),
            format!(
                "Each defective that is sold costs {}, so not looking gets steadily dearer. Inspection starts to pay at p = {}.",
                poor.money(poor.defect_cost),
                percent(first)
            ),
        ),
        claim(
            destructive.total > winner.1 && destructive.destruction > 0.0,
            format!(
                "Destructive sampling costs {}. It throws away {} items of every lot that passes, so it is for tests that cannot be done any other way.",
                poor.money(destructive.total),
                poor.sample_size
            ),
        ),
    ])
}
