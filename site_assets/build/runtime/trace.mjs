// Import each group of names (JSON on standard input) in Pyodide, on the library in the zip that is named,
// and print the modules loaded after each, but for those that are built into the interpreter.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide({ stdLibURL: process.argv[2], args: ["-S"] });
const trace = pyodide.runPython(`
import _imp, json, sys

def trace(groups):
    loaded = []
    for names in json.loads(groups):
        for name in names:
            try:
                __import__(name)
            except ImportError:
                pass  # Our code, or Gherkin's, may try for a module that Pyodide lacks.
        loaded.append(sorted(name for name in sys.modules if not _imp.is_frozen(name)))
    return json.dumps(loaded)

trace
`);
console.log(trace(readFileSync(0, "utf8")));
