// Where an auction is kept: in the link, in the tab's history, and on the device.
import { arrival } from "./arrival.js";
import { EMPTY, opening } from "./auction.js";

/**
 * @typedef {import("./auction.js").State} State
 * @typedef {import("./auction.js").Progress & {typed?: string}} Kept `typed` is what the paste box holds.
 *
 * @typedef {object} Place
 * @property {() => Kept} load
 * @property {(kept: Kept, text: string | null) => void} save `text` is for the link; null leaves the link as it is.
 */

const KEY = "checker";
const VERSION = 1;

/**
 * The checker's own page. The link holds the auction; the history entry adds the taps in waiting and the way back.
 * @type {Place}
 */
export const inLink = {
  load() {
    const kept = recall(KEY, location.hash);
    const text = linkText();
    return kept ?? { now: text ? opening(text) : { ...EMPTY, known: arrival(location.search) }, before: [] };
  },
  save(kept, text) {
    const hash = text === null ? location.hash : text && `#${encodeURIComponent(text)}`;
    note(KEY, hash, kept, location.pathname + hash);
  },
};

/**
 * A checker inside another page. It outlives a reload, and leaves the address alone.
 * @param {HTMLElement} element
 * @returns {Place}
 */
export function inPage(element) {
  const key = `${KEY}-${[...document.querySelectorAll("[data-widget=checker]")].indexOf(element)}`;
  const text = element.dataset.auction ?? "";
  return { load: () => recall(key, text) ?? nowhere(text).load(), save: (kept) => note(key, text, kept) };
}

/**
 * A checker that begins with this text, and keeps nothing.
 * @param {string} text
 * @returns {Place}
 */
export function nowhere(text) {
  return { load: () => ({ now: opening(text), before: [] }), save() {} };
}

/** The auction in the link. A hash that names a part of the page, as "Skip to content" does, holds none. */
export function linkText() {
  const hash = location.hash.slice(1);
  if (document.getElementById(hash)) return null;
  try {
    return decodeURIComponent(hash);
  } catch {
    return hash; // The reader will say where it goes wrong.
  }
}

/** @param {State} state */
export function rememberLast(state) {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, time: Date.now(), state }));
  } catch {
    // Storage is full or forbidden. The link still holds the auction.
  }
}

/** @returns {{time: number, state: State} | null} */
export function lastAuction() {
  try {
    const { version, time, state } = JSON.parse(localStorage.getItem(KEY));
    return version === VERSION && Number.isFinite(time) && sound(state) ? { time, state } : null;
  } catch {
    return null; // Nothing is stored, or nothing that can be read.
  }
}

/**
 * @param {string} key
 * @param {string} source The link or text that the progress belongs to.
 * @returns {Kept | null}
 */
function recall(key, source) {
  const kept = history.state?.[key];
  return kept?.version === VERSION && kept.source === source ? kept : null;
}

/**
 * @param {string} key
 * @param {string} source
 * @param {Kept} kept
 * @param {string} [address]
 */
function note(key, source, kept, address) {
  try {
    history.replaceState({ ...history.state, [key]: { version: VERSION, source, ...kept } }, "", address);
  } catch {
    // Safari limits how often the history may change. The next tap saves everything.
  }
}

/**
 * Whether a stored state has enough form to be drawn. Python checks what it says.
 * @param {any} state
 */
function sound({ text, steps, assumed }) {
  return typeof text === "string" && steps.every((step) => step instanceof Object) && Array.isArray(assumed);
}
