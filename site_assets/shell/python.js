// Fetches Pyodide and starts it, in a worker.
import downloads from "./downloads.js";
import { siteUrl } from "./site.js";

const LIBRARY = "/lib/python3.13/";
const BLOCK = 512;
const network = self.fetch.bind(self);

/** A file did not arrive whole. Any other failure to start is the browser's. */
export class DownloadError extends Error {}

/** @typedef {(bytes: number) => void} Count Is told of each piece that arrives. */

/**
 * Fetch one of the runtime's files, and unzip it as it arrives. Gzip's own check finds one that is not whole.
 * @template T
 * @param {string} address
 * @param {(unzipped: Response) => Promise<T>} read
 * @param {Count} [count]
 * @returns {Promise<T>}
 */
async function download(address, read, count) {
  const counter = new TransformStream({
    transform(chunk, onward) {
      onward.enqueue(chunk);
      count?.(chunk.length);
    },
  });
  try {
    const { body } = await network(siteUrl(address));
    const unzipped = body.pipeThrough(counter).pipeThrough(new DecompressionStream("gzip"));
    return await read(new Response(unzipped, { headers: { "Content-Type": "application/wasm" } }));
  } catch (cause) {
    if (cause instanceof WebAssembly.CompileError) throw cause;
    throw new DownloadError(`${address}: ${cause}`);
  }
}

/** @param {Response} response */
const bytesOf = async (response) => new Uint8Array(await response.arrayBuffer());

/**
 * Put a tar's files where Python imports from.
 * @param {Uint8Array} tar
 * @param {any} fileSystem
 */
function unpack(tar, fileSystem) {
  const decoder = new TextDecoder();
  const field = (start, length) => decoder.decode(tar.subarray(start, start + length)).split("\0")[0];
  for (let at = 0; tar[at]; ) {
    const path = `${LIBRARY}${field(at + 345, 155)}/${field(at, 100)}`;
    const size = Number.parseInt(field(at + 124, 12), 8);
    at += BLOCK;
    fileSystem.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    fileSystem.writeFile(path, tar.subarray(at, at + size), { canOwn: true });
    at += Math.ceil(size / BLOCK) * BLOCK;
  }
}

/**
 * Start Python, with the rules on its path. A worker can do this once.
 * @param {object | Promise<object>} options More of `loadPyodide`'s.
 * @param {Count} [count]
 * @returns {Promise<any>} Pyodide.
 */
export function startPython(options, count) {
  return new Promise((resolve, reject) => {
    const interpreter = download(downloads.interpreter, (wasm) => WebAssembly.compileStreaming(wasm), count);
    const script = download(downloads.script, bytesOf, count);
    const tars = Promise.all(downloads.rules.map((address) => download(address, bytesOf, count)));
    // Left to itself, Pyodide would fetch its own files, and wait for ever after any failure.
    for (const arrival of [interpreter, tars]) arrival.catch(reject);
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await interpreter;
      return { module, instance: await WebAssembly.instantiate(module, imports).catch(reject) };
    };

    async function load() {
      const { loadPyodide } = await import(URL.createObjectURL(new Blob([await script], { type: "text/javascript" })));
      return loadPyodide({
        indexURL: siteUrl("runtime/"),
        args: ["-S"],
        lockFileContents: { info: { abi_version: "2025_0" }, packages: {} },
        fsInit: (fileSystem) => tars.then((all) => all.map((tar) => unpack(tar, fileSystem))).catch(reject),
        ...(await options),
      });
    }
    load().then(resolve, reject);
  });
}

/** @param {any} pyodide */
export async function addEditors(pyodide) {
  const tars = await Promise.all(downloads.editors.map((address) => download(address, bytesOf)));
  for (const tar of tars) unpack(tar, pyodide.FS);
  pyodide.pyimport("sys").path_importer_cache.clear();
}
