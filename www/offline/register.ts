// Has the service worker keep an offline copy, and says when that is of a newer release.
import { notify } from "../state.ts";
import { filesOf } from "./marks.js";

const POLL_MS = 250;
const MAX_POLLS = 40;

/** The offline copy must not take the line from what the visitor is waiting for. */
async function pageIsDrawn(): Promise<void> {
  for (let polls = 0; polls < MAX_POLLS; polls++) {
    await new Promise((done) => setTimeout(done, POLL_MS));
    if (!document.querySelector("[aria-busy=true]")) return;
  }
}

async function start(files: string[]): Promise<void> {
  const workers = navigator.serviceWorker;
  const refresh = (): void => workers.controller?.postMessage("refresh");
  workers.addEventListener("message", ({ data }: MessageEvent<{ files?: string[] }>) => {
    if (data.files && String(data.files) !== String(files))
      notify("A new release is ready.", { label: "Reload", run: () => location.reload() });
  });
  await pageIsDrawn();
  workers.addEventListener("controllerchange", refresh);
  addEventListener("online", refresh);
  document.addEventListener("visibilitychange", () => document.hidden || refresh());
  // A forced reload leaves the page without a controller.
  (await workers.register("service-worker.js")).active?.postMessage("refresh");
}

export function workOffline(): void {
  // A page under `trunk serve` names no release.
  const files = filesOf(document.querySelector<HTMLMetaElement>("meta[name=release]")?.content ?? "");
  // Plain HTTP, sandboxed frames and some private windows have no service workers. The page works online.
  if (files) start(files).catch(() => {});
}
