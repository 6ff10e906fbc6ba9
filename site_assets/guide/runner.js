// Runs the Gherkin that the page shows, on the rules that the checker uses.
import { el, fill } from "../shell/dom.js";
import { call, runtimeStatus } from "../shell/runtime.js";
import { suited } from "../shell/sentences.js";

/** @typedef {{name: string, passed: boolean, message: string | null}} Result */

/** @param {HTMLElement} report */
export async function runScenarios(report) {
  const total = el("p", { role: "status" }, "Running…");
  fill(report, runtimeStatus(), total);
  // The rows of an outline share one text.
  const texts = new Set([...document.querySelectorAll(".gherkin code")].map((code) => code.textContent));
  /** @type {Result[]} */
  const results = await call("guide.run", { texts: [...texts] });
  const [passed, failed] = [true, false].map((outcome) => results.filter((result) => result.passed === outcome));
  total.className = failed.length > 0 ? "notice error" : "notice";
  fill(total, `${passed.length} passed, ${failed.length} failed.`);
  report.append(el("ul", { class: "results" }, [...failed, ...passed].map(line)));
  total.scrollIntoView({ block: "center" });
}

/** @param {Result} result */
function line({ name, passed, message }) {
  const sign = el("b", { role: "img", "aria-label": passed ? "Passed" : "Failed" }, passed ? "✓" : "✗");
  const said = el("span", {}, suited(name), message && [": ", suited(message)]);
  return el("li", { class: passed ? "passed" : "failed" }, sign, said);
}
