// The paste box, for a typed auction or a file, and the ways on from one that cannot be read as it stands.
import { SEATS } from "../shell/diagram.js";
import { button, el, fill } from "../shell/dom.js";
import { siteUrl } from "../shell/site.js";
import { _, toEnglish } from "../shell/words.js";
import { choices, fold } from "./controls.js";
import { excerpt, paragraphs } from "./notes.js";
import { MOST_KEPT } from "./places.js";

/** Enough of a file for the reader to see that it is too long. */
const MOST_BYTES = 6 * 2 ** 20;

export class Paste {
  /** What came of the last reading. */
  outcome = el("div", { role: "alert", tabindex: -1 });
  /** The boards of a file stay on offer until another text is read. */
  #boards = el("div");

  /**
   * @param {(step: import("./auction.js").Step) => void} take
   * @param {() => void} onEdit
   */
  constructor(take, onEdit) {
    this.take = take;
    this.text = el("textarea", {
      rows: 4,
      // Translators: an example, which must be readable in your language's notation.
      placeholder: _("dealer N, E 1S refused, N pass"),
      spellcheck: "false",
      autocapitalize: "off",
      autocorrect: "off",
      onchange: onEdit,
    });
    const begin = (step) => {
      fill(this.#boards);
      take(step);
    };
    const open = async () => {
      const [chosen] = file.files;
      try {
        if (chosen) begin({ file: await base64(chosen.slice(0, MOST_BYTES)) });
      } catch {
        fill(this.outcome, el("p", { class: "notice error" }, _("The file cannot be opened. Paste its text instead.")));
      }
      file.value = "";
    };
    const file = el("input", { type: "file", hidden: true, onchange: open });
    this.element = fold(
      _("Type, paste or open an auction"),
      this.outcome,
      this.#boards,
      el("label", { class: "field" }, _("The dealer and the calls"), this.text),
      el(
        "div",
        { class: "checker-row" },
        button(_("Read it"), () => begin({ read: this.text.value }), { class: "button primary" }),
        button(_("Open a file"), () => file.click()),
      ),
      file,
      el("p", {}, el("a", { href: siteUrl("guide/typing/") }, toEnglish(_("What you can type or open")))),
    );
    this.element.classList.add("no-print");
  }

  wait() {
    fill(this.outcome, el("p", {}, _("Reading…")));
  }

  clear() {
    this.text.value = "";
    fill(this.#boards);
  }

  /** @param {any} view Its text is put in the box, unless it is a link that needs no correcting, or a long file. */
  show(view) {
    const { typed, problem, unread, as_read: asRead, doubts } = view ?? {};
    const differs = typed && (problem || asRead || doubts);
    if (differs && typed.length <= MOST_KEPT) this.text.value = typed;
    if (problem) this.element.open = true;
    const again = (choice) => this.take({ read: typed, ...unread.chosen, ...choice });
    if (unread?.games.length) fill(this.#boards, boards(unread.games, again));
    fill(this.outcome, problem ? refusal(problem, unread, again) : asRead && paragraphs([asRead]));
  }
}

/**
 * @param {string} problem
 * @param {any} unread As steps.py gives it; null if it was no text that failed.
 * @param {(choice: object) => void} again Reads the same text.
 */
function refusal(problem, unread, again) {
  const { games = [], needs_dealer: noDealer, pieces } = unread ?? {};
  if (games.length)
    return el("p", { class: "notice" }, _("There are {number} games. Choose one.", { number: games.length }));
  return el(
    "div",
    { class: noDealer && !pieces ? "notice" : "notice error" },
    el("p", {}, problem),
    pieces && excerpt(pieces),
    noDealer && choices(_("Who dealt?"), SEATS, "dealt", (dealt) => again({ dealt })).element,
  );
}

/**
 * @param {{board: string, label: string}[]} games
 * @param {(choice: object) => void} again
 */
function boards(games, again) {
  const list = el(
    "select",
    {},
    games.map(({ board, label }) => el("option", { value: board }, label)),
  );
  return [
    el("label", { class: "field" }, _("Board"), list),
    button(_("Open this board"), () => again({ board: list.value }), { class: "button primary" }),
  ];
}

/**
 * @param {Blob} blob
 * @returns {Promise<string>}
 */
function base64(blob) {
  return new Promise((resolve, reject) => {
    const onload = ({ target }) => resolve(target.result.split(",")[1] ?? "");
    Object.assign(new FileReader(), { onload, onerror: reject }).readAsDataURL(blob);
  });
}
