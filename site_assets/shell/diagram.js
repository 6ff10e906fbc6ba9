// An auction in four columns, in the markup that site_assets/shell/markup.py gives the built pages.
import { button, el } from "./dom.js";
import { suited } from "./sentences.js";
import { _, inContext } from "./words.js";

/** @typedef {{index: number | null, seat: string, call: string, fate: "stands" | "cancelled" | "undecided"}} Call */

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
function drawn({ index, call, fate }) {
  const name = suited(index === null ? `(${callName(call)})` : callName(call));
  const said = FATES[fate] && el("span", { class: "visually-hidden" }, ` ${FATES[fate]}`);
  return el("span", { class: `call ${fate}` }, fate === "cancelled" ? el("s", {}, name) : name, said);
}
