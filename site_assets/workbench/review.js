// The review section: the editor's old and new texts, a verdict on each change, signatures and the report.

import { fold } from "../checker/controls.js";
import { button, el } from "../shell/dom.js";
import { Amendments, firstClause } from "./amendments.js";
import { Answer, bound, download, drawn, editionChoices, field, options } from "./controls.js";
import { includes } from "./losses.js";
import { against, emptyDraft, emptyReview, events, keep, work } from "./work.js";

/**
 * @typedef {import("./work.js").Signature} Signature
 * @typedef {object} Change What can be done about one.
 * @property {Record<string, string>} subject What a signature would be tied to.
 * @property {string} verdict
 * @property {boolean} signable
 * @property {Signature[]} signatures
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
    const text = (label, side) => field(label, bound(textBox(side), side, stale));
    const opener = (label, wanted) => {
      const args = ({ name }) => ({ name, wanted, signatures: work.signatures });
      return this.filing.opener(label, "open_texts", (parts) => parts, args);
    };
    const edition = el("select", {}, options(editionChoices(catalogue.editions)));
    this.element = [
      el(
        "div",
        { class: "buttons" },
        opener("Open the old text", "old"),
        opener("Open the new text", "new"),
        opener("Open tracked changes or a report", "both"),
        button("New review", () => this.#start()),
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
    const texts = { old: work.old, new: work.new, old_file: work.oldFile, new_file: work.newFile };
    return { ...texts, against: against(work.reviewAgainst), signatures: work.signatures };
  }

  #start() {
    const blank = emptyReview();
    this.filing.confirm(blank, "A new review", () => this.filing.replace(blank, "Started a new review."));
  }

  /**
   * @param {string} [place] The change to come back to. Without one, a withdrawal is shown at the end.
   * @param {Signature} [withdrawn] One that was just taken away, and can be put back.
   */
  #review(place, withdrawn) {
    this.filing.clear();
    this.answer.ask("review", { work: this.#work }, ({ tone, summary, view, changes, lapsed, draftable }) => {
      const page = drawn(view);
      for (const card of page.querySelectorAll("[data-change]")) {
        card.append(...this.#actions(changes[card.dataset.change], card.dataset.change).filter(Boolean));
      }
      for (const item of page.querySelectorAll("[data-lapsed]")) {
        item.append(action("Remove this signature", () => this.#withdraw(lapsed[item.dataset.lapsed])));
      }
      if (draftable) {
        const asking = new Answer();
        const drafting = action("Turn the changes read into a draft", () => this.#draftAll(asking));
        page.querySelector(".rulings").append(drafting, asking.element);
      }
      const saving = new Answer();
      const save = () =>
        saving.ask("review_report", { work: this.#work }, (html) =>
          saving.show("plain", download(`review-${today()}.html`, html)),
        );
      this.answer.show(tone, summary, [action("Save the report", save), saving.element, page]);
      const card = page.querySelector(`[data-change="${place}"]`);
      const undoing = withdrawn && this.#undoing(withdrawn, place);
      if (undoing) (card ?? page).append(undoing);
      const target = card ?? undoing;
      target?.setAttribute("tabindex", "-1");
      target?.focus();
    });
  }

  /**
   * @param {Change} change
   * @param {string} place
   */
  #actions(change, place) {
    const withdrawing = (signature) =>
      action(`Withdraw ${signature.name}'s signature`, () => this.#withdraw(signature, place));
    const signing = (title) =>
      fold(
        title,
        this.#signing(change, (signature) => this.#sign(signature, place)),
      );
    if (change.signatures.length > 0) return [...change.signatures.map(withdrawing), signing("Add another signature")];
    const asking = new Answer();
    const effect = action("Make it a change of effect", () => this.#draft(change, asking));
    return [
      change.signable && signing("Sign it as wording only"),
      change.verdict !== "cleared" && change.clause && effect,
      asking.element,
    ];
  }

  /**
   * @param {Signature} signature
   * @param {string} [place]
   */
  #sign(signature, place) {
    if (!includes(work.signatures, signature)) keep({ signatures: [...work.signatures, signature] });
    this.#review(place);
  }

  /**
   * @param {Signature} signature
   * @param {string} [place]
   */
  #withdraw(signature, place) {
    keep({ signatures: work.signatures.filter((each) => !includes([signature], each)) });
    this.#review(place, signature);
  }

  /**
   * @param {Signature} signature
   * @param {string} [place]
   */
  #undoing(signature, place) {
    const undo = button("Undo", () => this.#sign(signature, place));
    return el("p", { class: "notice plain" }, `${signature.name}'s signature is taken away. `, undo);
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
      onSign({ ...subject, name: name.value, note: note.value, date: today() });
    };
    const sign = el("button", { class: "button" }, "Sign");
    return el("form", { onsubmit }, field("Your name", name), field("Why it is wording only", note), el("p", {}, sign));
  }

  /** @param {Answer} asking Where to say what would be replaced. */
  #draftAll(asking) {
    asking.ask("review_draft", { work: this.#work }, ({ draft, left_out: leftOut }) => {
      const changes = { draft, clause: firstClause(draft), reviewAgainst: "draft" };
      const link = el("a", { href: "#draft" }, "Look it over");
      const done = [`The changes are in your draft of ${draft.base}. `, link, ", then review again."];
      const lacking = leftOut.map((sentence) => el("li", {}, drawn(sentence)));
      const report = lacking.length > 0 && [el("h3", {}, "Not in the draft"), el("ul", {}, lacking)];
      asking.confirm(changes, "This draft", () => this.answer.replace(changes, done, report));
    });
  }

  /**
   * @param {Change} change
   * @param {Answer} asking Where to say what would be replaced.
   */
  #draft({ clause: number, wording }, asking) {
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
    const changes = { draft: amendments.draft, clause: clause.key, reviewAgainst: "draft" };
    asking.confirm(changes, `Putting ${number} into ${started}`, () => this.answer.replace(changes, done));
  }
}

/**
 * A text that is typed or pasted over, all at once, no longer comes from its file.
 * @param {"old" | "new"} side
 */
function textBox(side) {
  const onbeforeinput = () => {
    if (box.selectionEnd - box.selectionStart === box.value.length) keep({ [`${side}File`]: null });
  };
  const box = el("textarea", { rows: 4, onbeforeinput });
  return box;
}

/** A button in a paragraph of its own. */
function action(label, onclick) {
  return el("p", { class: "no-print" }, button(label, onclick));
}

/** The editor's own date, as 2027-03-31. */
function today() {
  const now = new Date();
  return new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}
