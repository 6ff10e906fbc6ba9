// The bidding box, and whose call is next. Every call can be tapped, since illegal ones happen at the table too.
import { callName, SEATS } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { choices } from "./controls.js";

const OTHERS = [
  ["P", "Pass"],
  ["X", "X", "Double, X"],
  ["XX", "XX", "Redouble, XX"],
];
const DENOMINATIONS = { C: "club", D: "diamond", H: "heart", S: "spade", NT: null };
const LEVELS = [1, 2, 3, 4, 5, 6, 7];
const ARROWS = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -LEVELS.length, ArrowDown: LEVELS.length };

export class Box {
  /** @type {string | null} The seat tapped for the next call. */
  #chosen = null;
  /** @type {string | null} The seat on turn, once Python has said. */
  due = null;

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {() => void} toTools Goes to what lies below the box.
   */
  constructor(take, toTools) {
    this.seats = choices("Who calls", SEATS, "seat", (seat) => this.choose(seat));
    const key = (call, label, name) =>
      button(label, () => take({ call, seat: this.#chosen ?? this.due }), { "data-call": call, "aria-label": name });
    const others = OTHERS.map((other) => key(...other));
    const tools = button("Options", toTools, { class: "button checker-to-tools" });
    const bids = Object.entries(DENOMINATIONS).flatMap(([denomination, name]) =>
      LEVELS.map((level) => {
        const call = level + denomination;
        return key(call, suited(callName(call)), name && `${level} ${name}${level > 1 ? "s" : ""}`);
      }),
    );
    this.element = el(
      "div",
      { class: "checker-box no-print", role: "group", "aria-label": "Bidding box" },
      this.seats.element,
      el("div", { class: "checker-row" }, others, tools),
      el("div", { class: "checker-bids", onkeydown: (event) => move(event, bids) }, bids),
    );
  }

  /** @param {string | null} seat Null goes back to whoever is on turn. */
  choose(seat) {
    this.#chosen = seat;
    this.draw();
  }

  draw() {
    this.seats.press(this.#chosen ?? this.due);
  }

  goTo() {
    this.element.scrollIntoView({ block: "end" });
    this.focus();
  }

  focus() {
    const seats = this.seats.element;
    (seats.querySelector("[aria-pressed=true]") ?? seats.firstElementChild).focus({ preventScroll: true });
  }
}

/**
 * The arrow keys move among the bids.
 * @param {KeyboardEvent} event
 * @param {HTMLElement[]} bids
 */
function move(event, bids) {
  if (!(event.key in ARROWS) || event.altKey || event.metaKey) return;
  event.preventDefault();
  bids[bids.indexOf(event.target) + ARROWS[event.key]]?.focus();
}
