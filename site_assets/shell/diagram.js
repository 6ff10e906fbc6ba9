// An auction in four columns, in the markup that site_assets/shell/markup.py gives the built pages.
import { el } from "./dom.js";
import { suited } from "./sentences.js";

/** @typedef {{index: number | null, call: string, fate: "stands" | "cancelled" | "undecided"}} Call */

/** The seats' names, in the order of the columns. */
export const SEATS = { W: "West", N: "North", E: "East", S: "South" };

const NAMES = { P: "Pass", X: "Dbl", XX: "Rdbl" };
const SYMBOLS = { C: "♣", D: "♦", H: "♥", S: "♠", NT: "NT" };
const FATES = { cancelled: " (cancelled)", undecided: " (not yet ruled on)" };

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
 * @returns {HTMLElement}
 */
export function diagram(rows, dealer) {
  const heads = Object.entries(SEATS).map(([seat, name]) =>
    el("th", { scope: "col" }, name, seat === dealer && [" ", el("small", {}, "dealer")]),
  );
  const body = rows.map((row) => el("tr", {}, row.map(cell)));
  return el("table", { class: "auction" }, el("thead", {}, el("tr", {}, heads)), el("tbody", {}, body));
}

/** @param {Call | null} made */
function cell(made) {
  if (!made) return el("td");
  const { index, call, fate } = made;
  const name = suited(index === null ? `(${callName(call)})` : callName(call));
  const said = FATES[fate] && el("span", { class: "visually-hidden" }, FATES[fate]);
  return el("td", {}, el("span", { class: `call ${fate}` }, fate === "cancelled" ? el("s", {}, name) : name, said));
}
