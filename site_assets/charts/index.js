// The charts are drawn in the build. This adds only a button to print the sheets.
import { button } from "../shell/dom.js";

/** @param {HTMLElement} element */
export function mount(element) {
  if (!element.classList.contains("sheets")) return;
  element.prepend(button("Print", () => print(), { class: "button primary no-print" }));
}
