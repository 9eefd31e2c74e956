// <lab-part name>: one part of the page, computed at once if that fits a frame and in a worker if not.
import { html, nothing, render, type TemplateResult } from "lit-html";
import { type Block, page_leading_controls, page_part_now } from "../engine.ts";
import { Runner } from "../jobs.ts";
import * as state from "../state.ts";
import { blocks } from "./blocks.ts";

export function progressBar(share: number, cancel: () => void): TemplateResult {
  return html`<div class="working">
    <label>Working… <progress value=${share > 0 ? share : nothing}></progress></label>
    <button type="button" @click=${cancel}>Cancel</button>
  </div>`;
}

export class Part extends HTMLElement {
  #link = "";
  #blocks: Block[] = [];
  #stoppedBecause = "";
  #isHeavy = false;
  #unsubscribe = (): void => {};
  readonly #runner = new Runner("part", (reply) => {
    // Only the bar moves: laying the blocks out again would compare every chart up to a hundred times.
    if ("progress" in reply) this.#bar()?.setAttribute("value", `${reply.progress}`);
    else if ("failure" in reply) this.#stop(`${reply.failure}.`);
    else this.#finish(reply.output.blocks, reply.output.is_heavy);
  });

  connectedCallback(): void {
    this.#unsubscribe = state.subscribe(() => this.#follow());
    this.#follow();
  }

  disconnectedCallback(): void {
    this.#unsubscribe();
    this.#runner.cancel();
    this.#link = "";
  }

  #follow(): void {
    const name = this.getAttribute("name") ?? "";
    // The search for the best policy can mend inputs that do not fit together, so it gets them as they are.
    const link = name === "best" || name === "share" ? state.link : state.shell.shown;
    if (link === this.#link || !this.isConnected) return;
    this.#link = link;
    this.#stoppedBecause = "";
    // After a heavy result the next is likely heavy too, and trying it here would waste the frame.
    const ready = this.#isHeavy ? undefined : page_part_now(name, link);
    if (ready) {
      this.#runner.forget();
      this.#finish(ready, false);
    } else {
      const controls = page_leading_controls(name, link);
      this.#blocks = [...controls, ...this.#blocks.slice(controls.length)];
      this.#runner.run({ name, link });
      this.#show(true);
      this.#bar()?.removeAttribute("value");
    }
  }

  #bar(): Element | null {
    return this.querySelector(":scope > .working progress");
  }

  #finish(ready: Block[], isHeavy: boolean): void {
    this.#isHeavy = isHeavy;
    this.#blocks = ready;
    this.#show(false);
  }

  #stop(reason: string): void {
    this.#runner.cancel();
    this.#stoppedBecause = reason;
    this.#show(false);
  }

  #show(isBusy: boolean): void {
    this.ariaBusy = String(isBusy);
    this.classList.toggle("stopped", this.#stoppedBecause !== "");
    render(html`${this.#status(isBusy)}${blocks(this.#blocks)}`, this);
  }

  #status(isBusy: boolean): TemplateResult | typeof nothing {
    if (isBusy) return progressBar(0, () => this.#stop("Cancelled, so this is out of date."));
    const retry = (): void => {
      this.#link = "";
      this.#follow();
    };
    if (!this.#stoppedBecause) return nothing;
    return html`<div class="problem" role="status">${this.#stoppedBecause} <button type="button" @click=${retry}>Compute</button></div>`;
  }
}
