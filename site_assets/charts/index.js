// The charts are drawn in the build. This adds only a button to print the card.
import { button } from "../shell/dom.js";
import { _ } from "../shell/words.js";

/** @param {HTMLElement} element */
export function mount(element) {
  element.querySelector(".sides")?.before(button(_("Print"), () => print(), { class: "button primary no-print" }));
}
