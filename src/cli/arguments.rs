//! The command line's grammar.

use clap::{Args, Parser, Subcommand};

/// Solves, optimises and simulates a queueing-inventory model with acceptance sampling.
#[derive(Parser)]
#[command(name = "rsqip", version, after_help = "Run `rsqip fields` for the names that --set and --axis take.")]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Change one field, such as arrival_rate=60. May be repeated.
    #[arg(long, global = true, value_name = "NAME=VALUE")]
    pub set: Vec<String>,
    /// Print what the function returns, as JSON.
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Measures and costs of one policy.
    Solve(Source),
    /// The total cost over one to five fields.
    Grid {
        #[command(flatten)]
        source: Source,
        /// A range with both ends included, such as reorder_point=78..84. May be repeated.
        #[arg(long, required = true, value_name = "NAME=FROM..TO[:STEP]")]
        axis: Vec<String>,
    },
    /// The best policy. Frees r, Q and m unless --free says otherwise.
    Optimize {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        goal: Goal,
    },
    /// Results along one field. Holds the policy unless --free says otherwise.
    Sweep {
        #[command(flatten)]
        source: Source,
        /// A range, or a list such as servers=1,2,4. A second axis gives a family of curves.
        #[arg(long, required = true, value_name = "NAME=FROM..TO[:STEP]")]
        axis: Vec<String>,
        #[command(flatten)]
        goal: Goal,
    },
    /// The smallest sampling plan that meets both risks.
    Plan {
        #[command(flatten)]
        source: Source,
        /// Sample a lot of this size without replacement (hypergeometric).
        #[arg(long)]
        lot_size: Option<u32>,
    },
    /// Estimates by event simulation, beside the exact values.
    Simulate {
        #[command(flatten)]
        source: Source,
        #[command(flatten)]
        run: Run,
    },
    /// The best r, Q and m for each row of a spreadsheet. --set fills cells that are empty or absent.
    Batch {
        /// A CSV or tab-separated file, or - for standard input.
        #[arg(required_unless_present = "template")]
        file: Option<String>,
        /// The code page of a file that is not UTF-8 or UTF-16, such as windows-1251 [default: detected]
        #[arg(long)]
        encoding: Option<String>,
        /// Print the results as CSV, in UTF-8 with a byte-order mark.
        #[arg(long, conflicts_with = "json")]
        csv: bool,
        /// Write CSV with decimal commas and semicolons, for a spreadsheet that uses them.
        #[arg(long, conflicts_with = "json")]
        decimal_comma: bool,
        /// Print a file to fill in.
        #[arg(long)]
        template: bool,
        #[command(flatten)]
        goal: Goal,
    },
    /// A scenario for each item of a shop's own records. --set supplies or overrides a field.
    Fit(Records),
    /// A policy for each item of a shop's own records, checked on its history. Frees r and Q unless --set or --free says otherwise.
    Advise {
        #[command(flatten)]
        records: Records,
        /// Print the table of items as CSV, in UTF-8 with a byte-order mark.
        #[arg(long, conflicts_with = "json")]
        csv: bool,
        /// Write CSV with decimal commas and semicolons.
        #[arg(long, conflicts_with = "json")]
        decimal_comma: bool,
        #[command(flatten)]
        goal: Goal,
    },
    /// Every field with its default and meaning.
    Fields,
}

#[derive(Args)]
pub struct Source {
    /// A JSON file, - for standard input, or a link. Without it, the paper's example.
    pub scenario: Option<String>,
}

/// Each file is CSV, tab-separated, .xlsx, .xls or .ods, or - for standard input. A flag may be repeated.
#[derive(Args)]
pub struct Records {
    /// A till export: a row for each sale, or a column for each item or month.
    #[arg(long, value_name = "FILE")]
    pub sales: Vec<String>,
    /// Purchase orders, with the dates on which each went out and arrived.
    #[arg(long, value_name = "FILE")]
    pub deliveries: Vec<String>,
    /// The number tested and the number of defectives in each lot.
    #[arg(long, value_name = "FILE")]
    pub inspections: Vec<String>,
    /// The duration, or the start and end, of each service.
    #[arg(long, value_name = "FILE")]
    pub services: Vec<String>,
    /// A row for each item, with its demand, lead time or costs.
    #[arg(long, value_name = "FILE")]
    pub items: Vec<String>,
    /// Take only this item [default: all]
    #[arg(long, value_name = "NAME")]
    pub item: Option<String>,
    /// Give a column its role, by header or letter, such as quantity=Menge or date=B. May be repeated.
    #[arg(long, value_name = "ROLE=HEADER")]
    pub column: Vec<String>,
    /// day_first or month_first, for a file whose dates do not show it.
    #[arg(long, value_name = "ORDER")]
    pub dates: Option<String>,
    /// point or comma, for a file whose numbers do not show it.
    #[arg(long, value_name = "MARK")]
    pub decimal: Option<String>,
    /// The unit of time of figures that name none, such as week.
    #[arg(long)]
    pub unit: Option<String>,
    /// The code page of files that are not UTF-8 or UTF-16, such as windows-1251 [default: detected]
    #[arg(long)]
    pub encoding: Option<String>,
}

#[derive(Args)]
pub struct Goal {
    /// The decision variables to optimise, such as reorder_point,order_quantity.
    #[arg(long, value_delimiter = ',', value_name = "NAMES")]
    pub free: Option<Vec<String>>,
    /// The least share of customers to serve, such as 0.95 or 95%.
    #[arg(long, value_name = "SHARE")]
    pub min_fill_rate: Option<String>,
    /// The most that r + Q may be.
    #[arg(long, value_name = "ITEMS")]
    pub max_stock: Option<u32>,
    /// Whether the plan must meet both risks [default: when n or c is free]
    #[arg(long, num_args = 0..=1, default_missing_value = "true", value_name = "BOOL")]
    pub respect_risks: Option<bool>,
    /// The largest n to try [default: 1000]
    #[arg(long, value_name = "N")]
    pub max_sample_size: Option<u32>,
}

#[derive(Args)]
pub struct Run {
    /// The same seed gives the same run [default: 1]
    #[arg(long)]
    pub seed: Option<u64>,
    /// The time measured in each replication [default: about 250 order cycles]
    #[arg(long, allow_negative_numbers = true)]
    pub horizon: Option<f64>,
    /// The time run before measuring [default: a tenth of the horizon]
    #[arg(long)]
    pub warm_up: Option<f64>,
    /// The number of independent runs [default: 20]
    #[arg(long)]
    pub replications: Option<u32>,
    /// The spread of the gamma time between arrivals [default: 1]
    #[arg(long)]
    pub arrival_cv: Option<f64>,
    /// The spread of the gamma service time [default: 1]
    #[arg(long)]
    pub service_cv: Option<f64>,
    /// How often a working server breaks down [default: 0]
    #[arg(long)]
    pub breakdown_rate: Option<f64>,
    /// One over the mean time to repair a server [default: 1]
    #[arg(long)]
    pub repair_rate: Option<f64>,
}
