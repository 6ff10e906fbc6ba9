// What a worker must know of its page from its first line, and so is given as its name.

const onPage = "document" in self;

/**
 * EARLY_START in site_assets/build/release.py gives the same.
 * @type {{language: string, touchPoints: number, afresh?: boolean, retry?: boolean}} A worker that starts `afresh` follows
 *   one that failed, and trusts no snapshot. A `retry` trusts nothing in the browser's own cache without asking the host.
 */
export const launched = onPage
  ? { language: document.documentElement.lang, touchPoints: navigator.maxTouchPoints }
  : JSON.parse(self.name);

/**
 * @param {string} script In this folder.
 * @param {{afresh?: boolean, retry?: boolean}} [how]
 */
export function launchWorker(script, how) {
  return new Worker(new URL(script, import.meta.url), {
    type: "module",
    name: JSON.stringify({ ...launched, ...how }),
  });
}
