// Buttons, menus, boxes and sliders, for the form and the views alike.
import { html, noChange, nothing, type TemplateResult } from "lit-html";
import { Directive, directive, type ElementPart, type PropertyPart } from "lit-html/directive.js";
import { live } from "lit-html/directives/live.js";
import { type Choice, type Control, type Problem, type Slider, sentence } from "../engine.ts";
import { act, pair } from "../state.ts";

export const textOf = (event: Event): string => (event.target as HTMLInputElement).value;

/** A box's text, left alone while someone is typing in it. */
export const unlessTyping = directive(
  class extends Directive {
    render(text: string): string {
      return text;
    }
    override update({ element }: PropertyPart, [text]: [string]): typeof noChange {
      const box = element as HTMLInputElement;
      if (box !== document.activeElement && box.value !== text) box.value = text;
      return noChange;
    }
  },
);

let draggedSlider: EventTarget | null = null;
addEventListener("pointerdown", (event) => (draggedSlider = event.target), true);
for (const end of ["pointerup", "pointercancel"]) addEventListener(end, () => (draggedSlider = null), true);

/** A slider's range and value. The range never changes under the hand. */
export const sliding = directive(
  class extends Directive {
    render(_slider: Slider): typeof nothing {
      return nothing;
    }
    override update({ element }: ElementPart, [{ min, max, step, value }]: [Slider]): typeof nothing {
      const input = element as HTMLInputElement;
      const isInside = value > Number(input.min) && value < Number(input.max);
      if (input !== draggedSlider && !(input === document.activeElement && isInside)) {
        // Even an unchanged value would make the browser lay the slider out again.
        if (`${input.min} ${input.max} ${input.step}` !== `${min} ${max} ${step}`)
          Object.assign(input, { min, max, step });
      }
      if (input.valueAsNumber !== value) input.valueAsNumber = value;
      return nothing;
    }
  },
);

/** "C_h" with its subscript set as one. */
export function symbol(text: string): TemplateResult {
  const [base, subscript] = text.split("_");
  return html`<span class="symbol">${base}${subscript && html`<sub>${subscript}</sub>`}</span>`;
}

export function button(choice: Choice): TemplateResult {
  return html`<button type="button" aria-pressed=${choice.is_on ?? nothing} @click=${() => act(choice.action)}>${choice.label}</button>`;
}

/** A problem's cause, and a button for each cure. */
export function problemNote(problem: Problem, id: string | typeof nothing = nothing): TemplateResult {
  const cures = problem.cures.map(({ label, field, value }) =>
    button({ label, action: pair(field, value), is_on: null }),
  );

  return html`<div class="problem" role="alert" id=${id}><span>${sentence(problem)}</span> ${cures}</div>`;
}

export function options(choices: Choice[]): TemplateResult[] {
  const valueIn = (action: string): string => [...new URLSearchParams(action).values()][0] ?? "";
  return choices.map(
    ({ label, action, is_on }) =>
      html`<option value=${valueIn(action)} .selected=${live(Boolean(is_on))}>${label}</option>`,
  );
}

export function choosing(choices: Choice[]): (event: Event) => void {
  return (event) => act(choices[(event.target as HTMLSelectElement).selectedIndex]?.action ?? "");
}

function textControl({
  name,
  label,
  value,
  placeholder,
  entry,
  is_number,
  problem,
  resets,
}: Extract<Control, { kind: "text" }>): TemplateResult {
  const send = (event: Event): void => act(`${pair(name, textOf(event))}&${resets}`, name);
  const box =
    entry === "long"
      ? html`<textarea name=${name} rows="3" placeholder=${placeholder} .value=${unlessTyping(value)} @input=${send}></textarea>`
      : html`<input name=${name} inputmode=${is_number ? "decimal" : "text"} autocomplete="off" placeholder=${placeholder} aria-invalid=${Boolean(problem)}
          .value=${unlessTyping(value)} @input=${entry === "live" ? send : nothing} @change=${send} />`;
  return html`<label class="control ${entry}"><span>${label}</span>${box}</label>${problem ? problemNote(problem) : nothing}`;
}

export function control(item: Control): TemplateResult {
  switch (item.kind) {
    case "buttons":
      return html`<div class="control" role="group" aria-label=${item.label || nothing}>
        ${item.label && html`<span>${item.label}</span>`}
        <div class=${item.choices[0]?.is_on === null ? "buttons" : "buttons switch"}>${item.choices.map(button)}</div>
      </div>`;
    case "select":
      return html`<label class="control"><span>${item.label}</span>
        <select name=${item.name} @change=${choosing(item.choices)}>${options(item.choices)}</select></label>`;
    case "check":
      return html`<label class="control check">
        <input type="checkbox" .checked=${live(Boolean(item.choice.is_on))} @change=${() => act(item.choice.action)} />${item.choice.label}</label>`;
    case "text":
      return textControl(item);
    case "slider":
      return html`<label class="control slider"><span>${item.label}: <b>${item.shown}</b></span>
        <input type="range" aria-label=${item.label} aria-valuetext=${item.shown} ${sliding(item.slider)}
          @input=${(event: Event) => act(pair(item.name, textOf(event)), item.name)} /></label>`;
  }
}
