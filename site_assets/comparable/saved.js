// The two descriptions, kept on the device. Each is stored whole, so it outlives a change to its preset.
import { readStored, writeStored } from "../shell/storage.js";

/** @typedef {{withdrawn?: import("./side.js").Choice | null, replacement?: import("./side.js").Choice | null}} Saved */

const KEY = "comparable";
const VERSION = 1;

/** @returns {Saved} */
export function load() {
  const { version, withdrawn, replacement } = readStored(KEY) ?? {};
  return version === VERSION ? { withdrawn: sound(withdrawn), replacement: sound(replacement) } : {};
}

/** @param {Saved} choices */
export function save(choices) {
  writeStored(KEY, { version: VERSION, ...choices }); // If this fails, all still works until the page is left.
}

/**
 * The choice, if it has enough form to be drawn. Python checks what it says.
 * @param {any} choice
 */
function sound(choice) {
  const hands = choice?.description?.hands;
  const drawable = Array.isArray(hands) && hands.every((hand) => hand instanceof Object) && Array.isArray(choice.suits);
  return drawable && typeof choice.name === "string" && typeof choice.key === "string" ? choice : null;
}
