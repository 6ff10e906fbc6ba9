// The bidding box: who calls, then a level and a denomination. Every call can be tapped, legal or not.
import { callName, SEATS } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { SUIT_NAMES, suited } from "../shell/sentences.js";
import { _ } from "../shell/words.js";
import { CardKeys } from "./cards.js";
import { choices } from "./controls.js";

const DENOMINATIONS = ["C", "D", "H", "S", "NT"];
const LEVELS = [..."123456789"];

export class Box {
  /** @type {string | null} The seat tapped for the next call. */
  #chosen = null;
  /** @type {string | null} The seat on turn, once Python has said. */
  #due = null;
  #over = false;
  #entered = 0;
  #calls = el("div", { class: "checker-row" });

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {() => void} onResize
   */
  constructor(take, onResize) {
    const enter = (call) => {
      this.#entered += 1;
      take({ call, seat: this.#chosen ?? this.#due });
    };
    this.key = (call, name) =>
      button(suited(callName(call)), () => enter(call), { "data-call": call, "aria-label": name });
    this.seats = choices(_("Who calls"), SEATS, "seat", (seat) => this.choose(seat));
    const levels = LEVELS.map((level) => [level, level]);
    this.levels = choices(_("Level"), levels, "level", (level) => this.#setLevel(level === this.level ? null : level));
    const aboveSeven = () => {
      this.#setLevel("8");
      this.levels.element.querySelector("[aria-pressed=true]").focus();
    };
    this.doubles = [
      this.key("X", _("{key}, double", { key: callName("X") })),
      this.key("XX", _("{key}, redouble", { key: callName("XX") })),
    ];
    this.high = button("8+", aboveSeven, { class: "button checker-link", "aria-label": _("8+, a bid above seven") });
    this.pass = this.key("P");
    this.keys = el("div", {}, this.levels.element, el("div", { class: "checker-keys" }, this.#calls, this.pass));
    this.cards = new CardKeys((faced) => take({ ...faced, seat: this.#chosen }));
    const toCards = () => {
      this.#setCards(this.cards.element.hidden);
      onResize();
    };
    // Translators: a playing card. The key has room for about six letters.
    this.toCards = button(_("Card"), toCards, { class: "button checker-link", title: _("A card was shown or led") });
    this.seats.element.append(this.toCards);
    this.element = el(
      "div",
      { class: "checker-box no-print", role: "group", "aria-label": _("Bidding box") },
      this.seats.element,
      this.keys,
      this.cards.element,
    );
    this.clear();
  }

  /** Whether a call is half entered. */
  get begun() {
    return Boolean(this.level) || this.#otherSeat || this.keys.hidden;
  }

  get #otherSeat() {
    return this.#chosen !== null && this.#chosen !== this.#due;
  }

  /** Forget a call that was begun. */
  clear() {
    const focused = this.element.contains(document.activeElement) && document.activeElement;
    this.#chosen = null;
    this.#setLevel(null);
    this.#setCards(false);
    if (focused && (!focused.isConnected || focused.closest(".checker-cards"))) this.focus();
  }

  /**
   * @param {string | null} seat Whose call the next is, unless another seat is tapped. Null until Python has said.
   * @param {boolean} [over] Whether the auction is.
   */
  expect(seat, over = this.#over) {
    this.#due = seat;
    this.#over = over;
    this.#markMeanings();
  }

  /** @param {string | null} seat Null goes back to whoever is on turn. */
  choose(seat) {
    this.#chosen = seat;
    this.draw();
  }

  draw() {
    this.seats.press(this.#chosen ?? (this.keys.hidden ? null : this.#due));
    if (this.keys.hidden) this.cards.seat(this.#chosen !== null);
    this.#markMeanings();
  }

  focus() {
    const seats = this.seats.element;
    (seats.querySelector("[aria-pressed=true]") ?? seats.firstElementChild).focus({ preventScroll: true });
  }

  /** @param {boolean} shown Whether the keys for cards stand in for those for calls. */
  #setCards(shown) {
    this.keys.hidden = shown;
    this.cards.element.hidden = !shown;
    this.toCards.setAttribute("aria-pressed", shown);
    this.toCards.dataset.means = shown;
    if (shown) this.cards.clear();
    this.draw();
  }

  /** For the guard against double taps: only a pass in turn means the same when it is tapped again. */
  #markMeanings() {
    this.pass.dataset.means = [this.#otherSeat, this.#over];
    for (const key of this.doubles) key.dataset.means = this.#entered;
  }

  /** @param {string | null} level Its five bids take the place of the double and the redouble. */
  #setLevel(level) {
    if (level === this.level) return;
    this.level = level;
    this.levels.press(level);
    const shown = level > 7 ? LEVELS.slice(2) : LEVELS.slice(0, 7);
    for (const each of this.levels.element.children) {
      each.hidden = !shown.includes(each.dataset.level);
      each.dataset.means = each.dataset.level === level;
    }
    const bid = (code) => this.key(level + code, SUIT_NAMES[code] && `${level} ${SUIT_NAMES[code]}`);
    this.#calls.replaceChildren(...(level ? DENOMINATIONS.map(bid) : [...this.doubles, this.high]));
  }
}
