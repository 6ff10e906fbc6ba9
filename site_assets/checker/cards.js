// The keys for cards that were shown or led. They take the place of the bidding box's keys.
import { cardName, RANKS } from "../shell/diagram.js";
import { button, el, fill } from "../shell/dom.js";
import { SUIT_NAMES, suited } from "../shell/sentences.js";
import { _ } from "../shell/words.js";
import { choices } from "./controls.js";

const SUITS = { S: "♠", H: "♥", D: "♦", C: "♣" };

export class CardKeys {
  /** @type {string | null} */
  #suit = null;
  /** @type {string[]} As records write them: "SK". */
  #cards = [];
  #seated = false;
  #status = el("span", { role: "status" });

  /** @param {(faced: {shows: string[]} | {leads: string}) => void} take */
  constructor(take) {
    const symbols = Object.entries(SUITS).map(([suit, symbol]) => [suit, suited(symbol)]);
    this.suits = choices(_("Suit"), symbols, "suit", (suit) => {
      this.#suit = suit;
      this.#draw();
    });
    for (const key of this.suits.element.children) key.setAttribute("aria-label", SUIT_NAMES[key.dataset.suit]);
    this.ranks = choices(_("Rank"), RANKS, "rank", (rank) => this.#toggle(this.#suit + rank));
    this.ranks.element.className = "checker-ranks";
    // Translators: "Shown" and "Led" are keys that say what was done with the card. Keep them short.
    this.shown = button(_("Shown"), () => take({ shows: this.#cards }), { class: "button primary" });
    this.led = button(_("Led"), () => take({ leads: this.#cards[0] }), { class: "button primary" });
    const last = el("div", { class: "checker-row checker-faced" }, this.#status, this.shown, this.led);
    this.element = el("div", { class: "checker-cards" }, this.suits.element, this.ranks.element, last);
  }

  clear() {
    this.#suit = null;
    this.#cards = [];
    this.#draw();
  }

  /** @param {boolean} seated Whether the director has said whose card it is. That is never presumed. */
  seat(seated) {
    this.#seated = seated;
    this.#draw();
  }

  /** @param {string} card */
  #toggle(card) {
    this.#cards = this.#cards.includes(card) ? this.#cards.filter((each) => each !== card) : [...this.#cards, card];
    this.#draw();
  }

  #draw() {
    this.suits.press(this.#suit);
    for (const key of this.ranks.element.children) {
      const pressed = this.#cards.includes(this.#suit + key.dataset.rank);
      key.disabled = !this.#suit;
      key.setAttribute("aria-pressed", pressed);
      key.dataset.means = pressed;
    }
    this.shown.disabled = !this.#seated || !this.#cards.length;
    this.led.disabled = !this.#seated || this.#cards.length !== 1;
    const named = this.#cards.length ? suited(this.#cards.map(cardName).join(" ")) : _("Tap a suit, then a rank.");
    fill(this.#status, this.#seated ? named : _("Tap whose card it is."));
  }
}
