// The wording section: law text, set against what the rules do.

import { button, el } from "../shell/dom.js";
import { Answer, bound, drawn, editionChoices, field, options } from "./controls.js";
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
    answer.ask("wording", { text: work.law, against: against(work.lawAgainst) }, ({ tone, summary, view }) =>
      answer.show(tone, summary, drawn(view)),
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
