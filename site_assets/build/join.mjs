// Make one script of each group of modules (JSON on standard input) in the folder that is named, and print them as JSON.
import { readFileSync, realpathSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { rolldown } from "rolldown";

const folder = realpathSync(process.argv[2]);
const made = {};
for (const [entry, modules] of Object.entries(JSON.parse(readFileSync(0, "utf8")))) {
  const inside = new Set(modules.map((name) => resolve(folder, name)));
  const bundle = await rolldown({
    cwd: folder,
    input: resolve(folder, entry),
    external: (name, importer) => Boolean(importer) && !inside.has(resolve(dirname(importer), name)),
    makeAbsoluteExternalsRelative: false,
  });
  // Names and line breaks are kept, so that an error can still be traced.
  const { output } = await bundle.generate({ comments: false, minify: "dce-only" });
  made[entry] = output[0].code;
}
console.log(JSON.stringify(made));
