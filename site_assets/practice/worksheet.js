// A class's questions on paper, with the key on a sheet of its own.
import { el } from "../shell/dom.js";
import { sentences, suited } from "../shell/sentences.js";
import { LETTERS, situation } from "./question.js";

/**
 * @param {import("./question.js").Question[]} questions
 * @param {string} code
 * @param {string} address
 * @returns {HTMLElement}
 */
export function worksheet(questions, code, address) {
  return el(
    "div",
    { class: "worksheet" },
    el("h2", {}, `Calls out of turn: set ${code}`),
    el("p", {}, `Online, with explanations: ${address}`),
    el("p", {}, "Rule under the 2017 Laws. Circle one answer to each question. A call struck through is cancelled."),
    questions.map(asked),
    el("div", { class: "key" }, el("h2", {}, `Key to set ${code}`), questions.map(answered)),
  );
}

/**
 * @param {import("./question.js").Question} question
 * @param {number} place
 */
function asked(question, place) {
  const options = question.options.map(({ label }, at) => lettered(at, label));
  const [auction, story, ask] = situation(question);
  return el("section", {}, el("h3", {}, `${place + 1}.`), el("div", {}, auction, story), el("div", {}, ask, options));
}

/**
 * @param {import("./question.js").Question} question
 * @param {number} place
 */
function answered({ options, sentences: said, clause }, place) {
  const right = options.findIndex((option) => !option.mistake);
  const mistakes = options.map(({ mistake }, at) => mistake && `${LETTERS[at]}: ${mistake} `);
  return el(
    "section",
    {},
    el("h3", {}, `${place + 1}.`),
    el(
      "div",
      {},
      el("div", { class: "ask" }, lettered(right, `${options[right].label} [${clause}]`)),
      sentences(said),
      el("p", { class: "mistakes" }, mistakes),
    ),
  );
}

/**
 * @param {number} place
 * @param {string} text
 */
function lettered(place, text) {
  return el("p", { class: "lettered" }, el("b", {}, LETTERS[place]), " ", suited(text));
}
