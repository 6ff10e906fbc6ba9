// Starts Pyodide, in a worker.
import { launched } from "./launched.js";
import { siteUrl } from "./site.js";

const LIBRARY = "/lib/python3.13/";
const BLOCK = 512;

/** @typedef {Uint8Array | Promise<Uint8Array>} Part */

/**
 * Put a tar's files where Python imports from.
 * @param {Uint8Array} tar
 * @param {any} fileSystem
 */
function unpack(tar, fileSystem) {
  const decoder = new TextDecoder();
  const field = (start, length) => decoder.decode(tar.subarray(start, start + length)).split("\0")[0];
  const folders = new Set();
  for (let at = 0; tar[at]; ) {
    const path = `${LIBRARY}${field(at + 345, 155)}/${field(at, 100)}`;
    const size = Number.parseInt(field(at + 124, 12), 8);
    at += BLOCK;
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) fileSystem.mkdirTree(folder);
    folders.add(folder);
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
  // Pyodide avoids a feature that crashes iPads. It tells them from Macs by this property, which a worker lacks.
  Object.defineProperty(navigator, "maxTouchPoints", { value: launched.touchPoints });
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
