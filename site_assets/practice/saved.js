// What is kept on the device. Each value carries its own version, and its reader trusts nothing in it.
import { readStored, writeStored } from "../shell/storage.js";

/** @typedef {"practice-progress" | "practice-set" | "practice-question"} Key */

/** @type {Map<Key, unknown>} What the device would not store. It lasts until the page is left. */
const unsaved = new Map();

/**
 * @param {Key} key
 * @returns {any} Null if nothing can be read.
 */
export function load(key) {
  return unsaved.has(key) ? unsaved.get(key) : readStored(key);
}

/**
 * @param {Key} key
 * @param {unknown} value
 */
export function save(key, value) {
  if (writeStored(key, value)) unsaved.delete(key);
  else unsaved.set(key, value);
}
