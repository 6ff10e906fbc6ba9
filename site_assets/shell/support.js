// Whether this browser can run Python. Like loader.js, this keeps to the JavaScript of 2018.
import { el } from "./dom.js";
import { siteUrl } from "./site.js";
import { _, languageFolder } from "./words.js";

const TOO_OLD = _("This browser is too old to run the rules. They need iOS 16.4, Chrome 112 or Firefox 115, or later.");
const NO_WEBASSEMBLY = _(
  "The rules need WebAssembly, which is switched off in this browser. On an iPhone, Lockdown Mode does that: you can exclude this site in Safari's Website Settings.",
);

function findLack() {
  // Each engine had all else that Pyodide and our scripts need by the time it had these.
  if (!(self.DecompressionStream && self.Worker && [].toSorted)) return TOO_OLD;
  if (!self.WebAssembly) return NO_WEBASSEMBLY;
  return WebAssembly.Tag ? null : TOO_OLD;
}

/** Why Python cannot run here, in words for the reader. Null if it can. */
export const lack = findLack();

/**
 * A link to what a director can use in its place.
 * @param {() => string} [address] Is asked again at the tap, as more may have been entered by then.
 */
export function quickRuling(address = () => siteUrl(languageFolder)) {
  const onclick = (event) => event.currentTarget.setAttribute("href", address());
  return el("a", { class: "button primary", href: address(), onclick }, _("Use the quick ruling"));
}
