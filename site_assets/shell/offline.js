// Stores the site on the device, says when that is done, and offers a new release without ever imposing it.
import { el } from "./dom.js";
import { whenIdle } from "./runtime.js";
import { siteUrl } from "./site.js";
import { ensureSnapshot } from "./snapshot.js";
import { lack } from "./support.js";

const WORDS = {
  saving: "Saving for offline use…",
  ready: "✓ Ready offline",
  failed: "Not saved for offline use yet",
  unsupported: "Not available offline here",
};
const workers = navigator.serviceWorker;
const update = el("button", { type: "button", class: "update", "aria-label": "Update to the new release" }, "Update");
let updating = false;
/** @type {Promise<void> | undefined} */
let snapshot;

/** @param {keyof typeof WORDS} state */
function show(state) {
  for (const status of document.querySelectorAll("[data-offline]")) {
    if (status.dataset.offline !== state) status.textContent = WORDS[state];
    status.dataset.offline = state;
  }
}

/** The files are stored, so a snapshot costs no download. A reader who is waiting for "Ready" waits for that too. */
async function finishSaving() {
  if (workers.controller && !lack) snapshot ??= whenIdle().then(ensureSnapshot).catch(console.warn);
  if (document.querySelector("[data-offline=saving]")) await snapshot;
  show("ready");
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
  // There is no controller after a forced reload, which bypasses the store once.
  if (active && (workers.controller || active.state === "activated")) finishSaving();
  else show(installing || waiting || active ? "saving" : "failed");
  if (active && waiting) {
    offerUpdate(() => {
      updating = true;
      waiting.postMessage("take over");
    });
  } else if (update.isConnected) offerUpdate(() => location.reload());
}

/** Store the site if it is not stored, and look for a new release if it is. */
async function refresh() {
  let registration = await workers.getRegistration(siteUrl());
  if (registration?.scope !== siteUrl()) registration = undefined;
  if (registration) follow(registration);
  await whenIdle(); // The ruling comes first.
  if (registration?.active)
    await registration.update().catch(() => {}); // With no network, the stored release serves.
  else follow(await workers.register(siteUrl("sw.js"), { updateViaCache: "none" }));
}

/** @param {MessageEvent<{release: string, preview: boolean}>} news From a release that has just taken over. */
function onTakeOver({ data }) {
  const outdated = data.release !== document.querySelector("[data-release]").textContent;
  if (updating || (outdated && data.preview)) location.reload();
  else if (outdated) offerUpdate(() => location.reload());
  else update.remove();
}

if (workers) {
  const tryRefresh = () => document.hidden || refresh().catch(() => show("failed"));
  workers.onmessage = onTakeOver;
  addEventListener("online", tryRefresh);
  document.addEventListener("visibilitychange", tryRefresh);
  tryRefresh();
} else {
  show("unsupported");
}
