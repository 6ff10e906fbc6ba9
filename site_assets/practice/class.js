// A class's ten questions, one at a time. The link holds the code; the answers stay on the device.
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { siteUrl } from "../shell/site.js";
import { ask, isAnswer, mark, turnTo } from "./question.js";
import { load, save } from "./saved.js";
import { worksheet } from "./worksheet.js";

const VERSION = 2;

/**
 * @param {string} code
 * @param {import("./question.js").Addresses} addresses
 * @returns {Promise<HTMLElement>}
 */
export async function classSet(code, addresses) {
  /** @type {import("./question.js").Question[]} */
  const questions = await call("practice.questions_for", { code });
  const stage = el("div");
  let { answers, place } = sitting(code, questions);
  const keep = () => save("practice-set", { version: VERSION, sets: { ...sittings(), [code]: { answers, place } } });

  const goTo = (next) => {
    place = next;
    keep();
    draw();
    turnTo(stage.firstElementChild);
  };
  const again = () => {
    if (!confirm("Forget your answers to this set, and start it again?")) return;
    answers = [];
    goTo(0);
  };
  const draw = () => fill(stage, place < questions.length ? asked(questions[place]) : score());

  const asked = (question) => {
    const onchoose = (chosen) => {
      answers[place] = chosen;
      keep();
      mark(question, chosen);
    };
    const next = Math.max(place + 1, answers.length);
    const onward = button(next < questions.length ? "Next question" : "See my score", () => goTo(next), {
      class: "button primary",
    });
    return [
      el("h2", {}, `Question ${place + 1} of ${questions.length}`),
      ask(question, addresses, { chosen: answers[place], onchoose, onward }),
    ];
  };
  const score = () => {
    const missed = [...questions.keys()].filter((at) => questions[at].options[answers[at]].mistake);
    const reviews = missed.map((at) => button(`Review ${at + 1}`, () => goTo(at)));
    return [
      el("h2", {}, `${questions.length - missed.length} of ${questions.length} right`),
      el("p", { class: "buttons" }, reviews, button("Try the set again", again)),
    ];
  };

  draw();
  const address = String(siteUrl(`guide/practice/#set=${code}`));
  const onScreen = el("div", { class: "no-print" }, stage, sharing(code, address));
  return el("div", {}, onScreen, worksheet(questions, code, address));
}

/**
 * A field for the code on a worksheet. A phone's keyboard may give another dash, or a space, for its hyphen.
 * @param {string} [typed]
 */
export function codeForm(typed = "") {
  const field = el("input", { value: typed, required: true, autocomplete: "off", enterkeyhint: "go" });
  const onsubmit = (event) => {
    event.preventDefault();
    location.hash = new URLSearchParams({ set: field.value.trim().replace(/[\s\p{Pd}]+/gu, "-") });
  };
  const label = el("label", { class: "field" }, "Code of a set", field);
  return el("form", { class: "set-code", onsubmit }, label, el("button", { class: "button" }, "Open"));
}

/** Links to the sets that have been begun on this device. */
export function setsSat() {
  const link = (code) => el("a", { class: "button", href: `#${new URLSearchParams({ set: code })}` }, `Set ${code}`);
  const links = Object.keys(sittings()).map(link);
  return links.length > 0 && el("p", { class: "buttons" }, links);
}

/** @returns {Record<string, any>} What is stored of each set, by its code. Version 1 held only one. */
function sittings() {
  const { version, sets, code, answers, place } = load("practice-set") ?? {};
  if (version === 1 && typeof code === "string") return { [code]: { answers, place } };
  return version === VERSION && sets instanceof Object ? sets : {};
}

/**
 * The answers already given to this set, as far as they can be trusted, and the question last shown.
 * @param {string} code
 * @param {import("./question.js").Question[]} questions
 * @returns {{answers: number[], place: number}}
 */
function sitting(code, questions) {
  const kept = sittings()[code];
  const answers = Array.isArray(kept?.answers) ? kept.answers : [];
  const sound = answers.every((chosen, at) => isAnswer(questions[at], chosen));
  if (!sound) return { answers: [], place: 0 };
  const shown = Number.isInteger(kept?.place) && kept.place >= 0 && kept.place <= answers.length;
  return { answers, place: shown ? kept.place : answers.length };
}

/**
 * @param {string} code
 * @param {string} address
 */
function sharing(code, address) {
  const link = el("input", { readonly: true, value: address, onfocus: () => link.select() });
  const copied = el("span", { role: "status" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link.value);
      fill(copied, "Link copied.");
    } catch {
      link.focus();
      fill(copied, "The link is selected: copy it from there.");
    }
  };
  return el(
    "div",
    { class: "card" },
    el("label", { class: "field" }, `Set ${code}. This link gives everyone the same questions:`, link),
    copied,
    el(
      "p",
      { class: "buttons" },
      button("Copy link", copy),
      button("Print worksheet and key", () => print()),
      el("a", { class: "button", href: "#" }, "Practise on my own"),
    ),
  );
}
