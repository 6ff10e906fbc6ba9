// The auction written out again, to be copied.
import { button, el, fill } from "../shell/dom.js";
import { call, InputError } from "../shell/runtime.js";
import { _, toEnglish } from "../shell/words.js";
import { choices, fold } from "./controls.js";
import { checkerLink } from "./links.js";

const FORMS = { link: _("Link"), text: toEnglish(_("Text")), report: _("Report"), scenario: toEnglish(_("Scenario")) };

export class Copy {
  #form = "link";
  /** @type {import("./auction.js").State | null} */
  #state = null;

  /** @param {(args: object) => Promise<any>} ask Gets a view. */
  constructor(ask) {
    this.ask = ask;
    this.forms = choices(_("Write it as"), FORMS, "form", (form) => {
      this.#form = form;
      this.#write();
    });
    this.forms.element.className = "checker-options";
    this.text = el("textarea", { rows: 7, readonly: true });
    this.status = el("span", { role: "status" });
    this.button = button(_("Copy"), () => this.#copy(), { class: "button primary" });
    this.element = fold(
      _("Copy a link or a report"),
      this.forms.element,
      el("label", { class: "field" }, el("span", { class: "visually-hidden" }, _("What will be copied")), this.text),
      el("p", {}, this.button, " ", this.status),
    );
    this.element.addEventListener("toggle", () => this.#write());
  }

  /**
   * @param {import("./auction.js").State | null} state Null until it has been ruled on.
   * @param {boolean} draft Links and scenarios rule under a published edition, so a draft offers neither.
   */
  show(state, draft) {
    for (const form of ["link", "scenario"]) this.element.querySelector(`[data-form=${form}]`).hidden = draft;
    if (draft && this.#form !== "text") this.#form = "report";
    this.#state = state;
    this.#write();
  }

  async #write() {
    const [state, form] = [this.#state, this.#form];
    if (!this.element.open) return;
    this.forms.press(form);
    this.text.value = "";
    this.button.disabled = true;
    fill(this.status);
    if (!state) return;
    let failure = null;
    const written = await this.#written(state, form).catch((error) => {
      if (!(error instanceof InputError)) console.error(error);
      failure = error instanceof InputError ? error.message : _("This auction cannot be written in that form.");
    });
    if (state !== this.#state || form !== this.#form) return;
    this.text.value = written ?? "";
    this.button.disabled = !written;
    fill(this.status, failure);
  }

  /**
   * @param {import("./auction.js").State} state
   * @param {string} form
   * @returns {Promise<string>}
   */
  async #written(state, form) {
    if (form === "link") return checkerLink(state);
    const view = await this.ask({ ...state, export: form, brief: true });
    return form === "scenario" ? call("workbench.scenario", { text: view.export }) : view.export;
  }

  async #copy() {
    try {
      await navigator.clipboard.writeText(this.text.value);
      fill(this.status, _("Copied."));
    } catch {
      this.text.select();
      fill(this.status, _("The text is selected. Copy it with your device's own command."));
    }
  }
}
