// Python's memory, kept with the offline copy so that the next start can skip Python's own.
// The site works without it, so a failure here is only logged.
import { launched, launchWorker } from "./launched.js";
import { siteUrl } from "./site.js";

// This script's folder is named for the release's scripts and Python. The memory also depends on the browser's abilities.
const BROWSER = `${navigator.userAgent} ${launched.touchPoints > 1 ? "touch" : "mouse"}`;
const KEY = new URL(`snapshot?${encodeURIComponent(BROWSER)}`, import.meta.url);
/** Milliseconds after which a maker that has said nothing is taken to have died. */
const PATIENCE = 60_000;

/** The service worker's own store, which it clears of all else when a release takes over. */
const openStore = () => caches.open(`call-out-of-turn 1 ${siteUrl()}`);

/**
 * FNV-1a, by words. It finds accidental damage in a fraction of the time that SHA-256 takes.
 * @param {Uint8Array} bytes
 */
function checksum(bytes) {
  const words = new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  let sum = bytes.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ words[at], 16777619);
  return [sum, ...bytes.subarray(words.byteLength)].join();
}

/**
 * What `storeSnapshot` was given for this release. Each part can be used as it arrives, and rejects if it is damaged.
 * @returns {Promise<Promise<Uint8Array>[] | undefined>}
 */
export async function readSnapshot() {
  try {
    const stored = await (await openStore()).match(KEY);
    if (!stored) return undefined;
    const whole = await stored.blob();
    let end = 0;
    return JSON.parse(stored.headers.get("Parts")).map(async ([length, sum]) => {
      end += length;
      const part = new Uint8Array(await whole.slice(end - length, end).arrayBuffer());
      if (checksum(part) !== sum) throw new Error("The snapshot is damaged.");
      return part;
    });
  } catch (error) {
    console.warn(error);
    return discardSnapshots();
  }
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

/** @param {Uint8Array[]} parts The runtime's files, which need not be unzipped again, and then the memory's parts. */
export async function storeSnapshot(parts) {
  const headers = { Parts: JSON.stringify(parts.map((part) => [part.length, checksum(part)])) };
  await (await openStore()).put(KEY, new Response(new Blob(parts), { headers }));
}

/** Make this release's snapshot if it has none, in a worker of its own: that holds up no tap, and sees no auction. */
export async function ensureSnapshot() {
  if ((await (await openStore()).keys(KEY)).length) return;
  await discardSnapshots();
  const maker = launchWorker("snapshot-maker.js");
  await new Promise((done) => {
    Object.assign(maker, { onmessage: done, onerror: done });
    setTimeout(done, PATIENCE);
  });
  maker.terminate();
}
