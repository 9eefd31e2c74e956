// The decimal mark that exported tables get: the one of the browser's language, unless another was chosen.
const STORAGE_KEY = "rsqip.decimal";

let chosen: string | null = null;
try {
  chosen = localStorage.getItem(STORAGE_KEY);
} catch {
  // Without storage the language decides.
}

export function hasDecimalComma(): boolean {
  return (chosen ?? (1.5).toLocaleString(navigator.language)).includes(",");
}

export function chooseDecimalMark(mark: "." | ","): void {
  chosen = mark;
  try {
    localStorage.setItem(STORAGE_KEY, mark);
  } catch {
    // Without storage the choice lasts for this visit.
  }
}
