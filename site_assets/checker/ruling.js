// The ruling: the script, the answers to its question, and the full ruling one tap below.
import { el, fill } from "../shell/dom.js";
import { account, clauseLink, script, sentences, suited } from "../shell/sentences.js";
import { fold } from "./controls.js";
import { changeable, openQuestion } from "./question.js";

export class Ruling {
  #brief = el("div");
  #detail = el("div");
  #edition = el("span", { class: "muted" });
  full = fold(["Full ruling ", this.#edition], this.#detail);
  element = el("div", { class: "checker-ruling", "aria-live": "polite", tabindex: -1 }, this.#brief, this.full);

  /**
   * @param {import("./question.js").Take} take
   * @param {() => void} toBox Brings out the bidding box while a question is open.
   */
  constructor(take, toBox) {
    Object.assign(this, { take, toBox });
    this.full.classList.add("checker-full");
    addEventListener("beforeprint", () => this.full.toggleAttribute("open", true));
  }

  /** @param {any} view From browser.py; null until Python has ruled. */
  show(view) {
    const ruling = view?.ruling;
    this.full.hidden = !ruling;
    fill(this.#edition, ruling && `(${ruling.edition})`);
    fill(this.#detail, ruling && inFull(view));
    fill(this.#brief, ruling && this.#inBrief(view));
  }

  /** @param {any} view */
  #inBrief({ ruling: { question, edition, superseded_by: newer }, script: lines, offers, addresses }) {
    return [
      newer && el("p", { class: "superseded" }, `${edition} Laws: superseded by ${newer}.`),
      script(lines),
      question && openQuestion(question, addresses, this.take, this.toBox),
      offers.map((offer) => changeable(offer, this.take)),
    ];
  }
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
  const cited = laws.map((number, place) => [place ? ", " : "Applied: ", clauseLink(number, addresses)]);
  return [
    account(ruling, addresses),
    question && [
      el("h2", {}, suited(question.text), " ", clauseLink(question.clause, addresses)),
      sentences(question.sentences, addresses),
      question.options.map(outcome),
    ],
    cited.length > 0 && el("p", { class: "muted" }, cited),
  ];
}
