// The two descriptions, kept on the device. Each is stored whole, so it outlives a change to its preset.
import { readStored, writeStored } from "../shell/storage.js";

/** @typedef {import("./side.js").Choice} Choice */
/** @typedef {{withdrawn?: Choice | null, replacement?: Choice | null, exact?: boolean}} Saved */

const KEY = "comparable";
const VERSION = 2;

/** @returns {Saved} */
export function load() {
  const { version, withdrawn, replacement, exact } = readStored(KEY) ?? {};
  if (version === 1) return { withdrawn: unconfirmed(sound(withdrawn)), replacement: unconfirmed(sound(replacement)) };
  if (version !== VERSION) return {};
  return { withdrawn: sound(withdrawn), replacement: sound(replacement), exact: exact === true };
}

/** @param {Saved} choices */
export function save(choices) {
  writeStored(KEY, { version: VERSION, ...choices }); // If this fails, all still works until the page is left.
}

/**
 * Version 1 did not mark what a preset had assumed.
 * @param {Choice | null} choice
 */
function unconfirmed(choice) {
  if (choice && !choice.edited) choice.description.assumed = `${choice.key} ${choice.suit ?? ""}`.trim();
  return choice;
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
