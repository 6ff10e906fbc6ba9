// The wording section: law text, set against what the rules do.

import { fold } from "../checker/controls.js";
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { Answer, bound, editionChoices, field, listing, options } from "./controls.js";
import { against, events, work } from "./work.js";

/**
 * @param {any} catalogue
 * @returns {import("../shell/dom.js").Child}
 */
export function wordingSection({ editions }) {
  const answer = new Answer().warnIfUnkept();
  const stale = () => answer.clear();
  events.addEventListener("draft", () => work.lawAgainst === "draft" && stale());
  const placeholder = "31A2(b) If that call is not comparable, partner must pass at the next turn.";
  const check = () =>
    answer.ask("wording", { text: work.law, against: against(work.lawAgainst) }, (report) =>
      answer.show(report.ok ? "" : "warning", report.summary, details(report)),
    );
  return [
    field("Law text", bound(el("textarea", { rows: 8, placeholder }), "law", stale)),
    field("Compare it with", bound(el("select", {}, options(editionChoices(editions))), "lawAgainst", stale)),
    el(
      "div",
      { class: "buttons" },
      button("Check the wording", check, { class: "button primary" }),
      answer.opener("Open a text file", "text_of", (law) => ({ law })),
    ),
    answer.element,
  ];
}

/** @param {any} report As `rulecore wording --json` gives it. */
function details({ notes, mismatches, unsettled, not_checked: unchecked, agreed }) {
  const agreements = agreed.map((each) => el("li", {}, finding(each)));
  return [
    notes.map((note) => el("p", {}, note)),
    listing("Mismatches", mismatches.map(finding)),
    listing("Known unsettled readings", unsettled.map(finding)),
    listing("Not checked", unchecked.map(finding)),
    agreed.length > 0 && fold(`What agrees (${agreed.length})`, el("ul", {}, agreements)),
  ];
}

/** @param {{clause: string, phrase: string, message: string, auction: string | null}} found */
function finding({ clause, phrase, message, auction }) {
  return [
    clause && el("strong", {}, `${clause} `),
    phrase && [el("q", {}, phrase), " "],
    suited(message),
    auction && [" For example: ", el("code", {}, auction)],
  ];
}
