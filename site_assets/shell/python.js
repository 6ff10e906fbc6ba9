// Starts Pyodide, in a worker.
import { join } from "./download.js";
import { launched } from "./launched.js";
import { siteUrl } from "./site.js";

const LIBRARY = "/lib/python3.13/";
const BLOCK = 512;

/** @typedef {Uint8Array | Promise<Uint8Array>} Part */

/**
 * Each file of a tar: where it belongs, what it holds, and all the blocks that it takes up.
 * @param {Uint8Array} tar
 */
function* filesOf(tar) {
  const decoder = new TextDecoder();
  const field = (start, length) => decoder.decode(tar.subarray(start, start + length)).split("\0", 1)[0];
  for (let at = 0; tar[at]; ) {
    const path = `${LIBRARY}${[field(at + 345, 155), field(at, 100)].filter(Boolean).join("/")}`;
    const size = Number.parseInt(field(at + 124, 12), 8);
    const blocks = tar.subarray(at, at + BLOCK + Math.ceil(size / BLOCK) * BLOCK);
    yield { path, content: blocks.subarray(BLOCK, BLOCK + size), blocks };
    at += blocks.length;
  }
}

/**
 * Put a tar's files where Python imports from.
 * @param {Uint8Array} tar
 * @param {any} fileSystem
 */
function unpack(tar, fileSystem) {
  const folders = new Set();
  for (const { path, content } of filesOf(tar)) {
    const folder = path.slice(0, path.lastIndexOf("/"));
    if (!folders.has(folder)) fileSystem.mkdirTree(folder);
    folders.add(folder);
    fileSystem.writeFile(path, content, { canOwn: true });
  }
}

/**
 * One tar of all the files of these, but for some.
 * @param {Uint8Array[]} tars
 * @param {string[]} paths
 */
export function tarWithout(tars, paths) {
  const kept = tars.flatMap((tar) => [...filesOf(tar)]).filter(({ path }) => !paths.includes(path));
  return join(kept.map(({ blocks }) => blocks));
}

/**
 * Start Python, with the rules on its path. A worker can do this once.
 * @param {Part[]} parts The contents of `downloads.rules`: Pyodide's script, its interpreter, and tars of Python.
 * @param {object | Promise<object>} options More of `loadPyodide`'s.
 * @param {(memory: Uint8Array) => void} [beforeRunning] Is shown the new interpreter's memory.
 * @returns {Promise<any>} Pyodide.
 */
export function startPython([script, interpreter, ...archives], options, beforeRunning) {
  // Pyodide avoids a feature that crashes iPads. It tells them from Macs by this property, which a worker lacks.
  Object.defineProperty(navigator, "maxTouchPoints", { value: launched.touchPoints });
  return new Promise((resolve, reject) => {
    const compiled = Promise.resolve(interpreter).then(WebAssembly.compile);
    const tars = Promise.all(archives);
    // Left to itself, Pyodide would fetch its own files, and wait for ever after any failure.
    for (const arrival of [compiled, tars, options]) Promise.resolve(arrival).catch(reject);
    self.fetch = async () => new Response();
    WebAssembly.instantiateStreaming = async (_, imports) => {
      const module = await compiled;
      const instance = await WebAssembly.instantiate(module, imports).catch(reject);
      beforeRunning?.(new Uint8Array(imports.env.memory.buffer));
      return { module, instance };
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

/**
 * Add tars of Python to a running Pyodide.
 * @param {Part[]} archives
 * @param {any} pyodide
 */
export async function install(archives, pyodide) {
  for (const tar of await Promise.all(archives)) unpack(tar, pyodide.FS);
  pyodide.pyimport("sys").path_importer_cache.clear();
}
