// The editor's work, kept on the device as it is typed.
import { readStored, writeStored } from "../shell/storage.js";

/**
 * @typedef {{format: 1, base: string, name?: string, change: any[], add: any[], remove: any[]}} Draft As its file.
 * @typedef {object} Work
 * @property {Draft} draft
 * @property {string} clause The one on the form: see `Amendments`.
 * @property {string} law The text whose wording is checked.
 * @property {string} lawAgainst An edition's year, or "draft".
 * @property {string} scenarios
 * @property {string} scenariosAgainst As `lawAgainst`, or "" for the edition that each scenario names.
 */

const KEY = "workbench";
const VERSION = 1;
const TEXTS = { clause: "31A2(b)", law: "", lawAgainst: "2017", scenarios: "", scenariosAgainst: "" };

/** Sends "change" when work is replaced, here or in another tab; "draft" when that is edited; "unkept" if unstored. */
export const events = new EventTarget();

/** @type {Work} */
export const work = stored();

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
  const keptByLaterRelease = readStored(KEY)?.version > VERSION;
  if (keptByLaterRelease || !writeStored(KEY, { version: VERSION, ...work })) events.dispatchEvent(new Event("unkept"));
}

/**
 * What Python is to check against.
 * @param {string} choice
 * @returns {string | Draft}
 */
export function against(choice) {
  return choice === "draft" ? work.draft : choice;
}

/** @returns {Work} Each part that has enough form to be drawn. Python checks what it says. */
function stored() {
  const found = readStored(KEY);
  const kept = found?.version === VERSION ? found : {};
  const lists = ["change", "add", "remove"].map((kind) => kept.draft?.[kind]);
  const sound = lists.every((list) => Array.isArray(list) && list.every((entry) => entry instanceof Object));
  const texts = Object.entries(TEXTS).map(([key, blank]) => [key, typeof kept[key] === "string" ? kept[key] : blank]);
  return { ...Object.fromEntries(texts), draft: sound ? kept.draft : emptyDraft(TEXTS.lawAgainst) };
}

addEventListener("storage", ({ key }) => {
  if (key !== KEY || readStored(KEY)?.version !== VERSION) return;
  Object.assign(work, stored());
  events.dispatchEvent(new Event("change"));
});
