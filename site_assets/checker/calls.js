// The calls so far. Where the screen is short, the earlier rounds give way, and can be scrolled back to.
import { diagram } from "../shell/diagram.js";
import { el, fill } from "../shell/dom.js";
import { renew } from "./controls.js";

export class Calls {
  #diagram = diagram([]);
  #rounds = el(
    "div",
    { class: "checker-rounds", role: "group", "aria-label": "The calls", tabindex: 0 },
    this.#diagram,
  );
  #earlier = el("small", { class: "muted no-print", "aria-hidden": true });

  /** @param {HTMLElement} undo */
  constructor(undo) {
    this.element = el("div", { class: "checker-calls" }, this.#rounds, el("div", {}, undo, this.#earlier));
  }

  /** @param {any} view From browser.py; null until Python has ruled. */
  show(view) {
    const { tHead, tBodies } = diagram(view?.rows ?? [], view?.dealer);
    renew(this.#diagram.tHead, [...tHead.rows]);
    renew(this.#diagram.tBodies[0], [...tBodies[0].rows]);
  }

  /** @param {() => number} excess By how many pixels what must be seen is taller than the screen. */
  fit(excess) {
    this.#rounds.style.removeProperty("--shown");
    const { rows } = this.#diagram.tBodies[0];
    const hidden = rows.length && Math.min(rows.length - 1, Math.max(0, Math.ceil(excess() / rows[0].offsetHeight)));
    if (hidden) this.#rounds.style.setProperty("--shown", rows.length - hidden);
    this.#rounds.scrollTop = this.#rounds.scrollHeight;
    fill(this.#earlier, hidden > 0 && `↑ ${hidden} more`);
  }
}
