// <lab-table>: a real table, with its exports.
import { html, nothing, render, type TemplateResult } from "lit-html";
import { hasDecimalComma } from "../decimal.ts";
import { type Cell, Sheet, type Table } from "../engine.ts";
import { copy, download, withFiles } from "../files.ts";
import { act } from "../state.ts";
import { symbol } from "./controls.ts";
import { Pacer } from "./pacer.ts";

const ROWS_AT_A_TIME = 150;
const MOST_PRINTED = 1000;

export interface TableContent {
  table: Table;
  /** The whole table, if `table` is only its corner. */
  sheet?: () => Sheet;
  /** How many rows that has, if they can all be shown. */
  row_count?: number;
}

function cell({ text, is_symbol, is_strong, action }: Cell, index: number, isNumeric: boolean): TemplateResult {
  const shown = is_symbol ? symbol(text) : text;
  const content = action
    ? html`<button type="button" class="link" title=${action.includes("focus=") ? "Show the formula" : nothing} @click=${() => act(action)}>${shown}</button>`
    : shown;
  const classes = `${isNumeric ? "number" : ""} ${is_strong ? "strong" : ""}`;
  return index === 0 && text
    ? html`<th scope="row" class=${classes}>${content}</th>`
    : html`<td class=${classes}>${content}</td>`;
}

export class TableView extends HTMLElement {
  readonly #pacer = new Pacer();
  #content: TableContent | undefined;
  #rowsShown = ROWS_AT_A_TIME;
  #copyLabel = "Copy";

  set content(content: TableContent) {
    this.#content = content;
    this.#pacer.run(() => this.#render());
  }

  connectedCallback(): void {
    this.#pacer.watcher.observe(this);
    addEventListener("beforeprint", this.#showAll);
  }

  disconnectedCallback(): void {
    this.#pacer.watcher.disconnect();
    removeEventListener("beforeprint", this.#showAll);
  }

  /** Paper has no button for more. */
  readonly #showAll = (): void => {
    this.#rowsShown = Math.max(this.#rowsShown, MOST_PRINTED);
    this.#render();
  };

  #export<Result>(write: (sheet: Sheet) => Result): Result {
    const { sheet: make, table = { title: "", columns: [], rows: [] } } = this.#content ?? {};
    const sheet = make?.() ?? Sheet.of(table);
    const result = write(sheet);
    sheet.free();
    return result;
  }

  async #copy(): Promise<void> {
    const say = (label: string): void => {
      this.#copyLabel = label;
      this.#render();
    };
    say((await copy(this.#export((sheet) => sheet.tsv(hasDecimalComma())))) ? "Copied" : "The browser refused");
    setTimeout(say, 2000, "Copy");
  }

  #showMore(): void {
    this.#rowsShown *= 4;
    this.#render();
  }

  #render(): void {
    if (!this.#content) return;
    const { table, row_count } = this.#content;
    const { title, columns } = table;
    const wantsMore = row_count !== undefined && this.#rowsShown > ROWS_AT_A_TIME;
    const { rows } = wantsMore ? this.#export((sheet) => sheet.corner(this.#rowsShown, columns.length)) : table;
    const count = row_count ?? rows.length;
    const isNumeric = columns.map((_, column) => rows.some((row) => typeof row[column]?.value === "number"));
    const header = (text: string, column: number): TemplateResult =>
      text ? html`<th scope="col" class=${isNumeric[column] ? "number" : ""}>${text}</th>` : html`<td></td>`;
    const saveCsv = (): void =>
      download(
        title,
        "csv",
        this.#export((sheet) => sheet.csv(hasDecimalComma())),
      );
    const saveLatex = (): void =>
      withFiles((files) =>
        download(
          title,
          "tex",
          this.#export((sheet) => files.latex(sheet.bytes())),
        ),
      );
    const more = html`<button type="button" @click=${() => this.#showMore()}>Show more of the ${count} rows</button>`;
    const view = html`<div class="title-bar">
        <b class="title">${title}</b>
        <span class="tools">
          <button type="button" aria-live="polite" title="Copy, to paste into a spreadsheet" @click=${() => this.#copy()}>${this.#copyLabel}</button>
          <button type="button" title="Download as CSV" @click=${saveCsv}>CSV</button>
          <button type="button" title="Download as LaTeX" @click=${saveLatex}>LaTeX</button>
        </span>
      </div>
      <div class=${rows.length > 30 ? "scroller long" : "scroller"} tabindex="0" role="group" aria-label=${title}>
        <table aria-label=${title}>
          <thead><tr>${columns.map(header)}</tr></thead>
          <tbody>${rows.slice(0, this.#rowsShown).map((row) => html`<tr>${row.map((item, index) => cell(item, index, isNumeric[index] ?? false))}</tr>`)}</tbody>
        </table>
      </div>
      ${count > Math.min(rows.length, this.#rowsShown) ? more : nothing}`;
    render(view, this);
  }
}
