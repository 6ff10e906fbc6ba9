// Links and CSS show each screen. This adds a Back that knows the way that was taken, and what a keyboard and a screen
// reader need. It keeps to the JavaScript of 2018.
import { el } from "../shell/dom.js";

const FOLLOWED = "quick-followed";
const CAME_FROM_SCREEN = "came-from-screen";
let followed = "";

/** @param {string} address The link that is being followed, which may lead to another page. */
function noteFollowed(address) {
  followed = address;
  try {
    sessionStorage.setItem(FOLLOWED, address);
  } catch (_forbidden) {}
}

/** If a link on another screen led here, this entry of the history records that the one before it is that screen. */
function markEntry() {
  try {
    followed = sessionStorage.getItem(FOLLOWED);
  } catch (_forbidden) {}
  if (followed === location.href) history.replaceState(CAME_FROM_SCREEN, "");
  noteFollowed("");
}

/** @param {MouseEvent} event */
function onClick(event) {
  const link = event.target.closest("a");
  if (!link || event.ctrlKey || event.metaKey || event.shiftKey) return;
  if (!link.classList.contains("back")) {
    noteFollowed(link.href);
  } else if (history.state === CAME_FROM_SCREEN) {
    event.preventDefault();
    history.back();
  }
}

/** @param {HTMLElement} element */
export function mount(element) {
  const announcement = el("p", { class: "visually-hidden", role: "status" });
  element.append(announcement);

  function arrive() {
    const screen = element.querySelector("section:target") || element.querySelector(".first");
    const moved = screen.querySelector(".moved");
    if (moved) {
      location.replace(moved.href);
      return;
    }
    markEntry();
    const heading = screen.querySelector("h2");
    heading.tabIndex = -1;
    heading.focus({ preventScroll: true });
    const said = screen.querySelectorAll(".script p, .script li");
    announcement.textContent = Array.from(said, (line) => line.textContent).join(" ");
  }

  element.addEventListener("click", onClick);
  addEventListener("hashchange", arrive);
  if (location.hash) arrive();
}
