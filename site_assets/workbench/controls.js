// The controls that the sections share.

import { fold } from "../checker/controls.js";
import { button, el, fill } from "../shell/dom.js";
import { call, InputError } from "../shell/runtime.js";
import { suited } from "../shell/sentences.js";
import { losses } from "./losses.js";
import { events, keep, work } from "./work.js";

/** @typedef {import("../shell/dom.js").Child} Child */

/** Enough of a file for Python to see that it is too long. */
const MOST_BYTES = 53_000_000;
const FAILED = "The workbench failed here, through no fault of yours. Your work is kept.";

/**
 * @param {Child} label
 * @param {HTMLElement} control
 * @returns {HTMLElement}
 */
export function field(label, control) {
  return el("label", { class: "field" }, label, control);
}

/**
 * @param {[string, string][]} choices Values and labels.
 * @param {string} [chosen]
 * @returns {HTMLElement[]}
 */
export function options(choices, chosen) {
  return choices.map(([value, label]) => el("option", { value, selected: value === chosen }, label));
}

/**
 * A control that shows one part of the work, and keeps each edit.
 * @param {HTMLElement} control
 * @param {keyof import("./work.js").Work} key
 * @param {() => void} onEdit
 * @returns {HTMLElement}
 */
export function bound(control, key, onEdit) {
  const show = () => {
    if (control.value === work[key]) return;
    control.value = work[key];
    onEdit();
  };
  control.addEventListener("input", () => {
    keep({ [key]: control.value });
    onEdit();
  });
  events.addEventListener("change", show);
  show();
  return control;
}

/**
 * @param {string[]} editions
 * @returns {[string, string][]}
 */
export function editionChoices(editions) {
  return [...editions.map((name) => [name, `The ${name} Laws`]), ["draft", "My draft"]];
}

/**
 * Draw a page that Python has laid out: see rulecore/editing/review/nodes.py.
 * @param {string | any[]} part
 * @returns {any}
 */
export function drawn(part) {
  if (typeof part === "string") return suited(part);
  const [tag, attributes, ...children] = part;
  if (tag !== "details") return el(tag, attributes, children.map(drawn));
  const [[, , ...title], ...rest] = children;
  return Object.assign(fold(title.map(drawn), rest.map(drawn)), { open: "open" in attributes });
}

/**
 * @param {string} name
 * @param {string} text
 * @returns {string} What to tell the editor.
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  el("a", { download: name, href }).click();
  return `Saved among your downloads as ${name}.`;
}

/**
 * @param {Blob} file
 * @returns {Promise<string>}
 */
function base64(file) {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result.split(",")[1] ?? "");
    reader.onerror = reject;
  });
}

/** Where a section answers: a line that is announced, and a report under it. */
export class Answer {
  #line = el("div", { role: "status", class: "workbench-answer" });
  #report = el("div");
  #unkept = el("div", { role: "alert" });
  #latest = 0;
  /** Ends the watch on an offer, such as Undo, that holds only while the work stays as it is. */
  #watching = new AbortController();
  element = el("div", {}, this.#unkept, this.#line, this.#report);

  /** Say so here if the work is not being stored, because a later release has stored its own. */
  warnIfUnkept() {
    const warning = "This browser is not keeping your work. Save or copy it before you leave the page.";
    events.addEventListener("unkept", () => {
      if (!this.#unkept.hasChildNodes()) fill(this.#unkept, el("p", { class: "notice warning" }, warning));
    });
    return this;
  }

  /** Drop the answer, and any that is on its way: it is about something that has since been edited. */
  clear() {
    this.#latest += 1;
    this.#watching.abort();
    fill(this.#line);
    fill(this.#report);
  }

  /**
   * @param {string} tone A class of notice. With none it is green, which says that everything was checked.
   * @param {Child} line
   * @param {Child} [report]
   */
  show(tone, line, report) {
    this.#watching.abort();
    fill(this.#line, el("p", { class: `notice ${tone}` }, line));
    fill(this.#report, report);
    this.#line.scrollIntoView({ block: "nearest" });
  }

  /**
   * Run one of the workbench's Python functions. A refusal is shown in place of the answer.
   * @param {string} name
   * @param {object} args
   * @param {(value: any) => void} onValue
   */
  async ask(name, args, onValue) {
    this.clear();
    const asked = this.#latest;
    fill(this.#line, el("p", { class: "muted" }, "Working…"));
    try {
      const value = await call(`workbench.${name}`, args);
      if (asked === this.#latest) onValue(value);
    } catch (error) {
      if (!(error instanceof InputError)) console.error(error);
      if (asked === this.#latest) this.show("error", error instanceof InputError ? error.message : FAILED);
    }
  }

  /**
   * Replace part of the work, and offer to bring back what was there until that part is next edited.
   * @param {Partial<import("./work.js").Work>} changes
   * @param {Child} done
   * @param {Child} [report]
   */
  replace(changes, done, report) {
    const change = (parts) => {
      keep(parts);
      events.dispatchEvent(new Event("change"));
    };
    const before = Object.fromEntries(Object.keys(changes).map((key) => [key, work[key]]));
    const undo = button("Undo", () => {
      change(before);
      this.show("plain", "Undone.");
    });
    change(changes);
    this.show("plain", [done, " ", undo], report);
    this.#onEdit(changes, () => undo.classList.add("workbench-spent"));
  }

  /**
   * Go on at once if some changes would lose nothing. Otherwise say first what would go.
   * @param {Partial<import("./work.js").Work>} changes
   * @param {string} action What the editor asked for, as the subject of a sentence.
   * @param {() => void} goOn
   */
  confirm(changes, action, goOn) {
    const lost = losses(changes);
    if (lost.length === 0) return goOn();
    const items = lost.map((each) => el("li", {}, each));
    const keeping = button("Keep my work", () => this.show("plain", "Your work is as it was."));
    const buttons = el("div", { class: "buttons" }, keeping, button("Replace it", goOn));
    this.show("warning", `${action} will replace:`, [el("ul", {}, items), buttons]);
    this.#onEdit(changes, () => this.clear());
    keeping.focus();
  }

  /**
   * Act when any of these parts of the work is next edited. Choosing another clause to look at is no edit.
   * @param {Partial<import("./work.js").Work>} parts
   * @param {() => void} act
   */
  #onEdit(parts, act) {
    const keys = Object.keys(parts).filter((key) => key !== "clause");
    const state = () => JSON.stringify(keys.map((key) => work[key]));
    const offered = state();
    this.#watching = new AbortController();
    events.addEventListener("edit", () => state() !== offered && act(), { signal: this.#watching.signal });
  }

  /**
   * A button that has Python read a file into the work. If the file is refused, nothing changes.
   * @param {string} label
   * @param {string} name The Python function.
   * @param {(value: any) => Partial<import("./work.js").Work>} changes
   * @param {(file: File) => object} [args] Its other arguments.
   * @returns {Child}
   */
  opener(label, name, changes, args = () => ({})) {
    const take = (file, parts) =>
      this.confirm(parts, `Opening ${file.name}`, () => this.replace(parts, `Opened ${file.name}.`));
    const open = async () => {
      const [file] = input.files;
      try {
        const data = await base64(file.slice(0, MOST_BYTES));
        this.ask(name, { data, ...args(file) }, (value) => take(file, changes(value)));
      } catch {
        if (file) this.show("error", "The file cannot be read. Your work is as it was.");
      }
      input.value = "";
    };
    const input = el("input", { type: "file", hidden: true, onchange: open });
    return [button(label, () => input.click()), input];
  }
}
