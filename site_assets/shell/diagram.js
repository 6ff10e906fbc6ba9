// An auction in four columns, in the markup that site_assets/shell/markup.py gives the built pages.
import { button, el } from "./dom.js";
import { suited } from "./sentences.js";
import { _, allOf, inContext } from "./words.js";

/**
 * @typedef {object} Call One of a ruling's `calls`. Cards have `shows` or `leads`, and no `call`.
 * @property {number | null} index
 * @property {string} seat
 * @property {string | null} call
 * @property {string[]} [shows]
 * @property {string} [leads]
 * @property {"stands" | "cancelled" | "undecided" | "card"} fate
 */

/** The seats' names, in the order of the columns. */
export const SEATS = {
  W: inContext("seat", "West"),
  N: inContext("seat", "North"),
  E: inContext("seat", "East"),
  S: inContext("seat", "South"),
};

// Translators: these are on the keys of the bidding box and in the diagram. Keep each to about five letters.
const NAMES = { P: inContext("key", "Pass"), X: inContext("key", "Dbl"), XX: inContext("key", "Rdbl") };
const SYMBOLS = { C: "♣", D: "♦", H: "♥", S: "♠", NT: inContext("denomination", "NT") };
/** Each rank's code and name, from the highest. The msgids are those of rulecore/cards.py. */
export const RANKS = [
  ["A", inContext("rank", "A")],
  ["K", inContext("rank", "K")],
  ["Q", inContext("rank", "Q")],
  ["J", inContext("rank", "J")],
  ["T", "10"],
  ...[..."98765432"].map((rank) => [rank, rank]),
];
const FATES = { cancelled: _("(cancelled)"), undecided: _("(not yet ruled on)") };

/**
 * A call as a diagram writes it: "Pass", "Dbl", "1♠".
 * @param {string} code As records write it.
 * @returns {string}
 */
export function callName(code) {
  return NAMES[code] ?? code[0] + SYMBOLS[code.slice(1)];
}

/**
 * @param {string} code As records write it: "CT".
 * @returns {string} "♣10"
 */
export function cardName([suit, rank]) {
  return SYMBOLS[suit] + RANKS.find(([code]) => code === rank)[1];
}

/**
 * A call's name, or what was done with a card.
 * @param {Pick<Call, "call" | "shows" | "leads">} made
 * @returns {string}
 */
export function entryName({ call, shows, leads }) {
  if (call) return callName(call);
  return leads
    ? _("leads {card}", { card: cardName(leads) })
    : _("shows {cards}", { cards: allOf(shows.map(cardName)) });
}

/**
 * @param {(Call | null)[][]} rows From `rulecore.diagram.rows`.
 * @param {string} [dealer]
 * @param {(made: Call) => void} [onTap] Makes each call that was entered a button.
 * @returns {HTMLElement}
 */
export function diagram(rows, dealer, onTap) {
  const heads = Object.entries(SEATS).map(([seat, name]) =>
    el("th", { scope: "col" }, name, seat === dealer && [" ", el("small", {}, _("dealer"))]),
  );
  const cell = (made) => {
    const tappable = onTap && made && made.index !== null;
    if (!tappable) return el("td", {}, made && drawn(made));
    const attributes = { class: null, title: _("Correct this"), "data-index": made.index };
    return el(
      "td",
      {},
      button(drawn(made), () => onTap(made), attributes),
    );
  };
  const body = rows.map((row) => el("tr", {}, row.map(cell)));
  return el("table", { class: "auction" }, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, body));
}

/** @param {Call} made */
function drawn(made) {
  const { index, fate } = made;
  const name = suited(index === null ? `(${entryName(made)})` : entryName(made));
  const said = FATES[fate] && el("span", { class: "visually-hidden" }, ` ${FATES[fate]}`);
  return el(
    "span",
    { class: `call ${fate === "card" ? "faced" : fate}` },
    fate === "cancelled" ? el("s", {}, name) : name,
    said,
  );
}
