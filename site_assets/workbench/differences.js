// The report on a draft, as `rulecore diff --json` gives it.

import { fold } from "../checker/controls.js";
import { diagram } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { listing } from "./controls.js";

/**
 * @param {any} report
 * @param {(auction: string) => void} onTry
 * @returns {import("../shell/dom.js").Child}
 */
export function differenceReport(report, onTry) {
  const { run, broken } = report.scenarios;
  const finding = ({ text, auction }) => [suited(text), auction && [" For example: ", el("code", {}, auction)]];
  const scenario = ({ name, file, line, message }) =>
    el("li", {}, el("strong", {}, suited(name)), ` (${file}, line ${line}): `, suited(message));
  const change = ({ clause, title, cases }) => [
    el("h3", {}, `Ruling changed under ${clause}`),
    el("p", {}, title),
    cases.map((each) => sideBySide(each, onTry)),
  ];
  return [
    listing("Findings", report.findings.map(finding)),
    report.differences.map(change),
    broken.length > 0 && fold(`Broken scenarios (${broken.length})`, el("ul", {}, broken.map(scenario))),
    listing("Not checked", report.not_checked),
    report.compared > 0 && el("p", { class: "muted" }, `Compared ${report.compared} rulings. Ran ${run} scenarios.`),
  ];
}

/** What both editions say runs across the two columns. */
function sideBySide({ auction, dealer, diagram: calls, before, after, rows }, onTry) {
  const line = ({ text, depth, kind }) => el("p", { class: `depth-${Math.min(depth, 2)} ${kind}` }, suited(text));
  const cell = (lines) => el("td", {}, lines.length > 0 ? lines.map(line) : el("p", { class: "muted" }, "(not said)"));
  const row = (each) =>
    each.same
      ? el("tr", { class: "same" }, el("td", { colspan: 2 }, each.before.map(line)))
      : el("tr", {}, cell(each.before), cell(each.after));
  const heads = [`Before (${before.clause})`, `After (${after.clause})`].map((head) =>
    el("th", { scope: "col" }, head),
  );
  const tryIt = button("Try this auction", () => onTry(auction), { class: "button no-print" });
  return [
    diagram(calls, dealer),
    el("p", {}, el("code", {}, auction)),
    el("table", { class: "then-now" }, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, rows.map(row))),
    el("p", {}, tryIt),
  ];
}
