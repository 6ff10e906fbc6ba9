// The calls so far. Where the screen is short, the earlier rounds give way, and can be scrolled back to.
import { diagram } from "../shell/diagram.js";
import { el } from "../shell/dom.js";
import { _ } from "../shell/words.js";
import { renew } from "./controls.js";

const ROUNDS_KEPT = 2;
const ALL = 1000;

export class Calls {
  #diagram = diagram([]);
  #rounds = el("div", { class: "checker-rounds", role: "group", "aria-label": _("The calls") }, this.#diagram);
  /** @type {string[]} Each row, as JSON. */
  #drawn = [];
  #shown = ALL;
  #board = el("strong");
  #earlier = el("span", { class: "muted no-print", "aria-hidden": true });
  element = el("div", { class: "checker-calls" }, this.#rounds, el("div", {}, this.#board, this.#earlier));

  /** @param {(made: import("../shell/diagram.js").Call) => void} onTap */
  constructor(onTap) {
    this.onTap = onTap;
  }

  /** @param {any} view From browser.py; null until Python has ruled. */
  show(view) {
    const rows = view?.rows ?? [];
    const last = this.#drawn;
    this.#drawn = rows.map((row) => JSON.stringify(row));
    const changed = this.#drawn.findIndex((row, place) => row !== last[place]);
    const kept = changed < 0 ? rows.length : changed;
    const { tHead, tBodies } = diagram(rows.slice(kept), view?.dealer, this.onTap);
    const [body] = this.#diagram.tBodies;
    renew(this.#diagram.tHead, [...tHead.rows]);
    const [old, fresh] = [[...body.rows].slice(kept), [...tBodies[0].rows]];
    fresh.forEach((row, place) => {
      if (old[place]) renew(old[place], [...row.cells]);
      else body.append(row);
    });
    for (const row of old.slice(fresh.length)) row.remove();
    renew(this.#board, view?.board && _("Board {number}", { number: view.board }));
  }

  /**
   * @param {() => number} excess By how many pixels what must be seen is taller than the screen.
   * @param {number} [marked] The index of a call that is being corrected.
   */
  fit(excess, marked) {
    const { rows } = this.#diagram.tBodies[0];
    const spare = Math.max(0, rows.length - ROUNDS_KEPT);
    const lowest = () => Math.min(...[...rows].map((row) => row.offsetHeight));
    // Going on from what is hidden already spares the browser a second layout at most taps.
    const already = Math.max(0, rows.length - this.#shown);
    const hidden = spare && Math.min(spare, Math.max(0, already + Math.ceil(excess() / lowest())));
    this.#shown = hidden ? rows.length - hidden : ALL;
    this.#rounds.style.setProperty("--shown", this.#shown);
    renew(this.#earlier, hidden > 0 && _("↑ {number} more", { number: hidden }));

    this.#diagram.querySelector("[aria-current]")?.removeAttribute("aria-current");
    const chosen = this.#diagram.querySelector(`[data-index="${marked}"]`);
    chosen?.setAttribute("aria-current", "true");
    const row = chosen?.closest("tr");
    this.#rounds.scrollTop = row ? row.offsetTop - rows[0].offsetTop : this.#rounds.scrollHeight;
  }
}
