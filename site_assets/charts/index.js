// The charts are drawn in the build. This adds only a button to print the card.
import { button } from "../shell/dom.js";

/** @param {HTMLElement} element */
export function mount(element) {
  element.querySelector(".sides")?.before(button("Print", () => print(), { class: "button primary no-print" }));
}
