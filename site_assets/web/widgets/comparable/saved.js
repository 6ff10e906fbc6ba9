// The two descriptions, kept on the device. Each is stored whole, so it outlives a change to its preset.

/** @typedef {{withdrawn?: import("./side.js").Choice | null, replacement?: import("./side.js").Choice | null}} Saved */

const KEY = "comparable";
const VERSION = 1;

/** @returns {Saved} */
export function load() {
  try {
    const { version, withdrawn, replacement } = JSON.parse(localStorage.getItem(KEY));
    return version === VERSION ? { withdrawn: sound(withdrawn), replacement: sound(replacement) } : {};
  } catch {
    return {}; // Nothing is stored, or nothing that can be read.
  }
}

/** @param {Saved} choices */
export function save(choices) {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, ...choices }));
  } catch {
    // Storage is full or forbidden. All still works until the page is left.
  }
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
