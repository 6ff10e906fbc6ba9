// Below the bidding box: the answers given, the edition, the board, and the auction written out.
import { SEATS } from "../shell/diagram.js";
import { el } from "../shell/dom.js";
import { sentences } from "../shell/sentences.js";
import { siteUrl } from "../shell/site.js";
import { _, toEnglish } from "../shell/words.js";
import { boardField, choices, fold, renew } from "./controls.js";
import { Copy } from "./copy.js";
import { paragraphs } from "./notes.js";
import { changeable } from "./question.js";

export class Tools {
  #editions = el("div", { class: "no-print" });
  #findings = el("div", { class: "checker-findings" });

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {(args: object) => Promise<any>} ask Gets a view.
   */
  constructor(take, ask) {
    this.take = take;
    this.dealers = choices(_("Dealer"), SEATS, "redeal", (dealer) => take({ dealer }));
    this.board = boardField(_("Board number"), (board) => take({ board }));
    this.copy = new Copy(ask);
    const dealer = fold(_("Change the dealer"), el("p", {}, _("Each call keeps its seat.")), this.dealers.element);
    const help = el("p", {}, el("a", { href: siteUrl("table/checker/") }, toEnglish(_("Using the checker"))));
    const settings = [
      el("h2", {}, _("This auction")),
      this.#editions,
      this.board.element,
      dealer,
      this.copy.element,
      help,
    ];
    this.element = el(
      "div",
      { class: "checker-tools", tabindex: -1 },
      this.#findings,
      el("div", { class: "no-print" }, settings),
    );
  }

  /** @param {any} view From browser.py; null until Python has ruled. */
  show(view) {
    this.dealers.press(view?.dealer);
    this.board.set(view?.board);
    const names = (view?.editions ?? []).map((year) => [year, _("{year} Laws", { year })]);
    const editions = choices(_("Edition"), names, "edition", (edition) => this.take({ edition }));
    editions.press(view?.ruling?.edition);
    renew(this.#editions, names.length > 0 && editions.element);
    this.showDetail(view);
  }

  /** @param {any} view While it is brief, the last findings hold their place, unseen. */
  showDetail(view) {
    this.#findings.toggleAttribute("data-outdated", Boolean(view?.brief));
    if (view?.brief) return;
    const ruling = view?.ruling;
    renew(
      this.#findings,
      ruling && this.#answers(view),
      view?.assumed.length > 0 && fold(_("How the text was read"), paragraphs(view.assumed)),
      ruling?.history.length > 0 && fold(_("Ruled so far"), sentences(ruling.history, view.addresses)),
    );
  }

  /**
   * Each fact that would matter if it were so, and each answer given, but for those that stand beside the script.
   * @param {any} view
   */
  #answers({ ruling, question, offers, presumed }) {
    const among = (list, { fact, call }) => list.some((it) => it?.fact === fact && it.call === call);
    const rest = ruling.answers.filter((each) => !among([question, ...offers], each));
    const section = (title, belongs) => {
      const listed = rest.filter(belongs);
      return listed.length > 0 && [el("h2", {}, title), listed.map((each) => changeable(each, this.take))];
    };
    return [
      section(_("This could change the ruling"), (each) => each.answer === null),
      section(_("Your answers"), (each) => each.answer !== null && !among(presumed, each)),
      section(_("Presumed"), (each) => among(presumed, each)),
    ];
  }

  goTo() {
    this.element.scrollIntoView();
    this.element.focus({ preventScroll: true });
  }
}
