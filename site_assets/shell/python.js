// Fetches Pyodide and starts it, in a worker.
import { siteUrl } from "./site.js";

const LIBRARY = "/lib/python3.13/";
const BLOCK = 512;
const network = self.fetch.bind(self);

/** A file did not arrive whole. Any other failure to start is the browser's. */
export class DownloadError extends Error {}

/** @typedef {Uint8Array | Promise<Uint8Array>} Part */

/**
 * Fetch the runtime's files, and unzip them as they arrive. Gzip's own check finds one that is not whole.
 * @param {string[]} addresses
 * @param {(bytes: number) => void} [count] Is told of each piece that arrives.
 * @returns {Promise<Uint8Array>[]}
 */
export function download(addresses, count) {
  const transform = (chunk, onward) => {
    onward.enqueue(chunk);
    count?.(chunk.length);
  };
  return addresses.map(async (address) => {
    try {
      const { body } = await network(siteUrl(address));
      const unzipped = body
        .pipeThrough(new TransformStream({ transform }))
        .pipeThrough(new DecompressionStream("gzip"));
      return new Uint8Array(await new Response(unzipped).arrayBuffer());
    } catch (error) {
      throw new DownloadError(`${address}: ${error}`);
    }
  });
}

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
 * @param {Part[]} parts The contents of `downloads.rules`: the interpreter, its script, and tars of Python.
 * @param {object} options More of `loadPyodide`'s.
 * @returns {Promise<any>} Pyodide.
 */
export function startPython([interpreter, script, ...archives], options) {
  return new Promise((resolve, reject) => {
    const compiled = Promise.resolve(interpreter).then(WebAssembly.compile);
    const tars = Promise.all(archives);
    // Left to itself, Pyodide would fetch its own files, and wait for ever after any failure.
    for (const arrival of [compiled, tars, options._loadSnapshot]) arrival?.catch(reject);
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await compiled;
      return { module, instance: await WebAssembly.instantiate(module, imports).catch(reject) };
    };

    async function load() {
      const { loadPyodide } = await import(URL.createObjectURL(new Blob([await script], { type: "text/javascript" })));
      return loadPyodide({
        indexURL: siteUrl("runtime/"),
        args: ["-S"],
        lockFileContents: { info: { abi_version: "2025_0" }, packages: {} },
        fsInit: (fileSystem) => tars.then((all) => all.map((tar) => unpack(tar, fileSystem))).catch(reject),
        ...options,
      });
    }
    load().then(resolve, reject);
  });
}

/**
 * Add tars of Python to a running Pyodide.
 * @param {Part[]} archives
 * @param {any} pyodide
 */
export async function install(archives, pyodide) {
  for (const tar of await Promise.all(archives)) unpack(tar, pyodide.FS);
  pyodide.pyimport("sys").path_importer_cache.clear();
}
