// A worker that starts a Python of its own, warms it up and stores its memory.
import { download } from "./download.js";
import downloads from "./downloads.js";
import { changesIn } from "./memory.js";
import { startPython, tarWithout } from "./python.js";
import { storeSnapshot } from "./snapshot.js";

async function make() {
  const parts = await Promise.all(download(downloads.rules));
  let unused;
  const pyodide = await startPython(parts, { _makeSnapshot: true }, (memory) => {
    unused = memory.slice();
  });
  const imported = JSON.parse(pyodide.pyimport("site_assets.shell.snapshot").warm_up(...downloads.features));
  const [script, interpreter, ...tars] = parts;
  const memory = changesIn(pyodide.makeMemorySnapshot(), unused);
  await storeSnapshot([script, interpreter, tarWithout(tars, imported), ...memory]);
}

make()
  .catch(console.warn)
  .then(() => postMessage("finished"));
