// The review section: the editor's old and new texts, a verdict on each change, signatures and the report.

import { fold } from "../checker/controls.js";
import { button, el } from "../shell/dom.js";
import { Amendments } from "./amendments.js";
import { Answer, bound, download, drawn, editionChoices, field, options } from "./controls.js";
import { against, emptyDraft, events, keep, work } from "./work.js";

/**
 * @typedef {object} Change What can be done about one.
 * @property {Record<string, string>} subject What a signature would be tied to.
 * @property {string} verdict
 * @property {boolean} signed
 * @property {string | null} clause The one that a draft would change.
 * @property {string | null} wording Null if the clause was removed.
 */

/**
 * @param {any} catalogue
 * @returns {import("../shell/dom.js").Child}
 */
export function reviewSection(catalogue) {
  return new ReviewSection(catalogue).element;
}

class ReviewSection {
  /** Notes that are typed but not yet signed, by their change. */
  #notes = new Map();

  constructor(catalogue) {
    this.catalogue = catalogue;
    this.answer = new Answer();
    this.filing = new Answer().warnIfUnkept();
    const stale = () => this.answer.clear();
    events.addEventListener("draft", () => work.reviewAgainst === "draft" && stale());
    events.addEventListener("change", stale);
    const text = (label, key) => field(label, bound(el("textarea", { rows: 4 }), key, stale));
    const opener = (label, wanted) => this.filing.opener(label, "open_texts", (parts) => parts, { wanted });
    const edition = el("select", {}, options(editionChoices(catalogue.editions)));
    this.element = [
      el(
        "div",
        { class: "buttons" },
        opener("Open the old text", "old"),
        opener("Open the new text", "new"),
        opener("Open tracked changes or a report", "both"),
      ),
      this.filing.element,
      text("Old text", "old"),
      text("New text", "new"),
      field("Hold it against", bound(edition, "reviewAgainst", stale)),
      el(
        "p",
        {},
        button("Review the changes", () => this.#review(), { class: "button primary" }),
      ),
      this.answer.element,
    ];
  }

  get #work() {
    return { old: work.old, new: work.new, against: against(work.reviewAgainst), signatures: work.signatures };
  }

  /** @param {string} [place] The change to come back to. */
  #review(place) {
    this.filing.clear();
    this.answer.ask("review", { work: this.#work }, ({ tone, summary, view, changes }) => {
      const page = drawn(view);
      for (const card of page.querySelectorAll("[data-change]")) {
        card.append(...this.#actions(changes[card.dataset.change], card.dataset.change).filter(Boolean));
      }
      const saving = new Answer();
      const save = () =>
        saving.ask("review_report", { work: this.#work }, (html) =>
          saving.show("plain", download("review.html", html)),
        );
      this.answer.show(tone, summary, [el("p", {}, button("Save the report", save)), saving.element, page]);
      const card = page.querySelector(`[data-change="${place}"]`);
      card?.setAttribute("tabindex", "-1");
      card?.focus();
    });
  }

  /**
   * @param {Change} change
   * @param {string} place
   */
  #actions(change, place) {
    const resign = (...added) => {
      const others = work.signatures.filter((each) =>
        Object.keys(change.subject).some((key) => each[key] !== change.subject[key]),
      );
      keep({ signatures: [...others, ...added] });
      this.#review(place);
    };
    if (change.signed)
      return [
        el(
          "p",
          {},
          button("Withdraw the signature", () => resign()),
        ),
      ];
    const effect = button("Make it a change of effect", () => this.#draft(change));
    return [
      change.verdict === "needs review" && fold("Sign it as wording only", this.#signing(change, resign)),
      change.verdict !== "cleared" && change.clause && el("p", {}, effect),
    ];
  }

  /**
   * @param {Change} change
   * @param {(signature: object) => void} onSign
   */
  #signing({ subject }, onSign) {
    const key = JSON.stringify(subject);
    const needed = { required: true, pattern: ".*\\S.*" };
    const name = el("input", { ...needed, value: work.signer, autocomplete: "name" });
    const note = el("input", {
      ...needed,
      value: this.#notes.get(key),
      oninput: () => this.#notes.set(key, note.value),
    });
    const onsubmit = (event) => {
      event.preventDefault();
      keep({ signer: name.value });
      onSign({ ...subject, name: name.value, note: note.value });
    };
    const sign = el("button", { class: "button" }, "Sign");
    return el("form", { onsubmit }, field("Your name", name), field("Why it is wording only", note), el("p", {}, sign));
  }

  /** @param {Change} change */
  #draft({ clause: number, wording }) {
    const drafted = work.reviewAgainst === "draft";
    const base = drafted ? work.draft.base : work.reviewAgainst;
    const amendments = new Amendments(
      work.draft.base === base ? work.draft : emptyDraft(base),
      this.catalogue.clauses[base],
    );
    const clause = amendments.clauses.find((each) => each[drafted ? "number" : "key"] === number);
    if (wording === null) amendments.remove(clause);
    else amendments.edit(clause, { intent: "effect", wording });
    const started = work.draft.base === base ? "your draft" : `a new draft of ${base}`;
    const link = el("a", { href: "#draft" }, "Choose its new effects");
    const done = [`${number} is now in ${started}. `, link, ", then review again."];
    this.answer.replace({ draft: amendments.draft, clause: clause.key, reviewAgainst: "draft" }, done);
  }
}
