// What the editor would lose if part of the work were replaced.
import { canonical } from "./amendments.js";
import { work } from "./work.js";

const TEXTS = { old: "the old text", new: "the new text" };

/**
 * @param {Partial<import("./work.js").Work>} changes
 * @returns {string[]} Each thing that would go, in words.
 */
export function losses(changes) {
  const replaced = (side) => side in changes && work[side].trim() && work[side] !== changes[side];
  const named = (side) => [TEXTS[side], work[`${side}File`]?.name].filter(Boolean).join(", from ");
  const signatures = changes.signatures ? work.signatures.filter((each) => !includes(changes.signatures, each)) : [];
  return [
    ...Object.keys(TEXTS).filter(replaced).map(named),
    ...signatures.map(({ name, clause, was }) => `${name}'s signature on ${clause || was || "the opening text"}`),
    ...(changes.draft ? draftLosses(changes.draft) : []),
  ];
}

/**
 * @param {import("./work.js").Signature[]} signatures
 * @param {import("./work.js").Signature} signature One from before signatures had dates may lack the key.
 * @returns {boolean}
 */
export function includes(signatures, signature) {
  return signatures.some((each) => canonical({ date: "", ...each }) === canonical({ date: "", ...signature }));
}

/** @param {import("./work.js").Draft} draft */
function draftLosses(draft) {
  const keeps = (kind, entry) => {
    const holds = (other) => Object.keys(entry).every((part) => isKept(part, entry, other));
    return draft.base === work.draft.base && draft[kind].some(holds);
  };
  const lost = ["change", "add", "remove"].flatMap((kind) => work.draft[kind].filter((entry) => !keeps(kind, entry)));
  const numbers = lost.map((entry) => entry.clause ?? entry.number).join(", ");
  return lost.length > 0 ? [`what your draft of ${work.draft.base} says of ${numbers}`] : [];
}

function isKept(part, entry, other) {
  return part === "intent" || canonical(entry[part]) === canonical(other[part]);
}
