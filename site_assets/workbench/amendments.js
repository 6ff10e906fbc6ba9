// A draft as the form sees it: whole clauses. The draft itself holds only what differs from its base.

/**
 * @typedef {Record<string, (string | boolean)[]>} Case One set of conditions.
 * @typedef {object} Clause
 * @property {string} key Its number in the base, or "+0" for the first that the draft adds.
 * @property {string} number
 * @property {string} title
 * @property {string} wording
 * @property {Case[]} when
 * @property {Record<string, string>} then
 * @property {string | null} at
 * @property {string | null} beside
 * @property {"change" | "add" | "remove" | undefined} listed
 * @property {string | undefined} intent
 */

const CONTENT = ["number", "title", "wording", "when", "then"];

export class Amendments {
  /**
   * @param {import("./work.js").Draft} draft It is copied, and the copy is what the methods change.
   * @param {any[]} base The clauses of its base.
   */
  constructor(draft, base) {
    this.draft = structuredClone(draft);
    this.base = base;
  }

  /** @returns {Clause[]} */
  get clauses() {
    const kept = this.base.map((clause) => {
      const [listed, entry] = this.#entry(clause.number);
      return { ...clause, ...entry, key: clause.number, listed };
    });
    const added = this.draft.add.map((entry, place) => ({ ...entry, key: `+${place}`, listed: "add" }));
    return [...kept, ...added].map((clause) => ({ ...clause, when: cases(clause.when), ...effects(clause.then) }));
  }

  /**
   * The branch that a rider goes with, or else the clause itself.
   * @param {Clause} clause
   * @returns {Clause}
   */
  branch(clause) {
    const named = clause.listed === "add" ? "number" : "key";
    const branches = this.clauses.filter((each) => each.at);
    return branches.find((each) => each[named] === clause.beside) ?? clause;
  }

  /**
   * @param {Clause} clause
   * @param {Partial<Clause>} changes
   */
  edit(clause, changes) {
    if (changes.number !== undefined) {
      const riders = this.draft.add.filter((entry) => entry.beside === clause.number);
      for (const rider of riders) rider.beside = changes.number;
    }
    if (clause.listed === "add" || clause.listed === "remove") {
      Object.assign(this.#entry(clause.key)[1], changes);
      return;
    }
    const edited = { ...clause, ...changes };
    const base = this.base.find((each) => each.number === clause.key);
    const differing = CONTENT.filter((part) => canonical(edited[part]) !== canonical(base[part]));
    const intent = edited.intent ?? "wording";
    const entry = { clause: clause.key, intent, ...Object.fromEntries(differing.map((part) => [part, edited[part]])) };
    this.restore(clause);
    if (differing.length > 0 || intent !== "wording") this.draft.change.push(entry);
  }

  /**
   * Add a clause that starts as a copy.
   * @param {Clause} clause
   * @returns {string} Its key.
   */
  copy(clause) {
    const { title, wording, at, when, then } = clause;
    const place = at ? { at, when, then } : { beside: this.branch(clause).number };
    return this.#add(clause.number, { title, wording, ...place });
  }

  /**
   * Give some of a clause's cases to a copy of it, with copies of its riders. No ruling changes until that is edited.
   * @param {Clause} clause
   * @param {{name: string, choices: [string | boolean, string][]}} condition
   * @param {string | boolean} value The cases that the copy takes.
   * @returns {string | null} The copy's key. Null if one of the two would have no case.
   */
  split(clause, { name, choices }, value) {
    const narrowed = (wanted) =>
      clause.when
        .map((each) => ({ ...each, [name]: (each[name] ?? choices.map(([choice]) => choice)).filter(wanted) }))
        .filter((each) => each[name].length > 0);
    const taken = narrowed((each) => each === value);
    const left = narrowed((each) => each !== value);
    if (taken.length === 0 || left.length === 0) return null;
    const isRider = (each) => each.beside && each.listed !== "remove" && this.branch(each).key === clause.key;
    const riders = this.clauses.filter(isRider);
    this.edit(clause, { when: left, intent: "effect" });
    const key = this.copy({ ...clause, when: taken });
    const beside = this.#entry(key)[1].number;
    for (const { number, title, wording, then } of riders) this.#add(number, { title, wording, beside, then });
    return key;
  }

  /**
   * @param {string} model The number of the clause that it is modelled on.
   * @param {object} content
   * @returns {string} Its key.
   */
  #add(model, content) {
    let number = `${model} new`;
    while (this.clauses.some((each) => each.number === number)) number += "+";
    return `+${this.draft.add.push({ number, intent: "effect", ...content }) - 1}`;
  }

  /** @param {Clause} clause */
  remove(clause) {
    this.restore(clause);
    if (clause.listed !== "add") this.draft.remove.push({ clause: clause.key, intent: "effect" });
  }

  /**
   * Take a clause out of the draft, so that it is as in the base.
   * @param {Clause} clause
   */
  restore(clause) {
    const [listed, entry] = this.#entry(clause.key);
    if (listed) this.draft[listed] = this.draft[listed].filter((each) => each !== entry);
  }

  /** @param {string} key */
  #entry(key) {
    if (key.startsWith("+")) return ["add", this.draft.add[Number(key)]];
    const find = (kind) => [kind, this.draft[kind].find((entry) => entry.clause === key)];
    return ["change", "remove"].map(find).find(([, entry]) => entry) ?? [];
  }
}

/**
 * @param {import("./work.js").Draft} draft
 * @returns {string} The key of the first clause that it lists.
 */
export function firstClause(draft) {
  return [...draft.change, ...draft.remove][0]?.clause ?? "+0";
}

/**
 * A file may give one case or several, and one value or several.
 * @returns {Case[]}
 */
function cases(when = {}) {
  const listed = (each) => Object.fromEntries(Object.entries(each).map(([name, values]) => [name, [values].flat()]));
  return [when].flat().map(listed);
}

/**
 * A clause's effects, under the name that a draft gives them.
 * @param {Record<string, string>} [then]
 */
export function effects(then = {}) {
  return { then };
}

/** Equal for two values that differ only in the order of their keys. */
export function canonical(value) {
  const sorted = (_, each) => (each?.constructor === Object ? Object.fromEntries(Object.entries(each).sort()) : each);
  return JSON.stringify(value, sorted);
}
