// <lab-part name>: one part of the page, as Rust builds it from the link and the answers that it asks for.
import { html, nothing, render, type TemplateResult } from "lit-html";
import { type Ask, Inquiry } from "../asking/inquiry.ts";
import { type Block, messageOf, page_first_part, type Rendered } from "../engine.ts";
import { ifLoaded, load } from "../modules.ts";
import * as state from "../state.ts";
import { blocks } from "./blocks.ts";

/** While answers come in one by one, the part is built again this often. */
const REFILL_MS = 250;

export function progressBar(share: number, cancel: () => void, doing = "Working"): TemplateResult {
  return html`<div class="working">
    <label>${doing}… <progress value=${share > 0 ? share : nothing}></progress></label>
    <button type="button" @click=${cancel}>Cancel</button>
  </div>`;
}

export class Part extends HTMLElement {
  #link = "";
  #blocks: Block[] = [];
  #stoppedBecause = "";
  #refill: number | undefined;
  #unsubscribe = (): void => {};
  readonly #inquiry = new Inquiry({
    answered: (isLast) => {
      if (isLast) this.#build(false);
      else this.#refill ??= window.setTimeout(() => this.#build(false), REFILL_MS);
    },
    // Only the bar moves: laying the blocks out again would compare every chart up to a hundred times.
    progressed: (share) => this.#bar()?.setAttribute("value", `${share}`),
    failed: (message) => this.#stop(`${message}.`),
  });

  connectedCallback(): void {
    this.#unsubscribe = state.subscribe(() => this.#follow());
    this.#follow();
  }

  disconnectedCallback(): void {
    this.#unsubscribe();
    this.#halt();
    this.#link = "";
  }

  get #name(): string {
    return this.getAttribute("name") ?? "";
  }

  #follow(): void {
    // The search for the best policy can mend inputs that do not fit together, so it gets them as they are.
    const link = this.#name === "best" || this.#name === "share" ? state.link : state.shell.shown;
    if (link === this.#link || !this.isConnected) return;
    this.#link = link;
    this.#stoppedBecause = "";
    this.#build(true);
  }

  #build(isNewLink: boolean): void {
    clearTimeout(this.#refill);
    this.#refill = undefined;
    const build = (ask: Ask): Rendered | undefined =>
      page_first_part(this.#name, this.#link, ask) ?? ifLoaded("views")?.part(this.#name, this.#link, ask);
    const part = this.#inquiry.consult(build, isNewLink);
    if (!part) {
      this.#show(true, true);
      load("views").then(
        () => this.isConnected && !this.#stoppedBecause && this.#build(true),
        (error) => this.#stop(`${messageOf(error)}.`),
      );
    } else if (isNewLink || !part.is_waiting) {
      // The last good picture stays under the new controls.
      this.#blocks = part.is_waiting ? [...part.blocks, ...this.#blocks.slice(part.blocks.length)] : part.blocks;
      this.#show(this.#inquiry.isWaiting, part.is_waiting);
      if (isNewLink) this.#bar()?.removeAttribute("value");
    }
  }

  #bar(): Element | null {
    return this.querySelector(":scope > .working progress");
  }

  #halt(): void {
    clearTimeout(this.#refill);
    this.#refill = undefined;
    this.#inquiry.cancel();
  }

  #stop(reason: string): void {
    this.#halt();
    this.#stoppedBecause = reason;
    this.#show(false, false);
  }

  #show(isBusy: boolean, isOutdated: boolean): void {
    this.ariaBusy = String(isBusy);
    this.classList.toggle("outdated", isOutdated);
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
