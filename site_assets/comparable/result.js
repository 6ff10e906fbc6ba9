// The comparison: the lean, what partner knows, the two ranges, and the nearest verdicts.
import { button, el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";

/** @typedef {[low: number, high: number, open: boolean]} Bar */
/** @typedef {{label: string, texts: string[], bars?: Bar[][], top?: number, ticks?: number[]}} Row */
/**
 * @typedef {object} Comparison
 * @property {string} lean
 * @property {string} words The lean, in the words of the law that applies.
 * @property {string} law
 * @property {string} reason
 * @property {string[]} extra
 * @property {{side: string, answers: {name: string, description: import("./editor.js").Description}[]} | null} question
 * @property {Row[]} rows
 * @property {{text: string, verdict: string, source: string}[]} verdicts
 */

const SIDES = ["Withdrawn", "Replacement"];
const NOTICES = { comparable: "notice", "not comparable": "notice error" };

/**
 * What must be known before there is a lean.
 * @param {Comparison} comparison
 * @param {import("./side.js").Side} side The call that is asked about.
 */
export function asking({ reason, question }, side) {
  const answers = question.answers.map(({ name, description }) => button(name, () => side.confirm(description)));
  const other = button("Something else", () => side.edit());
  return el("fieldset", {}, el("legend", {}, reason), el("div", { class: "comparable-grid" }, answers, other));
}

/** @param {Comparison} comparison */
export function verdictLine({ lean, words, law, reason, extra }) {
  const knows = extra.length
    ? [el("strong", {}, "Only the withdrawn call tells partner:"), ` ${extra.join("; ")}.`]
    : lean === "comparable" && "The withdrawn call tells partner nothing more.";
  return el(
    "div",
    { class: NOTICES[lean] ?? "notice warning" },
    el("p", { class: "comparable-way" }, el("strong", {}, `Our lean: ${words}`), ` (${law})`),
    el("p", {}, reason),
    knows && el("p", {}, knows),
  );
}

/**
 * @param {Comparison} comparison
 * @param {HTMLElement | false} tolerances A link to them, if they apply.
 */
export function details({ rows, verdicts }, tolerances) {
  const published = verdicts.map(({ text, verdict, source }) =>
    el("p", {}, suited(`${text}: `), el("strong", {}, `${verdict}. `), el("span", { class: "muted" }, `${source}.`)),
  );
  const [nearest, ...others] = published;
  return [
    rows.length > 0 && ranges(rows),
    el("p", {}, el("strong", {}, nearest ? "Nearest published verdict" : "No published verdict is near.")),
    nearest,
    others.length > 0 && el("details", {}, el("summary", {}, "More verdicts"), others),
    el("p", {}, "The decision is yours, and national practice varies. ", tolerances),
  ];
}

/**
 * A table of the figures, which says all that its bars do.
 * @param {Row[]} rows
 */
function ranges(rows) {
  const heads = SIDES.map((side) => el("th", { scope: "col" }, side, el("span", { class: barClass(side) })));
  return el(
    "table",
    { class: "comparable-ranges", "aria-label": "What the two calls show" },
    el("thead", {}, el("tr", {}, el("td"), heads)),
    rows.map((row) =>
      el(
        "tbody",
        {},
        el(
          "tr",
          {},
          el("th", { scope: "row" }, row.label),
          row.texts.map((text) => el("td", {}, text)),
        ),
        row.bars && el("tr", { "aria-hidden": true }, el("td", { colspan: 3 }, chart(row))),
      ),
    ),
  );
}

/** @param {Row} row */
function chart({ bars, top, ticks }) {
  const share = (count) => `${(100 * count) / (top + 1)}%`;
  const bar = (side, [low, high, open]) =>
    el("span", {
      class: `${barClass(side)}${open ? " open" : ""}`,
      style: `margin-left: ${share(low)}; width: ${share(high - low + 1)}`,
    });
  const labels = ticks.map((tick) => el("span", { style: `left: ${share(tick + 0.5)}` }, tick));
  return [
    SIDES.map((side, index) => bars[index].map((each) => bar(side, each))),
    el("div", { class: "comparable-scale" }, labels),
  ];
}

/** @param {string} side */
function barClass(side) {
  return `comparable-bar ${side.toLowerCase()}`;
}
