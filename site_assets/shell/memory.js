// Python's memory, as the pages in which it differs from a new interpreter's. That is about a third of them.

const PAGE = 4096;

/** @param {Uint8Array} bytes */
const words = (bytes) => new Int32Array(bytes.buffer, bytes.byteOffset, bytes.length / 4);

/**
 * @param {Uint8Array} snapshot From Pyodide: a header, whose second word is its length, and then the whole memory.
 * @param {Uint8Array} unused The memory before any of the interpreter had run.
 * @returns {Uint8Array[]} The header; the memory's size, and where each changed page begins; those pages.
 */
export function changesIn(snapshot, unused) {
  const header = snapshot.subarray(0, words(snapshot)[1]);
  const memory = snapshot.subarray(header.length);
  const [now, before] = [words(memory), words(unused)];
  const starts = [];
  for (let start = 0; start < memory.length; start += PAGE) {
    let at = start / 4;
    const end = at + PAGE / 4;
    while (at < end && now[at] === (before[at] ?? 0)) at++;
    if (at < end) starts.push(start);
  }
  const pages = new Uint8Array(starts.length * PAGE);
  for (const [place, start] of starts.entries()) pages.set(memory.subarray(start, start + PAGE), place * PAGE);
  return [header, new Uint8Array(Int32Array.from([memory.length, ...starts]).buffer), pages];
}

/**
 * The options with which `loadPyodide` starts from those changes. prune.mjs has it ask for `memory`.
 * @param {Promise<Uint8Array>[]} changes
 */
export async function restoring(changes) {
  const [header, index, pages] = await Promise.all(changes);
  const [size, ...starts] = words(index);
  const restore = (memory) => {
    for (const [place, start] of starts.entries()) memory.set(pages.subarray(place * PAGE, (place + 1) * PAGE), start);
  };
  return { _loadSnapshot: header, memory: { size, restore } };
}
