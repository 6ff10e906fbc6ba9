// The ways out of wherever the director is. They stay in reach above the table.
import { button, el } from "../shell/dom.js";
import { _ } from "../shell/words.js";

export class Toolbar {
  /** @param {Record<"undo" | "redo" | "startAgain" | "toOptions", () => void>} actions */
  constructor({ undo, redo, startAgain, toOptions }) {
    // Translators: these four share one line of a phone's screen.
    this.undo = button(_("Undo"), undo);
    this.redo = button(_("Redo"), redo);
    this.again = button(_("Start again"), startAgain);
    this.options = button(_("Options"), toOptions);
    this.element = el("div", { class: "checker-toolbar no-print" }, this.undo, this.redo, this.again, this.options);
  }

  /** @param {import("./auction.js").Auction} auction */
  show({ begun, before, after }) {
    this.undo.disabled = !begun && !before.length;
    this.redo.disabled = !after.length;
    this.again.disabled = !begun;
    this.options.disabled = !begun;
    this.element.hidden = this.undo.disabled && this.redo.disabled;
  }
}
