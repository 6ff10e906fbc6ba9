// Take out of Pyodide what only other packages would call: most of the interpreter's exports, and the graphics and
// sound libraries in its script. Linking those costs time at every start. Writes both into the folder that is named.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { minifySync } from "rolldown/utils";

/** Those that Pyodide was built with. */
const FEATURES =
  "exception-handling reference-types bulk-memory bulk-memory-opt sign-ext mutable-globals nontrapping-float-to-int multivalue";
/** `var _f=Module["_f"]=wasmExports["f"];`, or the same for the address of a variable. */
const BINDING = /var ([\w$]+)=Module\["\1"\]=(?:wasmExports\["[\w$]+"\]|[\de]+);/g;

const installed = (name) => fileURLToPath(new URL(`../../../node_modules/${name}`, import.meta.url));
const loader = readFileSync(installed("pyodide/pyodide.mjs"), "utf8");

/** Like `replace`, but another Pyodide, which does not match, fails the build. */
function edit(script, pattern, replacement) {
  const edited = script.replace(pattern, replacement);
  if (edited === script) throw new Error(`Pyodide's script no longer matches ${pattern}: revise prune.mjs.`);
  return edited;
}

function withoutUnusedBindings(script) {
  const words = new Set((script.replace(BINDING, ";") + loader).match(/[\w$]+/g));
  return edit(script, BINDING, (binding, name) => (words.has(name) ? binding : ";"));
}

/** The interpreter, with only the exports that the script names, and the code that those lead to. */
function pruneInterpreter(script) {
  const exported = new Set(["main", "__main_argc_argv", ...script.match(/(?<=wasmExports(?:\["|\.))[\w$]+/g)]);
  const graph = [...exported].map((name) => ({ name: `wanted ${name}`, export: name, root: true }));
  const scratch = mkdtempSync(join(tmpdir(), "prune-"));
  const [graphFile, pruned] = [join(scratch, "graph.json"), join(scratch, "pruned.wasm")];
  writeFileSync(graphFile, JSON.stringify(graph));
  const features = FEATURES.split(" ").map((feature) => `--enable-${feature}`);
  const command = [installed("binaryen/bin/wasm-metadce"), installed("pyodide/pyodide.asm.wasm"), ...features];
  execFileSync(process.execPath, [...command, "-f", graphFile, "-o", pruned], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  const interpreter = readFileSync(pruned);
  rmSync(scratch, { recursive: true });
  return interpreter;
}

/** Cut each tie that holds a function which the interpreter does not import, and let the minifier drop it. */
function pruneScript(script, interpreter) {
  const imported = new Set(WebAssembly.Module.imports(new WebAssembly.Module(interpreter)).map(({ name }) => name));
  const isImported = (entry) => imported.has(entry.split(":")[0]);
  let cut = edit(script, /(?<=var wasmImports=\{).*?(?=\})/, (entries) => entries.split(",").filter(isImported).join());
  const properties = new Set((cut + loader).match(/(?<=\.)[\w$]+/g));
  const isRead = (name) => properties.has(name) || cut.split(`"${name}"`).length > 2;
  cut = edit(cut, /(?<=[;}])Module\["([\w$]+)"\]=\1;/g, (offer, name) => (isRead(name) ? offer : ";"));
  cut = edit(cut, /(?<=[;}])[\w$]+\.sig="\w+";/g, ";"); // Signatures, for linking to other packages.
  cut = edit(cut, /(?<![.\w])eval\(/g, "(0,eval)("); // A direct eval could name anything.
  // A snapshot has run this source already, and running any would make the browser compile Python's compiler.
  cut = edit(cut, /(?<=\{(\w)&&\w+\(\);let\[\w,\w\]=)(?=API\.rawRun\("import _pyodide_core"\))/, "$1?[]:");
  // A snapshot holds only the changed pages of memory: see shell/memory.js.
  cut = edit(cut, /(?<=return )Module\.HEAP8\.set\(\w\)(?=,\w\};)/, "API.config.memory.restore(Module.HEAPU8)");
  const sized = edit(loader, /(?<=if\(!(\w)\._loadSnapshot\)[^}]*INITIAL_MEMORY=)\w\.length/, "$1.memory.size");
  const options = { compress: { target: "es2020" }, mangle: { keepNames: true } };
  const { code, errors } = minifySync("pyodide.asm.js", cut, options);
  if (errors.length) throw new Error(errors[0].message);
  return `${code}\n${sized}`;
}

const script = withoutUnusedBindings(readFileSync(installed("pyodide/pyodide.asm.js"), "utf8"));
const interpreter = pruneInterpreter(script);
writeFileSync(join(process.argv[2], "interpreter"), interpreter);
writeFileSync(join(process.argv[2], "script"), pruneScript(script, interpreter));
