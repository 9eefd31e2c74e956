//! What people call the fields when they have not read our names for them.

use super::Field;

/// The first row with a matching phrase wins, so the narrower ones come first. A phrase matches if each of
/// its words starts a word of the name. `None` is something that is no field, however much it sounds like one.
#[rustfmt::skip]
const PHRASES: &[(Option<Field>, &[&str])] = &[
    (None, &["sell price", "sale price", "retail price", "list price", "total cost", "revenue", "rank", "code", "sales rep"]),
    (Some(Field::BackorderCost), &["backorder cost", "back order cost", "backlog cost"]),
    (Some(Field::ReviewPeriod), &["review"]),
    (Some(Field::BasketMean), &["basket"]),
    (Some(Field::SpoilRate), &["spoil", "shelf life"]),
    (Some(Field::LostSaleCost), &["lost sale", "stockout", "stock out cost", "shortage", "penalty", "goodwill"]),
    (Some(Field::HoldingCost), &["holding", "carrying", "storage cost", "inventory cost", "lagerkost", "lagerhaltung"]),
    (Some(Field::OrderCost), &["order cost", "setup", "set up cost", "fixed cost", "shipping cost", "bestellkost"]),
    (Some(Field::WaitingCost), &["wait cost"]),
    (Some(Field::InspectionCost), &["inspect cost", "test cost"]),
    (Some(Field::DestructionCost), &["destr cost"]),
    (Some(Field::DefectCost), &["defect cost", "warranty"]),
    (Some(Field::ServerCost), &["server cost", "wage", "staff cost", "labo cost"]),
    (Some(Field::PurchaseCost), &["unit cost", "item cost", "purchase", "price", "buy cost", "preis", "prix", "precio"]),
    (Some(Field::SpecialLeadRate), &["special lead", "special deliver", "replacement time"]),
    (Some(Field::RegularLeadCv), &["lead dev", "lead std", "lead sd", "lead cv", "lead varia"]),
    (Some(Field::RegularLeadRate), &["lead time", "leadtime", "lead day", "lead week", "lead rate", "delivery time", "delivery day", "lieferzeit", "délai", "plazo"]),
    (Some(Field::ServiceRate), &["service time", "service rate", "service speed", "handling time", "checkout time"]),
    (Some(Field::ScreeningRate), &["screening", "test rate", "test time", "inspection rate", "inspection time"]),
    (Some(Field::DefectFraction), &["defect", "scrap", "reject rate", "yield", "ausschuss"]),
    (Some(Field::SampleSize), &["sample"]),
    (Some(Field::AcceptanceNumber), &["accept number", "accept limit"]),
    (Some(Field::ReorderPoint), &["reorder level", "reorder point", "re order level", "re order point"]),
    (Some(Field::OrderQuantity), &["order qty", "order quantity", "order size", "lot size", "batch size", "eoq"]),
    (Some(Field::Servers), &["cashiers", "tills", "staff"]),
    (Some(Field::ArrivalRate), &["demand", "sales", "sold", "usage", "consumption", "arrivals", "arrival rate", "arrival time", "interarrival", "customers", "lambda", "bedarf", "nachfrage", "absatz"]),
];

/// The letters of the inventory textbooks.
const LETTERS: [(&str, Field); 4] =
    [("D", Field::ArrivalRate), ("L", Field::RegularLeadRate), ("K", Field::OrderCost), ("h", Field::HoldingCost)];

impl Field {
    /// The field that `name` is a symbol or an everyday name for.
    pub(crate) fn meant_by(name: &str) -> Option<Self> {
        let bare = name.split(['(', '[']).next().unwrap_or("").trim();
        let by_symbol = || Self::ALL.iter().copied().find(|field| !bare.is_empty() && field.spec().symbol == bare);
        let by_letter = LETTERS.iter().find(|letter| letter.0 == bare).map(|letter| letter.1);
        let words = crate::text::words(name);
        let matches = |phrase: &&str| phrase.split(' ').all(|part| words.iter().any(|word| word.starts_with(part)));
        by_letter.or_else(by_symbol).or_else(|| PHRASES.iter().find(|row| row.1.iter().any(matches))?.0)
    }
}
