// One question: the auction, the options and, once one is chosen, the explanation.
import { diagram } from "../shell/diagram.js";
import { el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { sentences, suited, ways } from "../shell/sentences.js";
import { siteUrl } from "../shell/site.js";
import { load, save } from "./saved.js";

/**
 * @typedef {import("../shell/sentences.js").Addresses} Addresses
 * @typedef {{label: string, mistake: string | null}} Option
 * @typedef {{right: number, missed: number, clauses: number}} Tally
 * @typedef {import("../shell/sentences.js").Account & {
 *   clause: string, topic: string, record: {dealer: string}, rows: any[][], story: string, ask: string,
 *   options: Option[], law: import("../shell/sentences.js").Sentence, checker: string}} Question
 */

export const LETTERS = "ABCD";

/**
 * Bring a part to the top of the screen, and have a screen reader speak it.
 * @param {HTMLElement} part
 */
export function turnTo(part) {
  part.tabIndex = -1;
  part.focus({ preventScroll: true });
  part.scrollIntoView();
}

/**
 * What the screen and the worksheet both show before the options.
 * @param {Question} question
 */
export function situation({ rows, record, story, ask }) {
  return [diagram(rows, record.dealer), el("p", {}, suited(story)), el("p", { class: "ask" }, suited(ask))];
}

/**
 * @param {Question | undefined} question
 * @param {unknown} chosen As it was stored.
 */
export function isAnswer(question, chosen) {
  return Number.isInteger(chosen) && Boolean(question?.options[chosen]);
}

/**
 * Count an answer towards the progress on this device.
 * @param {Question} question
 * @param {number} chosen
 * @returns {Promise<Tally>}
 */
export async function mark({ clause, topic, options }, chosen) {
  const right = !options[chosen].mistake;
  const { stored, tally } = await call("practice.mark", { stored: load("practice-progress"), clause, topic, right });
  save("practice-progress", stored);
  return tally;
}

/**
 * @param {Question} question
 * @param {Addresses} addresses
 * @param {{chosen?: number, onchoose: (chosen: number) => unknown, onward: HTMLElement}} turn `chosen` is an answer
 *   already given, and `onward` the button that leads on.
 * @returns {HTMLElement}
 */
export function ask(question, addresses, { chosen, onchoose, onward }) {
  const options = el("div", { class: "options", role: "group", "aria-label": question.ask });
  const explained = el("div", { class: "explained" });

  const draw = () => {
    fill(
      options,
      question.options.map((each, place) => option(each, place, chosen, () => choose(place))),
    );
    fill(explained, chosen !== undefined && explanation(question, chosen, addresses, onward));
  };
  const choose = (place) => {
    chosen = place;
    draw();
    turnTo(explained.firstElementChild);
    onchoose(place);
  };

  draw();
  return el("div", { class: "question" }, situation(question), options, explained);
}

/**
 * @param {Option} offered
 * @param {number} place
 * @param {number | undefined} chosen
 * @param {() => void} onclick
 */
function option({ label, mistake }, place, chosen, onclick) {
  const letter = el("b", {}, LETTERS[place]);
  if (chosen === undefined)
    return el("button", { type: "button", class: "button option", onclick }, letter, suited(label));
  const [look, sign] = mistake ? (place === chosen ? ["wrong", "✗ Your answer"] : [""]) : ["right", "✓ Right answer"];
  return el("div", { class: `option ${look}` }, letter, el("span", {}, suited(label), sign && el("small", {}, sign)));
}

/**
 * @param {Question} question
 * @param {number} chosen
 * @param {Addresses} addresses
 * @param {HTMLElement} onward
 */
function explanation(question, chosen, addresses, onward) {
  const { mistake } = question.options[chosen];
  const right = question.options.find((each) => !each.mistake);
  const verdict = mistake
    ? [el("b", {}, "No. "), mistake, suited(` The answer is: “${right.label}”`)]
    : el("b", {}, "Right.");
  const later = ways(question.ways, addresses);
  return [
    el("p", { class: `notice verdict ${mistake ? "error" : ""}` }, verdict),
    sentences([...question.sentences, question.law], addresses),
    later && el("details", { class: "worked" }, el("summary", {}, "What happens next"), later),
    el(
      "p",
      { class: "buttons" },
      onward,
      el("a", { class: "button", href: siteUrl(question.checker) }, "Open in the checker"),
    ),
  ];
}
