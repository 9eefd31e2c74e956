// A lesson's stage: the page with nothing else on it.
import { html, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import * as state from "../state.ts";
import { APP_NAME } from "./header.ts";

const STEP_OF_KEY = new Map([
  ["ArrowRight", "next"],
  ["PageDown", "next"],
  ["ArrowLeft", "back"],
  ["PageUp", "back"],
]);

export function stage(notices: TemplateResult): TemplateResult {
  return html`<main class="lesson"><h1 class="unseen">${APP_NAME}</h1>${notices}
    ${keyed(state.shell.lesson, html`<lab-part name="lesson"></lab-part>`)}</main>`;
}

/** Clickers send these keys. A slider or a chart that has the focus keeps the arrows for itself. */
export function stepByKey(event: KeyboardEvent): void {
  const step = STEP_OF_KEY.get(event.key);
  const isTaken =
    event.key.startsWith("Arrow") && event.target instanceof Element && event.target.matches("input, canvas");
  if (!state.shell.lesson || !step || isTaken || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  document.querySelector<HTMLElement>(`.steps .${step}`)?.click();
}
