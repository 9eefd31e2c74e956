// Getting things out of the page and into it.
import { messageOf, page_max_file_bytes } from "./engine.ts";
import fontFile from "./fonts/lab-sans.woff2";
import { isSandboxed } from "./frame.ts";
import { load } from "./modules.ts";
import { notify } from "./state.ts";

const MEDIA_TYPES = {
  csv: "text/csv",
  json: "application/json",
  png: "image/png",
  svg: "image/svg+xml",
  tex: "application/x-tex",
  xml: "application/xml",
  zip: "application/zip",
};

export interface Offer {
  name: string;
  address: string;
  /** Unless it is a bitmap or an archive. */
  text: string | undefined;
}

let offerInstead = (_offer: Offer): void => {};

/** Sets what else to do with a file where its download may have been blocked. */
export function whenDownloadsMayFail(offer: (offer: Offer) => void): void {
  offerInstead = offer;
}

export function download(title: string, extension: keyof typeof MEDIA_TYPES, content: string | Blob): void {
  const name = title
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, "-")
    .replace(/^-|-$/g, "")
    .slice(0, 60);
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([content], { type: MEDIA_TYPES[extension] }));
  anchor.download = `${name || "scenario"}.${extension}`;
  anchor.click();
  const text = typeof content === "string" ? content : undefined;
  if (isSandboxed()) offerInstead({ name: anchor.download, address: anchor.href, text });
  else setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** Runs `use` once the module for files is there, or says why it is not. */
export function withFiles(use: (files: Awaited<ReturnType<typeof load<"files">>>) => void): void {
  load("files").then(use, (error) => notify(`${messageOf(error)}.`));
}

/** With the page's font inside it, as a wider stand-in would make labels collide. */
export async function downloadSvg(title: string, svg: string): Promise<void> {
  const font = await fetch(new URL(fontFile, import.meta.url)).then(
    (response) => response.arrayBuffer(),
    () => new ArrayBuffer(0),
  );
  const data = btoa(String.fromCharCode(...new Uint8Array(font)));
  const face = `@font-face{font-family:"Lab Sans";font-weight:400 700;src:url(data:font/woff2;base64,${data})}`;
  download(title, "svg", svg.replace(">", `><style>${face}</style>`));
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
