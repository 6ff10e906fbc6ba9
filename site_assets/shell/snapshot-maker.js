// A worker that starts a Python of its own, warms it up and stores its memory.
import { download } from "./download.js";
import downloads from "./downloads.js";
import { startPython } from "./python.js";
import { storeSnapshot } from "./snapshot.js";

async function make() {
  const parts = await Promise.all(download(downloads.rules));
  const pyodide = await startPython(parts, { _makeSnapshot: true });
  pyodide.pyimport("site_assets.shell.snapshot").warm_up(...downloads.features);
  await storeSnapshot([...parts, pyodide.makeMemorySnapshot()]);
}

make()
  .catch(console.warn)
  .then(() => postMessage("finished"));
