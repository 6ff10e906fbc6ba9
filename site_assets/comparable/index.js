// Two calls described side by side, for Laws 23 and 27B1(b). Python compares them; this only draws.
import { addStyles, button, el, fill } from "../shell/dom.js";
import { call, runtimeStatus } from "../shell/runtime.js";
import { suited } from "../shell/sentences.js";
import { siteUrl } from "../shell/site.js";
import { arrival, callsOf } from "./arrival.js";
import { asking, details, verdictLine } from "./result.js";
import { agreements, inHistory, onDevice } from "./saved.js";
import { Side } from "./side.js";

/**
 * @typedef {object} Options The ruling that the calls belong to. No other table's calls are then shown.
 * @property {string} [edition]
 * @property {string} [withdrawn] The call, as records write it: "1S". It only orders the presets.
 * @property {string} [replacement]
 * @property {string} [clause] The question's. Under Law 27, the withdrawn call was an insufficient bid.
 * @property {boolean} [exact] Only the same or a more precise meaning counts, as in 2007's 27B1(b).
 * @property {(comparable: boolean) => void} [onAnswer] Takes the director's decision.
 */

/**
 * @param {HTMLElement} element
 * @param {Options} [options] Given when the widget stands inside a question.
 */
export async function mount(element, options) {
  const styled = addStyles(import.meta.url);
  const body = el("div");
  fill(element, el("div", { class: "comparable" }, runtimeStatus(), body, options?.onAnswer && answers(options)));
  const [form] = await Promise.all([call("comparable.form"), styled]);

  const ruling = options ?? arrival();
  const place = options ? null : ruling ? inHistory : onDevice;
  const saved = place?.load() ?? {};
  const insufficient = Boolean(ruling?.exact || ruling?.clause?.startsWith("27"));
  const shows = "what does it show?";
  const meant = insufficient ? "what did the player mean?" : shows;
  const withdrawn = new Side("Withdrawn call", meant, saved.withdrawn, form, update);
  const replacement = new Side("Replacement", shows, saved.replacement, form, update);
  const strict = el("input", {
    type: "checkbox",
    checked: Boolean(saved.exact ?? ruling?.exact),
    onchange: () => update(),
  });
  const law = el("label", { class: "button comparable-law" }, strict, "Insufficient bid, 2007 Laws");
  const lean = el("div", { class: "comparable-lean", role: "status", tabindex: -1 });
  const more = el("div");
  const again = button("Start again", startAgain, { class: "button no-print" });
  const tolerances = el(
    "a",
    { href: siteUrl("table/comparable/#tolerances"), target: options && "_blank" },
    options ? "The tolerances (new tab)" : "The tolerances",
  );

  const calls = ruling && !options && callsOf(ruling);
  const fromLastTime = !ruling && (saved.withdrawn || saved.replacement);
  const origin = el(
    "div",
    { class: "comparable-head comparable-origin no-print" },
    calls && el("p", {}, suited(calls)),
    fromLastTime && [el("p", {}, "These are the calls that you compared last."), button("New calls", startAgain)],
  );

  function startAgain() {
    if (ruling) {
      // The calls in the address are the last table's too.
      history.replaceState(null, "", `?${new URLSearchParams({ edition: ruling.edition })}`);
      return mount(element).then(() => element.scrollIntoView({ block: "nearest" }));
    }
    withdrawn.clear();
    replacement.clear();
    strict.checked = false;
    update(withdrawn);
  }

  /** @param {Side} [moved] The side that has just been chosen or cleared: the focus goes on to the next step. */
  async function update(moved) {
    const exact = strict.checked;
    place?.save({ withdrawn: withdrawn.choice, replacement: replacement.choice, exact });
    if (moved && fromLastTime) fill(origin);
    const [view, firstMenu, secondMenu] = await Promise.all([
      call("comparable.view", { withdrawn: withdrawn.description, replacement: replacement.description, exact }),
      menu("withdrawn", withdrawn, replacement),
      menu("replacement", replacement, withdrawn),
    ]).catch((error) => {
      // The last lean was for other calls, so it must not stay in view.
      fill(lean, el("p", { class: "notice error" }, "The comparison failed. Reload the page to try again."));
      fill(more);
      throw error;
    });
    withdrawn.show(view.withdrawn, firstMenu);
    replacement.show(view.replacement, secondMenu);
    replacement.element.hidden = !withdrawn.choice && !replacement.choice;
    again.hidden = Boolean(options) || replacement.element.hidden;
    const { comparison } = view;
    law.hidden = Boolean(options) || !comparison;
    const asked = comparison?.question && { withdrawn, replacement }[comparison.question.side];
    fill(lean, asked ? asking(comparison, asked) : comparison && verdictLine(comparison));
    fill(more, comparison && !asked && details(comparison, !exact && tolerances));
    if (moved) ([moved, withdrawn, replacement].find((side) => side.unfinished) ?? lean).focus();
  }

  /**
   * @param {"withdrawn" | "replacement"} name
   * @param {Side} side
   * @param {Side} other
   */
  async function menu(name, side, other) {
    if (!side.choosing) return null;
    const chosen = other.choice && [other.choice.key, other.choice.suit];
    const own = agreements();
    const [offers, summaries] = await Promise.all([
      call("comparable.menu", { side: name, call: ruling?.[name] ?? null, other: chosen, insufficient }),
      call("comparable.summaries", { descriptions: own.map(({ description }) => description) }),
    ]);
    return { offers, own: own.map((choice, at) => ({ choice, summary: summaries[at] })) };
  }

  await update();
  fill(body, origin, withdrawn.element, replacement.element, lean, law, more, again);
}

/** @param {Options} options */
function answers({ onAnswer, exact }) {
  const [yes, no] = exact ? ["Same or more precise", "Neither"] : ["Comparable", "Not comparable"];
  const choice = (text, answer) => button(text, () => onAnswer(answer));
  return el(
    "fieldset",
    { class: "no-print" },
    el("legend", {}, "Your decision"),
    el("div", { class: "comparable-grid" }, choice(yes, true), choice(no, false)),
  );
}
