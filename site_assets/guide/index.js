// A page of worked examples. What needs Python is imported on a tap, so that reading the page never loads it.
import { button, el, fill } from "../shell/dom.js";
import { lack } from "../shell/support.js";

/** @param {HTMLElement} element Where the page's scenarios are run. */
export function mount(element) {
  forward();
  addEventListener("hashchange", forward);
  if (lack) return;
  for (const link of document.querySelectorAll(".worked a.button")) link.addEventListener("click", openInPlace);

  const report = el("div");
  const run = button("Run the scenarios", async () => {
    run.disabled = true;
    try {
      await (await import("./runner.js")).runScenarios(report);
    } catch (error) {
      if (error.name !== "InputError") console.error(error);
      const why = error.name === "InputError" ? error.message : "The scenarios did not run. Reload, and try again.";
      fill(report, el("p", { class: "notice error", role: "alert" }, why));
    }
    run.disabled = false;
  });
  element.append(el("p", {}, run), report);
}

/** Follow an address whose subject has moved. */
function forward() {
  const link = document.querySelector(".moved:target a");
  if (link) location.replace(link.href);
}

/**
 * Show the checker under an example. Opening the link in a new tab, or any failure here, leads to its own page.
 * @param {MouseEvent} tap
 */
async function openInPlace(tap) {
  if (tap.ctrlKey || tap.metaKey || tap.shiftKey) return;
  tap.preventDefault();
  const link = /** @type {HTMLAnchorElement} */ (tap.currentTarget);
  const example = link.closest(".worked");
  const opened = example.querySelector(".in-place");
  const place = opened ?? el("div", { class: "in-place no-print", tabindex: -1 });
  const show = (shown) => {
    link.parentElement.hidden = shown;
    place.hidden = !shown;
    (shown ? place : link).focus({ preventScroll: shown });
  };
  if (!opened) {
    const checker = el("div");
    const close = button("Close the checker", () => show(false));
    link.parentElement.after(fill(place, checker, el("p", {}, close)));
    try {
      const { mount: mountChecker } = await import("../checker/index.js");
      await mountChecker(checker, { auction: decodeURIComponent(link.hash.slice(1)) });
    } catch {
      location.assign(link.href);
    }
  }
  show(true);
  place.scrollIntoView();
}
