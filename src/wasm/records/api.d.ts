/** A file's text or its bytes: CSV, tab-separated, .xlsx, .xls or .ods. */
export type RecordFile = string | ArrayBuffer | ArrayBufferView | { arrayBuffer(): Promise<ArrayBuffer> };

/** Files of one kind add up. */
export type RecordFiles = {
  [Kind in "sales" | "deliveries" | "inspections" | "services" | "items"]?: RecordFile | readonly RecordFile[];
};

export interface RecordOptions extends OptimizeOptions {
  /** The one item to take. By default, all. */
  item?: string;
  /** Fields that the records lack or that override them, such as `{regular_lead_rate: "5 days"}`. */
  set?: { [Name in keyof FullScenario]?: string | number | boolean };
  /** The header or the letter of the column that has each role. */
  columns?: Record<string, string>;
  dates?: "day_first" | "month_first";
  decimal?: "point" | "comma";
  /** The unit of time of figures that name none. */
  unit?: string;
  encoding?: string;
  /** Hears the share done. */
  progress?: (share: number) => void;
}

export interface Fit {
  item: string;
  description?: string;
  scenario: FullScenario;
  /** Each fitted figure with its 95% interval. */
  estimates: Record<string, { value: number; low: number; high: number }>;
  missing: (keyof FullScenario)[];
  notes: string[];
  warnings: string[];
  price?: number;
}

export interface Replay {
  measures: Measures<number>;
  costs: Costs<number>;
}

export interface Advice extends Fit, Replay {
  policy: Policy;
  method: Method;
  half_widths?: HalfWidths;
  /** On the whole history. */
  replay?: Replay;
  /** The advice from its first two thirds, on the last. */
  look_ahead?: Replay & { policy: Policy };
}

/** The result for one item, or why it has none. */
export type ItemResult<Result> =
  | (Result & { error?: undefined })
  | ({ [Name in Exclude<keyof Result, "item">]?: undefined } & { item: string; error: Problem });

/** A scenario for each item of a shop's records. The code for it is loaded on the first call. */
export function fit(files: RecordFiles, options?: RecordOptions): Promise<ItemResult<Fit>[]>;

/** A policy for each item, moved until it keeps its promise on that item's history. */
export function advise(files: RecordFiles, options?: RecordOptions): Promise<ItemResult<Advice>[]>;
