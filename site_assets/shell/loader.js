// The one script on every page: it mounts the page's widgets. It and its imports keep to the JavaScript of 2018,
// so that a browser which cannot read a widget is still told why.
import { button, el, fill } from "./dom.js";
import { lack, quickRuling } from "./support.js";
import { _ } from "./words.js";

/** @param {HTMLElement} element */
async function mountWidget(element) {
  if (lack && "python" in element.dataset) {
    fill(element, el("div", { class: "notice warning", role: "alert" }, el("p", {}, lack), quickRuling()));
    return;
  }
  element.classList.add("mounting");
  try {
    const { mount } = await import(`../${element.dataset.widget}/index.js`);
    await mount(element);
  } catch (error) {
    // A widget with no Python only adds to what the page shows, so an old browser does without it.
    if (!lack) showFailure(element, error);
  }
  element.classList.remove("mounting");
}

/**
 * @param {HTMLElement} element
 * @param {Error} error
 */
function showFailure(element, error) {
  const explained = error.name === "InputError";
  if (!explained) console.error(error);
  const why = explained ? error.message : _("This part of the page did not load.");
  const reload = button(_("Reload"), () => location.reload());
  element.prepend(el("p", { class: "notice error", role: "alert" }, why, " ", reload));
}

document.querySelectorAll("[data-widget]").forEach(mountWidget);

// Leaving the page cuts this import off, and the next page makes it again.
addEventListener("load", () => import("./offline.js").catch(console.warn));

// Gaps in the theme: its search box has no name, and a keyboard can neither open its menu nor scroll its wide tables.
addEventListener("DOMContentLoaded", () => {
  for (const search of document.querySelectorAll(".md-search")) search.setAttribute("aria-label", "Search");
  for (const menu of document.querySelectorAll(".md-header [for=__drawer]")) {
    Object.assign(menu, { tabIndex: 0, title: "Menu" });
  }
  for (const table of document.querySelectorAll(".md-typeset__scrollwrap")) table.tabIndex = 0;
});
