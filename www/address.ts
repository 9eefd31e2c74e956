// Keeps the address bar, and so the Back button, in step with the link.
import { isFramed } from "./frame.ts";

// Safari throws after 100 history writes in 30 seconds. These allow a burst and stay under that.
const BURST = 20;
const REFILL_MS = 400;

let writesLeft = BURST;
let refilledAt = 0;
let pending: { link: string; isNewEntry: boolean } | undefined;
let timer: number | undefined;

export function addressOf(link: string): string {
  return `${location.origin}${location.pathname}#${link}`;
}

export function writeAddress(link: string, isNewEntry: boolean): void {
  pending = { link, isNewEntry: isNewEntry || (pending?.isNewEntry ?? false) };
  flush();
}

function flush(): void {
  clearTimeout(timer);
  writesLeft = Math.min(BURST, writesLeft + (performance.now() - refilledAt) / REFILL_MS);
  refilledAt = performance.now();
  if (!pending) return;
  if (writesLeft < 1) {
    timer = window.setTimeout(flush, REFILL_MS);
    return;
  }
  writesLeft -= 1;
  // A frame shares its history with the page round it, whose Back button is not ours to fill.
  history[pending.isNewEntry && !isFramed ? "pushState" : "replaceState"](null, "", addressOf(pending.link));
  pending = undefined;
}

/** Calls `listener` when Back, Forward or the address bar changes the address. */
export function watchAddress(listener: () => void): void {
  addEventListener("popstate", () => {
    pending = undefined;
    listener();
  });
}
