// One checker on the screen: its parts, and which of them show as the auction goes on.
import { el } from "../shell/dom.js";
import { runtimeStatus } from "../shell/runtime.js";
import { Auction, EMPTY, opening, reads } from "./auction.js";
import { Box } from "./box.js";
import { Calls } from "./calls.js";
import { renew } from "./controls.js";
import { Dealing } from "./dealing.js";
import { addressText, quickRulingFor } from "./links.js";
import { correcting, guidance, howToEnter, nextCall, reading, tapsInWaiting } from "./notes.js";
import { Paste } from "./paste.js";
import { inLink, lastAuction, MOST_KEPT, rememberLast } from "./places.js";
import { Ruling } from "./ruling.js";
import { afterPaint, excess, reveal } from "./screen.js";
import { Toolbar } from "./toolbar.js";
import { Tools } from "./tools.js";

/** Milliseconds for which the last ruling stays as it is, so that a prompt answer causes no flicker. */
const PATIENCE = 200;

/**
 * @typedef {object} Detour The box stands in for the ruling, for one call.
 * @property {import("../shell/diagram.js").Call} [made] The call that it will replace, if any.
 * @property {string} [seat] Whose call it will be, if that is another player's.
 */

export class Checker {
  #reading = el("div", { role: "status" });
  #waiting = el("div", { class: "checker-waiting", role: "status" });
  #guide = el("div", { class: "no-print", role: "status" });
  /** The ruling that is on the screen, as JSON. */
  #drawn = "";
  /** Whether the next view answers a tap, and so should be brought into sight. */
  #tapped = false;
  /** @type {Detour | null} */
  #detour = null;
  #patience = 0;
  #unsaved = false;

  /** @param {import("./auction.js").Step} step */
  #take = (step) => {
    if (reads(step) && this.auction.called) this.#keepForBack();
    this.#act(() => this.auction.take(step));
  };

  /**
   * @param {import("./places.js").Place} place
   * @param {(args: object) => Promise<any>} ask Gets a view.
   */
  constructor(place, ask) {
    this.place = place;
    this.auction = new Auction(
      ask,
      () => this.#changed(),
      () => this.#drawDetail(),
    );
    this.toolbar = new Toolbar({
      undo: () => this.#undo(),
      redo: () => this.#act(() => this.auction.redo()),
      startAgain: () => this.#startAgain(),
      toOptions: () => this.tools.goTo(),
    });
    this.dealing = new Dealing(this.#take, (state) => this.#act(() => this.auction.replace(state, true)));
    this.calls = new Calls((made) => this.auction.waiting || this.#turnAside({ made }));
    this.ruling = new Ruling(this.#take, (detour) => this.#turnAside(detour));
    this.box = new Box(
      (step) => this.#take(this.#detour?.made ? { ...step, at: this.#detour.made.index } : step),
      () => this.#reveal(),
    );
    this.tools = new Tools(this.#take, ask);
    this.paste = new Paste(this.#take, () => this.save());
    addEventListener("pagehide", () => this.#saveIfDue());

    const loading = runtimeStatus(() => quickRulingFor(this.auction.now));
    const stage = [this.calls.element, this.#reading, this.#waiting, loading, this.#guide, this.ruling.element];
    this.table = el("div", { class: "checker-table" }, el("div", { class: "checker-stage" }, stage), this.box.element);
    const parts = [this.toolbar.element, this.dealing.element, this.table, this.tools.element, this.paste.element];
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
    const { now, before, after, view, called } = this.auction;
    this.#unsaved = false;
    const refused = !now.text && !now.steps.length && view?.problem && view.typed;
    const typed = this.paste.text.value;
    const kept = refused ? { ...EMPTY, steps: [{ read: refused, ...view.unread?.chosen }] } : now;
    if (!short(kept)) return;
    const ways = { before: before.filter(short), after: after.filter(short) };
    this.place.save({ now: kept, ...ways, typed: typed.length > MOST_KEPT ? "" : typed }, addressText(kept));
    if (this.place === inLink && called && !now.steps.some(reads)) rememberLast(now);
  }

  /** @param {string} text Any that a link may hold. */
  open(text) {
    this.auction.replace(opening(text), true);
  }

  /** @param {() => void} change */
  #act(change) {
    this.#tapped = true;
    this.#reset();
    change();
  }

  #reset() {
    this.#detour = null;
    this.ruling.fold();
    this.box.clear();
  }

  /** @param {Detour | null} detour Null goes back to the ruling. */
  #turnAside(detour) {
    this.#act(() => {
      this.#detour = detour;
      this.box.expect(detour?.seat ?? detour?.made?.seat ?? this.#due);
      this.#draw();
    });
  }

  /** A call that is half entered is the latest step, and so goes first. */
  #undo() {
    if (this.box.begun) this.box.clear();
    else if (this.#detour) this.#turnAside(null);
    else this.#act(() => this.auction.undo());
  }

  #startAgain() {
    this.#keepForBack(location.pathname);
    this.paste.clear();
    this.#act(() => this.auction.replace(EMPTY));
  }

  /**
   * A new table gets a history entry of its own, so that Back returns to the last.
   * @param {string} [address] The link stays as it is without one.
   */
  #keepForBack(address) {
    this.#saveIfDue();
    if (this.place === inLink) history.pushState(null, "", address);
  }

  get #due() {
    const { view, waiting } = this.auction;
    return waiting ? null : (view?.offender ?? view?.turn ?? null);
  }

  /** If Python answers promptly, a tap is drawn only with its ruling, and saved once that is on the screen. */
  #changed() {
    const { view, waiting } = this.auction;
    clearTimeout(this.#patience);
    this.ruling.element.setAttribute("aria-busy", String(waiting));
    this.toolbar.show(this.auction);
    this.box.expect(this.#due, view?.over);
    this.tools.copy.show(!waiting && view?.ruling ? this.auction.now : null, view?.editions?.length === 0);
    const held = Boolean(waiting && view);
    this.#unsaved ||= held;
    if (held) this.#patience = setTimeout(() => this.#losePatience(), PATIENCE);
    else this.#draw();
    // Only the checker's own page can still save a tap as it is left.
    if (!this.#unsaved || this.place !== inLink) this.save();
    else if (!held) afterPaint(() => this.#saveIfDue());
  }

  #saveIfDue() {
    if (this.#unsaved) this.save();
  }

  #losePatience() {
    this.#drawWaiting();
    this.save();
  }

  #draw() {
    const { now, view, waiting, begun } = this.auction;
    const focused = this.element.contains(document.activeElement) && document.activeElement;
    this.dealing.element.hidden = begun || Boolean(view?.unread?.needs_dealer || view?.unread?.games.length);
    if (!begun) this.dealing.show(now.known, this.place === inLink && !now.known && lastAuction());
    this.table.hidden = !begun;
    this.tools.element.hidden = !begun;
    this.box.element.hidden = Boolean(view?.question) && !this.#detour;
    this.ruling.element.hidden = Boolean(this.#detour);
    this.#drawView(view);
    this.#drawWaiting();
    this.#drawGuidance();
    // The control that had the focus may have gone, or have been left far behind.
    const lost = focused && (!focused.offsetParent || focused.disabled);
    if (lost || (focused && (view?.typed || view?.question || this.#detour))) this.#refocus();
    if (begun) this.calls.fit(() => excess(this.table, this.toolbar.element), this.#detour?.made?.index);
    if (this.#tapped) this.#reveal();
    this.#tapped &&= waiting;
  }

  #drawWaiting() {
    const { now, view, waiting, failure } = this.auction;
    const fault = failure ?? (!waiting && view?.refused_tap);
    renew(this.#waiting, fault ? el("p", { class: "notice error" }, fault) : tapsInWaiting(now.steps));
    if (waiting && now.steps.some(reads)) this.paste.wait();
    this.ruling.element.toggleAttribute("data-stale", waiting);
    this.box.draw();
  }

  /** @param {any} view Null until Python has ruled. */
  #drawView(view) {
    const last = this.#drawn;
    this.#drawn = outline(view);
    renew(this.#reading, view && reading(view, () => this.#act(() => this.auction.dismissDoubts())));
    this.paste.show(view);
    if (this.#drawn === last) return; // What the director has unfolded stays so, and nothing is announced twice.
    this.calls.show(view);
    this.ruling.show(view);
    this.tools.show(view);
  }

  #drawDetail() {
    const { view, failure } = this.auction;
    if (failure) return this.#drawWaiting();
    this.#drawn = outline(view);
    this.ruling.showDetail(view);
    this.tools.showDetail(view);
  }

  #drawGuidance() {
    const { now, view, begun } = this.auction;
    const back = () => this.#turnAside(null);
    const decline = () => {
      this.box.choose(now.known.turn);
      this.box.focus();
    };
    const { made, seat } = this.#detour ?? {};
    const remove = () => this.#take({ remove: this.#detour.made.index });
    const detour = this.#detour && (made && !seat ? correcting(made, remove, back) : nextCall(back));
    const first = !this.auction.called && howToEnter();
    const hint = now.known ? guidance(now.known, view?.offender ? "due" : "before", decline) : first;
    renew(this.#guide, detour || (begun && hint));
    this.ruling.element.toggleAttribute("data-held", Boolean(view?.offender));
  }

  #refocus() {
    const { begun, view } = this.auction;
    if (view?.problem) this.paste.outcome.focus({ preventScroll: true });
    else if (!begun) this.dealing.focus();
    else if (view?.rows.length && !this.#detour) this.ruling.element.focus({ preventScroll: true });
    else this.box.focus();
  }

  #reveal() {
    const { begun, view } = this.auction;
    if (view?.problem) this.paste.element.scrollIntoView({ block: "nearest" });
    else if (!begun) (this.place === inLink ? document.body : this.element).scrollIntoView();
    else reveal(this.table, this.toolbar.element, view?.typed && view.doubts ? this.calls.element : this.#reading);
  }
}

/**
 * All that tells one view's ruling from another's.
 * @param {any} view
 */
function outline(view) {
  const { text, board, assumed, script, question, offers, changes, brief } = view ?? {};
  return JSON.stringify([text, board, assumed, script, question, offers, changes, brief]);
}

/** @param {import("./auction.js").State} state */
function short({ steps }) {
  return steps.every((step) => (step.read ?? step.file ?? "").length <= MOST_KEPT);
}
