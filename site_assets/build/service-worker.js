// Keeps one release on the device. The build puts its description, RELEASE, ahead of this script.
//
// A file is stored under its address and its hash. So an upgrade fetches only what changed, an interrupted
// download resumes, and a release can never be answered with another's file.
//
// Nothing is taken to be stored because it once was: any app on the same host can empty the store.

const ROOT = self.registration.scope;
const STORE = `call-out-of-turn 1 ${ROOT}`;
/** @type {Map<string, {hash: string, size: number, language: string}>} The language of a common file is "". */
const FILES = new Map(RELEASE.files.map(([path, hash, size, language]) => [path, { hash, size, language }]));
const LANGUAGES = new Set(RELEASE.files.map(([, , , language]) => language).filter(Boolean));
/** A browser stops a worker after five minutes. In that time 50 kbit/s carries this many of the largest files. */
const AT_ONCE = 3;
/** Milliseconds: until a silent download is given up, a page is told of progress, and an event is let go. */
const [SILENCE, REPORT_EVERY, LONGEST_EVENT] = [30_000, 1000, 240_000];

const keyOf = (path) => `${new URL(path, ROOT)}?${FILES.get(path).hash}`;
const pathOf = (url) => decodeURI(url.slice(ROOT.length).split(/[?#]/)[0]).replace(/(^|\/)index\.html$/, "$1");
const isNamedForContents = (path) => /^(app|runtime)\/.*[0-9a-f]{12}/.test(path);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** In a private window, WebKit empties a store that nothing holds open. */
let held = caches.open(STORE).catch(console.warn);

/** Opened for each use, because a deleted store goes on working for whoever holds it. */
function openStore() {
  held = caches.open(STORE);
  return held;
}

async function storedKeys() {
  return (await (await openStore()).keys()).map((request) => request.url);
}

/**
 * What the pages in these languages need, in the order of storing. Their own files come before the common ones.
 * @param {string[]} languages
 */
function needed(languages) {
  return [...languages, ""].flatMap((part) => [...FILES.keys()].filter((path) => FILES.get(path).language === part));
}

/** @param {string[]} paths */
async function missingFrom(paths) {
  const stored = new Set(await storedKeys());
  return paths.filter((path) => !stored.has(keyOf(path)));
}

/** @param {string[]} urls */
function languagesOf(urls) {
  return [...LANGUAGES].filter((language) => urls.some((url) => url.startsWith(`${ROOT}${language}/`)));
}

/**
 * Whether a download belongs to this release. A page shows it by name, as some hosts add to the pages they serve.
 * @param {string} path
 * @param {Blob} body
 */
async function belongs(path, body) {
  if (path === "" || path.endsWith("/")) return (await body.text()).includes(RELEASE.name);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", await body.arrayBuffer()));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .startsWith(FILES.get(path).hash);
}

/**
 * Fetch a file, and give it up if the link falls silent.
 * @param {string} path
 * @param {RequestCache} cache
 * @param {(whole: Blob) => Promise<unknown>} onWhole Is awaited before the response's body ends.
 * @returns {Promise<Response>}
 */
async function download(path, cache, onWhole) {
  const stop = new AbortController();
  const watch = () => setTimeout(() => stop.abort(), SILENCE);
  let timer = watch();
  const fetched = await fetch(new URL(path, ROOT), { cache, signal: stop.signal });
  if (!fetched.ok) throw new Error(`${path}: status ${fetched.status}`);
  const type = fetched.headers.get("Content-Type") ?? "";
  const chunks = [];
  const transform = (chunk, onward) => {
    clearTimeout(timer);
    timer = watch();
    chunks.push(chunk);
    onward.enqueue(chunk);
  };
  const flush = () => {
    clearTimeout(timer);
    return onWhole(new Blob(chunks, { type }));
  };
  const body = fetched.body.pipeThrough(new TransformStream({ transform, flush }));
  return new Response(body, { headers: { "Content-Type": type } });
}

/**
 * Store a download, if it is this release's.
 * @param {string} path
 * @param {Blob} body
 * @returns {Promise<boolean>} Whether it is.
 */
async function keep(path, body) {
  if (!(await belongs(path, body))) return false;
  await (await openStore()).put(keyOf(path), new Response(body));
  return true;
}

/** @param {string} path */
async function fetchAndKeep(path) {
  for (const cache of [isNamedForContents(path) ? "force-cache" : "no-cache", "reload"]) {
    let whole;
    const arrival = download(path, cache, async (body) => {
      whole = body;
    });
    await arrival.then((response) => response.arrayBuffer()).catch(console.warn);
    if (whole && (await keep(path, whole))) return;
  }
  throw new Error(`${path} did not arrive, or is not from release ${RELEASE.name}`);
}

/** @param {string[]} paths */
async function fetchMissing(paths) {
  const missing = await missingFrom(paths);
  const fetchInTurn = async () => {
    while (missing.length) await fetchAndKeep(missing.shift());
  };
  const lanes = Array.from({ length: AT_ONCE }, fetchInTurn);
  await Promise.allSettled(lanes); // If one file fails, the rest are still worth storing.
  await Promise.all(lanes);
}

/**
 * Files matter more than a snapshot, so on a full device that makes way for them.
 * @param {string[]} paths
 * @returns {Promise<"full" | "failed" | undefined>} What went wrong.
 */
async function tryToFetch(paths) {
  try {
    await fetchMissing(paths);
  } catch (error) {
    if (error.name !== "QuotaExceededError") return "failed";
    const snapshot = (await storedKeys().catch(() => [])).find((key) => key.includes("/snapshot?"));
    return snapshot && (await (await openStore()).delete(snapshot)) ? tryToFetch(paths) : "full";
  }
}

/** A first release serves at once, with whatever it has. A later one must be whole before it can replace another. */
async function install() {
  const fault = self.registration.active && (await tryToFetch(needed(languagesOf(await storedKeys()))));
  if (fault === "full") new BroadcastChannel(`no room ${ROOT}`).postMessage(RELEASE.name);
  if (fault) throw new Error(`Release ${RELEASE.name} is not stored whole: ${fault}`);
  if (RELEASE.preview) await self.skipWaiting();
}

async function activate() {
  await self.clients.claim();
  const pages = await self.clients.matchAll({ type: "window" });
  // Another open page may be in mid-ruling on the old release, and a newer release may be half stored.
  if (pages.length <= 1 && !self.registration.installing) {
    const ours = new Set([...FILES.keys()].map(keyOf));
    for (const key of await storedKeys()) if (!ours.has(key)) await (await openStore()).delete(key);
  }
  for (const page of pages) page.postMessage({ release: RELEASE.name, preview: RELEASE.preview });
}

/** @type {Map<string, Promise<"full" | "failed" | undefined>>} Downloads that no page has heard the end of, by language. */
const attempts = new Map();

/**
 * Tell a page how much of what it needs is stored. If it says `save`, fetch the rest for a moment first.
 * It asks again and again, which keeps this worker running, or starts it again if the browser has stopped it.
 * @param {ExtendableMessageEvent} event
 */
async function report({ data: { save }, source, ports: [port] }) {
  const languages = languagesOf([source.url]);
  const [paths, name] = [needed(languages), languages.join()];
  if (save && !attempts.has(name)) attempts.set(name, tryToFetch(paths));
  const attempt = save && attempts.get(name);
  const outcome = save && (await Promise.race([attempt, pause(REPORT_EVERY).then(() => "going on")]));
  if (save && outcome !== "going on") attempts.delete(name);
  const bytes = (some) => some.reduce((sum, path) => sum + FILES.get(path).size, 0);
  const missing = await missingFrom(paths).catch(() => paths); // A full device may refuse even to open the store.
  const fault = outcome === "full" || outcome === "failed" ? outcome : null;
  port.postMessage({ whole: !missing.length, share: 1 - bytes(missing) / bytes(paths), fault });
  await Promise.race([attempt, outcome === "going on" && pause(LONGEST_EVENT)]); // The page may close.
}

/**
 * A piece of the runtime that is not stored yet is passed on as it arrives, so that a page can show progress.
 * @param {Request} request
 */
async function answer(request) {
  const path = pathOf(request.url);
  if (FILES.has(path)) {
    const stored = await caches.match(keyOf(path), { cacheName: STORE }).catch(console.warn);
    if (stored) return stored;
    const keepIfPossible = (body) => keep(path, body).catch(console.warn);
    return path.startsWith("runtime/") ? download(path, request.cache, keepIfPossible) : fetch(request);
  }
  if (FILES.has(`${path}/`)) return Response.redirect(`${new URL(`${path}/`, ROOT)}${new URL(request.url).search}`);
  const older = isNamedForContents(path) && (await caches.match(request, { cacheName: STORE, ignoreSearch: true }));
  return older || fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", (event) => {
  event.waitUntil(event.data === "take over" ? self.skipWaiting() : report(event));
});
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  // A preview asks its server first, so that it never shows a page from before an edit.
  event.respondWith(RELEASE.preview ? fetch(request).catch(() => answer(request)) : answer(request));
});
