// Fetches the runtime's parts, in a worker. Each is a list of gzipped pieces, and gzip's own check finds a bad one.
import { launched } from "./launched.js";
import { siteUrl } from "./site.js";

/** Pieces on their way at any time. With few, each is soon whole on a slow link, and a retry need not repeat it. */
const AT_ONCE = 3;
const network = self.fetch.bind(self);

/** A file did not arrive whole. Any other failure to start is the browser's. */
export class DownloadError extends Error {}

/**
 * @typedef {object} Watch
 * @property {(bytes: number) => void} [count] Is told of the bytes as they arrive.
 * @property {AbortSignal} [signal]
 */

/**
 * @param {string} address
 * @param {Watch} watch
 * @returns {Promise<Uint8Array>}
 */
async function fetchPiece(address, { count, signal }) {
  const transform = (chunk, onward) => {
    onward.enqueue(chunk);
    count?.(chunk.length);
  };
  try {
    const { body } = await network(siteUrl(address), { signal, cache: launched.retry ? "no-cache" : "default" });
    const unzipped = body.pipeThrough(new TransformStream({ transform })).pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(unzipped).arrayBuffer());
  } catch (error) {
    throw new DownloadError(`${address}: ${error}`);
  }
}

/** @param {Uint8Array[]} pieces */
export function join(pieces) {
  const whole = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

/**
 * @param {string[][]} parts
 * @param {Watch} [watch]
 * @returns {Promise<Uint8Array>[]} Each part, unzipped.
 */
export function download(parts, watch = {}) {
  const lanes = Array.from({ length: AT_ONCE }, () => Promise.resolve());
  const fetchInTurn = (address) => {
    lanes.push(lanes.shift().then(() => fetchPiece(address, watch)));
    return lanes.at(-1);
  };
  return parts.map((pieces) => Promise.all(pieces.map(fetchInTurn)).then(join));
}
