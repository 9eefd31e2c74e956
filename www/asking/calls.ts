// One question as one call of an exported function. The same code runs in the frame and in a worker.
import {
  design_plan,
  grid_search,
  optimize,
  type Problem,
  page_end_watch,
  page_watch_next_call,
  simulate,
  solve,
  solve_by_matrices,
  sweep,
  workings,
} from "../engine.ts";

/** The public functions. This very object is `window.rsqip`. */
export const api = { solve, grid_search, optimize, sweep, design_plan, simulate };
const FOR_THE_WORKED_SOLUTION = { workings, solve_by_matrices };

export interface Question {
  name: keyof typeof api | keyof typeof FOR_THE_WORKED_SOLUTION;
  /** A JSON list. */
  args: string;
}

/** What the call returned or refused, and the steps of work that it took. */
export type Answer = ({ value: unknown } | { error: Problem }) & { steps: number };

/** With a `budget`, an answer that took all of it was cut short. */
export function call({ name, args }: Question, budget?: number, tell?: (share: number) => void): Answer {
  const run = { ...api, ...FOR_THE_WORKED_SOLUTION }[name] as (...args: unknown[]) => unknown;
  page_watch_next_call(budget, tell);
  try {
    const value = run(...JSON.parse(args));
    return { value, steps: page_end_watch() };
  } catch (thrown) {
    const steps = page_end_watch();
    if (!(thrown instanceof Error && "cures" in thrown)) throw thrown;
    const { code, field, message, cures } = thrown as Error & Problem;
    return { error: { code, field, message, cures }, steps };
  }
}
