// The bar along the top.
import { html, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { toggleTheme } from "../appearance.ts";
import { chooseDecimalMark, hasDecimalComma } from "../decimal.ts";
import { type MenuItem, page_examples, page_scenario_file } from "../engine.ts";
import { download } from "../files.ts";
import * as state from "../state.ts";
import { closeDialog, openDialog } from "./dialogs.ts";
import { iconButton } from "./icons.ts";
import { openLibrary } from "./library.ts";
import { share } from "./share.ts";

export const APP_NAME = "Queueing–Inventory Lab";

let examples: MenuItem[] | undefined;
/** There the menu is too short for a name, which the view's heading gives. */
const isNarrow = matchMedia("(max-width: 760px)");

function loadExample(event: Event): void {
  const menu = event.target as HTMLSelectElement;
  const example = examples?.[menu.selectedIndex - 1];
  if (example) state.act(example.action);
}

function exportChoices(): TemplateResult {
  const saveScenario = (): void => download(state.shell.title, "json", page_scenario_file(state.link));
  const openReport = (): void => {
    closeDialog();
    state.act("view=report&paper=");
  };
  const mark = (sign: "." | ",", label: string): TemplateResult => {
    const choose = (): void => {
      chooseDecimalMark(sign);
      state.refresh();
    };
    return html`<button type="button" aria-pressed=${hasDecimalComma() === (sign === ",")} @click=${choose}>${label}</button>`;
  };
  return html`<div class="tiles">
      <button type="button" @click=${openReport}><b>One-page report</b> <span>To print or save as PDF, with its link.</span></button>
      <button type="button" @click=${saveScenario}><b>Scenario as JSON</b> <span>To open here, or on the command line.</span></button>
    </div>
    <p>Every chart has Data, SVG and PNG beside its title, and every table has Copy, CSV and LaTeX.</p>
    <div class="controls"><div class="control" role="group" aria-label="My spreadsheet writes">
      <span>For Copy and CSV: my spreadsheet writes</span>
      <div class="buttons switch">${mark(".", "2703.78")}${mark(",", "2703,78")}</div>
    </div></div>`;
}

export function header(): TemplateResult {
  examples ??= page_examples();
  const chosen = isNarrow.matches ? undefined : examples[state.shell.example ?? -1];
  const option = (item: MenuItem): TemplateResult =>
    html`<option .selected=${live(item === chosen)}>${item.label}</option>`;
  const group = (name: string): TemplateResult =>
    html`<optgroup label=${name}>${examples?.filter((item) => item.group === name).map(option)}</optgroup>`;
  return html`<header>
    <h1>${APP_NAME}</h1>
    <select aria-label="Models and examples" @change=${loadExample}>
      <option disabled .selected=${live(!chosen)}>Models</option>
      ${[...new Set(examples.map((item) => item.group))].map(group)}
    </select>
    <div class="history">
      ${iconButton("undo", "Undo", state.undo, state.canUndo())} ${iconButton("redo", "Redo", state.redo, state.canRedo())}
      ${iconButton("theme", "Switch between light and dark", toggleTheme)}
    </div>
    <div class="buttons">
      <button type="button" class="quiet" @click=${openLibrary}>Scenarios</button>
      <button type="button" class="quiet" @click=${() => state.act(state.shell.compare)}>Compare</button>
      <button type="button" class="quiet" @click=${() => openDialog("Export", exportChoices)}>Export</button>
      <button type="button" class="primary" @click=${share}>Share</button>
    </div>
  </header>`;
}
