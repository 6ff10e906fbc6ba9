// Practising alone: question after question, returning to those missed.
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { codeForm, setsSat } from "./class.js";
import { ask, isAnswer, mark, turnTo } from "./question.js";
import { load, save } from "./saved.js";

const VERSION = 1;
const SEEDS = 1e6;

const seed = () => Math.floor(Math.random() * SEEDS);

/**
 * For a button that stays as it was until Python has replied, and so would take a second tap.
 * @param {() => Promise<void>} step
 */
function once(step) {
  let taken = false;
  return () => {
    if (!taken) step();
    taken = true;
  };
}

/**
 * @param {import("./question.js").Addresses} addresses
 * @returns {Promise<HTMLElement>}
 */
export async function alone(addresses) {
  const stage = el("div");
  const standing = el("p", { class: "tally" });
  let marked = Promise.resolve();

  /** @param {import("./question.js").Tally} tally */
  const count = ({ right, missed, clauses }) =>
    fill(
      standing,
      `${right} of ${clauses} clauses answered correctly.`,
      missed > 0 && ` The ${missed > 1 ? missed : "one"} that you missed will come back.`,
      el("progress", { max: clauses, value: right, "aria-hidden": true }),
    );

  /** @param {any} [kept] The question that was on the screen, and its answer. */
  const deal = async (kept) => {
    await marked;
    const { question, dealt, resumed, tally } = await call("practice.next_question", {
      stored: load("practice-progress"),
      seed: seed(),
      dealt: kept?.version === VERSION ? kept : null,
    });
    const keep = (chosen) => save("practice-question", { version: VERSION, ...dealt, chosen });
    const onchoose = (chosen) => {
      keep(chosen);
      marked = mark(question, chosen).then(count);
    };
    const chosen = resumed && isAnswer(question, kept.chosen) ? kept.chosen : undefined;
    keep(chosen);
    const onward = button("Next question", once(next), { class: "button primary" });
    fill(stage, ask(question, addresses, { chosen, onchoose, onward }));
    count(tally);
  };
  const next = async () => {
    await deal();
    turnTo(stage.firstElementChild);
  };
  const reset = async () => {
    if (!confirm("Forget your progress on this device, and start again?")) return;
    await marked;
    save("practice-progress", null);
    await next();
  };
  const forClass = async () => {
    location.hash = `set=${await call("practice.new_code", { seed: seed() })}`;
  };

  await deal(load("practice-question"));
  return el(
    "div",
    {},
    stage,
    el("div", { class: "card no-print" }, standing, el("p", { class: "buttons" }, button("Reset my progress", reset))),
    el(
      "div",
      { class: "card no-print" },
      el("p", { class: "buttons" }, button("Ten questions for a class", once(forClass))),
      codeForm(),
      setsSat(),
    ),
  );
}
