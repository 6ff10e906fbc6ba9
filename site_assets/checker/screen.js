// Keeping the script, and the next thing to tap, on one small screen.

/** What must be seen ends with the last of these. */
const NEEDED = ".checker-said .script, .checker-question > .checker-options, .checker-box";
/** Pixels below the site's header. */
const MARGIN = 8;

const top = (part) => part.getBoundingClientRect().top;

/** The height of the site's header, where it stays over the page. On a phone, the checker's page lets it go. */
function header() {
  const bar = document.querySelector(".md-header");
  return bar && getComputedStyle(bar).position !== "static" ? bar.offsetHeight : 0;
}

/** @param {HTMLElement} table */
function foot(table) {
  return Math.max(...[...table.querySelectorAll(NEEDED)].map((part) => part.getBoundingClientRect().bottom));
}

/** @param {HTMLElement} toolbar */
function aboveTable(toolbar) {
  return (document.querySelector(".md-header")?.offsetHeight ?? 0) + MARGIN + toolbar.offsetHeight;
}

/**
 * By how many pixels all that should be seen, the site's header included, is taller than the screen.
 * @param {HTMLElement} table
 * @param {HTMLElement} toolbar
 */
export function excess(table, toolbar) {
  return aboveTable(toolbar) + foot(table) - top(table) - innerHeight;
}

/**
 * Scroll as little as will show all from the calls down to the next thing to tap. Where that is too much, the site's
 * header gives way, then the calls, and last the toolbar. The start of what is to be read never does.
 * @param {HTMLElement} table
 * @param {HTMLElement} toolbar
 * @param {HTMLElement} first What is to be read first.
 */
export function reveal(table, toolbar, first) {
  const [start, end, bar] = [top(first), foot(table), header()];
  const cramped = bar + toolbar.offsetHeight + end - start > innerHeight;
  const backUp = Math.min(top(table) - aboveTable(toolbar), 0);
  toolbar.classList.toggle("checker-cramped", cramped);
  scrollBy(0, Math.min(start - bar, Math.max(Math.ceil(end - innerHeight), backUp)));
}
