// Import each group of names (JSON on standard input) in stock Pyodide, and print the modules loaded after each.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide();
const trace = pyodide.runPython(`
import json, sys

def trace(groups):
    loaded = []
    for names in json.loads(groups):
        for name in names:
            try:
                __import__(name)
            except ImportError:
                pass  # "from a import b" may name a function, not a module.
        loaded.append(sorted(sys.modules))
    return json.dumps(loaded)

trace
`);
console.log(trace(readFileSync(0, "utf8")));
