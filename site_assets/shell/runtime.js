// Python for the widgets. It runs in a worker, so the page stays responsive while it loads.
import { button, el, fill } from "./dom.js";

/** What was entered cannot be used. The message is for the user; any other rejection is a fault of ours. */
export class InputError extends Error {
  name = "InputError";
}

/** @type {{name: string, args: string, resolve: Function, reject: Function}[]} Unanswered calls, oldest first. */
const waiting = [];
/** @type {Worker | undefined} */
let worker;
/** @type {{stage: "idle" | "loading" | "ready" | "failed", fraction?: number}} */
let state = { stage: "idle" };
const changes = new EventTarget();

/**
 * Run `f(**args)` from site_assets/x/browser.py. Calls are answered in order, however early they are made.
 * @param {string} name "x.f"
 * @param {object} [args] Anything that JSON can carry.
 * @returns {Promise<any>}
 */
export function call(name, args = {}) {
  if (state.stage === "idle") start();
  return new Promise((resolve, reject) => {
    const request = { name, args: JSON.stringify(args) };
    waiting.push({ ...request, resolve, reject });
    worker?.postMessage(request);
  });
}

/** Begin loading ahead of the first call, or again after a failure. */
export function start() {
  if (worker) return;
  report({ stage: "loading", fraction: 0 });
  worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
  worker.onerror = fail;
  worker.onmessage = ({ data }) => {
    if (data.stage === "failed") fail();
    else if (data.stage) report(data);
    else settle(data);
  };
  for (const { name, args } of waiting) worker.postMessage({ name, args });
}

/** Resolves once Python is neither loading nor at work on a call, so that background work need not compete. */
export async function whenIdle() {
  while (state.stage === "loading" || (worker && waiting.length)) {
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
}

/** @param {{value?: unknown, refusal?: string, crash?: string, fatal?: boolean}} answer */
function settle({ value, refusal, crash, fatal }) {
  const { resolve, reject } = waiting.shift();
  if (refusal !== undefined) reject(new InputError(refusal));
  else if (crash !== undefined) reject(new Error(crash));
  else resolve(value);
  if (fatal) {
    stop();
    start();
  }
}

function stop() {
  worker.onmessage = null;
  worker.onerror = null;
  worker.terminate();
  worker = undefined;
}

function fail() {
  stop();
  report({ stage: "failed" });
}

/** @param {typeof state} next */
function report(next) {
  state = next;
  changes.dispatchEvent(new Event("change"));
}

/**
 * An element that shows loading progress, or a failure with a Retry button. It is empty once Python is ready.
 * @returns {HTMLElement}
 */
export function runtimeStatus() {
  const status = el("div", { class: "runtime-status", role: "status" });
  const bar = el("progress", { "aria-hidden": true });
  const retry = button("Retry", start, { class: "button primary" });
  const shown = {
    loading: ["Loading the rules…", bar],
    failed: ["The rules did not load. Check your connection. Nothing that you entered is lost.", retry],
  };
  const draw = () => {
    bar.value = state.fraction ?? 0;
    if (status.dataset.stage !== state.stage) fill(status, shown[state.stage]);
    status.dataset.stage = state.stage;
  };
  changes.addEventListener("change", draw);
  draw();
  return status;
}
