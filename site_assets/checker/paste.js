// The paste box, for a typed auction or a file, and the ways on from one that cannot be read as it stands.
import { SEATS } from "../shell/diagram.js";
import { button, el, fill } from "../shell/dom.js";
import { siteUrl } from "../shell/site.js";
import { choices, fold } from "./controls.js";
import { MOST_KEPT } from "./places.js";

/** Enough of a file for the reader to see that it is too long. */
const MOST_BYTES = 6 * 2 ** 20;
/** Characters shown on each side of what was not read. */
const CONTEXT = 40;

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
      placeholder: "dealer N, E 1S refused, N pass",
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
        fill(this.outcome, el("p", { class: "notice error" }, "The file cannot be opened. Paste its text instead."));
      }
      file.value = "";
    };
    const file = el("input", { type: "file", hidden: true, onchange: open });
    this.element = fold(
      "Type, paste or open an auction",
      this.outcome,
      this.#boards,
      el("label", { class: "field" }, "The dealer and the calls", this.text),
      el(
        "div",
        { class: "checker-row" },
        button("Read it", () => begin({ read: this.text.value }), { class: "button primary" }),
        button("Open a file", () => file.click()),
      ),
      file,
      el("p", {}, el("a", { href: siteUrl("guide/typing/") }, "What you can type or open")),
    );
    this.element.classList.add("no-print");
  }

  wait() {
    fill(this.outcome, el("p", {}, "Reading…"));
  }

  clear() {
    this.text.value = "";
    fill(this.#boards);
  }

  /** @param {any} view Its text is put in the box, unless it is a link that needs no correcting, or a long file. */
  show(view) {
    const { typed, text, problem, unread } = view ?? {};
    const differs = typed && (problem || typed !== text);
    if (differs && typed.length <= MOST_KEPT) this.text.value = typed;
    if (problem) this.element.open = true;
    const again = (choice) => this.take({ read: typed, ...unread.chosen, ...choice });
    if (unread?.games.length) fill(this.#boards, boards(unread.games, again));
    fill(this.outcome, problem ? refusal(problem, unread, again) : differs && el("p", {}, `Read as: ${text}`));
  }
}

/**
 * @param {string} problem
 * @param {any} unread As steps.py gives it; null if it was no text that failed.
 * @param {(choice: object) => void} again Reads the same text.
 */
function refusal(problem, unread, again) {
  const { games = [], needs_dealer: noDealer, pieces, calls_read: read } = unread ?? {};
  if (games.length) return el("p", { class: "notice" }, `There are ${games.length} games. Choose one.`);
  const calls = read === 1 ? "1 call" : `${read} calls`;
  return el(
    "div",
    { class: noDealer && !pieces ? "notice" : "notice error" },
    el("p", {}, problem),
    pieces && excerpt(...pieces),
    noDealer && choices("Who dealt?", SEATS, "dealt", (dealt) => again({ dealt })).element,
    Number.isInteger(read) && button(`Keep the ${calls} before it, and tap the rest`, () => again({ partly: true })),
  );
}

/**
 * @param {string} before
 * @param {string} piece
 * @param {string} after
 */
function excerpt(before, piece, after) {
  const head = (text) => (text.length > CONTEXT ? `${text.slice(0, CONTEXT)}…` : text);
  const tail = before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before;
  return el("p", { class: "checker-excerpt" }, tail, el("mark", {}, head(piece)), head(after));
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
    el("label", { class: "field" }, "Board", list),
    button("Open this board", () => again({ board: list.value }), { class: "button primary" }),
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
