// The checker's buttons and folds, and how its parts are redrawn.
import { button, el } from "../shell/dom.js";
import { _ } from "../shell/words.js";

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
 * A field for the board's number. It is taken when it is confirmed, and null takes the number away.
 * @param {string} label
 * @param {(board: string | null) => void} onChoose
 * @returns {{element: HTMLElement, set: (board: string | null) => void}}
 */
export function boardField(label, onChoose) {
  const field = el("input", { type: "number", inputmode: "numeric", min: 1, max: 9999 });
  const onsubmit = (event) => {
    event.preventDefault();
    field.blur();
    onChoose(field.value ? String(field.valueAsNumber) : null);
  };
  const confirm = el("button", { class: "button" }, _("OK"));
  return {
    element: el("form", { class: "checker-board", onsubmit }, el("label", {}, label, field), confirm),
    set(board) {
      field.value = board ?? "";
    },
  };
}

/**
 * As `fill`, but a child that would come out the same stays: it is neither laid out nor announced again.
 * Two children that look the same must therefore do the same.
 * @param {Element} parent
 * @param {...import("../shell/dom.js").Child} children
 */
export function renew(parent, ...children) {
  const fresh = [...el("div", {}, children).childNodes];
  const old = [...parent.childNodes];
  fresh.forEach((child, place) => {
    if (!old[place]) parent.append(child);
    else if (!old[place].isEqualNode(child)) old[place].replaceWith(child);
  });
  for (const child of old.slice(fresh.length)) child.remove();
}

/**
 * What it holds comes into view as it opens.
 * @param {import("../shell/dom.js").Child} title
 * @param {...import("../shell/dom.js").Child} children
 * @returns {HTMLDetailsElement}
 */
export function fold(title, ...children) {
  const onclick = () => requestAnimationFrame(() => folded.open && folded.scrollIntoView({ block: "nearest" }));
  const folded = el("details", { class: "checker-fold" }, el("summary", { onclick }, el("span", {}, title)), children);
  return folded;
}
