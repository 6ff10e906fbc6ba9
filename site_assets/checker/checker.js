// One checker on the screen: its parts, and which of them show as the auction goes on.
import { SEATS } from "../shell/diagram.js";
import { button, el, fill } from "../shell/dom.js";
import { runtimeStatus } from "../shell/runtime.js";
import { Auction, EMPTY, opening } from "./auction.js";
import { Box } from "./box.js";
import { Calls } from "./calls.js";
import { choices, renew } from "./controls.js";
import { guidance, howToEnter, nextCall, offer, reading, tapsInWaiting } from "./notes.js";
import { Paste } from "./paste.js";
import { inLink, lastAuction, MOST_KEPT, rememberLast } from "./places.js";
import { Ruling } from "./ruling.js";
import { Tools } from "./tools.js";

const COMPASS = ["N", "W", "E", "S"].map((seat) => [seat, SEATS[seat]]);
/** Milliseconds for which the last ruling stays as it is, so that a prompt answer causes no flicker. */
const PATIENCE = 200;
/** Pixels between the site's header and the calls. */
const MARGIN = 8;

const top = (part) => part.getBoundingClientRect().top;
const ceiling = () => document.querySelector(".md-header")?.offsetHeight ?? 0;

export class Checker {
  #known = el("div");
  #whoDealt = el("h2", { tabindex: -1 }, "Who dealt?");
  #last = el("div");
  #reading = el("div", { role: "status" });
  #waiting = el("div", { class: "checker-waiting", role: "status" });
  #guide = el("div", { class: "no-print", role: "status" });
  /** The ruling that is on the screen, as JSON. */
  #drawn = "";
  /** Whether the next view answers a tap, and so should be brought into sight. */
  #tapped = false;
  #entering = false;
  #patience = 0;

  /** @param {import("./auction.js").Step} step */
  #take = (step) => this.#act(() => this.auction.take(step));

  /**
   * @param {import("./places.js").Place} place
   * @param {(args: object) => Promise<any>} ask Gets a view.
   */
  constructor(place, ask) {
    this.place = place;
    this.auction = new Auction(ask, () => this.#changed());
    this.ruling = new Ruling(this.#take, () => this.#enter(true));
    this.tools = new Tools(this.#take, () => this.#startAgain(), ask);
    this.box = new Box(this.#take, () => this.tools.goTo());
    this.paste = new Paste(this.#take, () => this.save());
    const undo = () => button("Undo", () => this.#act(() => this.auction.undo()), { class: "button no-print" });
    this.back = undo();

    const dealers = choices("Who dealt?", COMPASS, "dealer", (dealer) => this.#take({ dealer }));
    const choosing = [this.#known, this.#whoDealt, dealers.element, this.back, this.#last];
    this.opening = el("div", { class: "checker-opening" }, choosing);
    this.calls = new Calls(undo());
    const stage = [this.#reading, this.calls.element, this.#waiting, runtimeStatus(), this.#guide, this.ruling.element];
    this.table = el("div", { class: "checker-table" }, el("div", { class: "checker-stage" }, stage), this.box.element);
    const parts = [this.opening, this.table, this.tools.element, this.paste.element];
    this.element = el("div", { class: place === inLink ? "checker checker-page" : "checker" }, parts);
  }

  load() {
    const { typed = "", ...progress } = this.place.load();
    this.paste.text.value = typed;
    this.#tapped = this.place === inLink;
    this.#reset();
    this.auction.open(progress);
  }

  /** A text that is still being read, or that was refused, stays in the link. */
  save() {
    const { now, before, view } = this.auction;
    const refused = !now.text && !now.steps.length && view?.problem && view.typed;
    const unread = refused || (!now.text && now.steps.some((step) => "read" in step));
    const typed = this.paste.text.value;
    const kept = refused ? opening(refused) : now;
    if (!short(kept)) return;
    const progress = { now: kept, before: before.filter(short), typed: typed.length > MOST_KEPT ? "" : typed };
    this.place.save(progress, unread ? null : now.text);
    const called = now.steps.length
      ? now.steps.some((step) => step.call)
      : view?.text === now.text && view.rows?.length;
    if (this.place === inLink && called) rememberLast(now);
  }

  /** @param {() => void} change */
  #act(change) {
    this.#tapped = true;
    this.#reset();
    change();
  }

  #reset() {
    this.#entering = false;
    this.ruling.full.open = false;
    this.box.clear();
  }

  /** @param {boolean} entering Whether the box takes the open question's place, for one call. */
  #enter(entering) {
    this.#entering = entering;
    this.#tapped = true;
    this.#draw();
  }

  /** A new table gets a history entry of its own, so that Back returns to the last. */
  #startAgain() {
    if (this.place === inLink) history.pushState(null, "", location.pathname);
    this.paste.clear();
    this.#act(() => this.auction.replace(EMPTY));
  }

  /** A tap is saved at once. If Python answers promptly, it is drawn only with its ruling. */
  #changed() {
    const { view, waiting } = this.auction;
    clearTimeout(this.#patience);
    this.ruling.element.setAttribute("aria-busy", String(waiting));
    this.box.due = waiting ? null : (view?.offender ?? view?.turn ?? null);
    this.tools.copy.show(!waiting && view?.ruling ? this.auction.now : null, view?.editions?.length === 0);
    if (waiting && view) this.#patience = setTimeout(() => this.#drawWaiting(), PATIENCE);
    else this.#draw();
    this.save();
  }

  #draw() {
    const { before, view, waiting, begun } = this.auction;
    const focused = this.element.contains(document.activeElement) && document.activeElement;
    this.opening.hidden = begun || Boolean(view?.unread?.needs_dealer || view?.unread?.games.length);
    this.table.hidden = !begun;
    this.tools.element.hidden = !begun;
    this.box.element.hidden = Boolean(view?.ruling?.question) && !this.#entering;
    this.ruling.element.hidden = this.#entering;
    this.back.hidden = !before.length;
    this.#drawView(view);
    this.#drawWaiting();
    this.#drawGuidance();
    // The control that had the focus may have gone, or have been left far behind.
    if (focused && (!focused.offsetParent || view?.typed || view?.ruling?.question)) this.#refocus();
    if (begun) this.calls.fit(() => this.#foot - top(this.table) - (innerHeight - ceiling() - MARGIN));
    if (this.#tapped) this.#reveal();
    this.#tapped &&= waiting;
  }

  #drawWaiting() {
    const { now, waiting, failure } = this.auction;
    renew(this.#waiting, failure ? el("p", { class: "notice error" }, failure) : tapsInWaiting(now.steps));
    if (waiting && now.steps.some((step) => step.read || step.file)) this.paste.wait();
    this.ruling.element.classList.toggle("checker-stale", waiting);
    this.box.draw();
  }

  /** @param {any} view Null until Python has ruled. */
  #drawView(view) {
    const ruling = view?.ruling;
    const drawn = JSON.stringify([ruling, view?.dealer, view?.assumed, view?.offers]);
    const same = drawn === this.#drawn;
    this.#drawn = drawn;
    renew(this.#reading, view && reading(view));
    this.paste.show(view);
    if (same) return; // What the director has unfolded stays so, and nothing is announced twice.
    this.calls.show(view);
    this.ruling.show(view);
    this.tools.show(view);
  }

  #drawGuidance() {
    const { now, view, begun } = this.auction;
    const { known } = now;
    const decline = () => {
      this.box.choose(known.turn);
      this.box.focus();
    };
    const first = !view?.rows?.length && now.steps.every((step) => step.dealer) && howToEnter();
    const hint = known ? guidance(known, view?.offender ? "due" : "before", decline) : first;
    renew(this.#guide, this.#entering ? nextCall(() => this.#enter(false)) : begun && hint);
    this.ruling.element.classList.toggle("checker-held", Boolean(view?.offender));
    fill(this.#known, known && !begun && guidance(known, "dealer"));
    const last = !begun && !known && this.place === inLink && lastAuction();
    fill(this.#last, last && offer(last, () => this.#act(() => this.auction.replace(last.state))));
  }

  #refocus() {
    const { begun, view } = this.auction;
    if (view?.problem) this.paste.outcome.focus({ preventScroll: true });
    else if (!begun) this.#whoDealt.focus({ preventScroll: true });
    else if (view?.rows.length && !this.#entering) this.ruling.element.focus({ preventScroll: true });
    else this.box.focus();
  }

  #reveal() {
    const { begun, view } = this.auction;
    if (view?.problem) this.paste.element.scrollIntoView({ block: "nearest" });
    else if (!begun) this.opening.scrollIntoView({ block: "nearest" });
    else this.#revealTable();
  }

  /** Scroll as little as will show all from the calls down to the next thing to tap. The script's start comes first. */
  #revealTable() {
    const first = this.#reading.hasChildNodes() ? this.#reading : this.#guide;
    const least = Math.max(this.#foot - innerHeight, Math.min(top(this.table) - ceiling() - MARGIN, 0));
    scrollBy(0, Math.min(top(first) - ceiling(), least));
  }

  /** Where what must be seen ends: the script, and the answers or the bidding box. */
  get #foot() {
    const parts = this.table.querySelectorAll(".script, .checker-question > .checker-options, .checker-box");
    return Math.max(...[...parts].map((part) => part.getBoundingClientRect().bottom));
  }
}

/** @param {import("./auction.js").State} state */
function short({ steps }) {
  return steps.every((step) => (step.read ?? step.file ?? "").length <= MOST_KEPT);
}
