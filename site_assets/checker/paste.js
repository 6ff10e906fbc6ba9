// The paste box, for a typed auction or a file.
import { button, el, fill } from "../shell/dom.js";
import { siteUrl } from "../shell/site.js";
import { fold } from "./controls.js";

/** Enough of a file for the reader to see that it is too long. */
const MOST_BYTES = 200_000;

export class Paste {
  /**
   * @param {(step: import("./auction.js").Step) => void} onStep
   * @param {() => void} onEdit
   */
  constructor(onStep, onEdit) {
    this.text = el("textarea", {
      rows: 4,
      placeholder: "dealer N, E 1S refused, N pass",
      spellcheck: "false",
      autocapitalize: "off",
      autocorrect: "off",
      onchange: onEdit,
    });
    this.problem = el("div", { role: "alert" });
    const open = async () => {
      const [chosen] = file.files;
      try {
        if (chosen) onStep({ file: [...new Uint8Array(await chosen.slice(0, MOST_BYTES).arrayBuffer())] });
      } catch {
        this.#refuse("The file cannot be opened. Paste its text instead.");
      }
      file.value = "";
    };
    const file = el("input", { type: "file", hidden: true, onchange: open });
    this.element = fold(
      "Type or paste an auction",
      this.problem,
      el("label", { class: "field" }, "The dealer and the calls", this.text),
      el(
        "div",
        { class: "checker-row" },
        button("Read it", () => onStep({ read: this.text.value }), { class: "button primary" }),
        button("Open a file", () => file.click()),
      ),
      file,
      el("p", {}, el("a", { href: siteUrl("guide/typing/") }, "What you can type")),
    );
    this.element.classList.add("no-print");
  }

  /** @param {any} view Its text is put in the box, unless it is a link that needs no correcting. */
  show(view) {
    if (view?.typed && (view.problem || view.typed !== view.text)) this.text.value = view.typed;
    this.#refuse(view?.problem);
  }

  /** @param {string | null} [message] */
  #refuse(message) {
    fill(this.problem, message && el("p", { class: "notice error" }, message));
    if (message) this.element.open = true;
  }
}
