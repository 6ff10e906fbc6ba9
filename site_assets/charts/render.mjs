// Reads a Graphviz graph whose nodes and edges have positions on standard input, and prints it as SVG.
import { readFileSync } from "node:fs";
import process from "node:process";
import { instance } from "@viz-js/viz";

const viz = await instance();
process.stdout.write(viz.renderString(readFileSync(0, "utf8"), { format: "svg_inline", engine: "nop2" }));
