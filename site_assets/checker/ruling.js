// The ruling: the script, the answers to its question, and the full ruling one tap below.
import { button, el, fill } from "../shell/dom.js";
import { account, clauseLink, notes, script, sentences, suited } from "../shell/sentences.js";
import { _, language } from "../shell/words.js";
import { fold, renew } from "./controls.js";
import { paragraphs } from "./notes.js";
import { changeable, openQuestion } from "./question.js";

export class Ruling {
  #brief = el("div", { class: "checker-said" });
  #title = el("span");
  #detail = el("div", { "aria-live": "off" });
  #full = fold(this.#title, this.#detail);
  #more = el("div", { "aria-live": "off" });
  element = el(
    "div",
    { class: "checker-ruling", "aria-live": "polite", tabindex: -1 },
    this.#brief,
    this.#full,
    this.#more,
  );

  /**
   * @param {import("./question.js").Take} take
   * @param {(detour: import("./checker.js").Detour) => void} toBox Brings out the bidding box in the ruling's place.
   */
  constructor(take, toBox) {
    Object.assign(this, { take, toBox });
    this.#full.classList.add("checker-full");
    addEventListener("beforeprint", () => this.#full.toggleAttribute("open", true));
  }

  fold() {
    this.#full.open = false;
  }

  /** @param {any} view From browser.py; null until Python has ruled. */
  show(view) {
    const ruling = view?.ruling;
    this.#full.hidden = !ruling;
    renew(this.#title, ruling && title(view));
    fill(this.#brief, ruling && this.#inBrief(view));
    this.showDetail(view);
  }

  /** @param {any} view */
  showDetail(view) {
    const worded = view?.ruling && !view.brief;
    fill(this.#detail, worded && inFull(view));
    fill(this.#more, worded && calledBack(view));
  }

  /** @param {any} view */
  #inBrief(view) {
    const { ruling, question, offers, addresses, misdealt, changes, called_over: calledOver } = view;
    const { edition, superseded_by: newer } = ruling;
    const aids = [notes(view.notes), ...offers.map((offer) => changeable(offer, this.take))].filter(Boolean);
    return [
      newer && el("p", { class: "superseded" }, _("{edition} Laws: superseded by {newer}.", { edition, newer })),
      misdealt && el("p", { class: "notice warning" }, misdealt),
      changes && changed(changes, addresses),
      script(view.script),
      calledOver && button(calledOver.label, () => this.toBox(calledOver.detour), { class: "button checker-aside" }),
      question ? openQuestion(question, aids, this.take, () => this.toBox({}), edition) : aids,
      view.english && fold(_("The script in English"), script(view.english)),
    ];
  }
}

/** @param {any} view */
function title({ board, ruling: { edition } }) {
  return board
    ? _("Full ruling, board {board} ({edition})", { board, edition })
    : _("Full ruling ({edition})", { edition });
}

/**
 * What a switch of edition did to the ruling.
 * @param {{title: string, points: {when: string, editions: any[]}[]}} changes
 * @param {import("../shell/sentences.js").Addresses} addresses
 */
function changed({ title, points }, addresses) {
  const under = (edition) => [el("p", { class: "muted" }, edition.title), account(edition, addresses)];
  const point = ({ when, editions }) => [el("p", {}, el("strong", {}, suited(when))), editions.map(under)];
  return el("div", { class: "notice warning checker-changes" }, el("p", {}, title), points.map(point));
}

/**
 * The questions by which to decide on an adjusted score.
 * @param {any} view
 */
function calledBack({ ruling, addresses }) {
  const checklist = ({ clause, title, steps }) => [
    el("h2", { class: "checker-ground" }, suited(title), " ", clauseLink(clause, addresses)),
    el(
      "ol",
      {},
      paragraphs(steps).map((step) => el("li", {}, step)),
    ),
  ];
  const lists = ruling.called_back;
  return lists.length > 0 && fold(_("Called back after the play"), lists.map(checklist));
}

/**
 * Every sentence with its clause, and where each answer leads.
 * @param {any} view
 * @returns {import("../shell/dom.js").Child}
 */
function inFull({ ruling, addresses }) {
  const { question, laws } = ruling;
  const outcome = (option) =>
    option.sentences.length + option.ways.length > 0 && [
      el("h3", {}, suited(option.label)),
      account(option, addresses),
    ];
  const cited = laws.map((number, place) => [place ? ", " : " ", clauseLink(number, addresses)]);
  return [
    account(ruling, addresses),
    question && [
      el("h2", {}, suited(question.text), " ", clauseLink(question.clause, addresses)),
      sentences(question.sentences, addresses),
      question.options.map(outcome),
    ],
    cited.length > 0 && el("p", { class: "muted" }, _("Applied:"), cited),
    language !== "en" && el("p", { class: "muted" }, _("The numbers of the laws lead to pages in English.")),
  ];
}
