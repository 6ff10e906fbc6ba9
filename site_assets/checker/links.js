// What can be made of an auction before Python has seen it: its address, and the quick ruling's screen for it.
import { siteUrl } from "../shell/site.js";
import { languageFolder } from "../shell/words.js";
import { reads } from "./auction.js";

/**
 * @typedef {import("./auction.js").State} State
 * @typedef {import("./auction.js").Step} Step
 */

const CLOCKWISE = ["N", "E", "S", "W"];
const SCREEN_NAMES = { N: "north", E: "east", S: "south", W: "west" };
const WRITTEN = { P: "pass", X: "double", XX: "redouble" };
const CODES = { pass: "P", double: "X", redouble: "XX" };

/**
 * The text for the link: the record, and any plain taps that are still waiting.
 * @param {State} state
 * @returns {string | null} Null while a first text is unread: the link may hold it, and is left alone.
 */
export function addressText({ text, steps, board, known }) {
  if (!text && steps.some(reads)) return null;
  const parts = [board && `board ${board}`, text].filter(Boolean);
  for (const step of steps) {
    if (!parts.length && step.dealer) parts.push(`dealer ${step.dealer}`);
    else if (!parts.length && step.board) parts.push(`board ${step.board}`);
    // Only Python can say which of the calls is the one that the quick ruling knew of.
    else if ("seat" in step && !("at" in step) && !known) parts.push(written(step));
    else break;
  }
  return parts.join(", ");
}

/** @param {Step} step */
function written({ seat, call, shows, leads }) {
  if (!call) return leads ? `${seat} leads ${leads}` : `${seat} shows ${shows.join(" ")}`;
  return [seat, WRITTEN[call] ?? call].filter(Boolean).join(" ");
}

/**
 * @param {State} state
 * @returns {string}
 */
export function checkerLink(state) {
  return siteUrl(`${languageFolder}check/#${encodeURIComponent(addressText(state))}`);
}

/**
 * The board, the dealer and the calls of a state, as the taps that would enter them. Facts are left out.
 * @param {State} state
 * @returns {Step[]}
 */
export function stepsOf({ text, steps, board }) {
  const opened = (step) => (step.link ? stepsIn(step.read) : step);
  return [board && { board }, stepsIn(text), steps.map(opened)].flat(2).filter(Boolean);
}

/**
 * @param {string} text As `addressText` gives it. Reading stops at a part that is in any other form.
 * @returns {Step[]}
 */
function stepsIn(text) {
  const steps = [];
  for (const part of text.split(", ")) {
    const [, name, value] = part.match(/^(board|edition|dealer) (\d+|[NESW])$/) ?? [];
    const [, seat, call] = part.match(/^(?:([NESW]) )?(pass|double|redouble|\d(?:[CDHS]|NT))\b/) ?? [];
    const [, holder, did, cards] = part.match(/^([NESW]) (shows|leads) ((?:[SHDC][AKQJT2-9]\b ?)+)/) ?? [];
    if (cards) steps.push({ seat: holder, [did]: did === "leads" ? cards.trim() : cards.trim().split(" ") });
    else if (name) steps.push({ [name]: value });
    else if (call) steps.push({ call: CODES[call] ?? call, seat });
    else break;
  }
  return steps;
}

/**
 * The quick ruling's screen for the first call out of turn, or else its first screen. This only follows the rotation:
 * what the quick ruling cannot tell from that, it asks.
 * @param {State} state
 * @returns {string}
 */
export function quickRulingFor(state) {
  const steps = stepsOf(state);
  const current = !steps.some((step) => step.edition) && !state.known?.edition;
  const found = current && (state.known ?? firstOutOfTurn(steps));
  if (!found) return siteUrl(languageFolder);
  const { who, what, turn, called } = found;
  const atLho = { true: "lho-again", false: "lho-first" }[called];
  const whose = [null, atLho, "partner", "rho"][(CLOCKWISE.indexOf(turn) - CLOCKWISE.indexOf(who) + 4) % 4];
  return siteUrl(`${languageFolder}#${[SCREEN_NAMES[who], what, whose].filter(Boolean).join("_")}`);
}

/** @param {Step[]} steps */
function firstOutOfTurn(steps) {
  const board = steps.find((step) => step.board)?.board;
  const dealer = steps.findLast((step) => step.dealer)?.dealer ?? CLOCKWISE[(board - 1) % 4];
  if (
    !dealer ||
    steps.some((step) => step.undo || step.shows || step.leads || "at" in step || "remove" in step || reads(step))
  )
    return null;
  for (const [count, { seat, call }] of steps.filter((step) => step.call).entries()) {
    const turn = CLOCKWISE[(CLOCKWISE.indexOf(dealer) + count) % 4];
    const what = { P: "pass", X: "double", XX: "double" }[call] ?? "bid";
    if (seat && seat !== turn) return { who: seat, what, turn, called: count > 0 };
  }
  return null;
}
