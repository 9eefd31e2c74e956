// <lab-formula>: TeX set as MathML. The converter loads when the first formula is shown.
import { html, render } from "lit-html";
import type { Block } from "../engine.ts";
import * as state from "../state.ts";

type Formula = Extract<Block, { kind: "formula" }>;

let converter: typeof import("temml").default | undefined;

export class FormulaView extends HTMLElement {
  #formula: Formula | undefined;
  #wasInFocus = false;

  set formula(formula: Formula) {
    const isSame = this.#formula?.label === formula.label && this.#formula.tex.join() === formula.tex.join();
    this.#formula = formula;
    if (!isSame) void this.#typeset();
  }

  async #typeset(): Promise<void> {
    converter ??= await import("temml").then(
      (module) => module.default,
      () => undefined,
    );
    const pieces = (this.#formula?.tex ?? []).map((tex) => {
      const piece = document.createElement("span");
      if (converter) converter.render(`\\displaystyle ${tex}`, piece, { wrap: "none" });
      else piece.textContent = tex;
      return piece;
    });
    render(html`<span class="name">${this.#formula?.label}</span><div class="pieces" tabindex="0" role="group" aria-label=${this.#formula?.label}>${pieces}</div>`, this);
    const isInFocus = new URLSearchParams(state.link).get("focus") === this.#formula?.anchor;
    this.classList.toggle("in-focus", isInFocus);
    if (isInFocus && !this.#wasInFocus) requestAnimationFrame(() => this.#reveal());
    this.#wasInFocus = isInFocus;
  }

  #reveal(): void {
    this.scrollIntoView({ block: "center" });
    // Only when the link that led here has gone: never from a control that is in use.
    if (document.activeElement === document.body) this.querySelector<HTMLElement>(".pieces")?.focus({ preventScroll: true });
  }
}
