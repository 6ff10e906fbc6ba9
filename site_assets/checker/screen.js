// Keeping the script, and the next thing to tap, on one small screen. What gives way, in order: the site's header,
// the earlier rounds, what follows the script, the last rounds, and the toolbar.

/** What must be seen ends with the last of these, and with the bidding box. */
const NEEDED = ".checker-said > :is(.script, .checker-aside), .checker-question > .checker-options, [role=status]";
/** Pixels below the site's header. */
const MARGIN = 8;

const top = (part) => part.getBoundingClientRect().top;
const bottom = (part) => part.getBoundingClientRect().bottom;

/** @param {() => void} action Must not hold up what has just been drawn. */
export function afterPaint(action) {
  requestAnimationFrame(() => requestAnimationFrame(action));
}

/** The site's header: its height, and how much of it stays. On a phone, the checker's page lets it scroll away. */
function header() {
  const bar = document.querySelector(".md-header");
  const height = bar?.offsetHeight ?? 0;
  return { height, stays: bar && getComputedStyle(bar).position !== "static" ? height : 0 };
}

/**
 * Where the table would end with all of its ruling in sight, and with only what is needed.
 * @param {HTMLElement} table
 */
function ends(table) {
  const [stage, box] = table.children;
  const { position, top: edge } = getComputedStyle(box);
  const floats = position === "sticky" && edge === "auto"; // At the foot of the screen, if the table is not overfull.
  const withBox = (end) => (floats ? end + box.offsetHeight : Math.max(end, bottom(box)));
  const needed = withBox(Math.max(...[...stage.querySelectorAll(NEEDED)].map(bottom)));
  const last = box.hidden ? stage.querySelector(".checker-below") : stage;
  return { needed, all: last ? Math.max(needed, withBox(bottom(last))) : needed };
}

/**
 * By how many pixels the toolbar and the table are taller than the screen.
 * @param {HTMLElement} table
 * @param {HTMLElement} toolbar
 */
export function excess(table, toolbar) {
  return header().stays + toolbar.offsetHeight + ends(table).all - top(table) - innerHeight;
}

/**
 * Scroll as little as will show all from the calls down to the next thing to tap.
 * @param {HTMLElement} table
 * @param {HTMLElement} toolbar
 * @param {HTMLElement} first What is to be read first. It never gives way.
 */
export function reveal(table, toolbar, first) {
  const [{ needed, all }, { height, stays }] = [ends(table), header()];
  const toTable = top(table) - toolbar.offsetHeight - stays;
  const backUp = Math.min(top(table) - toolbar.offsetHeight - height - MARGIN, 0);
  const wanted = Math.max(backUp, Math.min(all - innerHeight, toTable), needed - innerHeight);
  toolbar.toggleAttribute("data-cramped", stays + toolbar.offsetHeight + needed - top(first) > innerHeight);
  // The box must never lie over the end of a script, which would then seem to be whole.
  table.toggleAttribute("data-overfull", stays + needed - top(first) > innerHeight + 1);
  scrollBy(0, Math.min(Math.floor(top(first) - stays), Math.ceil(wanted)));
}
