// The draft section: pick a clause, change it, see the report, try it in the checker, save or open the file.

import { fold } from "../checker/controls.js";
import { mount as mountChecker } from "../checker/index.js";
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { Amendments, firstClause } from "./amendments.js";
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
  /** Takes down the form that is showing. */
  #showing = new AbortController();

  constructor(catalogue) {
    this.catalogue = catalogue;
    this.answer = new Answer().warnIfUnkept();
    this.notes = new Answer();
    this.filing = new Answer();
    this.fault = el("div", { role: "status" });
    this.picker = el("select", { onchange: () => this.#pick(this.picker.value) });
    this.name = el("input", { oninput: () => this.#keep({ ...work.draft, name: this.name.value }) });
    for (const part of ["base", "form", "actions", "listed", "table"]) this[part] = el("div");
    this.trial = fold("Try the draft in the checker", this.table);
    this.trial.addEventListener("toggle", () => this.trial.open && this.#mounted());
    const start = (base) => button(`Start a new draft of ${base}`, () => this.#start(base));
    const opened = (draft) => ({ draft, clause: firstClause(draft) });
    this.element = [
      this.base,
      field("Clause", this.picker),
      this.notes.element,
      this.form,
      this.actions,
      this.fault,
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
    this.notes.clear();
    this.name.value = work.draft.name ?? "";
    this.#changed();
    this.#drawForm();
  }

  #drawForm() {
    const clause = this.#clause;
    const edited = (changes) => {
      const amendments = this.#amendments;
      amendments.edit(this.#clause, changes);
      return amendments.draft;
    };
    this.#showing.abort();
    this.#showing = new AbortController();
    const editor = {
      edit: (changes) => this.#keep(edited(changes)),
      refusals: (trials) => call("workbench.refusals", { draft: work.draft, trials: trials.map(edited) }),
      splits: (conditions) => this.#splits(conditions),
      signal: this.#showing.signal,
    };
    fill(this.form, clause && clauseForm(clause, this.#amendments.branch(clause), this.catalogue, editor));
  }

  /** @param {import("./clause.js").Term[]} conditions */
  async #splits(conditions) {
    const clause = this.#clause;
    const tried = (condition, [value, label]) => {
      const amendments = this.#amendments;
      const key = amendments.split(clause, condition, value);
      const added = amendments.clauses.find((each) => each.key === key);
      return added ? [{ label, key, draft: amendments.draft, numbers: [clause.number, added.number] }] : [];
    };
    const likeliestFirst = [...conditions].reverse();
    const trials = likeliestFirst.flatMap((condition) =>
      condition.choices.flatMap((choice) => tried(condition, choice)),
    );
    const offered = await call("workbench.splits", { trials });
    const split = ({ label, key, draft, numbers: [old, added] }) => {
      const done = `${added} now takes these cases from ${old}: ${label}. Give it its own wording and effects.`;
      this.notes.replace({ draft, clause: key }, done);
      this.picker.focus();
    };
    return trials.filter((_, place) => offered[place]).map((each) => ({ label: each.label, split: () => split(each) }));
  }

  /** A draft may have a gap or an overlap on its way to something else. Say so while it does. */
  async #drawFault() {
    const shown = this.#shown;
    const isEmpty = Object.keys(LISTED).every((kind) => work.draft[kind].length === 0);
    const fault = isEmpty ? null : await call("workbench.fault", { draft: work.draft });
    if (shown !== this.#shown) return;
    fill(this.fault, fault && el("p", { class: "notice warning" }, `Not finished. ${fault}`));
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
    for (const answer of [this.answer, this.filing]) answer.clear();
    this.#drawLists();
    this.#drawFault();
    this.#checker?.then((checker) => checker.refresh());
    events.dispatchEvent(new Event("draft"));
  }

  #pick(clause, focus = false) {
    keep({ clause });
    this.notes.clear();
    this.#drawLists();
    this.#drawForm();
    if (focus) this.picker.focus();
  }

  /** @param {"restore" | "copy" | "remove"} verb */
  #act(verb, done) {
    const amendments = this.#amendments;
    const clause = amendments[verb](this.#clause) ?? work.clause;
    this.notes.replace({ draft: amendments.draft, clause }, done);
    this.picker.focus();
  }

  #start(base) {
    const changes = { draft: emptyDraft(base), clause: work.clause };
    this.filing.confirm(changes, "A new draft", () => this.filing.replace(changes, `Started a new draft of ${base}.`));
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
