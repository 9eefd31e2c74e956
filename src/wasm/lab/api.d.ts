/** A shop and its policy. A field left out takes its value in the paper's example. */
export type Scenario = Partial<FullScenario> & { v?: 1 | 2 };

/** A range with both ends included. The default step is 1, or a tenth of a real range of at most 1. */
export interface Axis {
  name: NumericField;
  from: number;
  to: number;
  step?: number;
}

export interface OptimizeOptions {
  /** The decision variables that may change. */
  free?: readonly (keyof Policy)[];
  /** The least share of customers to serve. */
  min_fill_rate?: number;
  /** The most that r + Q may be. */
  max_stock?: number;
  /** Whether the plan must meet both sampling risks. By default, when n or c is free. */
  respect_risks?: boolean;
  /** The largest n to try. By default 1000. */
  max_sample_size?: number;
}

/** With nothing `free`, the policy is held. */
export interface SweepOptions extends OptimizeOptions {
  name: NumericField;
  values: ArrayLike<number>;
  /** A second field, with one curve for each of its values. */
  family?: { name: NumericField; values: ArrayLike<number> };
}

/** The results at one value, or why there are none. */
export type SweepPoint = { value: number; family?: number } & (
  | (Evaluation & { error?: undefined })
  | ({ [Name in keyof Evaluation]?: undefined } & { error: Problem })
);

export interface SimulateOptions {
  seed?: number;
  /** The time measured in each replication. By default about 250 order cycles. */
  horizon?: number;
  /** The time run before measuring. By default a tenth of the horizon. */
  warm_up?: number;
  replications?: number;
  arrival_cv?: number;
  service_cv?: number;
  breakdown_rate?: number;
  repair_rate?: number;
}

/** What every function throws. */
export type RsqipError = Error & Problem;
