// Gets the answers that one part of the page asks for: from memory, within the frame, or from a worker.
import { type Answer, call, type Question } from "./calls.ts";
import { keep, recall } from "./kept.ts";
import { runTask } from "./workers.ts";

/** The steps that one part may spend in a frame, a few milliseconds, and what a call costs besides its own. */
const FRAME_BUDGET = 400_000;
const STEPS_PER_CALL = 3000;
/** An unwanted job gets this long to finish, which is cheaper than starting a new worker. */
const PATIENCE_MS = 400;
/** Every waiting part gets one worker. Beyond that they share this many. */
const SHARED_WORKERS = Math.min(4, Math.max(2, navigator.hardwareConcurrency - 1));

/** What Rust calls. While a worker has the question it gets a draft, or nothing. */
export type Ask = (name: Question["name"], args: string) => Answer | undefined;

export interface Listener {
  /** `isLast` says that nothing else is missing. */
  answered(isLast: boolean): void;
  progressed(share: number): void;
  failed(message: string): void;
}

interface Job {
  owner: Inquiry;
  share: number;
  cancel: () => void;
  deadline?: number | undefined;
  draft?: Answer;
}

const jobs = new Map<string, Job>();
const waiting = new Set<Inquiry>();

export class Inquiry {
  /** The answers in use, which must outlast the common memory's forgetting. */
  #held = new Map<string, Answer>();
  #missing = new Map<string, Question>();
  #arrivedFromWorkers = 0;
  /** After heavy answers the next are likely heavy too, and trying them here would waste the frame. */
  #isHeavy = false;

  constructor(private readonly listener: Listener) {}

  get isWaiting(): boolean {
    return this.#missing.size > 0;
  }

  /** Runs `build`, and sends what it asked for in vain to the workers. */
  consult<Result>(build: (ask: Ask) => Result, isNewSubject = true): Result {
    const earlier = this.#held;
    this.#held = new Map();
    this.#missing = new Map();
    if (isNewSubject) this.#arrivedFromWorkers = 0;
    let budget = this.#isHeavy ? 0 : FRAME_BUDGET;
    const attempt = (key: string, question: Question): Answer | undefined => {
      if (budget <= 0 || jobs.has(key)) return undefined;
      const answer = call(question, { budget });
      const isWhole = answer.steps < budget;
      budget -= answer.steps + STEPS_PER_CALL;
      if (isWhole) keep(key, answer);
      return isWhole ? answer : undefined;
    };
    const result = build((name, args) => {
      const key = name + args;
      const answer = earlier.get(key) ?? recall(key) ?? attempt(key, { name, args });
      if (answer) this.#held.set(key, answer);
      else this.#missing.set(key, { name, args });
      return answer ?? jobs.get(key)?.draft;
    });
    const steps = [...this.#held.values()].reduce((sum, answer) => sum + answer.steps + STEPS_PER_CALL, 0);
    if (!this.isWaiting) this.#isHeavy = steps >= FRAME_BUDGET;
    waiting[this.isWaiting ? "add" : "delete"](this);
    Inquiry.#schedule(PATIENCE_MS);
    return result;
  }

  /** Stops waiting. Work that no other part wants ends at once. */
  cancel(): void {
    this.#missing.clear();
    waiting.delete(this);
    Inquiry.#schedule(0);
  }

  static #schedule(patience: number): void {
    for (const [key, job] of jobs) {
      const end = (): void => {
        job.cancel();
        jobs.delete(key);
      };
      if ([...waiting].some((inquiry) => inquiry.#missing.has(key))) {
        clearTimeout(job.deadline);
        job.deadline = undefined;
      } else if (patience === 0) {
        clearTimeout(job.deadline);
        end();
      } else {
        job.deadline ??= window.setTimeout(() => {
          end();
          Inquiry.#schedule(PATIENCE_MS);
        }, patience);
      }
    }
    for (const inquiry of waiting) {
      for (const [key, question] of inquiry.#missing) {
        if (jobs.size >= SHARED_WORKERS && [...jobs.values()].some((job) => job.owner === inquiry)) break;
        if (!jobs.has(key)) inquiry.#start(key, question);
      }
    }
  }

  #start(key: string, question: Question): void {
    const cancel = runTask("question", question, (reply) => {
      const askers = [...waiting].filter((inquiry) => inquiry.#missing.has(key));
      if ("progress" in reply) {
        job.share = reply.progress;
        for (const inquiry of askers) inquiry.#report();
        return;
      }
      if ("draft" in reply) {
        job.draft = reply.draft;
        for (const inquiry of askers) inquiry.listener.answered(false);
        return;
      }
      clearTimeout(job.deadline);
      jobs.delete(key);
      if ("output" in reply) keep(key, reply.output);
      for (const inquiry of askers) {
        if ("output" in reply) inquiry.#receive(key, reply.output);
        else inquiry.listener.failed(reply.failure);
      }
      Inquiry.#schedule(PATIENCE_MS);
    });
    const job: Job = { owner: this, share: 0, cancel };
    jobs.set(key, job);
  }

  #receive(key: string, answer: Answer): void {
    if (!this.#missing.delete(key)) return;
    this.#held.set(key, answer);
    this.#arrivedFromWorkers += 1;
    if (this.isWaiting) this.#report();
    this.listener.answered(!this.isWaiting);
  }

  #report(): void {
    const underWay = [...jobs].reduce((sum, [key, job]) => sum + (this.#missing.has(key) ? job.share : 0), 0);
    this.listener.progressed((this.#arrivedFromWorkers + underWay) / (this.#arrivedFromWorkers + this.#missing.size));
  }
}
