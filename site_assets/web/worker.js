// Starts Pyodide and answers runtime.js's calls, one at a time.
import downloads from "./downloads.js";
import { siteUrl } from "./site.js";

const LIBRARY = "/lib/python3.13/";
const BLOCK = 512;

/**
 * Fetch a gzipped file. It is unzipped here, because a static host may not compress it for us.
 * @param {string} address
 * @returns {Promise<Uint8Array>}
 */
async function download(address) {
  const response = await fetch(siteUrl(address));
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  return new Uint8Array(await new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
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

async function startPython() {
  const folder = siteUrl(downloads.interpreter);
  const [{ loadPyodide }, , ...tars] = await Promise.all([
    import(`${folder}pyodide.mjs`),
    import(`${folder}pyodide.asm.js`),
    ...downloads.rules.map(download),
  ]);
  postMessage({ stage: "loading", fraction: 0.5 });
  const pyodide = await loadPyodide({
    indexURL: folder,
    stdLibURL: "data:,",
    lockFileContents: { info: { abi_version: "2025_0" }, packages: {} },
    fsInit: (fileSystem) => tars.forEach((tar) => void unpack(tar, fileSystem)),
  });
  const { dispatch } = pyodide.pyimport("site_assets.bridge._dispatch");
  postMessage({ stage: "ready" });
  return { pyodide, dispatch };
}

/** @param {any} pyodide */
async function addEditors(pyodide) {
  postMessage({ stage: "loading", fraction: 0.9 });
  for (const tar of await Promise.all(downloads.editors.map(download))) unpack(tar, pyodide.FS);
  pyodide.pyimport("sys").path_importer_cache.clear();
  postMessage({ stage: "ready" });
}

/** @param {unknown} error */
function fail(error) {
  console.warn(error);
  postMessage({ stage: "failed" });
  return new Promise(() => {}); // The page replaces this worker, and repeats the calls that it did not answer.
}

const python = startPython().catch(fail);
let editors;
let queue = python;

/** @param {{name: string, args: string}} request */
async function answer({ name, args }) {
  const { pyodide, dispatch } = await python;
  if (name.startsWith("workbench")) {
    editors ??= addEditors(pyodide).catch(fail);
    await editors;
  }
  try {
    postMessage(JSON.parse(dispatch(name, args)));
  } catch (error) {
    postMessage({ crash: String(error), fatal: Boolean(error.pyodide_fatal_error) });
  }
}

self.onmessage = ({ data }) => {
  queue = queue.then(() => answer(data));
};
