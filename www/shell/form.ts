// The inputs. Their names, limits and help all come from the table of fields in Rust.
import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { repeat } from "lit-html/directives/repeat.js";
import { choosing, options, problemNote, sliding, symbol, textOf, unlessTyping } from "../blocks/controls.ts";
import type { Input, InputGroup } from "../engine.ts";
import * as state from "../state.ts";
import { icon } from "./icons.ts";

function box(input: Input, isInvalid: boolean, hasNote: boolean): TemplateResult {
  const { name, key, choices, is_locked } = input;
  const [id, described, [first]] = [`field-${name}`, `help-${name}${hasNote ? ` problem-${name}` : ""}`, choices];
  if (choices.length > 1) {
    return html`<select id=${id} name=${name} aria-describedby=${described} ?disabled=${is_locked} @change=${choosing(choices)}>${options(choices)}</select>`;
  }
  if (first) {
    return html`<input type="checkbox" id=${id} name=${name} aria-describedby=${described} ?disabled=${is_locked}
      .checked=${live(Boolean(first.is_on))} @change=${() => state.act(first.action)} />`;
  }
  return html`<input id=${id} name=${name} class=${input.slider ? "number" : "words"} inputmode=${input.slider ? "decimal" : "text"} autocomplete="off" spellcheck="false" dir="auto"
    aria-describedby=${described} aria-invalid=${isInvalid} ?disabled=${is_locked}
    .value=${unlessTyping(state.refused.get(name)?.text ?? input.text)}
    @input=${(event: InputEvent) => state.type(name, key, textOf(event), event.data !== textOf(event))} @blur=${state.endText} />`;
}

function field(input: Input): TemplateResult {
  const { name, key, label, slider, hold, as_time, thumbnail, is_locked } = input;
  const [refusal, misfit] = [state.refused.get(name)?.problem, state.shell.problem];
  const isInvalid = Boolean(refusal) || misfit?.field === name;
  // Under the field in use, since a note that opened above it would push it from under the hand.
  const problem = refusal ?? ((state.edit?.name ?? misfit?.field) === name ? misfit : null);
  return html`<div class="field">
    <label for="field-${name}">${label} ${input.symbol && symbol(input.symbol)}</label>
    ${hold ? html`<button type="button" class="quiet hold" aria-pressed=${Boolean(hold.is_on)} aria-label=${hold.label} title=${hold.label} @click=${() => state.act(hold.action)}>${icon(hold.is_on ? "locked" : "open")}</button>` : nothing}
    ${thumbnail ? html`<lab-figure class="thumbnail" data-figure=${name} .figure=${thumbnail}></lab-figure>` : nothing}
    ${box(input, isInvalid, Boolean(problem))}
    ${
      slider
        ? html`<div class="slide">
      <input type="range" aria-label="${label} slider" ?disabled=${is_locked} ${sliding(slider)} @input=${(event: Event) => state.type(name, key, textOf(event))} />
      ${input.unit && html`<span class="unit">${input.unit}</span>`}</div>`
        : nothing
    }
    <p class="help" id="help-${name}">${input.help}
      ${as_time ? html`<button type="button" class="link" aria-label="${label} ${as_time.label}" @click=${() => state.act(as_time.action)}>${as_time.label}</button>` : nothing}</p>
    ${problem ? problemNote(problem, `problem-${name}`) : nothing}
  </div>`;
}

/** Groups that have been open once. Going back to the paper's model must not fold one under the hand. */
const opened = new Set<string>();

function group({ title, is_folded, inputs, parts }: InputGroup): TemplateResult {
  if (!is_folded) opened.add(title);
  return html`<details ?open=${opened.has(title)}><summary>${title}</summary>${repeat(inputs, (input) => input.name, field)}${repeat(parts, (part) => part.title, group)}</details>`;
}

export function form(): TemplateResult {
  const { edited, groups } = state.shell;
  const heading = html`<div class="title-bar edited"><h2>${edited}</h2>
    <button type="button" class="link" @click=${() => state.act("edit=")}>All inputs</button></div>`;
  return html`${edited ? heading : nothing}${repeat(groups, (item) => item.title, group)}`;
}
