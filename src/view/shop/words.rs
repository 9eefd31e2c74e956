//! A shop's assumptions in one sentence.

use crate::format::amount::INSTANT;
use crate::format::time::in_words;
use crate::scenario::NO_LIMIT;
use crate::text::{count, list, whole};
use crate::{Field, Inspection, Scenario, SecondSource};

pub fn is_instant(shop: &Scenario) -> bool {
    shop.regular_lead_rate >= INSTANT
}

pub fn description(shop: &Scenario) -> String {
    if shop.is_counter_alone() {
        return customers(shop) + "; the shelf never runs out.";
    }
    let clauses = [Some(customers(shop)), shortage(shop), ordering(shop), testing(shop), second_source(shop)];
    clauses.into_iter().flatten().collect::<Vec<_>>().join("; ") + "."
}

fn those(remarks: &[(bool, &str)]) -> Vec<String> {
    remarks.iter().filter(|remark| remark.0).map(|remark| remark.1.to_owned()).collect()
}

fn customers(shop: &Scenario) -> String {
    let pace = |cv: f64| {
        if cv == 0.0 {
            "clockwork"
        } else if cv < 1.0 {
            "steady"
        } else {
            "erratic"
        }
    };
    let (service, coming) =
        (if shop.has(Field::ServiceCv) { pace(shop.service_cv) } else { "" }, pace(shop.arrival_cv));
    let servers = count(shop.servers.into(), format!("{service} server").trim());
    let failing = match shop.servers {
        _ if !shop.has(Field::BreakdownRate) => "",
        1 => " that can fail",
        _ => " that can each fail",
    };
    let has_line = shop.queue && shop.waiting_room > 0;
    let doings = those(&[
        (
            shop.has(Field::ArrivalCv),
            &format!("come at {} {coming} pace", if shop.arrival_cv > 1.0 { "an" } else { "a" }),
        ),
        (shop.basket_mean > 1.0, "want several items"),
        (has_line, &format!("queue for {servers}{failing}")),
        (shop.queue && !has_line, &format!("leave unless they find a free place at {servers}{failing}")),
        (has_line && shop.waiting_room < NO_LIMIT, &format!("leave if {} already wait", whole(shop.waiting_room))),
        (has_line && shop.patience_rate > 0.0, "may give up"),
        (!shop.queue, "go straight to the shelf"),
    ]);
    format!("Customers {}", list(&doings))
}

fn shortage(shop: &Scenario) -> Option<String> {
    let outcome = match shop.backorders() {
        true => "missing items are owed",
        false if is_instant(shop) && shop.main_supplier && !shop.has(Field::ReviewPeriod) => {
            "the shelf is refilled at once"
        }
        false if shop.pauses() => "an empty shelf turns them away",
        false => "an empty shelf loses sales",
    };
    Some(list(&those(&[(true, outcome), (shop.has(Field::SpoilRate), "stock spoils")])))
}

fn ordering(shop: &Scenario) -> Option<String> {
    let is_reviewed = shop.has(Field::ReviewPeriod);
    let amount = match shop.order_quantity {
        _ if shop.order_up_to => format!("up to {}", whole(shop.reorder_point + shop.order_quantity)),
        1 => "item by item".to_owned(),
        lot => format!("lots of {}", whole(lot)),
    };
    let when = match is_reviewed {
        true => format!(
            "looks every {} and, at {} or less, ",
            in_words(shop, shop.review_period).trim_start_matches("1 "),
            whole(shop.reorder_point)
        ),
        false => String::new(),
    };
    let is_delayed = !is_instant(shop);
    let remarks = those(&[
        (is_delayed && !is_reviewed && !shop.overlaps(), ", one at a time"),
        (is_delayed && shop.overlaps(), ", even with others on the way"),
        (is_delayed && shop.regular_lead_cv == 0.0, ", and the lead time is fixed"),
    ]);
    shop.main_supplier.then(|| format!("the shop {when}orders {amount}{}", remarks.concat()))
}

fn testing(shop: &Scenario) -> Option<String> {
    let test = match shop.inspection {
        Inspection::Destructive => "a sample of each is tested and destroyed",
        Inspection::Nondestructive => "a sample of each is tested",
        Inspection::Full => "every item is tested",
        Inspection::None => return None,
    };
    let doubts = [(true, test), (shop.has(Field::DefectCv), "lots vary"), (shop.has_test_errors(), "tests can err")];
    shop.main_supplier.then(|| list(&those(&doubts)))
}

fn second_source(shop: &Scenario) -> Option<String> {
    let source = match (shop.second_source, shop.main_supplier) {
        (SecondSource::None, _) => return None,
        (SecondSource::Supplier, true) => "a second supplier steps in",
        (SecondSource::Supplier, false) => "a supplier is called",
        (SecondSource::Production, _) => "the shop's own production starts",
    };
    Some(format!("{source} at a stock of {}", whole(shop.second_point)))
}
