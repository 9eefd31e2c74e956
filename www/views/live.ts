// <lab-live>: the running simulation and its transport buttons.
import { html, render } from "lit-html";
import type { Run } from "../../target/bindings/views.js";
import { Inquiry } from "../asking/inquiry.ts";
import { blocks } from "../blocks/blocks.ts";
import { control } from "../blocks/controls.ts";
import type { Block } from "../engine.ts";
import { ifLoaded } from "../modules.ts";
import * as state from "../state.ts";

/** Numbers that change faster than this cannot be read. */
const ESTIMATES_MS = 250;
/** A longer gap between frames is a hidden tab, and not time to catch up on. */
const LONGEST_FRAME_MS = 100;

export class Live extends HTMLElement {
  #run: Run | undefined;
  #isPlaying = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  #frame = 0;
  #estimates: Block[] = [];
  #estimatedAt = 0;
  #unsubscribe = (): void => {};
  // The view round it asks the same questions, and shows their progress and their failure.
  readonly #inquiry: Inquiry = new Inquiry({
    answered: (isLast) => isLast && this.#restart(),
    progressed: () => {},
    failed: () => this.#inquiry.cancel(),
  });

  connectedCallback(): void {
    this.#unsubscribe = state.subscribe(() =>
      this.#run?.follow(state.shell.shown) ? this.#show(true) : this.#restart(),
    );
    this.#restart();
    this.#play(this.#isPlaying);
    // The tables stand further down the view, and may not be on the page yet.
    queueMicrotask(() => this.#show(true));
  }

  disconnectedCallback(): void {
    this.#unsubscribe();
    this.#inquiry.cancel();
    cancelAnimationFrame(this.#frame);
    this.#run?.free();
    this.#run = undefined;
  }

  #restart(): void {
    if (!this.isConnected) return;
    this.#run?.free();
    this.#run = this.#inquiry.consult((ask) => ifLoaded("views")?.Run.start(state.shell.shown, ask));
    this.#show(true);
  }

  #play(isPlaying: boolean): void {
    this.#isPlaying = isPlaying;
    cancelAnimationFrame(this.#frame);
    let last = performance.now();
    const tick = (now: number): void => {
      this.#run?.advance(Math.max(0, Math.min(now - last, LONGEST_FRAME_MS)) / 1000);
      last = now;
      this.#show(now - this.#estimatedAt > ESTIMATES_MS);
      this.#frame = requestAnimationFrame(tick);
    };
    if (isPlaying) this.#frame = requestAnimationFrame(tick);
    this.#show(true);
  }

  #pauseAfter(move: (run: Run) => void): void {
    if (this.#run) move(this.#run);
    this.#play(false);
  }

  #show(withEstimates: boolean): void {
    if (!this.#run) return;
    if (withEstimates) {
      this.#estimatedAt = performance.now();
      this.#estimates = this.#run.estimates();
      const tables = document.getElementById("live-tables");
      if (tables) render(blocks(this.#run.tables()), tables);
    }
    const view = html`<div class="controls">
        <div class="buttons">
          <button type="button" class="primary play" @click=${() => this.#play(!this.#isPlaying)}>${this.#isPlaying ? "Pause" : "Play"}</button>
          <button type="button" title="Go to the next event" @click=${() => this.#pauseAfter((run) => run.step())}>Step</button>
          <button type="button" title="Run on unseen, as far as one frame allows" @click=${() => this.#pauseAfter((run) => run.advance(Infinity))}>Skip ahead</button>
          <button type="button" @click=${() => this.#restart()}>Restart</button>
        </div>
        ${control(this.#run.speed_control())}
      </div>
      ${blocks(this.#run.pictures())} ${blocks(this.#estimates)}`;
    render(view, this);
  }
}
