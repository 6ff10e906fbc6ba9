// The auction being followed: what Python last made of it, the taps made since, and the ways back and forward.
import { InputError } from "../shell/runtime.js";
import { _ } from "../shell/words.js";

/**
 * @typedef {Record<string, any>} Step One tap, as steps.py lists them.
 *
 * @typedef {object} State The last two are absent from what the first release stored.
 * @property {string} text The record, as `rulecore.write` gives it; empty until there is a dealer.
 * @property {Step[]} steps The taps that Python has not yet applied to the text.
 * @property {string[]} assumed What was assumed, doubted or skipped in reading a typed auction.
 * @property {import("./arrival.js").Known | null} known A call out of turn that is still to be entered.
 * @property {string | null} [board]
 * @property {{warnings: string[], pieces: string[] | null} | null} [doubts] In sight until they are dismissed.
 *
 * @typedef {object} Progress
 * @property {State} now
 * @property {(State & {replaced?: true})[]} before What Undo goes back through, oldest first. One that is `replaced`
 *   gave way to a whole auction, which Undo takes apart first.
 * @property {State[]} [after] What Redo goes forward through, the next last.
 */

/** @type {State} */
export const EMPTY = { text: "", steps: [], assumed: [], known: null, board: null, doubts: null };
const UNDO_DEPTH = 100;
const MOST_PREPARED = 5;
/** Milliseconds without a tap, after which the full ruling is worded, and the likeliest taps are ruled on. */
const LULL = 250;

/**
 * The state that opens the text of a link, which is in English codes on a page of any language.
 * @param {string} text
 * @returns {State}
 */
export function opening(text) {
  return text.trim() ? { ...EMPTY, steps: [{ read: text, link: true }] } : EMPTY;
}

/** @param {Step} step */
export const reads = (step) => "read" in step || "file" in step;

/**
 * The answers to the open question, or else a pass in turn, just as their buttons give them.
 * @param {any} view
 * @returns {Step[]}
 */
function likelySteps({ ruling, question, offender, turn, over }) {
  if (!question) return ruling && !over ? [{ call: "P", seat: offender ?? turn }] : [];
  const { fact, call, several, options } = question;
  return several ? [] : options.slice(0, MOST_PREPARED).map(({ value }) => ({ fact, on: call, value }));
}

export class Auction {
  /** @type {State} */
  now = EMPTY;
  /** @type {Progress["before"]} */
  before = [];
  /** @type {State[]} */
  after = [];
  /** @type {any} Python's latest view. It is out of date while `waiting`. It is `brief` at first. */
  view = null;
  waiting = false;
  /** @type {string | null} Why there is no view of the present state. */
  failure = null;
  #asking = false;
  #lull = 0;
  /** @type {Map<string, any>} The replies that are ready for the next tap, by the state that it would make, as JSON. */
  #prepared = new Map();

  /**
   * @param {(args: object) => Promise<any>} ask Gets a view.
   * @param {() => void} onChange
   * @param {() => void} onDetail The view has gained its full ruling.
   */
  constructor(ask, onChange, onDetail) {
    Object.assign(this, { ask, onChange, onDetail });
  }

  get begun() {
    return Boolean(this.now.text || this.now.steps.length);
  }

  /** Whether there are calls, or may be once Python has answered. */
  get called() {
    return this.now.steps.some((step) => step.seat !== undefined || reads(step)) || /dealer ., /.test(this.now.text);
  }

  /** @param {Progress} progress */
  open({ now, before, after = [] }) {
    Object.assign(this, { before, after, view: null });
    this.#become(now);
  }

  /** @param {Step} step */
  take(step) {
    this.replace(this.#with(step), reads(step));
  }

  /**
   * @param {State} state
   * @param {boolean} [whole] Whether it brings an auction of its own.
   */
  replace(state, whole = false) {
    this.before = [...this.before, whole ? { ...this.now, replaced: true } : this.now].slice(-UNDO_DEPTH);
    this.after = [];
    this.#become(state);
  }

  /** An auction that came whole, from a link or a text, has no earlier states: Python works out what came last. */
  undo() {
    const { replaced, ...earlier } = this.before.at(-1) ?? {};
    const apart = !this.before.length || (replaced && this.called);
    this.after = [...this.after, this.now];
    if (!apart) this.before = this.before.slice(0, -1);
    this.#become(apart ? this.#with({ undo: true }) : earlier);
  }

  redo() {
    const later = this.after.at(-1);
    this.before = [...this.before, this.now];
    this.after = this.after.slice(0, -1);
    this.#become(later);
  }

  /** The director has seen the warnings. That is no step to undo. */
  dismissDoubts() {
    this.#become({ ...this.now, doubts: null });
  }

  /** Rule again on the same auction. */
  refresh() {
    this.#become({ ...this.now });
  }

  /** @param {Step} step */
  #with(step) {
    return { ...this.now, steps: [...this.now.steps, step] };
  }

  /** @param {State} state */
  #become(state) {
    clearTimeout(this.#lull);
    this.now = { ...EMPTY, ...state };
    this.failure = null;
    this.waiting = this.begun;
    if (!this.begun) this.view = null;
    this.#catchUp();
    this.#prepared.clear();
    this.onChange();
  }

  /** One request is out at a time, and its answer counts only if nothing has been tapped meanwhile. */
  async #catchUp() {
    if (this.#asking || !this.waiting) return;
    this.#asking = true;
    const asked = this.now;
    const ready = this.#prepared.get(JSON.stringify(asked));
    const { view, failure } = await (ready ?? this.#request({ ...asked, brief: true }));
    this.#asking = false;
    if (asked !== this.now) return this.#catchUp();
    Object.assign(this, { view, failure, waiting: false });
    if (view) this.#settle(view);
    if (view) this.#lull = setTimeout(() => this.#useTheLull(), LULL);
    this.onChange();
  }

  /** One request at a time, so that a tap waits behind one at most. */
  async #useTheLull() {
    const { now, view } = this;
    if (view.brief) await this.#detail();
    for (const step of likelySteps(view)) {
      if (now !== this.now || this.failure) return;
      const next = this.#with(step);
      const reply = await this.#request({ ...next, brief: true });
      if (now === this.now && reply.view) this.#prepared.set(JSON.stringify(next), reply);
    }
  }

  async #detail() {
    const asked = this.now;
    const { view, failure } = await this.#request(asked);
    if (asked !== this.now) return;
    if (view)
      Object.assign(this.view, {
        ruling: view.ruling,
        addresses: { ...this.view.addresses, ...view.addresses },
        brief: false,
      });
    this.failure = failure;
    this.onDetail();
  }

  /** @param {object} args */
  async #request(args) {
    try {
      return { view: await this.ask(args), failure: null };
    } catch (error) {
      if (error instanceof InputError) return { view: null, failure: error.message };
      console.error(error);
      return { view: null, failure: _("The checker failed here. Undo, or use the law book.") };
    }
  }

  /** @param {State} view */
  #settle({ text, assumed, known, board, doubts }) {
    this.now = { text, steps: [], assumed, known, board, doubts };
    // A tap that changed nothing leaves nothing to undo.
    const unchanged = JSON.stringify({ ...this.before.at(-1), replaced: undefined }) === JSON.stringify(this.now);
    if (unchanged && !this.after.length) this.before = this.before.slice(0, -1);
  }
}
