// Below the bidding box: starting again, the edition, the answers given, and the auction written out.
import { SEATS } from "../shell/diagram.js";
import { button, el } from "../shell/dom.js";
import { sentences } from "../shell/sentences.js";
import { choices, fold, renew } from "./controls.js";
import { Copy } from "./copy.js";
import { paragraphs } from "./notes.js";
import { changeable } from "./question.js";

export class Tools {
  #editions = el("div", { class: "no-print" });
  #findings = el("div");

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {() => void} startAgain
   * @param {(args: object) => Promise<any>} ask Gets a view.
   */
  constructor(take, startAgain, ask) {
    this.take = take;
    this.dealers = choices("Dealer", SEATS, "redeal", (dealer) => take({ dealer }));
    this.copy = new Copy(ask);
    const dealer = fold("Change the dealer", el("p", {}, "Each call keeps its seat."), this.dealers.element);
    this.element = el(
      "div",
      { class: "checker-tools", tabindex: -1 },
      el("div", { class: "checker-row no-print" }, button("Start again", startAgain)),
      this.#findings,
      el("div", { class: "no-print" }, el("h2", {}, "This auction"), this.#editions, dealer, this.copy.element),
    );
  }

  /** @param {any} view From browser.py; null until Python has ruled. */
  show(view) {
    const ruling = view?.ruling;
    this.dealers.press(view?.dealer);
    renew(
      this.#findings,
      ruling && this.#answers(view),
      view?.assumed.length > 0 && fold("How the text was read", paragraphs(view.assumed)),
      ruling?.history.length > 0 && fold("Ruled so far", sentences(ruling.history, view.addresses)),
    );
    const names = (view?.editions ?? []).map((name) => [name, `${name} Laws`]);
    const editions = choices("Edition", names, "edition", (edition) => this.take({ edition }));
    editions.press(ruling?.edition);
    renew(this.#editions, names.length > 0 && editions.element);
  }

  /**
   * Each fact that would matter if it were so, and each answer given, but for those that stand beside the script.
   * @param {any} view
   */
  #answers({ ruling, offers }) {
    const beside = [ruling.question, ...offers];
    const rest = ruling.answers.filter(({ fact, call }) => !beside.some((it) => it?.fact === fact && it.call === call));
    const section = (title, answered) => {
      const listed = rest.filter((question) => (question.answer !== null) === answered);
      return listed.length > 0 && [el("h2", {}, title), listed.map((question) => changeable(question, this.take))];
    };
    return [section("This could change the ruling", false), section("Your answers", true)];
  }

  goTo() {
    this.element.scrollIntoView();
    this.element.focus({ preventScroll: true });
  }
}
