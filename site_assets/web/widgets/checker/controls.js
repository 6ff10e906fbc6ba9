// The checker's buttons and folds.
import { el } from "../../dom.js";

/**
 * @param {import("../../dom.js").Child} label
 * @param {() => void} onclick
 * @param {Record<string, unknown>} [attributes]
 * @returns {HTMLElement}
 */
export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", class: "button", onclick, ...attributes }, label);
}

/**
 * Buttons of which at most one is pressed.
 * @param {string} name
 * @param {Record<string, string> | [string, string][]} labels By value.
 * @param {string} mark The data attribute that carries each button's value.
 * @param {(value: string) => void} onChoose
 * @returns {{element: HTMLElement, press: (value?: string | null) => void}}
 */
export function choices(name, labels, mark, onChoose) {
  const buttons = (Array.isArray(labels) ? labels : Object.entries(labels)).map(([value, label]) =>
    button(label, () => onChoose(value), { [`data-${mark}`]: value }),
  );
  return {
    element: el("div", { class: "checker-row", role: "group", "aria-label": name }, buttons),
    press(value) {
      for (const each of buttons) each.setAttribute("aria-pressed", String(each.dataset[mark] === value));
    },
  };
}

/**
 * @param {import("../../dom.js").Child} title
 * @param {...import("../../dom.js").Child} children
 * @returns {HTMLDetailsElement}
 */
export function fold(title, ...children) {
  return el("details", { class: "checker-fold" }, el("summary", {}, el("span", {}, title)), children);
}
