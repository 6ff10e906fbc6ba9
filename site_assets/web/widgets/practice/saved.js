// What is kept on the device. Each value carries its own version, and its reader trusts nothing in it.

/** @typedef {"practice-progress" | "practice-set"} Key */

/** @type {Map<Key, unknown>} What the device would not store. It lasts until the page is left. */
const unsaved = new Map();

/**
 * @param {Key} key
 * @returns {any} Null if nothing can be read.
 */
export function load(key) {
  if (unsaved.has(key)) return unsaved.get(key);
  try {
    return JSON.parse(localStorage.getItem(key));
  } catch {
    return null;
  }
}

/**
 * @param {Key} key
 * @param {unknown} value
 */
export function save(key, value) {
  try {
    localStorage.setItem(key, JSON.stringify(value));
    unsaved.delete(key);
  } catch {
    unsaved.set(key, value);
  }
}
