// Keeps one whole release on the device. The build puts its description, RELEASE, ahead of this script.
//
// A file is stored under its address and its hash. So an upgrade fetches only what changed, an interrupted
// download resumes, and a release can never be answered with another's file.

const ROOT = self.registration.scope;
const FILES = new Map(Object.entries(RELEASE.files));
const AT_ONCE = 4;

// Opened once. In a private window, WebKit empties a store that nothing holds open.
const opened = caches.open(`call-out-of-turn 1 ${ROOT}`);
const keyOf = (path) => `${new URL(path, ROOT)}?${FILES.get(path)}`;
const isNamedForContents = (path) => /^(app|runtime)\/.*[0-9a-f]{12}/.test(path);

/**
 * Whether a download belongs to this release. A page shows it by name, as some hosts add to the pages they serve.
 * @param {string} path
 * @param {ArrayBuffer} body
 */
async function belongs(path, body) {
  if (path === "" || path.endsWith("/")) return new TextDecoder().decode(body).includes(RELEASE.name);
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", body));
  return Array.from(hash, (byte) => byte.toString(16).padStart(2, "0"))
    .join("")
    .startsWith(FILES.get(path));
}

/**
 * This release's copy of a file: from the store, or else fetched, checked and stored.
 * @param {string} path
 * @returns {Promise<Response>}
 */
async function obtain(path) {
  const store = await opened;
  const stored = await store.match(keyOf(path));
  if (stored) return stored;
  for (const cache of [isNamedForContents(path) ? "force-cache" : "no-cache", "reload"]) {
    const fetched = await fetch(new URL(path, ROOT), { cache });
    const body = await fetched.arrayBuffer();
    if (fetched.ok && (await belongs(path, body))) {
      const response = new Response(body, { headers: { "Content-Type": fetched.headers.get("Content-Type") ?? "" } });
      await store.put(keyOf(path), response.clone());
      return response;
    }
  }
  throw new Error(`${path} is not from release ${RELEASE.name}`);
}

async function install() {
  const paths = Object.keys(RELEASE.files);
  const fetchInTurn = async () => {
    while (paths.length) await obtain(paths.pop());
  };
  const lanes = Array.from({ length: AT_ONCE }, fetchInTurn);
  await Promise.allSettled(lanes); // If one file fails, what is on its way is still worth storing.
  await Promise.all(lanes);
  if (RELEASE.preview) await self.skipWaiting();
}

async function activate() {
  await self.clients.claim();
  const pages = await self.clients.matchAll({ type: "window" });
  // Another open page may be in mid-ruling on the old release, and a newer release may be half stored.
  if (pages.length <= 1 && !self.registration.installing) {
    const store = await opened;
    const ours = new Set([...FILES.keys()].map(keyOf));
    for (const request of await store.keys()) if (!ours.has(request.url)) await store.delete(request);
  }
  for (const page of pages) page.postMessage({ release: RELEASE.name, preview: RELEASE.preview });
}

/** @param {Request} request */
async function answer(request) {
  const { origin, pathname, search } = new URL(request.url);
  const path = decodeURI(`${origin}${pathname}`.slice(ROOT.length)).replace(/(^|\/)index\.html$/, "$1");
  if (FILES.has(path)) return obtain(path).catch(() => fetch(request));
  if (FILES.has(`${path}/`)) return Response.redirect(`${origin}${pathname}/${search}`);
  const fromOlderRelease = isNamedForContents(path) && (await (await opened).match(request, { ignoreSearch: true }));
  return fromOlderRelease || fetch(request);
}

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("message", () => self.skipWaiting());
self.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(ROOT)) return;
  // A preview asks its server first, so that it never shows a page from before an edit.
  event.respondWith(RELEASE.preview ? fetch(request).catch(() => answer(request)) : answer(request));
});
