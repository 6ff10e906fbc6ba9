// JSON kept on the device. A browser may forbid storage, or have no room, so neither function throws.
import { button, el } from "./dom.js";
import { _ } from "./words.js";

/** @typedef {"localStorage" | "sessionStorage"} Area By name, because even looking at a forbidden one throws. */

let told = false;

/**
 * @param {string} key
 * @param {Area} [area]
 * @returns {any} Null if nothing is stored, or nothing that can be read.
 */
export function readStored(key, area = "localStorage") {
  try {
    return JSON.parse(window[area].getItem(key));
  } catch {
    return null;
  }
}

/**
 * If the device refuses, the user is told so, once on each page.
 * @param {string} key
 * @param {unknown} value
 * @param {Area} [area]
 * @returns {boolean} Whether the device took it.
 */
export function writeStored(key, value, area = "localStorage") {
  try {
    window[area].setItem(key, JSON.stringify(value));
    return true;
  } catch {
    if (!told) tellRefusal();
    return false;
  }
}

function tellRefusal() {
  told = true;
  const words = _(
    "Not saved: this device's storage is full or switched off. Your work may be lost when you leave the page.",
  );
  const close = button(_("Close"), () => notice.remove());
  const notice = el("div", { class: "md-typeset not-saved no-print", role: "alert" }, el("p", {}, words), close);
  document.body.append(notice);
}
