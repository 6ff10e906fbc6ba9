/** @typedef {Node | string | number | false | null | undefined | Child[]} Child */

/**
 * Build an element. Strings become text, never HTML.
 * @param {string} tag
 * @param {Record<string, unknown>} [attributes] `onclick` and the like take a function. `true` sets an empty
 *   attribute, and `false`, `null` and `undefined` set none; but `aria-*` spells out "true" and "false".
 * @param {...Child} children Arrays are flattened; `false`, `null` and `undefined` are left out.
 * @returns {HTMLElement}
 */
export function el(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value === null || value === undefined) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (typeof value === "boolean" && !name.startsWith("aria-")) element.toggleAttribute(name, value);
    else element.setAttribute(name, String(value));
  }
  return fill(element, children);
}

/**
 * Replace an element's children, by the same rules as `el`.
 * @param {HTMLElement} element
 * @param {...Child} children
 * @returns {HTMLElement}
 */
export function fill(element, ...children) {
  const shown = children.flat(Infinity).filter((child) => child !== false && child !== null && child !== undefined);
  element.textContent = ""; // `replaceChildren` is too new for loader.js.
  element.append(...shown);
  return element;
}

/**
 * @param {Child} label
 * @param {() => void} onclick
 * @param {Record<string, unknown>} [attributes]
 * @returns {HTMLElement}
 */
export function button(label, onclick, attributes = {}) {
  return el("button", { type: "button", class: "button", onclick, ...attributes }, label);
}

/**
 * A page links the style sheets of its own widgets only, so a widget mounted by another must bring its own.
 * @param {string} script The address of the widget's script: `import.meta.url`.
 * @returns {Promise<unknown> | null}
 */
export function addStyles(script) {
  const href = new URL("style.css", script).href;
  if ([...document.querySelectorAll("link")].some((link) => link.href === href)) return null;
  return new Promise((done) => {
    document.head.append(el("link", { rel: "stylesheet", href, onload: done, onerror: done }));
  });
}
