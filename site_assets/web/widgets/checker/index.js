// The checker: an auction followed call by call. Python seats the calls and rules; this only draws.
import { diagram, SEATS } from "../../diagram.js";
import { addStyles, el, fill } from "../../dom.js";
import { call, runtimeStatus, start } from "../../runtime.js";
import { sentences } from "../../sentences.js";
import { Auction, EMPTY, opening } from "./auction.js";
import { Box } from "./box.js";
import { button, choices, fold } from "./controls.js";
import { Copy } from "./copy.js";
import { guidance, offer, reading, tapsInWaiting } from "./notes.js";
import { Paste } from "./paste.js";
import { inLink, inPage, lastAuction, linkText, rememberLast } from "./places.js";
import { answers } from "./question.js";
import { rulingParts } from "./ruling.js";
import { Stage } from "./stage.js";

/**
 * @typedef {object} Options Given by a widget that holds a checker. Nothing is then stored.
 * @property {string} [auction] Any text that `rulecore.read` takes.
 * @property {(args: object) => Promise<any>} [view] Stands in for `call("checker.view", args)`.
 */

/**
 * `data-auction` gives an embedded checker its first auction. `data-link` keeps the auction in the page's link.
 * @param {HTMLElement} element
 * @param {Options} [options]
 * @returns {Promise<{refresh: () => void, open: (text: string) => void}>} `refresh` rules on the auction again.
 */
export async function mount(element, options) {
  const styled = addStyles(import.meta.url);
  const text = options?.auction ?? element.dataset.auction ?? "";
  const linked = !options && "link" in element.dataset;
  const number = [...document.querySelectorAll("[data-widget=checker]")].indexOf(element);
  const unkept = { load: () => ({ now: opening(text), before: [] }), save() {} };
  const place = options ? unkept : linked ? inLink : inPage(number, text);
  await styled;
  start();
  const checker = new Checker(place, options?.view ?? ((args) => call("checker.view", args)));
  fill(element, checker.element);
  if (!document.getElementById("ruling")) checker.ruling.id = "ruling";
  checker.load();
  if (linked) addEventListener("popstate", () => (linkText() === null ? checker.save() : checker.load()));
  return { refresh: () => checker.auction.refresh(), open: (typed) => checker.auction.replace(opening(typed)) };
}

class Checker {
  /** @type {any} The view that is on the screen. */
  #drawn = null;
  /** Whether the next view answers a tap, and so should be brought into sight. */
  #tapped = false;

  /**
   * @param {import("./places.js").Place} place
   * @param {(args: object) => Promise<any>} ask
   */
  constructor(place, ask) {
    this.place = place;
    this.auction = new Auction(ask, () => this.#draw());
    this.box = new Box((code, seat) => this.#take({ call: code, seat }));
    this.paste = new Paste(
      (step) => this.#take(step),
      () => this.save(),
    );
    this.copy = new Copy(ask);
    const deal = (dealer) => this.#take({ dealer });
    this.dealers = choices("Dealer", SEATS, "redeal", deal);
    const undo = () => this.#act(() => this.auction.undo());
    this.undo = button("Undo", undo, { class: "button no-print" });
    this.back = button("Undo", undo);
    this.ruling = el("div", { class: "checker-ruling", "aria-live": "polite", tabindex: -1 });
    this.waiting = el("div", { class: "checker-waiting", role: "status" });
    this.read = el("div", { role: "status" });
    this.guide = el("div", { class: "no-print", role: "status" });
    for (const part of ["known", "last", "diagram", "answers", "earlier", "editions"]) this[part] = el("div");

    this.opening = el(
      "div",
      { class: "checker-opening" },
      this.known,
      el("h2", { tabindex: -1 }, "Who dealt?"),
      choices(
        "Who dealt?",
        ["N", "W", "E", "S"].map((seat) => [seat, SEATS[seat]]),
        "dealer",
        deal,
      ).element,
      this.back,
      this.last,
    );
    const calls = el("div", { class: "checker-calls" }, this.diagram, this.undo);
    this.table = el(
      "div",
      { class: "checker-table" },
      el("div", { class: "checker-stage" }, this.read, calls, this.waiting, runtimeStatus(), this.guide, this.ruling),
      this.box.element,
    );
    this.tools = el(
      "div",
      { class: "no-print" },
      el(
        "p",
        {},
        button("Start again", () => this.#startAgain()),
      ),
      fold(
        "Change the dealer or the edition",
        el("p", {}, "Each call keeps its seat."),
        this.dealers.element,
        this.editions,
      ),
      this.copy.element,
    );
    this.paste.element.classList.add("no-print");
    this.element = el("div", { class: place === inLink ? "checker checker-page" : "checker" }, [
      this.opening,
      this.table,
      this.answers,
      this.earlier,
      this.tools,
      this.paste.element,
    ]);
    this.stage = new Stage(this.element, this.ruling);
  }

  load() {
    const { typed = "", ...progress } = this.place.load();
    this.paste.text.value = typed;
    this.#tapped = this.place === inLink;
    this.box.choose(null);
    this.auction.open(progress);
  }

  /** A text that is still being read, or that was refused, stays in the link. */
  save() {
    const { now, before, view } = this.auction;
    const unread = !now.text && (now.steps.some((step) => "read" in step) || view?.problem);
    const kept = { now: unread && view?.problem ? opening(view.typed ?? "") : now, before };
    this.place.save({ ...kept, typed: this.paste.text.value }, unread ? null : now.text);
    const called = now.steps.some((step) => step.call) || (!now.steps.length && view?.rows?.length);
    if (this.place === inLink && called) rememberLast(now);
  }

  /** @param {import("./auction.js").Step} step */
  #take(step) {
    this.#act(() => this.auction.take(step));
  }

  /** @param {() => void} change */
  #act(change) {
    this.#tapped = true;
    this.box.choose(null);
    change();
  }

  /** A new table gets a history entry of its own, so that Back returns to the last. */
  #startAgain() {
    if (this.place === inLink) history.pushState(null, "", location.pathname);
    this.paste.text.value = "";
    this.#act(() => this.auction.replace(EMPTY));
  }

  #draw() {
    const { now, before, view, waiting, failure, begun } = this.auction;
    const focused = this.element.contains(document.activeElement) && document.activeElement;
    const fresh = view !== this.#drawn;
    this.opening.hidden = begun;
    this.table.hidden = !begun;
    this.tools.hidden = !begun;
    this.back.hidden = !before.length;
    this.ruling.setAttribute("aria-busy", String(waiting));
    fill(this.waiting, failure ? el("p", { class: "notice error" }, failure) : tapsInWaiting(now.steps));
    this.waiting.classList.toggle("checker-brief", waiting && Boolean(view));
    if (fresh || !view) this.#drawView(view);
    this.box.show(waiting ? null : (view?.offender ?? view?.turn ?? null));
    this.copy.show(!waiting && view?.ruling ? now : null, view?.editions?.length === 0);
    if (!begun || !waiting || !view) this.#drawGuidance();
    this.save();
    if (waiting && view) return;
    if (focused && !(focused.isConnected && focused.offsetParent)) this.#refocus();
    if (this.#tapped) this.#reveal();
    this.#tapped &&= waiting;
  }

  /** @param {any} view Null until Python has ruled. */
  #drawView(view) {
    const ruling = view?.ruling;
    const same = ruling && JSON.stringify(ruling) === JSON.stringify(this.#drawn?.ruling);
    this.#drawn = view;
    fill(this.read, view && reading(view));
    fill(this.diagram, diagram(view?.rows ?? [], view?.dealer));
    this.dealers.press(view?.dealer);
    if (typeof view?.typed === "string" && (view.problem || view.typed !== view.text))
      this.paste.text.value = view.typed;
    this.paste.refuse(view?.problem);
    this.table.classList.toggle(
      "checker-calling",
      !ruling || Boolean(ruling.turn && !ruling.question && !ruling.stopped),
    );
    if (same) return; // What the director has unfolded stays so, and nothing is announced twice.

    const answer = (question, value) => this.#take({ fact: question.fact, on: question.call, value });
    const toBox = () => {
      this.box.element.scrollIntoView({ block: "end" });
      this.box.focus();
    };
    fill(this.ruling, ruling && rulingParts(view, answer, toBox));
    fill(this.answers, ruling && answers(ruling.answers, answer));
    fill(this.earlier, ruling?.history.length > 0 && fold("Ruled so far", sentences(ruling.history, view.addresses)));
    const names = (view?.editions ?? []).map((name) => [name, `${name} Laws`]);
    const editions = choices("Edition", names, "edition", (edition) => this.#take({ edition }));
    editions.press(ruling?.edition);
    fill(this.editions, names.length > 0 && editions.element);
  }

  #drawGuidance() {
    const { now, view, begun } = this.auction;
    const decline = () => {
      this.box.choose(view.turn);
      this.box.focus();
    };
    const stage = view?.offender ? "due" : "before";
    fill(this.known, now.known && !begun && guidance(now.known, "dealer"));
    fill(this.guide, now.known && begun && guidance(now.known, stage, decline));
    this.ruling.hidden = Boolean(now.known && view?.offender);
    const last = !begun && !now.known && this.place === inLink && lastAuction();
    fill(this.last, last && offer(last, () => this.#act(() => this.auction.replace(last.state))));
  }

  /** The control that had the focus has gone, so the keyboard goes on from what is next. */
  #refocus() {
    const { begun, view } = this.auction;
    if (!begun) this.opening.querySelector("h2").focus({ preventScroll: true });
    else if (view?.rows.length) this.ruling.focus({ preventScroll: true });
    else this.box.focus();
  }

  #reveal() {
    const { begun, view } = this.auction;
    if (view?.problem) this.paste.element.scrollIntoView({ block: "nearest" });
    else if (!begun) this.opening.scrollIntoView({ block: "nearest" });
    else if (this.read.hasChildNodes() && view.typed !== null) this.table.scrollIntoView();
    else this.stage.reveal();
  }
}
