// The one script on every page: it mounts the page's widgets.
import { button, el } from "./dom.js";

/** @param {HTMLElement} element */
async function mountWidget(element) {
  element.classList.add("mounting");
  try {
    const { mount } = await import(`../${element.dataset.widget}/index.js`);
    await mount(element);
  } catch (error) {
    console.error(error);
    const reload = button("Reload", () => location.reload());
    element.prepend(el("p", { class: "notice error", role: "alert" }, "This part of the page did not load. ", reload));
  }
  element.classList.remove("mounting");
}

document.querySelectorAll("[data-widget]").forEach(mountWidget);

addEventListener("load", () => import("./offline.js"));

// Gaps in the theme: its search box has no name, and a keyboard can neither open its menu nor scroll its wide tables.
addEventListener("DOMContentLoaded", () => {
  document.querySelector(".md-search")?.setAttribute("aria-label", "Search");
  Object.assign(document.querySelector(".md-header__button[for=__drawer]"), { tabIndex: 0, title: "Menu" });
  for (const table of document.querySelectorAll(".md-typeset__scrollwrap")) table.tabIndex = 0;
});
