// The page's state: one link, its undo history, and typed text that could not go into it.
import { watchAddress, writeAddress } from "./address.ts";
import { type Change, type Problem, page_act, page_open, page_shell, type Shell, sentence } from "./engine.ts";

/** Changes to one control this close together are one step for Undo and Back. */
const GESTURE_MS = 1200;
const UNDO_STEPS = 200;

export interface Notice {
  text: string;
  button?: { label: string; run: () => void };
}

const listeners = new Set<() => void>();
const diverted = new Map<string, (action: string) => void>();
const past: string[] = [];
const future: string[] = [];
let gesture = { name: "", at: 0 };

export let link = "";
export let shell: Shell;
export let notices: Notice[] = [];
/** The field that was last changed by hand, and how things stood before. */
export let edit: { name: string; link: string; shown: string } | undefined;
/** Text that its field refused, by the field's name. */
export const refused = new Map<string, { text: string; problem: Problem }>();

export function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function refresh(): void {
  for (const listener of [...listeners]) listener();
}

export function notify(text: string, button?: Notice["button"]): void {
  notices = [...notices.filter((notice) => notice.text !== text), button ? { text, button } : { text }].slice(-4);
  refresh();
}

export function dismiss(notice: Notice): void {
  notices = notices.filter((other) => other !== notice);
  refresh();
}

export function pair(key: string, text: string): string {
  return new URLSearchParams({ [key]: text }).toString();
}

function moveTo(next: string): void {
  link = next;
  shell = page_shell(link, edit?.shown ?? shell?.shown ?? "");
}

function remember(): void {
  if (past.push(link) > UNDO_STEPS) past.shift();
  future.length = 0;
}

function commit(change: Change, control: string): void {
  if (change.link !== link) {
    const isNewStep = !control || control !== gesture.name || performance.now() - gesture.at > GESTURE_MS;
    gesture = { name: control, at: performance.now() };
    if (isNewStep) {
      remember();
      notices = notices.filter((notice) => notice.button);
    }
    moveTo(change.link);
    writeAddress(link, isNewStep);
  }
  for (const text of change.notices) notify(text);
  refresh();
}

/** Applies the pairs of a link. `control` names the slider or box that is sending a run of them. */
export function act(action: string, control = ""): void {
  const taker = [...diverted].find(([prefix]) => action.startsWith(prefix));
  if (taker) taker[1](action);
  else actOnLink(action, control);
}

/** Adds pairs to the link as part of the step that led to it. */
export function amend(action: string): void {
  moveTo(page_act(link, action).link);
  writeAddress(link, false);
  refresh();
}

/** Gives the actions that start with `prefix` to a view whose state must stay out of the link. */
export function divert(prefix: string, take: (action: string) => void): void {
  diverted.set(prefix, take);
}

function actOnLink(action: string, control: string): void {
  edit = undefined;
  if (action.startsWith("#")) refused.clear();
  for (const key of new URLSearchParams(action).keys()) refused.delete(key.split(".").pop() ?? key);
  const change = page_act(link, action);
  commit(change, control);
  for (const problem of change.problems) notify(sentence(problem));
}

/**
 * Takes what was typed or slid into the field `name`, or keeps it with the reason why not.
 * `continuesText` says that it adds to the last keystroke: then bad text undoes the whole edit, so
 * that "1,200" does not leave behind the 1.2 that it passed through.
 */
export function type(name: string, key: string, text: string, continuesText = false): void {
  if (!continuesText || edit?.name !== name) edit = { name, link, shown: shell.shown };
  const change = page_act(link, pair(key, text));
  const [problem] = change.problems;
  if (problem) refused.set(name, { text, problem });
  else refused.delete(name);
  commit(problem ? { ...change, link: edit.link } : change, name);
}

/** Leaving a box ends its edit: what it then holds is what a later one falls back on. */
export function endText(): void {
  edit &&= { name: edit.name, link, shown: shell.shown };
}

/** Text boxes keep their text while they have the focus, so a jump in time must take it away. */
function leaveInputs(): void {
  edit = undefined;
  refused.clear();
  gesture = { name: "", at: 0 };
  if (document.activeElement instanceof HTMLInputElement) document.activeElement.blur();
}

function travel(from: string[], to: string[]): void {
  const next = from.pop();
  if (next === undefined) return;
  to.push(link);
  leaveInputs();
  moveTo(next);
  writeAddress(link, false);
  refresh();
}

export const undo = (): void => travel(past, future);
export const redo = (): void => travel(future, past);
export const canUndo = (): boolean => past.length > 0;
export const canRedo = (): boolean => future.length > 0;

function openAddress(): void {
  const change = page_open(location.href);
  if (link && change.link !== link) remember();
  leaveInputs();
  moveTo(change.link);
  // A link that was not read whole stays in the address bar, so nothing in it is lost.
  if (change.problems.length === 0) writeAddress(link, false);
  const problems = change.problems.slice(0, 8).map(sentence);
  const texts = problems.length > 0 ? [`Part of this link was left out. ${problems.join(" ")}`] : [];
  notices = [...texts, ...change.notices].map((text) => ({ text }));
  refresh();
}

export function startState(): void {
  openAddress();
  watchAddress(openAddress);
}
