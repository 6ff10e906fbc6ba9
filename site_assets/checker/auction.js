// The auction being followed: what Python last made of it, the taps made since, and the way back.
import { InputError } from "../shell/runtime.js";

/**
 * @typedef {Record<string, any>} Step One tap, as `view` in browser.py takes it.
 *
 * @typedef {object} State
 * @property {string} text The record, as `rulecore.write` gives it; empty until there is a dealer.
 * @property {Step[]} steps The taps that Python has not yet applied to the text.
 * @property {string[]} assumed What was assumed in reading a typed auction.
 * @property {import("./arrival.js").Known | null} known A call out of turn that is still to be entered.
 *
 * @typedef {object} Progress
 * @property {State} now
 * @property {State[]} before What Undo goes back through, oldest first.
 */

/** @type {State} */
export const EMPTY = { text: "", steps: [], assumed: [], known: null };
const UNDO_DEPTH = 100;

/**
 * The state that opens a text.
 * @param {string} text
 * @returns {State}
 */
export function opening(text) {
  return text.trim() ? { ...EMPTY, steps: [{ read: text }] } : EMPTY;
}

export class Auction {
  /** @type {State} */
  now = EMPTY;
  /** @type {State[]} */
  before = [];
  /** @type {any} Python's latest view. It is out of date while `waiting`. */
  view = null;
  waiting = false;
  /** @type {string | null} Why there is no view of the present state. */
  failure = null;
  #asking = false;

  /**
   * @param {(args: object) => Promise<any>} ask Gets a view.
   * @param {() => void} onChange
   */
  constructor(ask, onChange) {
    this.ask = ask;
    this.onChange = onChange;
  }

  get begun() {
    return Boolean(this.now.text || this.now.steps.length);
  }

  /** @param {Progress} progress */
  open({ now, before }) {
    this.before = before;
    this.view = null;
    this.#become(now);
  }

  /** @param {Step} step */
  take(step) {
    this.replace({ ...this.now, steps: [...this.now.steps, step] });
  }

  /** @param {State} state */
  replace(state) {
    this.before = [...this.before, this.now].slice(-UNDO_DEPTH);
    this.#become(state);
  }

  /** An auction that came whole, from a link, has no earlier states: Python works out what came last. */
  undo() {
    const earlier = this.before.at(-1) ?? { ...this.now, steps: [...this.now.steps, { undo: true }] };
    this.before = this.before.slice(0, -1);
    this.#become(earlier);
  }

  /** Rule again on the same auction. */
  refresh() {
    this.#become({ ...this.now });
  }

  /** @param {State} state */
  #become(state) {
    this.now = state;
    this.failure = null;
    this.waiting = this.begun;
    if (!this.begun) this.view = null;
    this.#catchUp();
    this.onChange();
  }

  /** One request is out at a time, and its answer counts only if nothing has been tapped meanwhile. */
  async #catchUp() {
    if (this.#asking || !this.waiting) return;
    this.#asking = true;
    const asked = this.now;
    let view = null;
    let failure = null;
    try {
      view = await this.ask(asked);
    } catch (error) {
      if (!(error instanceof InputError)) console.error(error);
      failure = error instanceof InputError ? error.message : "The checker failed here. Undo, or use the law book.";
    }
    this.#asking = false;
    if (asked !== this.now) return this.#catchUp();
    this.waiting = false;
    this.view = view;
    this.failure = failure;
    if (view) this.#settle(view);
    this.onChange();
  }

  /** @param {State} view */
  #settle({ text, assumed, known }) {
    this.now = { text, steps: [], assumed, known };
    // A tap that changed nothing leaves nothing to undo.
    if (JSON.stringify(this.before.at(-1)) === JSON.stringify(this.now)) this.before = this.before.slice(0, -1);
  }
}
