// A worker that starts a Python of its own, warms it up and stores its memory.
import downloads from "./downloads.js";
import { startPython } from "./python.js";
import { storeSnapshot } from "./snapshot.js";

async function make() {
  const pyodide = await startPython({ _makeSnapshot: true });
  pyodide.pyimport("site_assets.shell.snapshot").warm_up(...downloads.features);
  await storeSnapshot(pyodide.makeMemorySnapshot());
}

make()
  .catch(console.warn)
  .then(() => postMessage("finished"));
