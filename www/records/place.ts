// Where My data goes, and its two functions. All the rest of it is fetched on first use.
import { notify } from "../state.ts";

type Records = typeof import("./records-view.ts");

/** One element for the whole visit, so that results outlast a look at another view. */
export const recordsView = Object.assign(document.createElement("div"), { className: "contents records" });

export function withRecords(use: (records: Records) => void): void {
  if (!recordsView.hasChildNodes()) recordsView.ariaBusy = "true";
  import("./records-view.ts").then(use, () => {
    recordsView.ariaBusy = "false";
    notify("This part of the lab could not be downloaded: check the connection, and reload the page.");
  });
}

const lazily =
  (advises: boolean) =>
  async (files?: object, options?: object): Promise<unknown[]> =>
    (await import("./records-view.ts")).run(advises, files, options);

export const recordFunctions = { fit: lazily(false), advise: lazily(true) };
