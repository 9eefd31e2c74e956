// Whether the page stands in another site's frame, and what that forbids.

export const isFramed = window.top !== window;

/** A sandbox may block downloads, printing and new tabs, and the browser does not tell the page. */
export function isSandboxed(): boolean {
  if (!isFramed) return false;
  try {
    // Every sandbox refuses this, and elsewhere it changes nothing.
    Reflect.set(document, "domain", document.domain);
    return false;
  } catch {
    return true;
  }
}
