// A class's ten questions, one at a time. The link holds the code; the answers stay on the device.
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { ask, mark, turnTo } from "./question.js";
import { load, save } from "./saved.js";
import { worksheet } from "./worksheet.js";

const VERSION = 1;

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
  const keep = () => save("practice-set", { version: VERSION, code, answers, place });

  const goTo = (next) => {
    place = next;
    keep();
    draw();
    turnTo(stage.firstElementChild);
  };
  const again = () => {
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
  return el("div", {}, el("div", { class: "no-print" }, stage, sharing(code)), worksheet(questions, code));
}

/**
 * The answers already given to this set, as far as they can be trusted, and the question last shown.
 * @param {string} code
 * @param {import("./question.js").Question[]} questions
 * @returns {{answers: number[], place: number}}
 */
function sitting(code, questions) {
  const kept = load("practice-set");
  const answers = kept?.version === VERSION && kept.code === code && Array.isArray(kept.answers) ? kept.answers : [];
  const sound = answers.every((chosen, at) => Number.isInteger(chosen) && questions[at]?.options[chosen]);
  if (!sound) return { answers: [], place: 0 };
  const shown = Number.isInteger(kept?.place) && kept.place >= 0 && kept.place <= answers.length;
  return { answers, place: shown ? kept.place : answers.length };
}

/** @param {string} code */
function sharing(code) {
  const link = el("input", { readonly: true, value: location.href, onfocus: () => link.select() });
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
