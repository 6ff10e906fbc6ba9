// Keeping what matters on a phone's screen, between the site's header and the buttons docked at the foot.
import { el } from "../../dom.js";
import { button } from "./controls.js";

/** Room above the ruling for the names of the seats and the last round of calls. */
const ABOVE_RULING = 84;

export class Stage {
  /**
   * @param {HTMLElement} root
   * @param {HTMLElement} ruling
   */
  constructor(root, ruling) {
    this.root = root;
    this.ruling = ruling;
    const down = () => scrollBy({ top: 0.7 * (this.#floor() - ceiling()), behavior: "smooth" });
    // A cue for the eye: a keyboard or a screen reader reaches the hidden words in the usual way.
    const cue = button("More ↓", down, { tabindex: -1 });
    this.more = el("div", { class: "checker-more no-print", "aria-hidden": true, hidden: true }, cue);
    for (const event of ["scroll", "resize"]) addEventListener(event, () => this.cue(), { passive: true });
    new ResizeObserver(() => this.cue()).observe(ruling);
  }

  /** Scroll as little as will show the ruling, or else its beginning. */
  reveal() {
    const { top, bottom } = this.ruling.getBoundingClientRect();
    const toBeginning = top - ceiling() - ABOVE_RULING;
    const dock = this.#dock();
    const toEnd = bottom - (dock && !this.ruling.contains(dock) ? innerHeight - dock.offsetHeight : innerHeight);
    const box = this.root.querySelector(".checker-box").getBoundingClientRect();
    const belowBox = dock && !this.ruling.contains(dock) ? box.bottom - innerHeight : 0;
    scrollBy(0, Math.min(toBeginning, belowBox < 0 ? belowBox : Math.max(toEnd, 0)));
    this.cue();
  }

  /** Show "More" on the dock for as long as it covers part of the ruling. */
  cue() {
    const dock = this.#dock();
    if (dock && this.more.parentElement !== dock) dock.prepend(this.more);
    const last = [...this.ruling.querySelectorAll(":scope > ul, .checker-instructions, .checker-question > *")]
      .filter((part) => part !== dock)
      .at(-1);
    this.more.hidden = !(dock && last && last.getBoundingClientRect().bottom > this.#floor() + 4);
  }

  #dock() {
    const docks = [...this.root.querySelectorAll(".checker-dock, .checker-box")];
    return docks.find((dock) => getComputedStyle(dock).position === "sticky");
  }

  #floor() {
    return this.#dock()?.getBoundingClientRect().top ?? innerHeight;
  }
}

function ceiling() {
  return document.querySelector(".md-header")?.offsetHeight ?? 0;
}
