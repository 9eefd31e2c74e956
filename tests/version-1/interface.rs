//! The whole public Rust interface of release 0.1.0. If this stops compiling or passing, users' programs break.
//!
//! Never edit this file. It allows additions: it counts nothing, and lists no fields or variants as complete.

#![allow(deprecated, clippy::all)]

use std::fmt::{Debug, Display};
use std::ops::Range;
use std::panic::{RefUnwindSafe, UnwindSafe};

use rsqip::format::batch::{Batch, BatchRow};
use rsqip::format::link::Link;
use rsqip::format::number::Marks;
use rsqip::model::chain::{Chain, State, Transition};
use rsqip::model::{Costs, Distribution, Measures, Quantity, Queue, SamplingPlan, Solution};
use rsqip::scenario::{Accounting, Field, Group, Inspection, Kind, Policy, Scenario, Spec, Value};
use rsqip::search::{Axis, AxisValues, BestCell, Binding, Constraint, DesignedPlan, Evaluation, Grid, OptimizeOptions,
    Optimum, Proof, SweepOptions, SweepPoint};
use rsqip::simulate::{Assumptions, Estimate, SimulateOptions, Simulation};
use rsqip::{Cure, Error, ErrorCode, Result};
use serde::Serialize;
use serde::de::DeserializeOwned;

/// Each field can be read and written, and has exactly this type.
macro_rules! fields {
    ($owner:ty, $type:ty: $($name:ident)+) => {
        $(let _: fn(&mut $owner) -> *mut $type = |owner| &raw mut owner.$name;)+
    };
}

macro_rules! variants {
    ($owner:ident: $($name:ident)+) => {
        $(let _: fn($owner) -> bool = |value| matches!(value, $owner::$name);)+
    };
}

macro_rules! implements {
    ($type:ty: $($bound:path),+) => {{
        fn check<T: $($bound +)+ Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + 'static>() {}
        check::<$type>();
    }};
}

// rsqip::format
const _: fn() = || {
    let _: usize = const { rsqip::format::batch::MAX_ROWS };
    let _: &'static str = const { rsqip::format::batch::TEMPLATE };

    fields!(Batch, Vec<BatchRow>: rows);
    fields!(Batch, Vec<String>: notices);
    let _: fn(&[u8], Option<&str>, &Scenario) -> Result<Batch> = Batch::read;
    let _: fn(&Batch, &OptimizeOptions, &dyn Fn(f64)) -> Vec<Result<Optimum>> = Batch::optimize;
    implements!(Batch: Clone, Debug);

    fields!(BatchRow, usize: number);
    fields!(BatchRow, String: title);
    fields!(BatchRow, Result<Scenario>: scenario);
    implements!(BatchRow: Clone, Debug);
    let _: fn(&serde_json::Value) -> Result<Scenario> = rsqip::format::json::from_value;
    let _: fn(&[u8]) -> Result<Scenario> = rsqip::format::json::from_bytes;
    let _: fn(&[u8]) -> Option<String> = rsqip::format::json::encoding_notice;
    let _: fn(&Scenario) -> String = rsqip::format::json::to_string;
    let _: usize = const { rsqip::format::link::MAX_LINK_BYTES };
    let _: &'static [&'static str] = const { rsqip::format::link::SETTINGS };

    fields!(Link, Scenario: scenario);
    fields!(Link, Option<Scenario>: pinned);
    let _: fn(Scenario) -> Link = Link::to;
    let _: fn(&str) -> (Link, Vec<Error>) = Link::read;
    let _: fn(&mut Link, &str, &str) -> Result<()> = Link::set;
    let _: for<'a> fn(&'a Link, &str) -> Option<&'a str> = Link::setting;
    let _: fn(&Link) -> &str = Link::view;
    let _: fn(&Link) -> String = Link::fragment;
    implements!(Link: Clone, Debug, Default, PartialEq);

    variants!(Marks: Typed Point Comma Unknown);
    implements!(Marks: Clone, Copy, Debug, PartialEq, Eq);
    let _: fn(&str, &str, Marks) -> Result<f64> = rsqip::format::number::read;
    let _: fn(&mut Scenario, Field, &str, Marks) -> Result<()> = rsqip::format::typed::set;
    let _: usize = const { rsqip::format::MAX_FILE_BYTES };
};

// rsqip::model
const _: fn() = || {
    let _: usize = const { rsqip::model::chain::MAX_STATES };

    fields!(State, usize: status stock);
    implements!(State: Clone, Copy, Debug, PartialEq, Eq);

    fields!(Transition, State: from to);
    fields!(Transition, f64: rate);
    implements!(Transition: Clone, Copy, Debug, PartialEq);

    let _: fn(&Scenario) -> Result<Chain> = Chain::new;
    let _: fn(&Chain) -> usize = Chain::statuses;
    let _: fn(&Chain, usize) -> Range<usize> = Chain::stocks;
    let _: fn(&Chain) -> usize = Chain::size;
    let _: fn(&Chain) -> Option<State> = |chain| chain.states().next();
    let _: fn(&Chain, State) -> usize = Chain::index;
    let _: fn(&Chain, usize) -> Option<State> = Chain::state;
    let _: fn(&Chain, State) -> Vec<Transition> = Chain::leaving;
    let _: fn(&Chain, State) -> Vec<Transition> = Chain::entering;
    let _: fn(&Chain) -> Result<Distribution> = Chain::solve;
    implements!(Chain: Clone, Debug, Serialize, DeserializeOwned);

    fields!(Distribution, Vec<f64>: no_order regular_order inspection special_order);
    let _: fn(&Distribution) -> [&[f64]; 4] = Distribution::by_status;
    let _: fn(&Distribution, usize, usize) -> f64 = Distribution::at;
    let _: fn(&Distribution) -> Vec<f64> = Distribution::stock;
    implements!(Distribution: Clone, Debug, Default, PartialEq, Serialize);

    let _: fn(&Scenario) -> Result<Queue> = Queue::new;
    let _: fn(&Queue) -> f64 = Queue::load;
    let _: fn(&Queue) -> f64 = Queue::utilisation;
    let _: fn(&Queue) -> f64 = Queue::wait_probability;
    let _: fn(&Queue) -> f64 = Queue::mean_waiting;
    let _: fn(&Queue) -> f64 = Queue::mean_customers;
    let _: fn(&Queue) -> f64 = Queue::empty_probability;
    let _: fn(&Queue) -> f64 = Queue::busy_probability;
    let _: fn(&Queue, u64) -> f64 = Queue::probability;
    implements!(Queue: Clone, Copy, Debug);

    fields!(Costs<Estimate>, Estimate: holding waiting ordering lost_sales purchasing inspection destruction defects
        servers total);
    let _: &'static [Quantity] = <Costs<f64>>::QUANTITIES;
    let _: fn(&Costs<f64>) -> Vec<f64> = Costs::values;
    let _: fn(&Costs<Estimate>) -> Vec<Estimate> = Costs::values;
    implements!(Costs<f64>: Clone, Copy, Debug, Default, PartialEq, Serialize);
    implements!(Costs<Estimate>: Clone, Copy, Debug, Default, PartialEq, Serialize);

    fields!(Measures<Estimate>, Estimate: time_in_system customers_in_system inventory orders regular_orders_outstanding
        special_orders_outstanding lost_sales defectives inspected outgoing_quality acceptance_probability
        stockout_probability fill_rate busy_and_out_of_stock idle_and_in_stock share_no_order share_regular_order
        share_inspection share_special_order);
    let _: &'static [Quantity] = <Measures<f64>>::QUANTITIES;
    let _: fn(&Measures<f64>) -> Vec<f64> = Measures::values;
    let _: fn(&Measures<Estimate>) -> Vec<Estimate> = Measures::values;
    implements!(Measures<f64>: Clone, Copy, Debug, Default, PartialEq, Serialize);
    implements!(Measures<Estimate>: Clone, Copy, Debug, Default, PartialEq, Serialize);

    fields!(Quantity, &'static str: name label symbol unit);
    implements!(Quantity: Clone, Copy, Debug);

    fields!(SamplingPlan, u32: sample_size acceptance_number);
    let _: fn(&Scenario) -> SamplingPlan = SamplingPlan::of;
    let _: fn(SamplingPlan, f64) -> (f64, f64) = SamplingPlan::verdicts;
    let _: fn(SamplingPlan, f64) -> f64 = SamplingPlan::acceptance;
    let _: fn(SamplingPlan, f64) -> f64 = SamplingPlan::rejection;
    let _: fn(SamplingPlan, f64) -> f64 = SamplingPlan::poisson_acceptance;
    let _: fn(SamplingPlan, u32, u32) -> Option<(f64, f64)> = SamplingPlan::finite_lot_verdicts;
    implements!(SamplingPlan: Clone, Copy, Debug, PartialEq, Eq);

    fields!(Solution, Measures<f64>: measures);
    fields!(Solution, Costs<f64>: costs);
    fields!(Solution, Distribution: distribution);
    implements!(Solution: Clone, Debug, PartialEq, Serialize);
    let _: fn(&Scenario) -> Result<Solution> = rsqip::model::solve;
};

// rsqip::scenario
const _: fn() = || {
    variants!(Accounting: Published CashFlow);
    let _: &'static [Accounting] = <Accounting>::ALL;
    let _: fn(Accounting) -> &'static str = Accounting::name;
    let _: fn(Accounting) -> &'static str = Accounting::label;
    implements!(Accounting: Clone, Copy, Debug, PartialEq, Eq, Serialize);

    variants!(Inspection: Destructive Nondestructive Full None);
    let _: &'static [Inspection] = <Inspection>::ALL;
    let _: fn(Inspection) -> &'static str = Inspection::name;
    let _: fn(Inspection) -> &'static str = Inspection::label;
    let _: fn(Inspection) -> bool = Inspection::samples;
    implements!(Inspection: Clone, Copy, Debug, PartialEq, Eq, Serialize);

    variants!(Field: ArrivalRate ServiceRate ReorderPoint OrderQuantity Servers SampleSize AcceptanceNumber
        RegularLeadRate SpecialLeadRate DefectFraction ScreeningRate Accounting HoldingCost WaitingCost OrderCost
        LostSaleCost PurchaseCost InspectionCost DestructionCost DefectCost ServerCost Aql SupplierRisk Ltpd
        RetailerRisk Inspection RegularLeadCv InspectionCv SpecialLeadCv StockVisible Title TimeUnit Currency);
    let _: &'static [Field] = <Field>::ALL;
    let _: fn(&str) -> Result<Field> = Field::named;
    let _: fn(Field) -> &'static Spec = Field::spec;
    let _: fn(Field) -> &'static str = Field::name;
    let _: fn(Field) -> Result<(f64, f64)> = Field::limits;
    implements!(Field: Clone, Copy, Debug, PartialEq, Eq, Serialize);

    fields!(Scenario, f64: arrival_rate service_rate regular_lead_rate special_lead_rate defect_fraction screening_rate
        holding_cost waiting_cost order_cost lost_sale_cost purchase_cost inspection_cost destruction_cost defect_cost
        server_cost aql supplier_risk ltpd retailer_risk regular_lead_cv inspection_cv special_lead_cv);
    fields!(Scenario, u32: reorder_point order_quantity servers sample_size acceptance_number);
    fields!(Scenario, Accounting: accounting);
    fields!(Scenario, Inspection: inspection);
    fields!(Scenario, bool: stock_visible);
    fields!(Scenario, String: title time_unit currency);
    let _: fn(&Scenario, Field) -> Value = Scenario::get;
    let _: fn(&mut Scenario, Field, f64) -> Result<()> = Scenario::set;
    let _: fn(&mut Scenario, Field, Value) -> Result<()> = Scenario::set;
    let _: fn(&Scenario, Field, f64) -> Result<Scenario> = Scenario::with;
    let _: fn(&Scenario, Field, Value) -> Result<Scenario> = Scenario::with;
    let _: fn(&Scenario, Accounting) -> Scenario = Scenario::counted_as;
    let _: fn(&Scenario, Field) -> bool = Scenario::uses;
    let _: fn(&Scenario, &str) -> String = Scenario::unit;
    let _: fn(&Scenario) -> Policy = Scenario::policy;
    let _: fn(&Scenario, Policy) -> Scenario = Scenario::with_policy;
    let _: fn(&Scenario) -> Result<()> = Scenario::check;
    implements!(Scenario: Clone, Debug, PartialEq, Serialize, Default);

    fields!(Policy, u32: reorder_point order_quantity servers sample_size acceptance_number);
    let _: [Field; 5] = <Policy>::FIELDS;
    let _: fn(&Policy) -> [u32; 5] = Policy::values;
    implements!(Policy: Clone, Copy, Debug, PartialEq, Eq, Serialize);

    variants!(Group: Customers Policy Supply Quality Costs Risks Variants Labels);
    implements!(Group: Clone, Copy, Debug, PartialEq, Eq);

    variants!(Kind: Flag);
    let _: fn(f64, f64) -> Kind = Kind::Real;
    let _: fn(u32, u32) -> Kind = Kind::Whole;
    let _: fn(&'static [(&'static str, &'static str)]) -> Kind = Kind::Choice;
    let _: fn(usize) -> Kind = Kind::Text;
    let _: fn(Kind) -> Option<(f64, f64)> = Kind::limits;
    let _: fn(Kind) -> bool = Kind::is_whole;
    implements!(Kind: Clone, Copy, Debug, PartialEq);

    fields!(Spec, &'static str: name label symbol unit help);
    fields!(Spec, Kind: kind);
    fields!(Spec, Group: group);
    implements!(Spec: Clone, Copy, Debug);

    let _: fn(f64) -> Value = Value::Number;
    let _: fn(String) -> Value = Value::Text;
    let _: fn(bool) -> Value = Value::Flag;
    implements!(Value: From<Accounting>, From<Inspection>, Clone, Debug, PartialEq, Display, Serialize, From<f64>,
        From<u32>, From<bool>, From<String>, From<&'static str>);
    let _: u32 = const { rsqip::scenario::FORMAT_VERSION };
    let _: u32 = const { rsqip::scenario::MAX_STOCK };
    let _: u32 = const { rsqip::scenario::MAX_SAMPLE };
    let _: u32 = const { rsqip::scenario::MAX_SERVERS };
};

// rsqip::search
const _: fn() = || {
    fields!(Axis, Field: field);
    fields!(Axis, f64: from to);
    fields!(Axis, Option<f64>: step);
    let _: fn(Field, f64, f64) -> Axis = Axis::new;
    let _: fn(Axis, f64) -> Axis = Axis::by;
    let _: fn(&Axis) -> Result<AxisValues> = Axis::values;
    implements!(Axis: Clone, Copy, Debug, PartialEq);

    fields!(AxisValues, Field: name);
    fields!(AxisValues, Vec<f64>: values);
    let _: fn(Field, Vec<f64>) -> AxisValues = AxisValues::new;
    implements!(AxisValues: Clone, Debug, PartialEq, Serialize);

    fields!(DesignedPlan, u32: sample_size acceptance_number);
    fields!(DesignedPlan, f64: supplier_risk retailer_risk);
    implements!(DesignedPlan: Clone, Copy, Debug, PartialEq, Serialize);
    let _: fn(&Scenario) -> Result<DesignedPlan> = rsqip::search::design_plan;
    let _: fn(&Scenario, u32) -> Result<DesignedPlan> = rsqip::search::design_plan_for_lot;

    fields!(BestCell, Vec<(Field, f64)>: point);
    fields!(BestCell, f64: total);
    implements!(BestCell: Clone, Debug, PartialEq, Serialize);

    fields!(Grid, Vec<AxisValues>: axes);
    fields!(Grid, Vec<f64>: totals);
    fields!(Grid, BestCell: best);
    implements!(Grid: Clone, Debug, Serialize);
    let _: usize = const { rsqip::search::MAX_CELLS };
    let _: fn(&Scenario, &[Axis]) -> Result<Grid> = rsqip::search::grid_search;

    fields!(Binding, Constraint: constraint);
    fields!(Binding, String: text);
    implements!(Binding: Clone, Debug, PartialEq, Serialize);

    variants!(Constraint: OneOrder MinFillRate MaxStock Risks MaxSampleSize Limit);
    implements!(Constraint: Clone, Copy, Debug, PartialEq, Eq, Serialize);

    fields!(OptimizeOptions, Vec<Field>: free);
    fields!(OptimizeOptions, Option<f64>: min_fill_rate);
    fields!(OptimizeOptions, Option<u32>: max_stock);
    fields!(OptimizeOptions, Option<bool>: respect_risks);
    fields!(OptimizeOptions, u32: max_sample_size);
    let _: fn(&[Field]) -> OptimizeOptions = OptimizeOptions::free;
    implements!(OptimizeOptions: Clone, Debug, PartialEq, Default);

    fields!(Optimum, Policy: policy);
    fields!(Optimum, Measures<f64>: measures);
    fields!(Optimum, Costs<f64>: costs);
    fields!(Optimum, Proof: proof);
    implements!(Optimum: Clone, Debug, PartialEq, Serialize);

    fields!(Proof, String: summary);
    fields!(Proof, Vec<String>: steps);
    fields!(Proof, Vec<Binding>: binding);
    fields!(Proof, Option<String>: warning);
    implements!(Proof: Clone, Debug, PartialEq, Serialize);
    let _: fn(&Scenario, &OptimizeOptions) -> Result<Optimum> = rsqip::search::optimize;

    fields!(Evaluation, Policy: policy);
    fields!(Evaluation, Measures<f64>: measures);
    fields!(Evaluation, Costs<f64>: costs);
    fields!(Evaluation, Vec<Constraint>: binding);
    implements!(Evaluation: Clone, Debug, PartialEq, Serialize);
    let _: usize = const { rsqip::search::MAX_POINTS };

    fields!(SweepOptions, AxisValues: along);
    fields!(SweepOptions, Option<AxisValues>: family);
    fields!(SweepOptions, OptimizeOptions: optimize);
    let _: fn(Field, Vec<f64>, &[Field]) -> SweepOptions = SweepOptions::new;
    implements!(SweepOptions: Clone, Debug);

    fields!(SweepPoint, f64: value);
    fields!(SweepPoint, Option<f64>: family);
    fields!(SweepPoint, Result<Evaluation>: outcome);
    let _: fn(&SweepPoint) -> bool = SweepPoint::is_on_lot_edge;
    implements!(SweepPoint: Clone, Debug, PartialEq, Serialize);
    let _: fn(&Scenario, &SweepOptions) -> Result<Vec<SweepPoint>> = rsqip::search::sweep;
};

// rsqip::simulate
const _: fn() = || {
    fields!(Estimate, f64: mean half_width);
    let _: fn(&Estimate, f64) -> bool = Estimate::covers;
    implements!(Estimate: Clone, Copy, Debug, Default, PartialEq, Serialize);

    fields!(Assumptions, f64: arrival_cv service_cv breakdown_rate repair_rate);
    let _: fn(&Assumptions) -> bool = Assumptions::hold;
    implements!(Assumptions: Clone, Copy, Debug, PartialEq, Default);
    let _: f64 = const { rsqip::simulate::MAX_EVENTS };

    fields!(SimulateOptions, u64: seed);
    fields!(SimulateOptions, Option<f64>: horizon warm_up);
    fields!(SimulateOptions, u32: replications);
    fields!(SimulateOptions, Assumptions: assumptions);
    implements!(SimulateOptions: Clone, Debug, PartialEq, Default);

    fields!(Simulation, Measures<Estimate>: measures);
    fields!(Simulation, Costs<Estimate>: costs);
    fields!(Simulation, f64: customers);
    implements!(Simulation: Clone, Debug, PartialEq, Serialize);
    let _: fn(&Scenario, &SimulateOptions) -> Result<Simulation> = rsqip::simulate::simulate;
};

// The errors
const _: fn() = || {
    fields!(Cure, String: label field value);
    implements!(Cure: Clone, Debug, PartialEq, Serialize);

    fields!(Error, ErrorCode: code);
    fields!(Error, String: field message);
    fields!(Error, Vec<Cure>: cures);
    let _: fn(ErrorCode, &str, String) -> Error = Error::new;
    let _: fn(ErrorCode, &str, &'static str) -> Error = Error::new;
    implements!(Error: Clone, Debug, PartialEq, Serialize, std::error::Error, Display);

    variants!(ErrorCode: UnknownField InvalidValue Ambiguous OutOfRange UnstableQueue Infeasible NoOptimum NoPlan
        TooLarge NotApplicable NewerFormat Unreadable);
    implements!(ErrorCode: Clone, Copy, Debug, PartialEq, Eq, Serialize);
};

// The short paths name the same things.
const _: fn() = || {
    let _: fn(Result<u8>) -> std::result::Result<u8, Error> = |same| same;
    let _: fn(rsqip::Costs) -> Costs<f64> = |same| same;
    let _: fn(rsqip::Distribution) -> Distribution = |same| same;
    let _: fn(rsqip::Measures) -> Measures<f64> = |same| same;
    let _: fn(rsqip::Solution) -> Solution = |same| same;
    let _ = [rsqip::solve, rsqip::model::solve];
    let _: fn(rsqip::Accounting) -> Accounting = |same| same;
    let _: fn(rsqip::Field) -> Field = |same| same;
    let _: fn(rsqip::Inspection) -> Inspection = |same| same;
    let _: fn(rsqip::Policy) -> Policy = |same| same;
    let _: fn(rsqip::Scenario) -> Scenario = |same| same;
    let _: fn(rsqip::Value) -> Value = |same| same;
    let _: fn(rsqip::Axis) -> Axis = |same| same;
    let _: fn(rsqip::Grid) -> Grid = |same| same;
    let _: fn(rsqip::OptimizeOptions) -> OptimizeOptions = |same| same;
    let _: fn(rsqip::Optimum) -> Optimum = |same| same;
    let _: fn(rsqip::SweepOptions) -> SweepOptions = |same| same;
    let _ = [rsqip::design_plan, rsqip::search::design_plan];
    let _ = [rsqip::grid_search, rsqip::search::grid_search];
    let _ = [rsqip::optimize, rsqip::search::optimize];
    let _ = [rsqip::sweep, rsqip::search::sweep];
    let _: fn(rsqip::SimulateOptions) -> SimulateOptions = |same| same;
    let _: fn(rsqip::Simulation) -> Simulation = |same| same;
    let _ = [rsqip::simulate, rsqip::simulate::simulate];
};

const TOTAL: f64 = 2703.77839;

fn assert_near(value: f64, expected: f64) {
    assert!((value - expected).abs() < 1e-5, "{value} is not {expected}");
}

#[test]
fn solves() -> Result<()> {
    let shop = Scenario::default();
    let solution = rsqip::solve(&shop)?;
    assert_near(solution.costs.total, TOTAL);
    assert_near(solution.distribution.stock().iter().sum(), 1.0);
    let total = Costs::<f64>::QUANTITIES.iter().position(|quantity| quantity.name == "total").unwrap();
    assert_near(solution.costs.values()[total], TOTAL);
    assert_near(serde_json::to_value(&solution).unwrap()["costs"]["total"].as_f64().unwrap(), TOTAL);
    assert_near(Chain::new(&shop)?.solve()?.no_order[0], solution.distribution.no_order[0]);
    assert_near(Queue::new(&shop)?.load(), 0.8);
    let plan = SamplingPlan::of(&shop);
    assert_near(plan.acceptance(shop.defect_fraction) + plan.rejection(shop.defect_fraction), 1.0);
    Ok(())
}

#[test]
fn searches_and_simulates() -> Result<()> {
    let shop = Scenario::default();
    let cash = shop.with(Field::Accounting, Accounting::CashFlow)?;
    assert_eq!(rsqip::optimize(&cash, &OptimizeOptions::default())?.policy.values(), [29, 309, 3, 89, 2]);
    assert_near(rsqip::grid_search(&shop, &[Axis::new(Field::Servers, 1.0, 3.0).by(1.0)])?.best.total, TOTAL);
    let points = rsqip::sweep(&shop, &SweepOptions::new(Field::Servers, vec![2.0], &[]))?;
    assert_near(points[0].outcome.clone()?.costs.total, TOTAL);
    let plan = rsqip::design_plan(&shop)?;
    assert!(plan.supplier_risk <= shop.supplier_risk && plan.retailer_risk <= shop.retailer_risk);

    let mut options = SimulateOptions::default();
    options.horizon = Some(200.0);
    let estimate = rsqip::simulate(&cash, &options)?.costs.total;
    assert!((estimate.mean / rsqip::solve(&cash)?.costs.total - 1.0).abs() < 0.1, "{estimate:?}");
    Ok(())
}

#[test]
fn reads_and_writes() -> Result<()> {
    use rsqip::format::{batch, json, number, typed};

    let mut shop = Scenario::default();
    typed::set(&mut shop, Field::named("servers")?, "3", Marks::Typed)?;
    assert_eq!(shop.get(Field::Servers), Value::Number(3.0));
    assert_eq!(json::from_bytes(json::to_string(&shop).as_bytes())?, shop);
    assert_eq!(Link::read(&Link::to(shop.clone()).fragment()).0.scenario, shop);
    assert_eq!(number::read("1,5", "arrival_rate", Marks::Comma)?, 1.5);
    let rows = Batch::read(batch::TEMPLATE.as_bytes(), None, &shop)?.rows;
    assert!(!rows.is_empty() && rows.iter().all(|row| row.scenario.is_ok()));
    Ok(())
}

#[test]
fn fails_with_a_code() {
    let mut shop = Scenario::default();
    shop.arrival_rate = 400.0;
    assert_eq!(rsqip::solve(&shop).unwrap_err().code, ErrorCode::UnstableQueue);
    assert_eq!(Field::named("servrs").unwrap_err().code, ErrorCode::UnknownField);
}
