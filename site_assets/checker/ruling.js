// The ruling as it stands: the instructions, the ways that it can go on, and then the reminders.
import { el } from "../shell/dom.js";
import { clauseLink, sentences, ways } from "../shell/sentences.js";
import { openQuestion } from "./question.js";

/** The kinds of sentence that say what to do. The rest follow the ways, more quietly. */
const INSTRUCTIONS = ["event", "turn", "duty", "warning", "freedom", "unsettled"];

/**
 * @param {any} view From browser.py.
 * @param {import("./question.js").Take} take
 * @param {() => void} toBox
 * @returns {import("../shell/dom.js").Child}
 */
export function rulingParts({ ruling, addresses }, take, toBox) {
  const { question, edition, superseded_by: newer, laws } = ruling;
  const urgent = ({ kind }) => INSTRUCTIONS.includes(kind) || (kind === "lead" && ruling.contract !== null);
  const later = ruling.sentences.filter((sentence) => !urgent(sentence));
  const cited = laws.map((number, place) => [place ? ", " : " Applied: ", clauseLink(number, addresses)]);
  return [
    newer && el("p", { class: "superseded" }, `${edition} Laws: superseded by ${newer}.`),
    el(
      "div",
      { class: ruling.stopped ? "notice error" : question ? "checker-so-far" : "checker-instructions" },
      ruling.stopped && el("h2", {}, ruling.referred_to ? `Go to Law ${ruling.referred_to}` : "No ruling"),
      sentences(ruling.sentences.filter(urgent), addresses),
    ),
    question && openQuestion(question, addresses, take, toBox),
    ways(ruling.ways, addresses, 1),
    sentences(later, addresses),
    el("p", { class: "checker-edition muted" }, `Edition: ${edition}.`, cited),
  ];
}
