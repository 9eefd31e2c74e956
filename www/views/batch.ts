// Batch: the best policy for each row of a spreadsheet. The rows stay in this tab and not in the link.
import { html, nothing, render, type TemplateResult } from "lit-html";
import type { BatchResult } from "../../target/bindings/files.js";
import type { Reply } from "../asking/tasks.ts";
import { runTask } from "../asking/workers.ts";
import { textOf } from "../blocks/controls.ts";
import { progressBar } from "../blocks/part.ts";
import { hasDecimalComma } from "../decimal.ts";
import { page_code_pages, sentence } from "../engine.ts";
import { bytesOf, download, pickedFile, withFiles } from "../files.ts";
import { ifLoaded } from "../modules.ts";
import * as state from "../state.ts";

/** One element for the whole visit, so that results outlast a look at another view. */
export const batchView = Object.assign(document.createElement("div"), { className: "contents" });

let source: { name: string; bytes: Uint8Array } | undefined;
let codePage = "";
let status: Reply<BatchResult> | undefined;

let solvedUnder = "";
let stop = (): void => {};

function solve(): void {
  if (!source) return;
  stop();
  solvedUnder = state.link;
  stop = runTask("batch", { bytes: source.bytes, codePage, link: state.link }, show);
  show({ progress: 0 });
}

/** Solves the rows again if their constraints or base values have changed. */
export function followBatchTask(): void {
  if (state.shell.view !== "batch" || state.link === solvedUnder) return;
  if (!ifLoaded("files")?.is_same_batch_task(state.link, solvedUnder)) solve();
}

export async function openBatchFile(file: File): Promise<void> {
  source = { name: file.name, bytes: await bytesOf(file) };
  solve();
}

function paste(text: string): void {
  source = text.trim() ? { name: "the pasted cells", bytes: new TextEncoder().encode(text) } : undefined;
  if (source) solve();
  else cancel();
}

function cancel(): void {
  stop();
  show(undefined);
}

function results(): TemplateResult | typeof nothing {
  if (!status || "draft" in status) return nothing;
  if ("progress" in status) return progressBar(status.progress, cancel);
  if ("failure" in status)
    return html`<div class="problem" role="alert">${sentence({ message: status.failure })}</div>`;
  const { table, notices, errors } = status.output;
  const failed = errors.length > 0 ? ` ${errors.length} could not be solved:` : "";
  return html`<p role="status">Solved ${table.rows.length - errors.length} of ${table.rows.length} rows from ${source?.name}.${failed}</p>
    ${errors.slice(0, 5).map((text) => html`<p class="warning">${text}.</p>`)}
    ${errors.length > 5 ? html`<p class="muted">The table's last column has the others.</p>` : nothing}
    ${notices.map((text) => html`<p class="warning">${text}</p>`)}
    <lab-table class="wide" .content=${{ table }}></lab-table>`;
}

function show(next: typeof status): void {
  status = next;
  const open = (event: Event): void => {
    const file = pickedFile(event);
    if (file) void openBatchFile(file);
  };
  const recode = (event: Event): void => {
    codePage = textOf(event);
    solve();
  };
  const view = html`<div class="controls">
      <label class="button primary">Open a CSV file<input type="file" class="unseen" accept=".csv,.tsv,.txt,text/*" @change=${open} /></label>
      <button type="button" @click=${() => withFiles((files) => download("rsqip template", "csv", files.batch_template(hasDecimalComma())))}>Download a template</button>
      <label class="control"><span>Encoding of an older file</span>
        <select @change=${recode}>${page_code_pages().map(([value, label]) => html`<option value=${value}>${label}</option>`)}</select></label>
      <label class="control long"><span>Or paste cells from a spreadsheet, header included</span>
        <textarea name="rows" rows="5" wrap="off" placeholder=${"title\tarrival_rate\tholding_cost\nBolts\t40\t8"} @input=${(event: Event) => paste(textOf(event))}></textarea></label>
    </div>
    ${results()}`;
  render(view, batchView);
}

/** Needs the first module. */
export const startBatch = (): void => show(undefined);
