// Python for the widgets. It runs in a worker, so the page stays responsive while it loads.
import { button, el, fill } from "./dom.js";
import { lack, quickRuling } from "./support.js";

/** A call was refused, for what was entered or what the device lacks. The message is for the user. */
export class InputError extends Error {
  name = "InputError";
}

const FAILURES = {
  download: "The rules did not load. Check your connection. Nothing that you entered is lost.",
  browser: "This browser could not start the rules. It may be short of memory. Nothing that you entered is lost.",
  lack,
};

/** @type {Map<number, {request: object, resolve: Function, reject: Function}>} Unanswered calls, oldest first. */
const waiting = new Map();
let calls = 0;
/** @type {Worker | undefined} */
let worker;
/**
 * @type {{stage: "idle" | "loading" | "ready" | "failed", fraction?: number, restored?: boolean,
 *   cause?: keyof typeof FAILURES}}
 */
let state = { stage: "idle" };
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

/** Begin loading ahead of the first call, or again after a failure. */
export function start() {
  if (lack) report({ stage: "failed", cause: "lack" });
  else if (!worker) launch("");
}

/**
 * @param {"" | "afresh"} name
 * @param {{worker: Worker, events: Event[]}} [early] One that the page has started already, and its news so far.
 */
function launch(name, early) {
  stop();
  report({ stage: "loading", fraction: 0 });
  worker = early?.worker ?? new Worker(new URL("worker.js", import.meta.url), { type: "module", name });
  Object.assign(worker, { onmessage: hear, onerror: hear });
  for (const { request } of waiting.values()) worker.postMessage(request);
  // Its other downloads may have reported progress after one had failed.
  for (const event of early?.events ?? []) if (worker === early.worker) hear(event);
}

/** Resolves once Python is neither loading nor at work on a call, so that background work need not compete. */
export async function whenIdle() {
  while (state.stage === "loading" || (worker && waiting.size)) {
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

/** @param {MessageEvent | Event} event An error has no data, and means that the worker's scripts did not arrive. */
function hear({ data = { stage: "failed", cause: "download" } }) {
  if (data.stage === "failed") stop();
  if (data.cause === "snapshot") launch("afresh");
  else if (data.stage) report(data);
  else settle(data);
}

/** @param {{id: number, value?: unknown, refusal?: string, crash?: string, fatal?: boolean}} answer */
function settle({ id, value, refusal, crash, fatal }) {
  const { resolve, reject } = waiting.get(id);
  waiting.delete(id);
  if (refusal !== undefined) reject(new InputError(refusal));
  else if (crash !== undefined) reject(new Error(crash));
  else resolve(value);
  if (fatal) launch("afresh");
}

function stop() {
  if (worker) Object.assign(worker, { onmessage: null, onerror: null }).terminate();
  worker = undefined;
}

/** @param {typeof state} next */
function report(next) {
  if (next.stage === "ready") performance.mark(next.restored ? "python-restored" : "python-started");
  state = next;
  changes.dispatchEvent(new Event("change"));
}

/**
 * An element that shows loading progress, or a failure and what to do about it. It is empty once Python is ready.
 * @returns {HTMLElement}
 */
export function runtimeStatus() {
  const status = el("div", { class: "runtime-status", role: "status" });
  const bar = el("progress", { "aria-hidden": true });
  const shown = {
    loading: () => ["Loading the rules…", bar],
    failed: () => [FAILURES[state.cause], !lack && button("Retry", start), quickRuling()],
  };
  const draw = () => {
    bar.value = state.fraction ?? 0;
    if (status.dataset.stage !== state.stage) fill(status, shown[state.stage]?.());
    status.dataset.stage = state.stage;
  };
  changes.addEventListener("change", draw);
  draw();
  return status;
}

// See EARLY_START in site_assets/build/release.py.
if (self.earlyStart && !lack) launch("", self.earlyStart);
