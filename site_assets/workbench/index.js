// The editors' workbench. Each of its sections is mounted on its own: <div data-section="draft">.
import { addStyles, el, fill } from "../shell/dom.js";
import { call, runtimeStatus } from "../shell/runtime.js";
import { draftSection } from "./draft.js";
import { reviewSection } from "./review.js";
import { scenariosSection } from "./scenarios.js";
import { wordingSection } from "./wording.js";

const SECTIONS = { review: reviewSection, draft: draftSection, scenarios: scenariosSection, wording: wordingSection };

/** @type {Promise<any> | undefined} */
let catalogue;

/** @param {HTMLElement} element */
export async function mount(element) {
  const { section } = element.dataset;
  element.classList.add("checker"); // The workbench borrows the checker's folds.
  addStyles(new URL("../checker/index.js", import.meta.url).href);
  fill(element, runtimeStatus());
  catalogue ??= call("workbench.catalogue");
  fill(element, el("div", { class: "workbench" }, SECTIONS[section](await catalogue)), runtimeStatus());
}
