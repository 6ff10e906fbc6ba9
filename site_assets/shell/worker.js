// Starts Python and answers runtime.js's calls.
import { DownloadError, download } from "./download.js";
import downloads from "./downloads.js";
import { launched } from "./launched.js";
import { restoring } from "./memory.js";
import { install, startPython } from "./python.js";
import { discardSnapshots, readSnapshot } from "./snapshot.js";

/** Milliseconds between reports of progress. Each makes the page repaint, which competes with the start-up. */
const REPORT_EVERY = 250;
/** Milliseconds of silence after which the editors' bundle is given up. */
const PATIENCE = 20_000;

const language = launched.language in downloads.catalogues ? launched.language : "en";
const catalogues = language === "en" ? [] : [downloads.catalogues[language]];

/** @param {string[][]} parts */
function downloadInSight(parts) {
  const total = parts.flat().reduce((sum, address) => sum + downloads.files[address], 0);
  let [received, reportedAt] = [0, -Infinity];
  const count = (bytes) => {
    received += bytes;
    if (received < total && performance.now() - reportedAt < REPORT_EVERY) return;
    reportedAt = performance.now();
    postMessage({ stage: "loading", received, total });
  };
  count(0);
  return download(parts, { count });
}

/** A snapshot holds no catalogue, so that one serves every language. */
async function start() {
  const snapshot = await (launched.afresh ? discardSnapshots() : readSnapshot());
  const restored = Boolean(snapshot);
  try {
    const [script, interpreter, tar, ...memory] = snapshot ?? [];
    const pyodide = await (restored
      ? startPython([script, interpreter, tar, ...downloadInSight(catalogues)], restoring(memory))
      : startPython(downloadInSight([...downloads.rules, ...catalogues]), {}));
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

/** @param {any} pyodide */
function installEditors(pyodide) {
  const stop = new AbortController();
  let timer = 0;
  const count = () => {
    clearTimeout(timer);
    timer = setTimeout(() => stop.abort(), PATIENCE);
  };
  count();
  return install(download(downloads.editors, { count, signal: stop.signal }), pyodide);
}

/**
 * Only the calls that need the editors' bundle wait for it, or fail with it. The next of them tries again.
 * @param {{name: string, args: string}} request
 */
async function answer({ name, args }) {
  const { pyodide, dispatch } = await python;
  try {
    if (!downloads.features.includes(name.split(".")[0])) {
      editors ??= installEditors(pyodide);
      await editors;
    }
    return JSON.parse(dispatch(name, args, language));
  } catch (error) {
    if (!(error instanceof DownloadError)) return { crash: String(error), fatal: Boolean(error.pyodide_fatal_error) };
    editors = undefined;
    return { undelivered: true };
  }
}

self.onmessage = async ({ data }) => postMessage({ id: data.id, ...(await answer(data)) });
