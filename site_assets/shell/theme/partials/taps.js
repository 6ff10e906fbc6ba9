// A hurried double tap must not answer a question that nobody saw. A second touch on the same spot is ignored if the
// control there has changed: it is another element, or has other words, another address or another `data-means`.
// Every page has this inline, so that it holds from the first paint. It keeps to the JavaScript of 2018.
{
  const MILLISECONDS = 400;
  const PIXELS = 20;
  const KEY = "last-tap";
  let last = null;

  const controlOf = (node) =>
    node instanceof Element && (node.closest("label") || node.closest("a, button, summary, input, select, textarea"));
  const meaning = (control) => [control.textContent, control.getAttribute("href"), control.dataset.means].join();
  const timeOf = (event) => Date.now() - performance.now() + event.timeStamp;

  const unmeant = (event, control) => {
    if (!last || Math.abs(timeOf(event) - last.time) > MILLISECONDS) return false;
    if (Math.hypot(event.clientX - last.x, event.clientY - last.y) > PIXELS) return false;
    const stayed =
      last.control && [control, controlOf(document.elementFromPoint(last.x, last.y))].includes(last.control);
    return !stayed || meaning(last.control) !== last.meaning;
  };

  const guard = (event) => {
    const control = controlOf(event.target);
    const byKeyboard = event.detail === 0;
    const passedOnByLabel = Boolean(last) && [...(event.target.labels || [])].includes(last.control);
    if (!control || byKeyboard || passedOnByLabel) return;
    if (unmeant(event, control)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      last.time = timeOf(event);
    } else if (event.type === "click") {
      last = { time: timeOf(event), x: event.clientX, y: event.clientY, control, meaning: meaning(control) };
    }
  };
  addEventListener("mousedown", guard, true); // Fields take the focus, and lists open, before the click.
  addEventListener("click", guard, true);

  // The second touch may land on the next page. Where storage is forbidden, it goes unguarded.
  const handOn = () => {
    try {
      if (last) sessionStorage.setItem(KEY, JSON.stringify({ time: last.time, x: last.x, y: last.y }));
    } catch (_forbidden) {}
  };
  const takeOver = () => {
    try {
      last = JSON.parse(sessionStorage.getItem(KEY));
    } catch (_forbidden) {}
  };
  addEventListener("pagehide", handOn);
  addEventListener("pageshow", (event) => event.persisted && takeOver());
  takeOver();
}
