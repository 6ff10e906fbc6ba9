// The scenarios section: load a published scenario or write one, and run it.

import { button, el, fill } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { siteUrl } from "../shell/site.js";
import { Answer, bound, editionChoices, field, options } from "./controls.js";
import { against, events, work } from "./work.js";

/**
 * @param {any} catalogue
 * @returns {import("../shell/dom.js").Child}
 */
export function scenariosSection({ editions, features }) {
  const answer = new Answer().warnIfUnkept();
  const loading = new Answer();
  const stale = () => {
    answer.clear();
    loading.clear();
  };
  events.addEventListener("draft", () => work.scenariosAgainst === "draft" && answer.clear());
  const text = el("textarea", { rows: 14, class: "workbench-code", spellcheck: "false", autocapitalize: "off" });
  const edition = el("select", {}, options([["", "The edition that it names"], ...editionChoices(editions)]));
  const run = () => {
    const args = { text: work.scenarios, against: against(work.scenariosAgainst) };
    answer.ask("scenarios", args, ({ scenarios }) => {
      const failed = scenarios.filter((scenario) => !scenario.passed);
      const failures = failed.map((scenario) => failure(scenario, text));
      const summary = `${scenarios.length - failed.length} passed, ${failed.length} failed.`;
      answer.show(failed.length > 0 ? "warning" : "", summary, failed.length > 0 && el("ul", {}, failures));
    });
  };
  return [
    library(features, loading),
    loading.element,
    field("Scenario text", bound(text, "scenarios", stale)),
    el("p", {}, el("a", { href: siteUrl("editors/steps/") }, "The steps that you can use")),
    field("Run it against", bound(edition, "scenariosAgainst", stale)),
    el("p", {}, button("Run", run, { class: "button primary" })),
    answer.element,
  ];
}

/**
 * @param {any[]} features
 * @param {Answer} loading
 */
function library(features, loading) {
  const scenario = el("select");
  const offer = () => {
    const { scenarios } = features[law.selectedIndex];
    const titles = scenarios.map(({ rule, title }, place) => [String(place), `${rule.split(" ")[0]} ${title}`]);
    fill(scenario, options([...titles, ["all", "All of them"]]));
  };
  const law = el("select", { onchange: offer }, options(features.map(({ title }) => [title, title])));
  const load = () => {
    const feature = features[law.selectedIndex];
    loading.replace({ scenarios: (feature.scenarios[scenario.value] ?? feature).text }, "Loaded.");
  };
  offer();
  const open = loading.opener("Open a feature file", "text_of", (scenarios) => ({ scenarios }));
  return [
    field("Law", law),
    field("Published scenario", scenario),
    el("div", { class: "buttons" }, button("Load", load), open),
  ];
}

/**
 * @param {{name: string, message: string, failed_line: number}} scenario
 * @param {HTMLTextAreaElement} text
 */
function failure({ name, message, failed_line: number }, text) {
  const lines = text.value.split("\n");
  const select = () => {
    const start = lines.slice(0, number - 1).join("\n").length + Math.min(number - 1, 1);
    text.setSelectionRange(start, start + lines[number - 1].length);
    text.focus();
  };
  const go = button("Go to the step", select, { class: "button no-print" });
  return el("li", {}, el("strong", {}, suited(name)), ": ", suited(message), el("p", {}, go));
}
