// Getting things out of the page and into it.
import { page_max_file_bytes } from "./engine.ts";
import fontFile from "./fonts/lab-sans.woff2";

export function download(title: string, extension: string, content: BlobPart, type: string): void {
  const name = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type }));
  anchor.download = `${name || "scenario"}.${extension}`;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

export function downloadCsv(title: string, csv: string): void {
  // Excel reads UTF-8 only after a byte-order mark.
  download(title, "csv", `\ufeff${csv}`, "text/csv");
}

/** With the page's font inside it, as a wider stand-in would make labels collide. */
export async function downloadSvg(title: string, svg: string): Promise<void> {
  const font = await fetch(new URL(fontFile, import.meta.url)).then(
    (response) => response.arrayBuffer(),
    () => new ArrayBuffer(0),
  );
  const data = btoa(String.fromCharCode(...new Uint8Array(font)));
  const face = `@font-face{font-family:"Lab Sans";font-weight:400 700;src:url(data:font/woff2;base64,${data})}`;
  download(title, "svg", svg.replace(">", `><style>${face}</style>`), "image/svg+xml");
}

/** Returns whether the text reached the clipboard. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // Plain HTTP and embedded frames have only the older way.
    const fill = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}

/** Reads just past the size limit, so that a huge file is refused without being loaded. */
export async function bytesOf(file: File): Promise<Uint8Array> {
  return new Uint8Array(await file.slice(0, page_max_file_bytes() + 1).arrayBuffer());
}

/** The file that was picked in an input, which is then ready to take the same one again. */
export function pickedFile(event: Event): File | undefined {
  const input = event.target as HTMLInputElement;
  const file = input.files?.[0];
  input.value = "";
  return file;
}
