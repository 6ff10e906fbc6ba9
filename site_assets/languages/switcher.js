// Carries the screen across a switch of language, remembers the choice, and opens the front page in it.
// switcher.py puts this in the head of each page that has a switcher. It keeps to the JavaScript of 2018.
(() => {
  const KEY = "table-language";
  /** Only the English front page lists these: the languages that it may give way to. */
  const others = (document.currentScript.dataset.others || "").split(" ");

  /** @param {Event} event Anything that comes before a link is followed or copied. */
  function carryScreen({ type, target }) {
    const link = target.closest && target.closest(".languages a");
    if (!link) return;
    link.href = link.href.split(/[?#]/)[0] + location.search + (location.hash || ("front" in link.dataset ? "#" : ""));
    if (type !== "click") return;
    link.closest("details").open = false;
    try {
      localStorage.setItem(KEY, JSON.stringify({ version: 1, code: link.lang }));
    } catch (_forbidden) {}
  }

  /** @param {Event} event */
  function closeMenu({ key, target }) {
    const menu = document.querySelector(".languages[open]");
    if (menu && (key === "Escape" || !menu.contains(target))) menu.open = false;
  }

  function chosen() {
    try {
      return JSON.parse(localStorage.getItem(KEY)).code;
    } catch (_unchosen) {}
  }

  /** An address with a # or a ? asks for an English screen, and so does a step back to it. */
  function openInChosenLanguage() {
    const [code, here] = [chosen(), location.href];
    const [arrival] = performance.getEntriesByType("navigation");
    if (!code || !others.includes(code) || /[?#]/.test(here) || !arrival || arrival.type !== "navigate") return;
    const go = () => location.href === here && location.replace(`${code}/`);
    // With no network, a stored English page is better than a translation that was never stored.
    if (!navigator.serviceWorker || !navigator.serviceWorker.controller) go();
    else fetch(`${code}/`).then((answer) => answer.ok && go(), console.warn);
  }

  for (const type of ["pointerdown", "contextmenu", "click"]) addEventListener(type, carryScreen);
  for (const type of ["click", "keyup"]) addEventListener(type, closeMenu);
  openInChosenLanguage();
})();
