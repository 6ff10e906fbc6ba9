// The editor's work, kept on the device as it is typed.
import { readStored, writeStored } from "../shell/storage.js";

/**
 * @typedef {{format: 1, base: string, name?: string, change: any[], add: any[], remove: any[]}} Draft As its file.
 * @typedef {Record<string, string>} Signature As in a report: see rulecore/editing/review/work.py.
 * @typedef {object} Work
 * @property {string} old The texts under review.
 * @property {string} new
 * @property {{name: string} | null} oldFile The file that the text came from, as in a report. Null if it was typed.
 * @property {{name: string} | null} newFile
 * @property {string} reviewAgainst An edition's year, or "draft".
 * @property {Signature[]} signatures
 * @property {string} signer
 * @property {Draft} draft
 * @property {string} clause The one on the form: see `Amendments`.
 * @property {string} law The text whose wording is checked.
 * @property {string} lawAgainst As `reviewAgainst`.
 * @property {string} scenarios
 * @property {string} scenariosAgainst The same, or "" for the edition that each scenario names.
 */

/** Version 1 of the review is version 2 without the files, and without the signatures' dates. */
const VERSIONS = { workbench: 1, review: 2 };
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
  review: { ...emptyReview(), signer: "" },
};

/**
 * Sends "edit" on any edit; "change" when work is replaced, here or in another tab; "draft" when that is edited; and
 * "unkept" if the stored work is a later release's.
 */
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

/** @returns {Partial<Work>} */
export function emptyReview() {
  return { old: "", new: "", oldFile: null, newFile: null, reviewAgainst: "2017", signatures: [] };
}

/** @param {Partial<Work>} changes */
export function keep(changes) {
  Object.assign(work, changes);
  for (const [key, parts] of Object.entries(STORES)) {
    if (!Object.keys(changes).some((part) => part in parts)) continue;
    const kept = Object.fromEntries(Object.keys(parts).map((part) => [part, work[part]]));
    if (readStored(key)?.version > VERSIONS[key]) events.dispatchEvent(new Event("unkept"));
    else writeStored(key, { version: VERSIONS[key], ...kept });
  }
  events.dispatchEvent(new Event("edit"));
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
  const kept = found?.version <= VERSIONS[key] ? found : {};
  const isList = (list) => Array.isArray(list) && list.every((entry) => entry instanceof Object);
  const isSound = (part) => {
    if (part === "draft") return ["change", "add", "remove"].every((kind) => isList(kept.draft?.[kind]));
    if (part.endsWith("File")) return kept[part] instanceof Object;
    return part === "signatures" ? isList(kept[part]) : typeof kept[part] === "string";
  };
  return Object.fromEntries(
    Object.entries(STORES[key]).map(([part, blank]) => [part, isSound(part) ? kept[part] : blank]),
  );
}

addEventListener("storage", ({ key }) => {
  if (!(key in STORES) || !(readStored(key)?.version <= VERSIONS[key])) return;
  Object.assign(work, stored(key));
  events.dispatchEvent(new Event("edit"));
  events.dispatchEvent(new Event("change"));
});
