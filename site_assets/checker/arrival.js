// Arriving from the quick ruling, which knows the call out of turn but not the auction round it.
import { SEATS } from "../shell/diagram.js";
import { _ } from "../shell/words.js";

/**
 * @typedef {object} Known
 * @property {string} who
 * @property {"pass" | "bid" | "double"} what
 * @property {string} turn
 * @property {{artificial?: boolean, response?: string}} facts
 * @property {string | null} edition
 */

// Translators: these are shown before the rules have loaded, so only the plain form of a seat's name can be used.
const DID = {
  pass: (seats) => _("{who} passed at {turn}'s turn.", seats),
  bid: (seats) => _("{who} bid at {turn}'s turn.", seats),
  double: (seats) => _("{who} doubled or redoubled at {turn}'s turn.", seats),
};
const RESPONSES = { accepted: _("The call was accepted."), refused: _("The call was not accepted.") };

/**
 * What a query such as "?who=E&what=bid&turn=N" says, if it makes sense.
 * @param {string} search
 * @returns {Known | null}
 */
export function arrival(search) {
  const { who, what, turn, artificial, response, edition = null } = Object.fromEntries(new URLSearchParams(search));
  if (!Object.hasOwn(SEATS, who) || !Object.hasOwn(SEATS, turn) || !Object.hasOwn(DID, what) || who === turn) {
    return null;
  }
  const facts = {};
  if (what === "pass" && ["0", "1"].includes(artificial)) facts.artificial = artificial === "1";
  if (Object.hasOwn(RESPONSES, response)) facts.response = response;
  return { who, what, turn, facts, edition: /^\d{4}$/.test(edition) ? edition : null };
}

/**
 * @param {Known} known
 * @returns {string}
 */
export function knownText({ who, what, turn, facts }) {
  const artificial = facts.artificial && _("The pass was artificial, or of partner's artificial call.");
  return [DID[what]({ who: SEATS[who], turn: SEATS[turn] }), artificial, RESPONSES[facts.response]]
    .filter(Boolean)
    .join(" ");
}
