// Practising alone: question after question, returning to those missed.
import { button, el, fill } from "../shell/dom.js";
import { call } from "../shell/runtime.js";
import { ask, mark, turnTo } from "./question.js";
import { load, save } from "./saved.js";

const SEEDS = 1e6;

const seed = () => Math.floor(Math.random() * SEEDS);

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

  const deal = async () => {
    await marked;
    const { question, tally } = await call("practice.next_question", {
      stored: load("practice-progress"),
      seed: seed(),
    });
    const onchoose = (chosen) => {
      marked = mark(question, chosen).then(count);
    };
    fill(
      stage,
      ask(question, addresses, { onchoose, onward: button("Next question", next, { class: "button primary" }) }),
    );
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

  await deal();
  return el(
    "div",
    {},
    stage,
    el(
      "div",
      { class: "card no-print" },
      standing,
      el("p", { class: "buttons" }, button("Ten questions for a class", forClass), button("Reset my progress", reset)),
    ),
  );
}
