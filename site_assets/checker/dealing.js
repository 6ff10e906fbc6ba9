// Before the first call: who dealt, or which board it is, or the auction that was last open.
import { SEATS } from "../shell/diagram.js";
import { button, el, fill } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";
import { _, language } from "../shell/words.js";
import { boardField, choices } from "./controls.js";
import { stepsOf } from "./links.js";
import { guidance, stepsText } from "./notes.js";

const COMPASS = ["N", "W", "E", "S"].map((seat) => [seat, SEATS[seat]]);

/** @typedef {import("./auction.js").State} State */

export class Dealing {
  #known = el("div");
  #question = el("h2", { tabindex: -1 }, _("Who dealt?"));
  #last = el("div");

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {(state: State) => void} resume
   */
  constructor(take, resume) {
    this.resume = resume;
    const dealers = choices(_("Who dealt?"), COMPASS, "dealer", (dealer) => take({ dealer }));
    this.board = boardField(_("Or the board's number"), (board) => board && take({ board }));
    const parts = [this.#known, this.#question, dealers.element, this.board.element, this.#last];
    this.element = el("div", { class: "checker-opening" }, parts);
  }

  /**
   * @param {import("./arrival.js").Known | null} known
   * @param {{time: number, state: State} | null | false} last
   */
  show(known, last) {
    this.board.set(null);
    fill(this.#known, known && guidance(known, "dealer"));
    fill(this.#last, last && this.#offer(last));
  }

  focus() {
    this.#question.focus({ preventScroll: true });
  }

  /** @param {{time: number, state: State}} last */
  #offer({ time, state }) {
    const locale = language === "en" ? "en-GB" : language;
    const when = new Date(time).toLocaleString(locale, { dateStyle: "medium", timeStyle: "short" });
    return el(
      "div",
      { class: "card checker-offer" },
      button(_("Continue the last auction"), () => this.resume(state)),
      el("p", { class: "muted" }, suited(`${when}: ${stepsText(stepsOf(state))}`)),
    );
  }
}
