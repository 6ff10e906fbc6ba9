// What is kept on the device: the last two descriptions, and the agreements that the director has edited.
// Each is stored whole, so it outlives a change to its preset.
import { readStored, writeStored } from "../shell/storage.js";

/** @typedef {import("./side.js").Choice} Choice */
/** @typedef {{withdrawn?: Choice | null, replacement?: Choice | null, exact?: boolean}} Saved */
/** @typedef {{load: () => Saved, save: (choices: Saved) => void}} Place */

const KEY = "comparable";
const VERSION = 2;
const AGREEMENTS = "comparable-agreements";
const AGREEMENTS_VERSION = 1;

/** @type {Place} The last comparison made on the page itself. */
export const onDevice = {
  load: () => opened(readStored(KEY)),
  save: (choices) => writeStored(KEY, { version: VERSION, ...choices }),
};

/** @type {Place} One ruling's comparison. It outlasts a reload, but the next ruling's link starts afresh. */
export const inHistory = {
  load: () => opened(history.state),
  save: (choices) => history.replaceState({ version: VERSION, ...choices }, ""),
};

/** @returns {Choice[]} The newest first. */
export function agreements() {
  const { agreements: kept } = readStored(AGREEMENTS) ?? {};
  return Array.isArray(kept) ? kept.filter(sound) : [];
}

/** @param {Choice} choice It is given an `id` if it has none, and otherwise replaces the agreement with that `id`. */
export function keepAgreement(choice) {
  choice.id ??= Math.random().toString(36).slice(2);
  storeAgreements([choice, ...agreements().filter(({ id }) => id !== choice.id)]);
}

/** @param {Choice} choice */
export function removeAgreement(choice) {
  storeAgreements(agreements().filter(({ id }) => id !== choice.id));
}

/** @param {Choice[]} all */
function storeAgreements(all) {
  writeStored(AGREEMENTS, { version: AGREEMENTS_VERSION, agreements: all });
}

/**
 * @param {any} stored
 * @returns {Saved}
 */
function opened(stored) {
  const { version, withdrawn, replacement, exact } = stored ?? {};
  if (version !== 1 && version !== VERSION) return {};
  const choice = (each) => (sound(each) ? upToDate(each, version) : null);
  return { withdrawn: choice(withdrawn), replacement: choice(replacement), exact: exact === true };
}

/**
 * Earlier releases named no preset in a description, and kept no agreements. Version 1 marked no assumption.
 * @param {Choice} choice
 * @param {number} version
 */
function upToDate(choice, version) {
  choice.description.preset ??= choice.key || null;
  if (version === 1 && !choice.edited) choice.description.assumed = `${choice.key} ${choice.suit ?? ""}`.trim();
  if (choice.edited && !choice.id) {
    if (choice.key) choice.name += " (edited)";
    keepAgreement(choice);
  }
  return choice;
}

/**
 * Whether the choice has enough form to be drawn. Python checks what it says.
 * @param {any} choice
 */
function sound(choice) {
  const hands = choice?.description?.hands;
  const drawable = Array.isArray(hands) && hands.every((hand) => hand instanceof Object) && Array.isArray(choice.suits);
  return drawable && typeof choice.name === "string" && typeof choice.key === "string";
}
