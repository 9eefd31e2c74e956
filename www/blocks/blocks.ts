// Lays out the blocks that Rust makes. All text goes in as text.
import { html, nothing, type TemplateResult } from "lit-html";
import { repeat } from "lit-html/directives/repeat.js";
import { type Block, Sheet } from "../engine.ts";
import { act } from "../state.ts";
import { control, problemNote, symbol } from "./controls.ts";
import { shop } from "./shop.ts";

/** The parts that the page supplies itself. Any other is computed by Rust. */
export const pageParts = new Map<string, () => TemplateResult>();

function block(item: Block): TemplateResult {
  switch (item.kind) {
    case "heading":
      return html`<h2>${item.text}</h2>`;
    case "text":
      return html`<p class=${item.tone}>${item.text}</p>`;
    case "symbols":
      return html`<p class="muted">${item.text.split(/(\S_\w+)/).map((piece, index) => (index % 2 ? symbol(piece) : piece))}</p>`;
    case "list":
      return html`<ul>${item.items.map((text) => html`<li>${text}</li>`)}</ul>`;
    case "stat":
      return html`<label class="stat ${item.name}"><output name=${item.name} aria-live=${item.name === "total" ? "polite" : "off"}>${item.value}</output> ${item.label}</label>`;
    case "figure":
      return html`<lab-figure class=${item.figure.is_wide ? "wide" : ""} data-figure=${item.figure.id} .figure=${item.figure}></lab-figure>`;
    case "table":
      return html`<lab-table class=${item.is_wide ? "wide" : ""} .content=${item}></lab-table>`;
    case "long_table":
      return html`<lab-table class="wide" .content=${{ ...item, sheet: () => Sheet.from_bytes(item.whole) }}></lab-table>`;
    case "controls":
      return html`<div class="controls">${item.controls.map(control)}</div>`;
    case "formula":
      return html`<lab-formula data-anchor=${item.anchor} .formula=${item}></lab-formula>`;
    case "fold":
      return html`<details class="fold"><summary>${item.summary}</summary><div class="blocks">${blocks(item.blocks)}</div></details>`;
    case "card":
      return html`<section class="card blocks">${blocks(item.blocks)}</section>`;
    case "group":
      return html`<div class="blocks group ${item.name}">${blocks(item.blocks)}</div>`;
    case "steps":
      return html`<nav class="steps" aria-label="Steps">
        <button type="button" class="back" ?disabled=${!item.back} @click=${() => act(item.back?.action ?? "")}>Back</button>
        <span class="muted" role="status">${item.place}</span>
        <button type="button" class="next primary" @click=${() => act(item.next.action)}>${item.next.label}</button>
      </nav>`;
    case "shop":
      return shop(item.parts);
    case "tiles":
      return html`<div class="tiles">${item.tiles.map(
        (tile) =>
          html`<button type="button" @click=${() => act(tile.action)}><b>${tile.label}</b> <span>${tile.detail}</span></button>`,
      )}</div>`;
    case "problem":
      return problemNote(item.problem);
    case "part":
      return pageParts.get(item.name)?.() ?? html`<lab-part name=${item.name}></lab-part>`;
  }
}

function nameOf(item: Block): string {
  if (item.kind === "figure") return item.figure.id;
  if (item.kind === "fold") return item.summary.split(": ")[0] ?? "";
  return item.kind === "part" || item.kind === "group" ? item.name : "";
}

/** Blocks keep their elements when others come and go, so focus and open folds stay. */
export function blocks(items: Block[]): unknown {
  const seen = new Map<string, number>();
  const keys = items.map((item) => {
    const name = `${item.kind} ${nameOf(item)}`;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return `${name} ${seen.get(name)}`;
  });
  return items.length > 0 ? repeat(items, (_, index) => keys[index], block) : nothing;
}
