// Links and CSS show each screen. This adds only what a keyboard and a screen reader need, in the JavaScript of 2018.
import { el } from "../shell/dom.js";

/** @param {HTMLElement} element */
export function mount(element) {
  const announcement = el("p", { class: "visually-hidden", role: "status" });
  element.append(announcement);

  function arrive() {
    const screen = element.querySelector("section:target") || element.querySelector(".first");
    const heading = screen.querySelector("h2");
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    const said = screen.querySelectorAll(".script p, .script li");
    announcement.textContent = Array.from(said, (line) => line.textContent).join(" ");
  }

  addEventListener("hashchange", arrive);
  if (location.hash) arrive();
}
