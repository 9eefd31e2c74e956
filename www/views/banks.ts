// Downloads of a set of exercises, for course systems.
import { html, type TemplateResult } from "lit-html";
import { call } from "../asking/calls.ts";
import type { Ask } from "../asking/inquiry.ts";
import { messageOf } from "../engine.ts";
import { download } from "../files.ts";
import { load } from "../modules.ts";
import * as state from "../state.ts";

/** An exercise's shop is solved in microseconds, so no worker is needed. */
const askNow: Ask = (name, args) => call({ name, args }, {});

async function save(format: "moodle" | "qti"): Promise<void> {
  const title = `exercises ${new URLSearchParams(state.link).get("set") ?? "paper"} ${format}`;
  try {
    const [views, files] = await Promise.all([load("views"), load("files")]);
    const bank = views.question_bank(state.link, askNow);
    if (format === "moodle") download(title, "xml", files.moodle(bank));
    else download(title, "zip", new Blob([files.qti(bank).slice()]));
  } catch (error) {
    state.notify(`${messageOf(error)}.`);
  }
}

export function bankButtons(): TemplateResult {
  return html`<div class="controls">
    <button type="button" @click=${() => save("moodle")}>Download for Moodle</button>
    <button type="button" @click=${() => save("qti")}>Download as QTI 1.2</button>
  </div>`;
}
