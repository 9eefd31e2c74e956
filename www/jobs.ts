// Runs tasks in a worker. Only the newest request of a runner is ever answered.
import type { Reply, Tasks } from "./worker.ts";

/** A job younger than this is left to finish, which is cheaper than starting a new worker. */
const PATIENCE_MS = 400;

let module: WebAssembly.Module | undefined;

export function shareWithWorkers(compiled: WebAssembly.Module): void {
  module = compiled;
}

export class Runner<Task extends keyof Tasks> {
  #worker: Worker | undefined;
  #isBusy = false;
  /** Whether the running job's answer is still wanted. */
  #isWanted = false;
  #waiting: Tasks[Task]["input"] | undefined;
  #deadline: number | undefined;

  constructor(
    private readonly task: Task,
    private readonly listener: (reply: Reply<Tasks[Task]["output"]>) => void,
  ) {}

  run(input: Tasks[Task]["input"]): void {
    this.forget();
    this.#waiting = input;
    if (!this.#isBusy) this.#next();
  }

  /** Drops whatever was asked. A job that runs on for long is ended with its worker. */
  forget(): void {
    this.#isWanted = false;
    this.#waiting = undefined;
    if (!this.#isBusy) return;
    this.#deadline ??= window.setTimeout(() => {
      this.#end();
      this.#next();
    }, PATIENCE_MS);
  }

  cancel(): void {
    this.#waiting = undefined;
    this.#end();
    this.#next();
  }

  #end(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  #next(): void {
    clearTimeout(this.#deadline);
    const input = this.#waiting;
    this.#deadline = this.#waiting = undefined;
    this.#isBusy = this.#isWanted = input !== undefined;
    if (!input) return;
    this.#worker ??= this.#spawn();
    this.#worker.postMessage({ task: this.task, input, module });
  }

  #spawn(): Worker {
    const worker = new Worker(new URL(WORKER_FILE, import.meta.url), { type: "module" });
    const hear = (reply: Reply<Tasks[Task]["output"]>): void => {
      if (worker !== this.#worker) return;
      const isWanted = this.#isWanted;
      if ("failure" in reply) this.#end();
      if (!("progress" in reply)) this.#next();
      if (isWanted) this.listener(reply);
    };
    worker.onmessage = ({ data }) => hear(data);
    worker.onerror = () => hear({ failure: "The background worker could not run: reload the page" });
    return worker;
  }
}
