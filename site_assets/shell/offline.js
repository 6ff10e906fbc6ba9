// Stores the site on the device, says when that is done, and offers a new release without ever imposing it.
import { el, fill } from "./dom.js";
import { whenIdle } from "./runtime.js";
import { siteUrl } from "./site.js";
import { ensureSnapshot } from "./snapshot.js";
import { lack } from "./support.js";
import { _ } from "./words.js";

const WORDS = {
  saving: _("Saving for offline use…"),
  ready: _("✓ Ready offline"),
  failed: _("Not saved for offline use yet"),
  full: _("Not saved for offline use: this device is full"),
  cramped: _("✓ Ready offline, but this device is too full for the new release"),
  unsupported: _("Not available offline here"),
};
/** Milliseconds: until the store is looked at again, and until a worker that has not answered is taken to be stopped. */
const [CHECK_EVERY, PATIENCE] = [30_000, 10_000];
/** Bytes. With less room than this, the device is to blame for a failure. */
const LITTLE_ROOM = 1e6;

const workers = navigator.serviceWorker;
const update = el(
  "button",
  { type: "button", class: "update", "aria-label": _("Update to the new release") },
  _("Update"),
);
let updating = false;
let upgrading = false;
/** Whether a new release has found no room. */
let cramped = false;
let checking = false;
let askedToPersist = false;
/** @type {keyof typeof WORDS | undefined} */
let shown;
/** @type {Promise<void> | undefined} */
let snapshot;

/**
 * @param {keyof typeof WORDS} state
 * @param {number} [share] How much is stored, from 0 to 1.
 */
function show(state, share) {
  for (const status of document.querySelectorAll("[data-offline]")) {
    const words = WORDS[state === "ready" && cramped ? "cramped" : state];
    if (status.firstChild?.textContent !== words) fill(status, words, el("span", { "aria-hidden": true }));
    fill(status.lastChild, share > 0 && ` ${Math.floor(100 * share)}%`);
    status.dataset.offline = state;
  }
  shown = state;
}

/**
 * Ask the service worker about the files that this page's language needs.
 * @param {ServiceWorker} worker
 * @param {boolean} save Whether to fetch those that are missing.
 * @returns {Promise<{whole?: boolean, share?: number, fault?: "full" | "failed" | "silent"}>}
 */
function ask(worker, save) {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }) => resolve(data);
    setTimeout(resolve, PATIENCE, { fault: "silent" });
    worker.postMessage({ save }, [port2]);
  });
}

/** Ask the browser not to clear the store when it wants room. Firefox asks the reader, so this is not done often. */
function askToPersist() {
  if (!askedToPersist) navigator.storage?.persist?.().catch(console.warn);
  askedToPersist = true;
}

/**
 * Fetch whatever the store lacks, for as long as that makes progress.
 * @param {ServiceWorkerRegistration} registration
 * @returns {Promise<"ready" | "failed" | "full">}
 */
async function complete(registration) {
  await whenIdle(); // The ruling comes first.
  let report = await ask(registration.active, false);
  if (report.whole) return "ready";
  snapshot = undefined;
  if (shown !== "failed" && shown !== "full") show("saving", report.share);
  askToPersist();
  let [atLastFault, stored] = [report.share, report.share];
  for (;;) {
    report = await ask(registration.active, true);
    stored = report.share ?? stored;
    if (report.whole) return "ready";
    if (report.fault === "full") return "full";
    if (report.fault && stored === atLastFault) return "failed";
    if (shown === "saving" || stored !== atLastFault) show("saving", stored);
    if (report.fault) atLastFault = stored;
  }
}

/**
 * Say whether the site is stored, and store it if it is not.
 * @param {ServiceWorkerRegistration} registration
 */
async function check(registration) {
  if (checking) return;
  checking = true;
  const outcome = await complete(registration).finally(() => {
    checking = false;
  });
  if (outcome === "ready") return finishSaving(registration);
  show(outcome);
  registration.waiting?.postMessage("take over"); // The host has moved on, so this release can never be completed.
}

/**
 * The files are stored, so a snapshot costs no download. A reader who is waiting for "Ready" waits for that too.
 * @param {ServiceWorkerRegistration} registration
 */
async function finishSaving(registration) {
  if (matchMedia("(display-mode: standalone)").matches) askToPersist(); // An installed app is seldom refused.
  // There is no controller after a forced reload, which bypasses the store once.
  if (workers.controller && !lack) snapshot ??= whenIdle().then(ensureSnapshot).catch(console.warn);
  if (shown !== "saving") return show("ready");
  await snapshot;
  if ((await ask(registration.active, false)).whole) show("ready");
  else await check(registration);
}

/** @param {() => void} apply */
function offerUpdate(apply) {
  update.onclick = apply;
  document.querySelector(".md-header__title").after(update);
}

/** @param {ServiceWorkerRegistration} registration */
function follow(registration) {
  const { installing, waiting, active } = registration;
  for (const worker of [installing, waiting, active]) if (worker) worker.onstatechange = () => follow(registration);
  registration.onupdatefound = () => follow(registration);
  if (active?.state === "activated") check(registration).catch(showFailure);
  else if (!active) show(installing || waiting ? "saving" : "failed");
  if (active && waiting) {
    cramped = false;
    offerUpdate(() => {
      updating = true;
      waiting.postMessage("take over");
    });
  } else if (update.isConnected) offerUpdate(() => location.reload());
  // A browser stops a download of more than five minutes. The next carries on from where it was.
  upgrading = Boolean(active && !waiting && (upgrading || installing));
}

async function showFailure() {
  const { quota, usage } = (await navigator.storage?.estimate?.().catch(console.warn)) ?? {};
  show(quota - usage < LITTLE_ROOM ? "full" : "failed");
}

/**
 * Store the site if it is not stored, and check it if it is.
 * @param {boolean} lookForRelease
 */
async function refresh(lookForRelease) {
  let registration = await workers.getRegistration(siteUrl());
  if (registration?.scope !== siteUrl()) registration = undefined;
  if (registration) follow(registration);
  else if (shown === "ready") show("saving");
  await whenIdle();
  if (!registration?.active) follow(await workers.register(siteUrl("sw.js"), { updateViaCache: "none" }));
  else if (lookForRelease) await registration.update().catch(() => {}); // With no network, the stored release serves.
}

/** @param {MessageEvent<{release: string, preview: boolean}>} news From a release that has just taken over. */
function onTakeOver({ data }) {
  const outdated = data.release !== document.querySelector("[data-release]").textContent;
  if (updating || (outdated && data.preview)) location.reload();
  else if (outdated) offerUpdate(() => location.reload());
  else update.remove();
}

function onNoRoom() {
  cramped = true;
  if (shown === "ready") show("ready");
}

if (workers) {
  const tryRefresh = () => document.hidden || refresh(true).catch(showFailure);
  setInterval(
    () => document.hidden || refresh((upgrading && !cramped) || shown === "failed").catch(showFailure),
    CHECK_EVERY,
  );
  workers.onmessage = onTakeOver;
  new BroadcastChannel(`no room ${siteUrl()}`).onmessage = onNoRoom;
  addEventListener("online", tryRefresh);
  document.addEventListener("visibilitychange", tryRefresh);
  tryRefresh();
} else {
  show("unsupported");
}
