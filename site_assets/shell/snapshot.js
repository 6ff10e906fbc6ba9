// Python's memory, kept with the offline copy so that the next start can skip Python's own.
// The site works without it, so a failure here is only logged.
import { siteUrl } from "./site.js";

// This script's folder is named for the release's scripts and Python. The memory also depends on the browser's abilities.
const KEY = new URL(`snapshot?${encodeURIComponent(navigator.userAgent)}`, import.meta.url);
/** Milliseconds after which a maker that has said nothing is taken to have died. */
const PATIENCE = 60_000;

/** The service worker's own store, which it clears of all else when a release takes over. */
const openStore = () => caches.open(`call-out-of-turn 1 ${siteUrl()}`);

/**
 * FNV-1a, by words. It finds accidental damage in a fraction of the time that SHA-256 takes.
 * @param {ArrayBuffer} buffer
 */
function checksum(buffer) {
  const words = new Int32Array(buffer);
  let sum = words.length;
  for (let at = 0; at < words.length; at++) sum = Math.imul(sum ^ words[at], 16777619);
  return String(sum);
}

/** @returns {Promise<Uint8Array[] | undefined>} What `storeSnapshot` was given for this release, if it is whole. */
export async function readSnapshot() {
  try {
    const stored = await (await openStore()).match(KEY);
    if (!stored) return undefined;
    const buffer = await stored.arrayBuffer();
    const spans = JSON.parse(stored.headers.get("Spans"));
    if (checksum(buffer) === stored.headers.get("Checksum"))
      return spans.map((span) => new Uint8Array(buffer, ...span));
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

/** @param {Uint8Array[]} parts The memory, then the runtime's files, which need not be unzipped again. */
export async function storeSnapshot(parts) {
  const spans = [];
  let end = 0;
  for (const { length } of parts) {
    spans.push([end, length]);
    end += length;
  }
  const whole = new Uint8Array(4 * Math.ceil(end / 4));
  for (const [place, part] of parts.entries()) whole.set(part, spans[place][0]);
  const headers = { Spans: JSON.stringify(spans), Checksum: checksum(whole.buffer) };
  await (await openStore()).put(KEY, new Response(whole, { headers }));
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
