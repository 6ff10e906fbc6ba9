// The comparison: the lean, what partner knows, the two ranges, and the nearest verdicts.
import { el } from "../shell/dom.js";
import { suited } from "../shell/sentences.js";

/** @typedef {[low: number, high: number, open: boolean]} Bar */
/** @typedef {{label: string, texts: string[], bars?: Bar[][], top?: number, ticks?: number[]}} Row */
/**
 * @typedef {object} Comparison
 * @property {string} lean
 * @property {string} law
 * @property {string} reason
 * @property {string[]} extra
 * @property {Row[]} rows
 * @property {{text: string, verdict: string, source: string}[]} verdicts
 */

const SIDES = ["Withdrawn", "Replacement"];
const NOTICES = { comparable: "notice", "not comparable": "notice error" };

/** @param {Comparison} comparison */
export function verdictLine({ lean, law, reason, extra }) {
  const knows = extra.length
    ? [el("strong", {}, "Only the withdrawn call tells partner:"), ` ${extra.join("; ")}.`]
    : "The withdrawn call tells partner nothing more.";
  return el(
    "div",
    { class: NOTICES[lean] ?? "notice warning" },
    el("p", { class: "comparable-way" }, el("strong", {}, `Our lean: ${lean}`), ` (${law})`),
    el("p", {}, reason),
    el("p", {}, knows),
  );
}

/**
 * @param {Comparison} comparison
 * @param {HTMLElement} tolerances A link to them.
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
