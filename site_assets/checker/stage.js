// Keeping what matters on a phone's screen, between the site's header and the buttons docked at the foot.
import { button, el } from "../shell/dom.js";

/** Room above the ruling for the names of the seats and the last two rounds of calls. */
const ABOVE_RULING = 118;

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

  /** Scroll as little as will show the whole ruling. If it cannot fit, its instructions come before the calls. */
  reveal() {
    const box = this.root.querySelector(".checker-box");
    const docked = this.#dock() === box;
    const floor = innerHeight - (docked ? box.offsetHeight : 0);
    const below = (part) => part.getBoundingClientRect().bottom - floor;
    const toTop = this.ruling.getBoundingClientRect().top - ceiling();
    const needed = this.root.querySelectorAll(".auction, .checker-instructions :is(.turn, .duty, .lead)");
    const toInstructions = Math.min(toTop, below([...needed].at(-1)));
    const furthest = Math.max(toTop - ABOVE_RULING, toInstructions);
    // A docked box that has come loose goes back to the foot of the screen, where the thumb expects it.
    const loose = docked ? box.getBoundingClientRect().bottom - innerHeight : 0;
    scrollBy(0, Math.min(furthest, loose < 0 ? loose : Math.max(below(this.ruling), 0)));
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
    return docks.find((dock) => getComputedStyle(dock).bottom === "0px");
  }

  #floor() {
    return this.#dock()?.getBoundingClientRect().top ?? innerHeight;
  }
}

function ceiling() {
  return document.querySelector(".md-header")?.offsetHeight ?? 0;
}
