// The bidding box: who calls, then a level and a denomination. Every call can be tapped, legal or not.
import { callName, SEATS } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { choices } from "./controls.js";

const DENOMINATIONS = { C: "club", D: "diamond", H: "heart", S: "spade", NT: null };
const LEVELS = [..."123456789"];

export class Box {
  /** @type {string | null} The seat tapped for the next call. */
  #chosen = null;
  /** @type {string | null} The seat on turn, once Python has said. */
  due = null;
  #calls = el("div", { class: "checker-row" });

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {() => void} toTools Goes to what lies below the box.
   */
  constructor(take, toTools) {
    this.key = (call, label, name) =>
      button(label, () => take({ call, seat: this.#chosen ?? this.due }), { "data-call": call, "aria-label": name });
    this.seats = choices("Who calls", SEATS, "seat", (seat) => this.choose(seat));
    this.seats.element.append(button("Options", toTools, { class: "button checker-link" }));
    const levels = LEVELS.map((level) => [level, level]);
    this.levels = choices("Level", levels, "level", (level) => this.#setLevel(level === this.level ? null : level));
    const aboveSeven = () => {
      this.#setLevel("8");
      this.levels.element.querySelector("[aria-pressed=true]").focus();
    };
    this.others = [
      this.key("X", "Dbl", "Dbl, double"),
      this.key("XX", "Rdbl", "Rdbl, redouble"),
      button("8+", aboveSeven, { class: "button checker-link", "aria-label": "8+, a bid above seven" }),
    ];
    this.element = el(
      "div",
      { class: "checker-box no-print", role: "group", "aria-label": "Bidding box" },
      this.seats.element,
      this.levels.element,
      el("div", { class: "checker-keys" }, this.#calls, this.key("P", "Pass")),
    );
    this.clear();
  }

  /** Forget a call that was begun. */
  clear() {
    const focused = this.#calls.contains(document.activeElement);
    this.choose(null);
    this.#setLevel(null);
    if (focused && !this.#calls.contains(document.activeElement)) this.focus();
  }

  /** @param {string | null} seat Null goes back to whoever is on turn. */
  choose(seat) {
    this.#chosen = seat;
    this.draw();
  }

  draw() {
    this.seats.press(this.#chosen ?? this.due);
  }

  focus() {
    const seats = this.seats.element;
    (seats.querySelector("[aria-pressed=true]") ?? seats.firstElementChild).focus({ preventScroll: true });
  }

  /** @param {string | null} level Its five bids take the place of the double and the redouble. */
  #setLevel(level) {
    if (level === this.level) return;
    this.level = level;
    this.levels.press(level);
    const shown = level > 7 ? LEVELS.slice(2) : LEVELS.slice(0, 7);
    for (const each of this.levels.element.children) each.hidden = !shown.includes(each.dataset.level);
    const bid = ([code, name]) =>
      this.key(level + code, suited(callName(level + code)), name && `${level} ${name}${level > 1 ? "s" : ""}`);
    this.#calls.replaceChildren(...(level ? Object.entries(DENOMINATIONS).map(bid) : this.others));
  }
}
