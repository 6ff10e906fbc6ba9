// Python's memory, kept with the offline copy so that the next start can skip Python's own.
// The site works without it, so a failure here is only logged.
import { siteUrl } from "./site.js";

// This script's folder is named for the release's scripts and Python. The memory also depends on the browser's abilities.
const KEY = new URL(`snapshot?${encodeURIComponent(navigator.userAgent)}`, import.meta.url);
/** Milliseconds after which a maker that has said nothing is taken to have died. */
const PATIENCE = 60_000;

/** The service worker's own store, which it clears of all else when a release takes over. */
const openStore = () => caches.open(`call-out-of-turn 1 ${siteUrl()}`);

/** @param {BufferSource} memory */
const checksum = async (memory) => new Uint8Array(await crypto.subtle.digest("SHA-256", memory)).join();

/** @returns {Promise<Uint8Array | undefined>} This release's snapshot, if it is stored and whole. */
export async function readSnapshot() {
  try {
    const stored = await (await openStore()).match(KEY);
    if (!stored) return undefined;
    const memory = new Uint8Array(await stored.arrayBuffer());
    if ((await checksum(memory)) === stored.headers.get("Checksum")) return memory;
  } catch (error) {
    console.warn(error);
  }
  return discardSnapshots();
}

/** Remove every snapshot, of any release. */
export async function discardSnapshots() {
  try {
    const store = await openStore();
    for (const key of await store.keys()) if (key.url.includes("/snapshot?")) await store.delete(key);
  } catch (error) {
    console.warn(error);
  }
}

/** @param {Uint8Array} memory */
export async function storeSnapshot(memory) {
  const headers = { Checksum: await checksum(memory) };
  await (await openStore()).put(KEY, new Response(memory, { headers }));
}

/** Make this release's snapshot if it has none, in a worker of its own: that holds up no tap, and sees no auction. */
export async function ensureSnapshot() {
  if ((await (await openStore()).keys(KEY)).length) return;
  await discardSnapshots();
  const maker = new Worker(new URL("snapshot-maker.js", import.meta.url), { type: "module" });
  await new Promise((done) => {
    Object.assign(maker, { onmessage: done, onerror: done });
    setTimeout(done, PATIENCE);
  });
  maker.terminate();
}
