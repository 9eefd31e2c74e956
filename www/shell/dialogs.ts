// The one modal dialog, and which content it shows.
import { html, nothing, type TemplateResult } from "lit-html";
import { refresh } from "../state.ts";
import { iconButton } from "./icons.ts";

let shown: { title: string; content: () => TemplateResult } | undefined;

const element = (): HTMLDialogElement | null => document.querySelector("dialog");

export function openDialog(title: string, content: () => TemplateResult): void {
  shown = { title, content };
  refresh();
  element()?.showModal();
}

export function closeDialog(): void {
  element()?.close();
}

export function dialog(): TemplateResult {
  const forget = (): void => {
    if (element()?.open) return;
    shown = undefined;
    refresh();
  };
  const closeFromBackdrop = (event: Event): void => {
    if (event.target === element()) closeDialog();
  };
  return html`<dialog aria-label=${shown?.title ?? nothing} @close=${forget} @pointerdown=${closeFromBackdrop}>${
    shown &&
    html`<div class="blocks">
      <div class="title-bar"><h2>${shown.title}</h2>${iconButton("close", "Close", closeDialog)}</div>
      ${shown.content()}
    </div>`
  }</dialog>`;
}
