// Python's memory, kept on the device so that the next start can skip Python's own. Nothing here throws.
import { siteUrl } from "./site.js";

const STORE = `call-out-of-turn snapshot ${siteUrl()}`;
// This script's folder is named for the release's scripts and Python. The memory also depends on what the browser can do.
const KEY = `${import.meta.url}?${encodeURIComponent(navigator.userAgent)}`;
/** Milliseconds after which a maker that has said nothing is taken to have died. */
const PATIENCE = 60_000;

/** @param {BufferSource} memory */
const checksum = async (memory) => new Uint8Array(await crypto.subtle.digest("SHA-256", memory)).join();

/** @returns {Promise<Response | undefined>} */
const find = async () => (await caches.open(STORE)).match(KEY);

/** @returns {Promise<Uint8Array | undefined>} This release's snapshot, if it is stored and whole. */
export async function readSnapshot() {
  try {
    const stored = await find();
    if (!stored) return undefined;
    const memory = new Uint8Array(await stored.arrayBuffer());
    if ((await checksum(memory)) === stored.headers.get("Checksum")) return memory;
  } catch (error) {
    console.warn(error);
  }
  return discardSnapshot();
}

/** Remove any snapshot, of any release. */
export async function discardSnapshot() {
  await self.caches?.delete(STORE).catch(console.warn);
}

/** @param {Uint8Array} memory */
export async function storeSnapshot(memory) {
  const response = new Response(memory, { headers: { Checksum: await checksum(memory) } });
  await caches
    .open(STORE)
    .then((store) => store.put(KEY, response))
    .catch(console.warn);
}

/** Make this release's snapshot if it has none, in a worker of its own: that holds up no tap, and sees no auction. */
export async function ensureSnapshot() {
  if (await find().catch(() => "There is nowhere to keep one.")) return;
  await discardSnapshot();
  const maker = new Worker(new URL("snapshot-maker.js", import.meta.url), { type: "module" });
  await new Promise((done) => {
    Object.assign(maker, { onmessage: done, onerror: done });
    setTimeout(done, PATIENCE);
  });
  maker.terminate();
}
