// What the checker says for itself, beside the ruling. Most of it is needed before Python has loaded.
import { entryName, SEATS } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { _ } from "../shell/words.js";
import { knownText } from "./arrival.js";

/** @typedef {import("./auction.js").Step} Step */

/**
 * The taps that have not yet been ruled on.
 * @param {Step[]} steps
 * @returns {HTMLElement | false}
 */
export function tapsInWaiting(steps) {
  const calls = stepsText(steps);
  return calls !== "" && el("p", {}, el("strong", {}, suited(_("Entered: {calls}", { calls }))));
}

/**
 * @param {Step[]} steps
 * @returns {string}
 */
export function stepsText(steps) {
  return steps.map(stepText).filter(Boolean).join(", ");
}

/** @param {Step} step */
function stepText(step) {
  const { dealer, board, seat, undo } = step;
  if (step.call || step.shows || step.leads) return seat ? `${SEATS[seat]} ${entryName(step)}` : entryName(step);
  if (board) return _("Board {number}", { number: board });
  return dealer ? _("{seat} deals", { seat: SEATS[dealer] }) : undo && _("Undo");
}

/**
 * @param {string[]} texts
 * @returns {HTMLElement[]}
 */
export function paragraphs(texts) {
  return texts.map((text) => el("p", {}, suited(text)));
}

/**
 * A piece of the user's text that was not read, marked among its neighbours.
 * @param {string[]} pieces What comes before it, the piece, and what follows.
 * @returns {HTMLElement}
 */
export function excerpt([before, piece, after]) {
  return el("p", { class: "checker-excerpt" }, before, el("mark", {}, piece), after);
}

/**
 * Doubts about a text stay in sight until they are dismissed. What was merely assumed goes at the next tap.
 * @param {any} view
 * @param {() => void} dismiss
 * @returns {import("../shell/dom.js").Child}
 */
export function reading({ typed, assumed, problem, doubts }, dismiss) {
  const { warnings = [], pieces } = doubts ?? {};
  const rest = typed === null || problem ? [] : assumed.filter((each) => !warnings.includes(each));
  const words = [paragraphs(warnings), pieces && excerpt(pieces)];
  const close = button(_("Close"), dismiss, { class: "button no-print" });
  return [
    doubts &&
      el("div", { class: `notice checker-doubts ${pieces ? "error" : "warning"}`, role: "alert" }, close, words),
    rest.length > 0 && el("div", { class: "notice" }, paragraphs(rest)),
  ];
}

/** @returns {HTMLElement} */
export function howToEnter() {
  const words = _("Tap each call as it was made. For a call out of turn, tap its seat first.");
  return el("p", { class: "muted" }, words, " ", _("To correct a call, tap it in the diagram."));
}

/**
 * @param {() => void} back
 * @returns {HTMLElement}
 */
export function nextCall(back) {
  const words = el("p", {}, _("Tap what came next. If the wrong player is shown, tap the seat first."));
  return el("div", { class: "notice" }, words, button(_("Back to the question"), back));
}

/**
 * @param {import("../shell/diagram.js").Call} made
 * @param {() => void} remove
 * @param {() => void} back
 * @returns {HTMLElement}
 */
export function correcting(made, remove, back) {
  const words = _("Correcting the entry “{entry}”. Tap what it should have been. Later calls keep their seats.", {
    entry: stepText(made),
  });
  const ways = el("div", { class: "buttons" }, button(_("Remove it"), remove), button(_("Leave it as it is"), back));
  return el("div", { class: "notice" }, el("p", {}, suited(words)), ways);
}

/**
 * What to do about a call that the quick ruling passed on.
 * @param {import("./arrival.js").Known} known
 * @param {"dealer" | "before" | "due"} stage
 * @param {() => void} [decline] Gives the next call to the player on turn.
 * @returns {HTMLElement}
 */
export function guidance(known, stage, decline) {
  const seats = { who: SEATS[known.who], turn: SEATS[known.turn] };
  const words = {
    dealer: _("Give the dealer, then the calls that came before it."),
    // Translators: in these three, only the plain form of a seat's name can be used.
    before: _("Enter the calls before it. When it is {turn}'s turn, the next such call is taken as {who}'s.", seats),
    due: _("Now tap {who}'s call.", seats),
  };
  return el(
    "div",
    { class: "notice" },
    el("p", {}, knownText(known), " ", el("strong", {}, words[stage])),
    stage === "due" && button(_("Not yet: {turn} called first", seats), decline),
  );
}
