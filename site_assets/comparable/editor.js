// The fields of one description. They change it in place; Python says whether it makes sense.
import { button, el, fill } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";

/**
 * @typedef {object} Description
 * @property {Record<string, any>[]} hands
 * @property {string | null} [purpose]
 * @property {boolean} [support]
 * @property {string | null} [aces]
 * @property {string | null} [assumed] The preset and suit that guessed it, until the director confirms or edits it.
 * @property {string | null} [preset] The one that it began as.
 */
/** @typedef {{key: string, symbol: string | null, name: string, most: number}} Range */
/** @typedef {{ranges: Range[], purposes: [string, string][], aces: string[], alternatives: number}} Form */

const BALANCE = [
  [null, "Any"],
  [true, "Balanced"],
  [false, "Unbalanced"],
];

/**
 * @param {Description} description
 * @param {Form} form
 * @param {() => void} onEdit
 * @returns {HTMLElement}
 */
export function editor(description, form, onEdit) {
  const { hands } = description;
  const list = el("div");
  const add = button("Add an alternative", addHand);

  /**
   * @param {[unknown, string][]} options
   * @param {unknown} value
   * @param {(value: any) => void} set
   * @param {string} [label]
   */
  function select(options, value, set, label) {
    const onchange = ({ target }) => {
      set(options[target.selectedIndex][0]);
      onEdit();
    };
    const items = options.map(([each, text]) => el("option", { selected: each === value }, text));
    return el("select", { "aria-label": label, onchange }, items);
  }

  /**
   * @param {Record<string, any>} holder
   * @param {string} key
   * @param {string} label
   * @param {[unknown, string][]} options
   */
  function field(holder, key, label, options) {
    const set = (value) => Object.assign(holder, { [key]: value });
    return el("label", { class: "field" }, label, select(options, holder[key] ?? null, set));
  }

  /**
   * @param {Record<string, any>} hand
   * @param {Range} range
   */
  function limits(hand, { key, symbol, name, most }) {
    const open = [0, most];
    const ends = open.map((end, index) => hand[key]?.[index] ?? end);
    const selects = ["least", "most"].map((word, index) => {
      const numbers = Array.from({ length: most + 1 }, (_, number) => number).filter((each) => each !== open[index]);
      const options = [[open[index], "any"], ...numbers.map((number) => [number, String(number)])];
      const set = (value) => {
        ends[index] = value;
        hand[key] = ends;
      };
      return select(options, ends[index], set, `${name}, at ${word}`);
    });
    return [suited(symbol ?? "Points"), selects];
  }

  function addHand() {
    hands.push({ points: [...(hands.at(-1)?.points ?? [null, null])] });
    drawHands();
    list.lastChild.querySelector("select").focus();
    onEdit();
  }

  /** @param {number} index */
  function removeHand(index) {
    hands.splice(index, 1);
    drawHands();
    add.focus();
    onEdit();
  }

  function drawHands() {
    const several = hands.length > 1;
    const headings = ["", "At least", "At most"].map((text) => el("span", { "aria-hidden": true }, text));
    const fieldsets = hands.map((hand, index) =>
      el(
        "fieldset",
        {},
        el("legend", { class: several ? null : "visually-hidden" }, several ? `Alternative ${index + 1}` : "The hand"),
        el(
          "div",
          { class: "comparable-limits" },
          headings.map((heading) => heading.cloneNode(true)),
          form.ranges.map((range) => limits(hand, range)),
        ),
        field(hand, "balanced", "Shape", BALANCE),
        several &&
          el(
            "button",
            { type: "button", class: "button", onclick: () => removeHand(index) },
            `Remove alternative ${index + 1}`,
          ),
      ),
    );
    fill(list, fieldsets);
    add.hidden = hands.length >= form.alternatives;
  }

  drawHands();
  return el(
    "div",
    {},
    list,
    add,
    field(description, "purpose", "Purpose", [[null, "Only shows the hand"], ...form.purposes]),
    field(description, "aces", "Aces or key cards", [[null, "Not shown"], ...form.aces.map((each) => [each, each])]),
    field(description, "support", "Raises partner's suit", [
      [false, "No"],
      [true, "Yes"],
    ]),
  );
}
