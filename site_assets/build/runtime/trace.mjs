// Import each group of names (JSON on standard input) in Pyodide, on the library in the zip that is named,
// and print the modules loaded after each, but for those that are built into the interpreter.
import { readFileSync } from "node:fs";
import { loadPyodide } from "pyodide";

const pyodide = await loadPyodide({ stdLibURL: process.argv[2], args: ["-S"] });
const program = `
import json, sys

def is_built_in(module):
    return getattr(getattr(module, "__spec__", None), "origin", None) == "frozen"

def trace(groups):
    loaded = []
    for names in json.loads(groups):
        for name in names:
            try:
                __import__(name)
            except ImportError:
                pass  # Our code, or Gherkin's, may try for a module that Pyodide lacks.
        loaded.append(sorted(name for name, module in sys.modules.items() if not is_built_in(module)))
    return json.dumps(loaded)
`;
pyodide.pyimport("builtins").exec(program, pyodide.globals);
console.log(pyodide.globals.get("trace")(readFileSync(0, "utf8")));
