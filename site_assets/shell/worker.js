// Starts Python and answers runtime.js's calls. A worker named "afresh" follows one that failed, and trusts no snapshot.
import downloads from "./downloads.js";
import { DownloadError, download, install, startPython } from "./python.js";
import "./site.js"; // Fetched with the rest, and not after them.
import { discardSnapshots, readSnapshot } from "./snapshot.js";

const NO_EDITORS = "This needs a download that did not arrive. Check your connection, and try again.";
/** Milliseconds between reports of progress. Each makes the page repaint, which competes with the start-up. */
const REPORT_EVERY = 250;
let reportedAt = 0;
let received = 0;

/** @param {number} bytes */
function count(bytes) {
  received += bytes;
  if (performance.now() - reportedAt < REPORT_EVERY) return;
  reportedAt = performance.now();
  postMessage({ stage: "loading", fraction: (0.9 * received) / downloads.size });
}

async function start() {
  const snapshot = await (self.name === "afresh" ? discardSnapshots() : readSnapshot());
  const restored = Boolean(snapshot);
  try {
    const _loadSnapshot = snapshot?.pop();
    const pyodide = await startPython(snapshot ?? download(downloads.rules, count), { _loadSnapshot });
    if (restored) pyodide.pyimport("site_assets.shell.snapshot").resume();
    const { dispatch } = pyodide.pyimport("site_assets.shell.dispatch");
    postMessage({ stage: "ready", restored });
    return { pyodide, dispatch };
  } catch (error) {
    console.warn(error);
    const cause = error instanceof DownloadError ? "download" : restored ? "snapshot" : "browser";
    postMessage({ stage: "failed", cause });
    return new Promise(() => {}); // The page replaces this worker, and repeats the calls that it did not answer.
  }
}

const python = start();
/** @type {Promise<void> | undefined} */
let editors;

/**
 * Only the calls that need the editors' bundle wait for it, or fail with it. The next of them tries again.
 * @param {{name: string, args: string}} request
 */
async function answer({ name, args }) {
  const { pyodide, dispatch } = await python;
  try {
    if (!downloads.features.includes(name.split(".")[0])) {
      editors ??= install(download(downloads.editors), pyodide);
      await editors;
    }
    return JSON.parse(dispatch(name, args));
  } catch (error) {
    if (!(error instanceof DownloadError)) return { crash: String(error), fatal: Boolean(error.pyodide_fatal_error) };
    editors = undefined;
    return { refusal: NO_EDITORS };
  }
}

self.onmessage = async ({ data }) => postMessage({ id: data.id, ...(await answer(data)) });
