// Light or dark, and the scale that charts are drawn at.
import { refresh } from "./state.ts";

const STORAGE_KEY = "rsqip.theme";
const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const root = document.documentElement;
let isPrinting = false;

export function isDark(): boolean {
  return !isPrinting && (root.dataset.theme ? root.dataset.theme === "dark" : prefersDark.matches);
}

export function toggleTheme(): void {
  root.dataset.theme = isDark() ? "light" : "dark";
  try {
    localStorage.setItem(STORAGE_KEY, root.dataset.theme);
  } catch {
    // Without storage the choice lasts for this visit.
  }
  refresh();
}

/** Chart text grows with the page's type: on a projector, say. */
export function typeScale(): number {
  return Number.parseFloat(getComputedStyle(root).fontSize) / 16;
}

function watchPixelRatio(): void {
  const changed = (): void => {
    refresh();
    watchPixelRatio();
  };
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener("change", changed, { once: true });
}

export function startAppearance(): void {
  try {
    const theme = localStorage.getItem(STORAGE_KEY);
    if (theme === "light" || theme === "dark") root.dataset.theme = theme;
  } catch {
    // Without storage the system's theme applies.
  }
  prefersDark.addEventListener("change", refresh);
  watchPixelRatio();
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      isPrinting = event === "beforeprint";
      refresh();
    });
  }
}
