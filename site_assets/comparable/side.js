// One of the two calls: first a menu of presets, then a card for the one chosen.
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { suited } from "../shell/sentences.js";
import { editor } from "./editor.js";
import { keepAgreement, removeAgreement } from "./saved.js";

/**
 * @typedef {object} Choice
 * @property {string} name
 * @property {string} [editedName] What to call it once it is edited.
 * @property {string} [id] Only one of the director's own agreements has one.
 * @property {string} key The preset that it began as; "" for none.
 * @property {string | null} suit
 * @property {string[]} suits The suits in which the preset can be had.
 * @property {boolean} [edited]
 * @property {import("./editor.js").Description} description
 */
/** @typedef {{group: string, likely: boolean, choice: Choice}} Offer */
/** @typedef {{offers: Offer[], own: {choice: Choice, summary: string}[]}} Menu */

/**
 * A name that breaks, if it must, after its comma: "1NT opening, 15–17".
 * @param {string} name
 */
const twoLines = (name) => name.replace(", ", ", \n").split("\n").map(suited);

/**
 * The presets that are offered in two suits go last, so that each has a row to itself on a phone.
 * @param {Offer[]} offers
 */
function inPairs(offers) {
  const twice = ({ choice }) => offers.filter((each) => each.choice.key === choice.key).length > 1;
  return [...offers.filter((offer) => !twice(offer)), ...offers.filter(twice)];
}

export class Side {
  #editing = false;
  #revising = false; // The choice has been edited since it was made, so further edits go to the same agreement.
  #name = el("input", { maxlength: 40, autocomplete: "off", oninput: () => this.#renamed() });
  #naming = el("label", { class: "field" }, "Kept on this device as", this.#name);
  #title = el("strong");
  #suits = el("span", { class: "comparable-suits" });
  #summary = el("div");
  #error = el("div", { class: "comparable-error", role: "alert" });

  /**
   * @param {string} label
   * @param {string} prompt
   * @param {Choice | null | undefined} choice
   * @param {import("./editor.js").Form} form
   * @param {(moved?: Side) => void} onChange
   */
  constructor(label, prompt, choice, form, onChange) {
    this.label = label;
    this.prompt = prompt;
    this.choice = choice ?? null;
    this.choosing = !choice;
    this.form = form;
    this.onChange = onChange;
    this.element = el("div", { class: "comparable-side", role: "group", "aria-label": label, tabindex: -1 });
    if (choice) this.#drawCard();
  }

  /** What to compare. There is nothing while the menu is open. */
  get description() {
    return this.choosing ? null : this.choice.description;
  }

  get unfinished() {
    return this.choosing || (this.#editing && !this.choice.edited);
  }

  focus() {
    this.element.focus();
  }

  clear() {
    this.choice = null;
    this.choosing = true;
  }

  /** @param {import("./editor.js").Description} description How this pair plays the chosen call. */
  confirm(description) {
    this.#choose({ ...this.choice, description });
  }

  edit() {
    this.#editing = true;
    this.#drawCard();
    this.focus();
  }

  /**
   * @param {{summary?: string, error?: string}} words
   * @param {Menu | null} menu
   */
  show({ summary, error }, menu) {
    if (menu && this.choosing) this.#drawMenu(menu);
    fill(this.#summary, summary);
    if (this.#error.textContent !== error) fill(this.#error, error && el("p", { class: "notice error" }, error));
  }

  /**
   * @param {Choice} choice
   * @param {boolean} [editing]
   */
  #choose(choice, editing = false) {
    this.#revising &&= choice === this.choice;
    this.choice = choice;
    this.choosing = false;
    this.#editing = editing;
    fill(this.#summary);
    this.#drawCard();
    this.onChange(this);
  }

  /** @param {Menu["own"][number]} agreement */
  #agreement({ choice, summary }) {
    const remove = () => {
      if (!confirm(`Remove “${choice.name}” (${summary}) from this device?`)) return;
      removeAgreement(choice);
      this.onChange(this);
    };
    return el(
      "div",
      { class: "comparable-agreement" },
      button(suited(`${choice.name}: ${summary}`), () => this.#choose(choice)),
      button("Remove", remove, { "aria-label": `Remove ${choice.name}: ${summary}` }),
    );
  }

  /** @param {Menu} menu */
  #drawMenu({ offers, own }) {
    const grid = (some) =>
      el(
        "div",
        { class: "comparable-grid" },
        some.map(({ choice }) => button(twoLines(choice.name), () => this.#choose(choice))),
      );
    const others = offers.filter((offer) => !offer.likely);
    const groups = [...new Set(others.map((offer) => offer.group))].map((group) =>
      el("fieldset", {}, el("legend", {}, group), grid(others.filter((offer) => offer.group === group))),
    );
    const agreements = own.map((each) => this.#agreement(each));
    const blank = { name: "Your own description", key: "", suit: null, suits: [], description: { hands: [{}] } };
    fill(
      this.element,
      el("p", {}, el("strong", {}, `${this.label}: ${this.prompt}`)),
      grid(inPairs(offers.filter((offer) => offer.likely))),
      own.length > 0 && el("fieldset", {}, el("legend", {}, "Your agreements"), agreements),
      el("details", {}, el("summary", {}, "Other calls"), groups),
      el(
        "div",
        { class: "buttons" },
        button("Describe it yourself", () => this.#choose(blank, true)),
        this.choice && button(suited(`Keep ${this.choice.name}`), () => this.#choose(this.choice)),
      ),
    );
  }

  #drawCard() {
    const fields = el("div", { class: "no-print" });
    const drawFields = () => {
      fill(edit, this.#editing ? "Done" : "Edit");
      edit.setAttribute("aria-expanded", String(this.#editing));
      fill(fields, this.#editing && [editor(this.choice.description, this.form, () => this.#edited()), this.#naming]);
    };
    const edit = button("Edit", () => {
      this.#editing = !this.#editing;
      drawFields();
    });
    const change = button("Change", () => {
      this.choosing = true;
      this.onChange(this);
    });
    const suits = this.form.ranges.filter(({ key }) => this.choice.suits.includes(key));
    const setSuit = async (suit) => {
      this.choice = await call("comparable.choice", { key: this.choice.key, suit });
      this.#drawTitle();
      drawFields();
      this.onChange();
    };
    fill(
      this.#suits,
      suits.map(({ key, symbol, name }) =>
        button(suited(symbol), () => setSuit(key), { "aria-label": name, value: key }),
      ),
    );
    this.#drawTitle();
    drawFields();
    const head = el("div", { class: "comparable-head" }, el("div", {}, this.#title, this.#summary), change);
    const actions = el("div", { class: "buttons" }, this.#suits, edit);
    fill(this.element, el("div", { class: "card" }, head, actions, fields, this.#error));
  }

  /** The edits make a new agreement. One that was kept before stays as it was, for the pair that plays it. */
  #edited() {
    if (!this.#revising) Object.assign(this.choice, { id: null, name: this.choice.editedName ?? this.choice.name });
    this.#revising = true;
    this.choice.edited = true;
    this.choice.description.assumed = null;
    this.#keep();
  }

  #renamed() {
    this.choice.name = this.#name.value.trim() || this.choice.name;
    this.#keep();
  }

  #keep() {
    keepAgreement(this.choice);
    this.#drawTitle();
    this.onChange();
  }

  #drawTitle() {
    const { name, suit, suits, edited } = this.choice;
    fill(this.#title, suited(`${this.label}: ${name}`));
    this.#naming.hidden = !edited;
    if (document.activeElement !== this.#name) this.#name.value = name;
    // Another suit would bring back the preset, and lose the edits.
    this.#suits.hidden = Boolean(edited) || !suits.length;
    for (const each of this.#suits.children) each.setAttribute("aria-pressed", String(each.value === suit));
  }
}
