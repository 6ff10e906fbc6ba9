// The editor's work, kept on the device as it is typed.
import { readStored, writeStored } from "../shell/storage.js";

/**
 * @typedef {{format: 1, base: string, name?: string, change: any[], add: any[], remove: any[]}} Draft As its file.
 * @typedef {object} Work
 * @property {string} old The texts under review.
 * @property {string} new
 * @property {string} reviewAgainst An edition's year, or "draft".
 * @property {Record<string, string>[]} signatures
 * @property {string} signer
 * @property {Draft} draft
 * @property {string} clause The one on the form: see `Amendments`.
 * @property {string} law The text whose wording is checked.
 * @property {string} lawAgainst As `reviewAgainst`.
 * @property {string} scenarios
 * @property {string} scenariosAgainst The same, or "" for the edition that each scenario names.
 */

const VERSION = 1;
/** Each key of the storage, with its parts as they start. A law book may not fit, so the review has a key of its own. */
const STORES = {
  workbench: {
    draft: emptyDraft("2017"),
    clause: "31A2(b)",
    law: "",
    lawAgainst: "2017",
    scenarios: "",
    scenariosAgainst: "",
  },
  review: { old: "", new: "", reviewAgainst: "2017", signatures: [], signer: "" },
};

/** Sends "change" when work is replaced, here or in another tab; "draft" when that is edited; "unkept" if unstored. */
export const events = new EventTarget();

/** @type {Work} */
export const work = Object.assign({}, ...Object.keys(STORES).map(stored));

/**
 * @param {string} base
 * @returns {Draft}
 */
export function emptyDraft(base) {
  return { format: 1, base, change: [], add: [], remove: [] };
}

/** @param {Partial<Work>} changes */
export function keep(changes) {
  Object.assign(work, changes);
  for (const [key, parts] of Object.entries(STORES)) {
    if (!Object.keys(changes).some((part) => part in parts)) continue;
    const kept = { version: VERSION, ...Object.fromEntries(Object.keys(parts).map((part) => [part, work[part]])) };
    const keptByLaterRelease = readStored(key)?.version > VERSION;
    if (keptByLaterRelease || !writeStored(key, kept)) events.dispatchEvent(new Event("unkept"));
  }
}

/**
 * What Python is to check against.
 * @param {string} choice
 * @returns {string | Draft}
 */
export function against(choice) {
  return choice === "draft" ? work.draft : choice;
}

/**
 * @param {string} key
 * @returns {Partial<Work>} Each part that has enough form to be drawn. Python checks what it says.
 */
function stored(key) {
  const found = readStored(key);
  const kept = found?.version === VERSION ? found : {};
  const isList = (list) => Array.isArray(list) && list.every((entry) => entry instanceof Object);
  const isSound = (part) => {
    if (part === "draft") return ["change", "add", "remove"].every((kind) => isList(kept.draft?.[kind]));
    return part === "signatures" ? isList(kept[part]) : typeof kept[part] === "string";
  };
  return Object.fromEntries(
    Object.entries(STORES[key]).map(([part, blank]) => [part, isSound(part) ? kept[part] : blank]),
  );
}

addEventListener("storage", ({ key }) => {
  if (!(key in STORES) || readStored(key)?.version !== VERSION) return;
  Object.assign(work, stored(key));
  events.dispatchEvent(new Event("change"));
});
