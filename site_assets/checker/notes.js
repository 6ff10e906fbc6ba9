// What the checker says for itself, beside the ruling.
import { callName, SEATS } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { knownText } from "./arrival.js";

/** @typedef {import("./auction.js").State} State */

/**
 * The taps that have not yet been ruled on.
 * @param {import("./auction.js").Step[]} steps
 * @returns {HTMLElement | false}
 */
export function tapsInWaiting(steps) {
  const words = steps.map(stepText).filter(Boolean);
  return words.length > 0 && el("p", {}, "Entered: ", el("strong", {}, suited(words.join(", "))));
}

/** @param {import("./auction.js").Step} step */
function stepText({ dealer, call, seat, undo }) {
  if (call) return seat ? `${SEATS[seat]} ${callName(call)}` : callName(call);
  return dealer ? `${SEATS[dealer]} deals` : undo && "undo";
}

/**
 * @param {string[]} texts
 * @returns {HTMLElement[]}
 */
export function paragraphs(texts) {
  return texts.map((text) => el("p", {}, suited(text)));
}

/**
 * What was assumed, doubted or skipped in a text that has just been read.
 * @param {any} view
 * @returns {HTMLElement | false}
 */
export function reading({ typed, assumed, problem }) {
  return (
    typed !== null && !problem && assumed.length > 0 && el("div", { class: "notice warning" }, paragraphs(assumed))
  );
}

/** @returns {HTMLElement} */
export function howToEnter() {
  return el("p", { class: "muted" }, "Tap each call as it was made. For a call out of turn, tap its seat first.");
}

/**
 * @param {() => void} back
 * @returns {HTMLElement}
 */
export function nextCall(back) {
  const words = el("p", {}, "Tap the call that came next. If the wrong player is shown, tap the seat first.");
  return el("div", { class: "notice" }, words, button("Back to the question", back));
}

/**
 * What to do about a call that the quick ruling passed on.
 * @param {import("./arrival.js").Known} known
 * @param {"dealer" | "before" | "due"} stage
 * @param {() => void} decline Gives the next call to the player on turn.
 * @returns {HTMLElement}
 */
export function guidance(known, stage, decline) {
  const [who, turn] = [SEATS[known.who], SEATS[known.turn]];
  const words = {
    dealer: "Give the dealer, then the calls that came before it.",
    before: `Enter the calls before it. At ${turn}'s turn, the next ${known.what} is taken as ${who}'s.`,
    due: `Now tap ${who}'s ${known.what}.`,
  };
  return el(
    "div",
    { class: "notice" },
    el("p", {}, knownText(known), " ", el("strong", {}, words[stage])),
    stage === "due" && button(`Not yet: ${turn} called first`, decline),
  );
}

/**
 * An offer to take up the auction that was last open on this device.
 * @param {{time: number, state: State}} last
 * @param {() => void} resume
 * @returns {HTMLElement}
 */
export function offer({ time, state }, resume) {
  const when = new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
  const calls = [state.text, ...state.steps.map((step) => step.read ?? stepText(step))].filter(Boolean).join(", ");
  return el(
    "div",
    { class: "card checker-offer" },
    button("Continue the last auction", resume),
    el("p", { class: "muted" }, `${when}: ${calls}`),
  );
}
