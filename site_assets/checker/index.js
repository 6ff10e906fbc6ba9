// The checker: an auction followed call by call. Python seats the calls and rules; these modules only draw.
import { addStyles, fill } from "../shell/dom.js";
import { call, start } from "../shell/runtime.js";
import { Checker } from "./checker.js";
import { inLink, inPage, linkText, nowhere } from "./places.js";

/**
 * @typedef {object} Options Given by a widget that holds a checker. Nothing is then stored.
 * @property {string} [auction] Any text that `rulecore.read` takes.
 * @property {(args: object) => Promise<any>} [view] Stands in for `call("checker.view", args)`.
 */

/**
 * `data-auction` gives an embedded checker its first auction. `data-link` keeps the auction in the page's link.
 * @param {HTMLElement} element
 * @param {Options} [options]
 * @returns {Promise<{refresh: () => void, open: (text: string) => void}>} `refresh` rules on the auction again.
 */
export async function mount(element, options) {
  start();
  await addStyles(import.meta.url);
  const place = options ? nowhere(options.auction ?? "") : "link" in element.dataset ? inLink : inPage(element);
  const checker = new Checker(place, options?.view ?? ((args) => call("checker.view", args)));
  // A class, because `:has` on the page's frame would be worked out afresh at every tap.
  if (place === inLink) document.body.classList.add("with-checker-page");
  fill(element, checker.element);
  if (!document.getElementById("ruling")) checker.ruling.element.id = "ruling";
  checker.load();
  if (place === inLink) addEventListener("popstate", () => (linkText() === null ? checker.save() : checker.load()));
  return { refresh: () => checker.auction.refresh(), open: (text) => checker.open(text) };
}
