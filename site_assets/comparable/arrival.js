// The ruling that the page was opened from: "?edition=2017&clause=31A2&withdrawn=1S&replacement=2S".
import { callName } from "../shell/diagram.js";

const CALL = /^(P|XX?|[1-7]([CDHS]|NT))$/;
const OLD_EDITION = "2007"; // It compares calls only under 27B1(b).

/**
 * What the address says of the ruling. A call that cannot be read is left out, and so is asked for.
 * @returns {import("./index.js").Options | null} Null unless it names an edition.
 */
export function arrival() {
  const query = new URLSearchParams(location.search);
  const edition = query.get("edition");
  if (edition === null) return null;
  const call = (name) => (CALL.test(query.get(name)) ? query.get(name) : undefined);
  return {
    edition,
    clause: query.get("clause") ?? undefined,
    withdrawn: call("withdrawn"),
    replacement: call("replacement"),
    exact: edition === OLD_EDITION,
  };
}

/**
 * @param {import("./index.js").Options} ruling
 * @returns {string} Empty if neither call is known.
 */
export function callsOf({ withdrawn, replacement }) {
  const known = Object.entries({ Withdrawn: withdrawn, Replacement: replacement }).filter(([, call]) => call);
  return known.map(([side, call]) => `${side}: ${callName(call)}.`).join(" ");
}
