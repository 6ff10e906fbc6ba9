// Arriving from the quick ruling, which knows the call out of turn but not the auction round it.
import { SEATS } from "../shell/diagram.js";

/**
 * @typedef {object} Known
 * @property {string} who
 * @property {"pass" | "bid" | "double"} what
 * @property {string} turn
 * @property {{artificial?: boolean, response?: string}} facts
 * @property {string | null} edition
 */

const DID = { pass: "passed", bid: "bid", double: "doubled or redoubled" };
const RESPONSES = { accepted: "It was accepted.", refused: "It was not accepted." };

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
  const artificial = facts.artificial && "The pass was artificial, or of partner's artificial call.";
  return [`${SEATS[who]} ${DID[what]} at ${SEATS[turn]}'s turn.`, artificial, RESPONSES[facts.response]]
    .filter(Boolean)
    .join(" ");
}
