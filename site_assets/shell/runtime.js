// Python for the widgets. It runs in a worker, so the page stays responsive while it loads.
import { button, el, fill } from "./dom.js";
import { launchWorker } from "./launched.js";
import { lack, quickRuling } from "./support.js";
import { _, language } from "./words.js";

/** A call was refused, for what was entered or what the device lacks. The message is for the user. */
export class InputError extends Error {
  name = "InputError";
}

const FAILURES = {
  download: _("The rules did not load. Check your connection. Nothing that you entered is lost."),
  browser: _("This browser could not start the rules. It may be short of memory. Nothing that you entered is lost."),
  lack,
};
const NO_EDITORS = _("This needs a download that did not arrive. Check your connection, and try again.");
/** Milliseconds without news after which a download has stalled, and after which a start has. */
const PATIENCE = { downloading: 8000, starting: 20_000 };

/** @type {Map<number, {request: object, resolve: Function, reject: Function}>} Unanswered calls, oldest first. */
const waiting = new Map();
let calls = 0;
/** @type {Worker | undefined} */
let worker;
/**
 * @type {{stage: "idle" | "loading" | "stalled" | "ready" | "failed", received?: number, total?: number,
 *   restored?: boolean, cause?: keyof typeof FAILURES}} `received` and `total` are bytes.
 */
let state = { stage: "idle" };
let stallTimer = 0;
const changes = new EventTarget();

/**
 * Run `f(**args)` from site_assets/x/browser.py. A feature's calls are answered in order, however early they are made.
 * @param {string} name "x.f"
 * @param {object} [args] Anything that JSON can carry.
 * @returns {Promise<any>} Any rejection but an `InputError` is a fault of ours.
 */
export function call(name, args = {}) {
  if (state.stage === "idle") start();
  if (lack) return Promise.reject(new InputError(lack));
  return new Promise((resolve, reject) => {
    const request = { id: ++calls, name, args: JSON.stringify(args) };
    waiting.set(request.id, { request, resolve, reject });
    worker?.postMessage(request);
  });
}

/** Begin loading ahead of the first call. */
export function start() {
  if (lack) report({ stage: "failed", cause: "lack" });
  else if (!worker) launch();
}

/**
 * @param {{afresh?: boolean, retry?: boolean}} [how]
 * @param {{worker: Worker, events: Event[]}} [early] One that the page has started already, and its news so far.
 */
function launch(how, early) {
  stop();
  report({ stage: "loading" });
  worker = early?.worker ?? launchWorker("worker.js", how);
  Object.assign(worker, { onmessage: hear, onerror: hear });
  for (const { request } of waiting.values()) worker.postMessage(request);
  // Its other downloads may have reported progress after one had failed.
  for (const event of early?.events ?? []) if (worker === early.worker) hear(event);
}

/** Resolves once Python is neither loading nor at work on a call, so that background work need not compete. */
export async function whenIdle() {
  while (state.stage === "loading" || (state.stage === "ready" && waiting.size)) {
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

/** @param {MessageEvent | Event} event An error has no data, and means that the worker's scripts did not arrive. */
function hear({ data = { stage: "failed", cause: "download" } }) {
  if (data.stage === "failed") stop();
  if (data.cause === "snapshot") launch({ afresh: true });
  else if (data.stage) report(data);
  else settle(data);
}

/** @param {{id: number, value?: unknown, refusal?: string, undelivered?: true, crash?: string, fatal?: boolean}} answer */
function settle({ id, value, refusal, undelivered, crash, fatal }) {
  const { resolve, reject } = waiting.get(id);
  waiting.delete(id);
  if (refusal !== undefined) reject(new InputError(refusal));
  else if (undelivered) reject(new InputError(NO_EDITORS));
  else if (crash !== undefined) reject(new Error(crash));
  else resolve(value);
  if (id === 1) dispatchEvent(new Event("python-answered")); // See LATE_THEME in site_assets/build/release.py.
  if (fatal) launch({ afresh: true });
}

function stop() {
  if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
  worker = undefined;
}

/** @param {typeof state} next */
function report(next) {
  if (next.stage === "ready") performance.mark(next.restored ? "python-restored" : "python-started");
  state = next;
  clearTimeout(stallTimer);
  if (next.stage === "loading") {
    const patience = next.received >= next.total ? PATIENCE.starting : PATIENCE.downloading;
    stallTimer = setTimeout(() => report({ ...next, stage: "stalled" }), patience); // It may yet go on by itself.
  }
  changes.dispatchEvent(new Event("change"));
}

/** @param {number} bytes */
function megabytes(bytes) {
  return (bytes / 1e6).toLocaleString(language, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
}

/**
 * An element that shows loading progress, or a stall or failure and what to do about it. It is empty once Python is ready.
 * @param {() => string} [quickAddress] Gives the address of the quick ruling on the case in hand.
 * @returns {HTMLElement}
 */
export function runtimeStatus(quickAddress) {
  const status = el("div", { class: "runtime-status", role: "status" });
  const bar = el("progress", { "aria-hidden": true });
  const bytes = el("span", { class: "runtime-bytes", "aria-hidden": true });
  const remedies = () => [!lack && button(_("Retry"), () => launch({ retry: true })), quickRuling(quickAddress)];
  const shown = {
    loading: () => [_("Loading the rules…"), bar, bytes],
    stalled: () => [el("p", {}, _("Loading has stalled. Nothing that you entered is lost."), " ", bytes), remedies()],
    failed: () => [el("p", {}, FAILURES[state.cause]), remedies()],
  };
  const draw = () => {
    const { stage, received, total } = state;
    bar.value = total ? (0.9 * received) / total : 0;
    fill(bytes, total > 0 && _("{received} of {total} MB", { received: megabytes(received), total: megabytes(total) }));
    if (status.dataset.stage !== stage) fill(status, shown[stage]?.());
    status.dataset.stage = stage;
  };
  changes.addEventListener("change", draw);
  draw();
  return status;
}

// See EARLY_START in site_assets/build/release.py.
if (self.earlyStart && !lack) launch({}, self.earlyStart);
