// The draft section: pick a clause, change it, see the report, try it in the checker, save or open the file.

import { fold } from "../checker/controls.js";
import { mount as mountChecker } from "../checker/index.js";
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { Amendments } from "./amendments.js";
import { clauseForm } from "./clause.js";
import { Answer, download, drawn, field, options } from "./controls.js";
import { emptyDraft, events, keep, work } from "./work.js";

const LISTED = { change: "changed", add: "added", remove: "removed" };

/**
 * @param {any} catalogue
 * @returns {import("../shell/dom.js").Child}
 */
export function draftSection(catalogue) {
  return new DraftSection(catalogue).element;
}

class DraftSection {
  /** @type {ReturnType<typeof mountChecker> | undefined} */
  #checker;
  /** The draft that the form and the report are about. */
  #shown = "";

  constructor(catalogue) {
    this.catalogue = catalogue;
    this.answer = new Answer().warnIfUnkept();
    this.notes = new Answer();
    this.filing = new Answer();
    this.picker = el("select", { onchange: () => this.#pick(this.picker.value) });
    this.name = el("input", { oninput: () => this.#keep({ ...work.draft, name: this.name.value }) });
    for (const part of ["base", "form", "actions", "listed", "table"]) this[part] = el("div");
    this.trial = fold("Try the draft in the checker", this.table);
    this.trial.addEventListener("toggle", () => this.trial.open && this.#mounted());
    const start = (base) => button(`Start a new draft of ${base}`, () => this.#start(base));
    const opened = (draft) => ({ draft, clause: [...draft.change, ...draft.remove][0]?.clause ?? "+0" });
    this.element = [
      this.base,
      field("Clause", this.picker),
      this.form,
      this.actions,
      this.notes.element,
      this.listed,
      el(
        "p",
        {},
        button("Check the draft", () => this.#check(), { class: "button primary" }),
      ),
      this.answer.element,
      this.trial,
      el("h3", {}, "The draft's file"),
      field("Name of the draft", this.name),
      el(
        "div",
        { class: "buttons" },
        button("Save the draft", () => this.#save()),
        this.filing.opener("Open a draft", "open_draft", opened),
        catalogue.editions.map(start),
      ),
      this.filing.element,
    ];
    events.addEventListener(
      "change",
      () => (this.#shown !== JSON.stringify(work.draft) || this.picker.value !== this.#clause?.key) && this.#draw(),
    );
    this.#draw();
  }

  get #amendments() {
    return new Amendments(work.draft, this.catalogue.clauses[work.draft.base] ?? []);
  }

  get #clause() {
    const { clauses } = this.#amendments;
    return clauses.find((clause) => clause.key === work.clause) ?? clauses.find((clause) => clause.at);
  }

  #draw() {
    fill(this.base, el("p", {}, `This is a draft of the ${work.draft.base} Laws.`));
    this.name.value = work.draft.name ?? "";
    this.#changed();
    this.#drawForm();
  }

  #drawForm() {
    const clause = this.#clause;
    const edit = (changes) => {
      const amendments = this.#amendments;
      amendments.edit(this.#clause, changes);
      this.#keep(amendments.draft);
    };
    fill(this.form, clause && clauseForm(clause, this.#amendments.branch(clause), this.catalogue, edit));
  }

  /** All that follows the draft, but holds no typing. */
  #drawLists() {
    const { clauses } = this.#amendments;
    const clause = this.#clause;
    const headings = new Set(clauses.map(heading));
    const choice = ({ key, number, title }) => [key, `${number} ${title}`];
    const under = (label) => clauses.filter((each) => heading(each) === label).map(choice);
    const group = (label) => el("optgroup", { label }, options(under(label), clause.key));
    fill(this.picker, [...headings].map(group));

    const act = (label, verb, done) => button(label, () => this.#act(verb, done));
    const actions = clause && [
      clause.listed && clause.listed !== "add" && act(`Put back as in ${work.draft.base}`, "restore", "Put back."),
      clause.listed !== "remove" && !clause.role && act("Add a clause like this", "copy", "Added a copy."),
      clause.listed !== "remove" && act("Remove this clause", "remove", `Removed ${clause.number}.`),
    ];
    fill(this.actions, el("div", { class: "buttons" }, actions));

    const link = (each) => button(`${each.number} ${LISTED[each.listed]}`, () => this.#pick(each.key, true));
    const links = clauses.filter((each) => each.listed).map(link);
    fill(this.listed, links.length > 0 && [el("h3", {}, "In this draft"), el("div", { class: "buttons" }, links)]);
  }

  /** @param {import("./work.js").Draft} draft */
  #keep(draft) {
    keep({ draft });
    this.#changed();
  }

  #changed() {
    this.#shown = JSON.stringify(work.draft);
    for (const answer of [this.answer, this.notes, this.filing]) answer.clear();
    this.#drawLists();
    this.#checker?.then((checker) => checker.refresh());
    events.dispatchEvent(new Event("draft"));
  }

  #pick(clause, focus = false) {
    keep({ clause });
    this.#drawLists();
    this.#drawForm();
    if (focus) this.picker.focus();
  }

  /** @param {"restore" | "copy" | "remove"} verb */
  #act(verb, done) {
    const amendments = this.#amendments;
    const clause = amendments[verb](this.#clause) ?? work.clause;
    this.notes.replace({ draft: amendments.draft, clause }, done);
    this.picker.focus({ preventScroll: verb !== "copy" });
  }

  #start(base) {
    this.filing.replace({ draft: emptyDraft(base), clause: work.clause }, `Started a new draft of ${base}.`);
  }

  #check() {
    this.answer.ask("diff", { draft: work.draft }, ({ tone, summary, view }) => {
      const page = drawn(view);
      for (const shown of page.querySelectorAll("[data-auction]")) {
        const tryIt = button("Try this auction", () => this.#try(shown.dataset.auction), { class: "button no-print" });
        shown.append(el("p", {}, tryIt));
      }
      this.answer.show(tone, summary, page);
    });
  }

  #save() {
    const name = `${work.draft.name?.match(/[\p{L}\p{N}]+/gu)?.join("-") ?? "draft"}.toml`;
    this.filing.ask("draft_file", { draft: work.draft }, (text) => this.filing.show("plain", download(name, text)));
  }

  #mounted() {
    const view = (asked) => call("workbench.view", { ...asked, draft: work.draft });
    this.#checker ??= mountChecker(this.table, { view });
    return this.#checker;
  }

  /** @param {string} auction */
  async #try(auction) {
    this.trial.open = true;
    (await this.#mounted()).open(auction);
    this.trial.querySelector("summary").focus();
    this.trial.scrollIntoView();
  }
}

/** @param {import("./amendments.js").Clause} clause */
function heading({ key, role, listed }) {
  if (listed === "add") return "Added";
  return role ? "Laws that rulings cite" : `Law ${Number.parseInt(key, 10)}`;
}
