// Starts the service worker, and says when it has fetched a newer release.
import { notify } from "../state.ts";

export function workOffline(): void {
  try {
    const workers = navigator.serviceWorker;
    let hasRelease = workers.controller !== null;
    workers.addEventListener("controllerchange", () => {
      if (hasRelease) notify("A new release is ready.", { label: "Reload", run: () => location.reload() });
      hasRelease = true;
    });
    workers
      .register("service-worker.js")
      .then((registration) => registration.update())
      .catch(() => {});
  } catch {
    // Plain HTTP, sandboxed frames and some private windows have no service workers. The page works online.
  }
}
