// Where an auction is kept: in the link, in the tab's history, and on the device.
import { readStored, writeStored } from "../shell/storage.js";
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
const LINKS_KEPT = 5;
/** Characters. A longer text would crowd the auction out of the storage, and is a file that the user still has. */
export const MOST_KEPT = 100_000;

/** @type {string[] | null} The last few links of the open auction. Null until the page has opened one. */
let links = null;

/**
 * The checker's own page. The link holds the auction; the history entry adds the taps in waiting and the way back.
 * @type {Place}
 */
export const inLink = {
  load() {
    const kept = (links === null && handedOn()) || recall(KEY, location.hash);
    links = [location.hash];
    const text = linkText();
    return kept ?? { now: text ? opening(text) : { ...EMPTY, known: arrival(location.search) }, before: [] };
  },
  save(kept, text) {
    const hash = text === null ? location.hash : text && `#${encodeURIComponent(text)}`;
    note(KEY, hash, kept, location.pathname + hash);
    links = [...links.filter((link) => link !== hash), hash].slice(-LINKS_KEPT);
    store("sessionStorage", { links, kept, page: location.pathname });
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
  store("localStorage", { time: Date.now(), state });
}

/** @returns {{time: number, state: State} | null} */
export function lastAuction() {
  const { time, state } = stored("localStorage") ?? {};
  return Number.isFinite(time) && sound(state) ? { time, state } : null;
}

/**
 * What the last page knew. A reload asks for the link as it then is, and so misses a ruling that comes while the new
 * page is on its way. A switch of language brings only the link.
 * @returns {Kept | null}
 */
function handedOn() {
  const { type } = performance.getEntriesByType("navigation")[0] ?? {};
  const { links = [], kept, page } = stored("sessionStorage") ?? {};
  if (type === "reload") return links.includes(location.hash) ? kept : null;
  const switched = type === "navigate" && page !== location.pathname && document.referrer.endsWith(page);
  return switched && links.at(-1) === location.hash ? kept : null;
}

/**
 * @param {"localStorage" | "sessionStorage"} storage
 * @param {object} content
 */
function store(storage, content) {
  writeStored(KEY, { version: VERSION, ...content }, storage); // If this fails, the link still holds the auction.
}

/** @param {"localStorage" | "sessionStorage"} storage */
function stored(storage) {
  const content = readStored(KEY, storage);
  return content?.version === VERSION ? content : null;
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
function sound(state) {
  const { text, steps, assumed } = state ?? {};
  const listed = Array.isArray(steps) && Array.isArray(assumed);
  return typeof text === "string" && listed && steps.every((step) => step instanceof Object);
}
