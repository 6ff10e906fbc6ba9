// The open question, and the answers already given.
import { button, el, fill } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { _, toEnglish } from "../shell/words.js";
import { fold } from "./controls.js";

/**
 * @typedef {Record<string, any>} Question As `posed` in showing.py gives it.
 * @typedef {(step: import("./auction.js").Step) => void} Take
 */

/**
 * The answers, and below them whatever helps the director to choose.
 * @param {Question} question
 * @param {HTMLElement[]} aids Notes, and exceptions to consider first.
 * @param {Take} take
 * @param {() => void} toBox Brings out the bidding box, for a call made before the question was answered.
 * @param {string} edition
 * @returns {import("../shell/dom.js").Child}
 */
export function openQuestion(question, aids, take, toBox, edition) {
  const answer = answering(question, take);
  const quiet = (label, action) => button(label, action, { class: "button checker-quiet no-print" });
  const another = quiet(question.over ? _("Enter a card or a call") : _("Enter another call"), toBox);
  const toAids = quiet(_("Check first ↓"), () => below.scrollIntoView({ block: "nearest" }));
  // The aids may be off the screen, so a button leads to them where that takes no extra row. Once the auction is over,
  // it is the more likely to be wanted.
  let beside = [another];
  if (aids.length && !question.several) {
    if (question.options.length % 2 === 0) beside = [toAids, another];
    else if (question.over) beside = [toAids];
  }
  const below = el("div", { class: "checker-below" }, aids, !beside.includes(another) && another);
  const asked = !question.aloud && el("p", { class: "checker-asked" }, suited(question.text));
  return [
    el("div", { class: "checker-question", "data-fact": question.fact }, asked, options(question, answer, beside)),
    below,
    question.compares && comparison({ ...question.compares, clause: question.clause, edition, onAnswer: answer }),
  ];
}

/**
 * A question that holds nothing up, folded, with its answer if it has one.
 * @param {Question} question
 * @param {Take} take
 * @returns {HTMLElement}
 */
export function changeable(question, take) {
  const answer = answering(question, take);
  const answered = question.answer !== null;
  const given = answered && [
    " ",
    el("strong", {}, suited(answerText(question))),
    " ",
    el("u", { class: "no-print" }, _("Change")),
  ];
  const clear = answered && question.optional && button(_("Leave unanswered"), () => answer(null));
  const folded = fold([suited(question.text), given], options(question, answer, clear));
  folded.classList.add("checker-fact");
  return folded;
}

/**
 * @param {Question} question
 * @param {Take} take
 * @returns {(value: unknown) => void}
 */
function answering({ fact, call }, take) {
  return (value) => take({ fact, on: call, value });
}

/** @param {Question} question */
function answerText({ options, answer }) {
  const chosen = options.filter((option) => [answer].flat().includes(option.value));
  return chosen.map((option) => option.label).join(", ") || _("No suit");
}

/**
 * @param {Question} question
 * @param {(value: unknown) => void} answer
 * @param {import("../shell/dom.js").Child} last More buttons.
 */
function options(question, answer, last) {
  const open = question.answer === null && !question.optional;
  const one = ({ label, value, rare }) =>
    button(suited(label), () => answer(value), {
      class: open ? `button ${rare ? "checker-quiet" : "primary"}` : "button",
      "aria-pressed": open ? null : value === question.answer,
      "data-answer": String(value),
    });
  return el(
    "div",
    { class: "checker-options no-print", role: "group", "aria-label": question.text, "data-on": question.call },
    question.several ? suits(question, answer) : question.options.map(one),
    last,
  );
}

/**
 * A tick box for each suit, filled in with the answer or the suggestion, and a button that says what it will confirm.
 * @param {Question} question
 * @param {(value: string[]) => void} answer
 */
function suits(question, answer) {
  const filled = question.answer ?? question.suggested;
  const ticked = () => boxes.filter((box) => box.checked).map((box) => box.value);
  const confirm = button("", () => answer(ticked()), { class: "button primary", "data-answer": "suits" });
  const word = () => fill(confirm, confirmation(question, ticked()));
  const boxes = question.options.map(({ value }) =>
    el("input", { type: "checkbox", value, checked: filled.includes(value), onchange: word }),
  );
  word();
  return [boxes.map((box, place) => el("label", { class: "button" }, box, question.options[place].label)), confirm];
}

/**
 * @param {Question} question
 * @param {string[]} answer
 */
function confirmation(question, answer) {
  return answer.length ? _("Confirm: {suits}", { suits: answerText({ ...question, answer }) }) : _("Confirm: no suit");
}

/**
 * The comparable-call helper, fetched when it is first unfolded.
 * @param {import("../comparable/index.js").Options} calls
 */
function comparison(calls) {
  const helper = el("div", { "aria-live": "off", lang: "en" });
  const folded = fold(toEnglish(_("Help me compare the two calls")), helper);
  folded.classList.add("no-print");
  const load = async () => {
    try {
      const { mount } = await import("../comparable/index.js");
      await mount(helper, calls);
      folded.scrollIntoView({ block: "nearest" });
    } catch (error) {
      console.warn(error);
      const reload = button(_("Reload"), () => location.reload());
      fill(
        helper,
        el("p", { class: "notice error" }, _("The helper did not load. Your auction is safe."), " ", reload),
      );
    }
  };
  folded.addEventListener("toggle", load, { once: true });
  return folded;
}
