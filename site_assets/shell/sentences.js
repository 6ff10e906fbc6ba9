// The words of a ruling, in the markup that site_assets/shell/markup.py gives the built pages.
import { el } from "./dom.js";
import { siteUrl } from "./site.js";
import { _, inContext, language } from "./words.js";

/**
 * @typedef {{text: string, clause: string, kind: string}} Sentence
 * @typedef {{sentences: Sentence[], ways: (Account & {when: string})[]}} Account A ruling, an option or a way.
 * @typedef {{parts: string[], kind: string, language?: string}} Line A line of the script. Every second part is stressed.
 * @typedef {Record<string, string | null>} Addresses Each clause's address from the site's root, if it has a page.
 */

const SUITS = { "♠": "spades", "♥": "hearts", "♦": "diamonds", "♣": "clubs" };

/** By their letters. The msgids are those of rulecore/calls.py. */
export const SUIT_NAMES = {
  S: inContext("suit", "spades | one=a spade"),
  H: inContext("suit", "hearts | one=a heart"),
  D: inContext("suit", "diamonds | one=a diamond"),
  C: inContext("suit", "clubs | one=a club"),
};

/**
 * Text with its suit symbols styled.
 * @param {string} text
 * @returns {HTMLElement}
 */
export function suited(text) {
  return el("span", {}, withSuits(text));
}

/** @param {string} text */
function withSuits(text) {
  const parts = text.split(/([♠♥♦♣])/);
  return parts.map((part, index) => (index % 2 ? el("span", { class: `suit ${SUITS[part]}` }, part) : part || null));
}

/**
 * @param {string} number
 * @param {Addresses} [addresses]
 * @returns {HTMLElement}
 */
export function clauseLink(number, addresses = {}) {
  const address = addresses[number];
  if (!address) return el("span", { class: "clause" }, number);
  return el("a", { class: "clause", href: siteUrl(address), hreflang: language !== "en" && "en" }, number);
}

/**
 * What the director says aloud. Alternatives that follow one another make a list.
 * @param {Line[]} lines
 * @returns {HTMLElement}
 */
export function script(lines) {
  const said = el("div", { class: "script", lang: languageOf(lines) });
  for (const { parts, kind } of lines) {
    const words = stressed(parts);
    if (kind !== "way") said.append(el("p", { class: kind }, words));
    else if (said.lastChild?.matches("ul")) said.lastChild.append(el("li", {}, words));
    else said.append(el("ul", {}, el("li", {}, words)));
  }
  return said;
}

/**
 * What the director reads, and does not say.
 * @param {Line[]} lines
 * @returns {HTMLElement | null}
 */
export function notes(lines) {
  if (!lines.length) return null;
  const said = lines.map(({ parts, kind }) => el("p", { class: kind, lang: languageOf(lines) }, stressed(parts)));
  return el("div", { class: "director-notes" }, el("strong", {}, _("Not to be read out")), said);
}

/** @param {string[]} parts */
function stressed(parts) {
  return parts.map((part, place) => (place % 2 ? el("b", {}, withSuits(part)) : withSuits(part)));
}

/**
 * Null if it is the page's.
 * @param {Line[]} lines
 */
function languageOf([line]) {
  return line?.language && line.language !== language ? line.language : null;
}

/**
 * A list of sentences, each followed by its clause.
 * @param {Sentence[]} said
 * @param {Addresses} [addresses]
 * @returns {HTMLElement | null}
 */
export function sentences(said, addresses) {
  const item = ({ text, clause, kind }) => el("li", { class: kind }, suited(text), " ", clauseLink(clause, addresses));
  return said.length ? el("ul", { class: "sentences" }, said.map(item)) : null;
}

/**
 * The nested "If ..." branches of a ruling or of an option.
 * @param {Account["ways"]} branches
 * @param {Addresses} [addresses]
 * @param {number} [open] How many levels to show. Deeper ones are folded.
 * @returns {HTMLElement | null}
 */
export function ways(branches, addresses, open = Number.POSITIVE_INFINITY) {
  const item = (way) => {
    const when = el(open > 0 ? "p" : "summary", { class: "when" }, suited(_("{condition}:", { condition: way.when })));
    const parts = [when, account(way, addresses, open - 1)];
    return el("li", {}, open > 0 ? parts : el("details", {}, parts));
  };
  return branches.length ? el("ul", { class: "ways" }, branches.map(item)) : null;
}

/**
 * The sentences and then the ways.
 * @param {Account} part
 * @param {Addresses} [addresses]
 * @param {number} [open] As for `ways`.
 * @returns {(HTMLElement | null)[]}
 */
export function account(part, addresses, open) {
  return [sentences(part.sentences, addresses), ways(part.ways, addresses, open)];
}
