// The charts are drawn in the build. This adds only a button to print the sheets.
import { el } from "../shell/dom.js";

/** @param {HTMLElement} element */
export function mount(element) {
  if (!element.classList.contains("sheets")) return;
  element.prepend(el("button", { type: "button", class: "button primary no-print", onclick: () => print() }, "Print"));
}
