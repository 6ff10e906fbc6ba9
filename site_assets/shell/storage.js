// JSON kept on the device. A browser may forbid storage, or have no room, so neither function throws.

/** @typedef {"localStorage" | "sessionStorage"} Area By name, because even looking at a forbidden one throws. */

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
    return false;
  }
}
