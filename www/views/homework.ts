// Keeps a student's answers by set and seed, so that they outlast other links, other seeds and a reload.
import { ifLoaded, load } from "../modules.ts";
import * as state from "../state.ts";

const PREFIX = "rsqip.homework.";
const LAST_OPENED = "rsqip.exercise";

/** Stands in where the browser blocks storage. */
const memory = new Map<string, string>();
/** The homework on show: "" with no seed yet, and undefined in any other view. */
let shown: string | undefined;

function recall(key: string): URLSearchParams {
  try {
    return new URLSearchParams(localStorage.getItem(key) ?? memory.get(key));
  } catch {
    return new URLSearchParams(memory.get(key));
  }
}

function keep(key: string, pairs: [string, string][]): void {
  const text = new URLSearchParams(pairs).toString();
  memory.set(key, text);
  try {
    localStorage.setItem(key, text);
  } catch {
    // Then it lasts for this visit.
  }
}

function followHomework(): void {
  const link = new URLSearchParams(state.link);
  if (link.get("view") !== "learn" || link.get("topic") !== "exercises" || state.shell.lesson) {
    shown = undefined;
    return;
  }
  const views = ifLoaded("views");
  // The view itself says so if the download fails.
  if (!views) return void load("views").then(followHomework, () => {});
  const [before, name] = [shown, views.homework_name(state.link) ?? ""];
  shown = name;
  if (name) keepAnswers(link, name, name !== before);
  else if (before === undefined) fillIn(link, recall(LAST_OPENED));
}

function keepAnswers(link: URLSearchParams, name: string, hasJustOpened: boolean): void {
  keep(
    LAST_OPENED,
    [...link].filter(([key]) => key === "set" || key === "student"),
  );
  if (!hasJustOpened) return;
  const [kept, given] = [recall(PREFIX + name), [...link].filter(([key]) => key.startsWith("answer"))];
  // A link, which may be an old one, only fills gaps. Only typing replaces an answer.
  if (given.length > 0) keep(PREFIX + name, [...new Map([...given, ...kept])]);
  fillIn(link, kept);
}

function keepTyped(pairs: string): void {
  const answers = new Map([...recall(PREFIX + shown), ...new URLSearchParams(pairs)]);
  if (shown)
    keep(
      PREFIX + shown,
      [...answers].filter(([, text]) => text.trim() !== ""),
    );
}

export function startHomework(): void {
  state.subscribe(followHomework);
  // An answer is no step for Back, which would seem to erase homework.
  state.divert("answer", (action) => {
    keepTyped(action);
    state.amend(action);
  });
  addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.name.startsWith("answer"))
      keepTyped(state.pair(target.name, target.value));
  });
}

function fillIn(link: URLSearchParams, kept: URLSearchParams): void {
  const missing = [...kept].filter(([key]) => !link.has(key));
  if (missing.length > 0) state.amend(new URLSearchParams(missing).toString());
}
