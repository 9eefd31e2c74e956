// The page's frame: header, inputs, answer strip, tabs and the open view.
import { html, nothing, render, type TemplateResult } from "lit-html";
import { keyed } from "lit-html/directives/keyed.js";
import { addressOf } from "../address.ts";
import { startAppearance } from "../appearance.ts";
import { pageParts } from "../blocks/blocks.ts";
import { problemNote } from "../blocks/controls.ts";
import { FigureView } from "../blocks/figure.ts";
import { FormulaView } from "../blocks/formula.ts";
import { Part } from "../blocks/part.ts";
import { TableView } from "../blocks/table.ts";
import { type Choice, page_act } from "../engine.ts";
import { whenDownloadsMayFail } from "../files.ts";
import { workOffline } from "../offline/register.ts";
import { recordsView, withRecords } from "../records/place.ts";
import * as state from "../state.ts";
import { bankButtons } from "../views/banks.ts";
import { batchView, followBatchTask, startBatch } from "../views/batch.ts";
import { startHomework } from "../views/homework.ts";
import { Live } from "../views/live.ts";
import { offerFile, printPage } from "./blocked.ts";
import { dialog } from "./dialogs.ts";
import { form } from "./form.ts";
import { APP_NAME, header } from "./header.ts";
import { iconButton } from "./icons.ts";
import { openFiles } from "./library.ts";
import { qrCode, share } from "./share.ts";
import { stage, stepByKey } from "./stage.ts";

/** On a narrow screen the inputs can be docked over the lower half, so a chart stays in sight. */
let isDocked = false;
let lastPlace = "";
let lastEdited = "";
/** After a slow start the answer is drawn alone, since laying out the form and the view takes several times as long. */
const SLOW_START_MS = 1500;
let isAnswerAlone = false;

function tab({ label, action, is_on }: Choice): TemplateResult {
  return html`<button type="button" aria-current=${is_on ? "page" : nothing} @click=${() => state.act(action)}>${label}</button>`;
}

function notice(item: state.Notice): TemplateResult {
  return html`<div class="notice"><span>${item.text}</span>
    ${item.button && html`<button type="button" @click=${item.button.run}>${item.button.label}</button>`}
    ${iconButton("close", "Dismiss", () => state.dismiss(item))}</div>`;
}

function footer(): TemplateResult {
  const whole = state.shell.is_embedded && addressOf(page_act(state.link, "embed=").link);
  return html`<footer>
    ${whole ? html`<a href=${whole} target="_blank">Open the full lab</a> · <button type="button" class="link" @click=${share}>Share</button> ·` : nothing}
    The model is by Aghsami, Samimi and Aghaie (2021), <a href="https://doi.org/10.22059/aie.2021.332961.1812" target="_blank">doi:10.22059/aie.2021.332961.1812</a>,
    CC BY. All of it runs in your browser. <a href="licenses.txt" target="_blank">Licences</a>
  </footer>`;
}

/** Where the reader is. Results of one place must not linger in the next. */
function place(): string {
  return [state.shell.view, state.shell.lesson, new URLSearchParams(state.link).get("page")].join();
}

function page(): TemplateResult {
  const { title, source, note, view, tabs, problem } = state.shell;
  const trouble = [...state.refused.values()][0]?.problem ?? problem;
  const notices = html`<div class="notices" role="status">${state.notices.map(notice)}</div>`;
  if (state.shell.lesson) return stage(notices);
  const toggleDock = (): void => {
    isDocked = !isDocked;
    state.refresh();
  };
  const focusOn = (id: string) => (): void => document.getElementById(id)?.focus();
  return html`<nav class="skip" aria-label="Shortcuts"><button type="button" @click=${focusOn("inputs")}>Skip to the inputs</button></nav>
    ${header()}
    <main class=${trouble ? "stale" : ""}>
      <div class="results"><div class="top">
        <section class="strip" aria-label="The answer">
          <div class="totals"><lab-part name="answer"></lab-part></div>
          <div class="best">${isAnswerAlone ? nothing : html`<lab-part name="best"></lab-part>`}</div>
        </section>
        ${trouble ? html`<div class="trouble"><b>The results are out of date.</b> ${problemNote(trouble)}</div>` : nothing}
        <nav class="tabs" aria-label="Views">${tabs.map(tab)}
          <button type="button" class="dock" aria-expanded=${isDocked} aria-controls="inputs" @click=${toggleDock}>Inputs</button></nav>
      </div>
      ${notices}
      <div class="blocks view ${view}">
        ${title && html`<h2 class="scenario"><bdi>${title}</bdi> <small>${source}</small></h2>`}
        ${note && html`<p class="note" dir="auto">${note}</p>`}
        ${isAnswerAlone ? html`<p aria-busy="true"></p>` : keyed(place(), html`${state.shell.shows_paper ? html`<lab-part name="paper"></lab-part>` : nothing}<lab-part name="view"></lab-part>`)}
      </div>
    </div>
    <section id="inputs" tabindex="-1" aria-label="Inputs" class=${isDocked ? "inputs docked" : "inputs"}>
      <div class="dock-bar"><b>Inputs</b><button type="button" @click=${toggleDock}>Hide</button></div>
      ${isAnswerAlone ? nothing : form()}
    </section></main>
    ${footer()} ${dialog()}`;
}

function show(): void {
  const { title, lesson, edited, is_embedded, is_projected } = state.shell;
  document.title = title ? `${title} · ${APP_NAME}` : APP_NAME;
  document.documentElement.classList.toggle("embedded", is_embedded);
  document.documentElement.classList.toggle("projected", is_projected);
  document.documentElement.classList.toggle("in-lesson", lesson !== "");
  document.documentElement.classList.toggle("apart", state.shell.is_apart);
  const isNewPart = edited !== lastEdited;
  if (isNewPart && edited) isDocked = true;
  lastEdited = edited;
  render(page(), document.body);
  if (isNewPart) document.getElementById("inputs")?.scrollTo(0, 0);
  if (place() !== lastPlace) {
    scrollTo(0, 0);
    const current = document.querySelector<HTMLElement>(".tabs [aria-current]");
    current?.parentElement?.scrollTo(current.offsetLeft - 100, 0);
  }
  lastPlace = place();
}

function reportAddress(): TemplateResult {
  const { picture, address, isShortened } = qrCode(state.shell.shown, true);
  return html`<div class="address">${picture}<p>This report, live${isShortened ? " (without its note)" : ""}: <a href=${address}>${address}</a></p></div>`;
}

function onKey(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (key === "escape") closeStripFolds(null);
  // A text box has an undo of its own.
  const isTyping = event.target instanceof Element && event.target.matches("textarea, input:not([type])");
  if (isTyping || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) state.redo();
  else state.undo();
}

function closeStripFolds(unlessInside: EventTarget | null): void {
  for (const fold of document.querySelectorAll<HTMLDetailsElement>(".strip details[open]")) {
    fold.open =
      unlessInside instanceof Element && (fold.contains(unlessInside) || unlessInside.closest(".inputs") !== null);
  }
}

function showTheRest(): void {
  isAnswerAlone = false;
  show();
}

export function startApp(): void {
  const elements = {
    "lab-part": Part,
    "lab-figure": FigureView,
    "lab-table": TableView,
    "lab-formula": FormulaView,
    "lab-live": Live,
  };
  for (const [name, element] of Object.entries(elements)) customElements.define(name, element);
  pageParts
    .set("live", () => html`<lab-live></lab-live>`)
    .set("live_tables", () => html`<div id="live-tables" class="contents"></div>`)
    .set("rows", () => html`${batchView}`)
    .set("records", () => {
      if (!recordsView.hasChildNodes()) withRecords((records) => records.prepare());
      return html`${recordsView}`;
    })
    .set("banks", bankButtons)
    .set("address", reportAddress)
    .set(
      "print",
      () => html`<div class="controls"><button type="button" @click=${printPage}>Print or save as PDF</button></div>`,
    );

  addEventListener("keydown", onKey);
  addEventListener("keydown", stepByKey, true);
  addEventListener("pointerdown", (event) => closeStripFolds(event.target));
  for (const type of ["dragover", "drop"] as const) {
    addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      if (type === "drop") void openFiles([...event.dataTransfer.files]);
    });
  }
  startAppearance();
  startBatch();
  whenDownloadsMayFail(offerFile);
  state.subscribe(show);
  state.subscribe(followBatchTask);
  startHomework();
  isAnswerAlone = performance.now() > SLOW_START_MS && !document.hidden;
  state.startState();
  // A task queued in a frame runs once the frame is drawn.
  if (isAnswerAlone) requestAnimationFrame(() => setTimeout(showTheRest, 1));
  workOffline();
}
