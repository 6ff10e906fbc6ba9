// Starts Pyodide and answers runtime.js's calls, one at a time.
import downloads from "./downloads.js";
import { siteUrl } from "./site.js";

const LIBRARY = "/lib/python3.13/";
const BLOCK = 512;

const network = self.fetch.bind(self);
const bytes = { wanted: 0, received: 0 };
/** Milliseconds between reports of progress. Each makes the page repaint, which competes with the start-up. */
const REPORT_EVERY = 250;
let reportedAt = 0;

/**
 * Fetch one of the runtime's files, reporting progress. The stream fails unless the whole file comes.
 * @param {string} address
 * @returns {Promise<ReadableStream<Uint8Array>>}
 */
async function download(address) {
  let missing = downloads.sizes[address];
  bytes.wanted += missing;
  const response = await network(siteUrl(address));
  if (!response.ok) throw new Error(`${address}: ${response.status}`);
  const counter = new TransformStream({
    transform(chunk, onward) {
      onward.enqueue(chunk);
      missing -= chunk.length;
      bytes.received += chunk.length;
      if (performance.now() - reportedAt < REPORT_EVERY) return;
      reportedAt = performance.now();
      postMessage({ stage: "loading", fraction: (0.9 * bytes.received) / bytes.wanted });
    },
    flush() {
      if (missing) throw new Error(`${address} is not whole`);
    },
  });
  return response.body.pipeThrough(counter);
}

/**
 * Fetch gzipped tars. They are unzipped here, because a static host may not compress them for us.
 * @param {string[]} addresses
 * @returns {Promise<Uint8Array[]>}
 */
function downloadTars(addresses) {
  const unzip = (stream) => new Response(stream.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
  return Promise.all(addresses.map(async (address) => new Uint8Array(await unzip(await download(address)))));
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
 * Compile the interpreter as it arrives, and hand it to Pyodide. Left to itself, Pyodide would ask for it later,
 * need the host to know its type, show no progress, and wait for ever after a failure.
 */
function supplyInterpreter() {
  const headers = { "Content-Type": "application/wasm" };
  const compiled = download(`${downloads.interpreter}pyodide.asm.wasm`)
    .then((stream) => WebAssembly.compileStreaming(new Response(stream, { headers })))
    .catch(fail);
  self.fetch = async () => new Response();
  WebAssembly.instantiateStreaming = async (_, imports) => {
    const module = await compiled;
    return { module, instance: await WebAssembly.instantiate(module, imports).catch(fail) };
  };
}

async function startPython() {
  supplyInterpreter();
  const tars = downloadTars(downloads.rules).catch(fail);
  const folder = siteUrl(downloads.interpreter);
  const [{ loadPyodide }] = await Promise.all([import(`${folder}pyodide.js`), import(`${folder}pyodide.asm.js`)]);
  const pyodide = await loadPyodide({
    indexURL: folder,
    args: ["-S"],
    lockFileContents: { info: { abi_version: "2025_0" }, packages: {} },
    async fsInit(fileSystem) {
      for (const tar of await tars) unpack(tar, fileSystem);
    },
  });
  const { dispatch } = pyodide.pyimport("site_assets.shell.dispatch");
  postMessage({ stage: "ready" });
  return { pyodide, dispatch };
}

/** @param {any} pyodide */
async function addEditors(pyodide) {
  for (const tar of await downloadTars(downloads.editors)) unpack(tar, pyodide.FS);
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
