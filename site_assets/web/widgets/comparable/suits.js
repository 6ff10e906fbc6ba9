import { el } from "../../dom.js";

const NAMES = { "♠": "spades", "♥": "hearts", "♦": "diamonds", "♣": "clubs" };

/**
 * Text with its suit symbols styled.
 * @param {string} text
 * @returns {HTMLElement}
 */
export function suited(text) {
  const parts = text.split(/([♠♥♦♣])/);
  return el(
    "span",
    {},
    parts.map((part, index) => (index % 2 ? el("span", { class: `suit ${NAMES[part]}` }, part) : part)),
  );
}
