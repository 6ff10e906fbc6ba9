// The one script on every page: it mounts the page's widgets.
import { el } from "./dom.js";

/** @param {HTMLElement} element */
async function mountWidget(element) {
  try {
    const { mount } = await import(`./widgets/${element.dataset.widget}/index.js`);
    await mount(element);
  } catch (error) {
    console.error(error);
    const reload = el("button", { type: "button", class: "button", onclick: () => location.reload() }, "Reload");
    element.prepend(el("p", { class: "notice error", role: "alert" }, "This part of the page did not load. ", reload));
  }
}

document.querySelectorAll("[data-widget]").forEach(mountWidget);
