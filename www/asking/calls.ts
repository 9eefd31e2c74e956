// One question as one call of an exported function. The same code runs in the frame and in a worker.
import {
  design_plan,
  grid_search,
  optimize,
  type Problem,
  page_end_watch,
  page_gave_draft,
  page_watch_next_call,
  saving,
  simulate,
  sketches,
  solve,
  solve_by_matrices,
  sweep,
  workings,
} from "../engine.ts";

/** The public functions. This very object is `window.rsqip`. */
export const api = { solve, grid_search, optimize, sweep, design_plan, simulate };
const FOR_THE_VIEWS = { workings, solve_by_matrices, sketches, saving };

export interface Question {
  name: keyof typeof api | keyof typeof FOR_THE_VIEWS;
  /** A JSON list. */
  args: string;
}

/** What the call returned or refused, and the steps of work that it took. */
export type Answer = ({ value: unknown } | { error: Problem }) & { steps: number };

export interface Terms {
  /** An answer that took all of it was cut short. */
  budget?: number;
  takesDraft?: boolean;
  tell?: (share: number) => void;
}

/** Gives `drafted` a rough answer first, if the full one takes much longer. */
export function callInStages(
  question: Question,
  tell: (share: number) => void,
  drafted: (draft: Answer) => void,
): Answer {
  const first = call(question, { takesDraft: true, tell });
  if (!page_gave_draft()) return first;
  if ("value" in first) drafted(first);
  return call(question, { tell });
}

export function call({ name, args }: Question, { budget, takesDraft = false, tell }: Terms): Answer {
  const run = { ...api, ...FOR_THE_VIEWS }[name] as (...args: unknown[]) => unknown;
  page_watch_next_call(budget, takesDraft, tell);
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
