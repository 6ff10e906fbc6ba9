// The form for one clause. Every choice on it comes from the rules' own vocabulary.

import { fold } from "../checker/controls.js";
import { button, el, fill } from "../shell/dom.js";
import { effects } from "./amendments.js";
import { field } from "./controls.js";

/**
 * @typedef {import("./amendments.js").Clause} Clause
 * @typedef {{name: string, label: string, choices: [string | boolean, string][]}} Term A condition or an effect.
 * @typedef {{label: string, conditions: Term[], effects: Term[]}} Moment
 * @typedef {(changes: Partial<Clause>) => void} OnEdit
 */

/**
 * @param {Clause} clause
 * @param {Clause} branch The one that it goes with, if it is a rider.
 * @param {{moments: Record<string, Moment>, intents: Record<string, string>}} catalogue
 * @param {OnEdit} onEdit
 * @returns {import("../shell/dom.js").Child}
 */
export function clauseForm(clause, branch, { moments, intents }, onEdit) {
  const mark = (intent) => onEdit({ intent });
  const intent = radios("Meant as", Object.entries(intents), clause.intent ?? "wording", mark);
  if (clause.listed === "remove") return [el("p", { class: "notice" }, "The draft removes this clause."), intent];

  const text = (label, part, control) => {
    control.value = clause[part] ?? "";
    control.addEventListener("input", () => onEdit({ [part]: control.value }));
    return field(label, control);
  };
  const moment = moments[branch.at];
  return [
    text("Wording", "wording", el("textarea", { rows: 5 })),
    intent,
    moment ? effectFolds(clause, moment, onEdit) : el("p", {}, "Rulings only cite this clause: it decides nothing."),
    moment && (clause.at ? conditionFold(clause, moment, onEdit) : el("p", {}, `It applies with ${branch.number}.`)),
    fold("Number and title", text("Number", "number", el("input")), text("Title", "title", el("input"))),
  ];
}

/**
 * Each effect is a fold that names the present choice, with all the choices inside.
 * @param {Clause} clause
 * @param {Moment} moment
 * @param {OnEdit} onEdit
 */
function effectFolds(clause, moment, onEdit) {
  const chosen = { ...clause.then };
  const effect = ({ name, label, choices }) => {
    const all = [["", "nothing"], ...choices];
    const said = el("span");
    const say = () => fill(said, all.find(([value]) => value === (chosen[name] ?? ""))?.[1]);
    const choose = (value) => {
      if (value) chosen[name] = value;
      else delete chosen[name];
      say();
      onEdit(effects({ ...chosen }));
    };
    say();
    const list = radios(label, all, chosen[name] ?? "", choose);
    list.querySelector("legend").classList.add("visually-hidden");
    return fold([el("strong", {}, `${label}: `), said], list);
  };
  return el("fieldset", { class: "workbench-effects" }, el("legend", {}, "Effects"), moment.effects.map(effect));
}

/**
 * @param {Clause} clause
 * @param {Moment} moment
 * @param {OnEdit} onEdit
 */
function conditionFold(clause, moment, onEdit) {
  const lead = `It applies when ${moment.label}.`;
  if (moment.conditions.length === 0) return el("p", {}, lead);
  const when = structuredClone(clause.when);
  const cases = el("div");
  const edited = () => onEdit({ when: structuredClone(when) });
  const redraw = (change) => () => {
    change();
    edited();
    draw();
    another.focus();
  };
  const card = (each, place) => {
    const ticks = moment.conditions.map((condition) => checkboxes(condition, each, edited));
    const drop = redraw(() => when.splice(place, 1));
    return el("div", { class: "card" }, ticks, when.length > 1 && button("Remove this case", drop));
  };
  const draw = () => fill(cases, when.map(card));
  const add = redraw(() => when.push(structuredClone(when.at(-1))));
  const another = button("Add another case", add);
  draw();
  const help = el("p", {}, lead, " Leave a group unticked if it makes no difference.");
  return fold("Conditions", help, cases, el("p", {}, another));
}

/**
 * @param {Term} condition
 * @param {import("./amendments.js").Case} when It is changed in place.
 * @param {() => void} onEdit
 */
function checkboxes({ name, label, choices }, when, onEdit) {
  const onchange = () => {
    when[name] = choices.filter((_, place) => boxes[place].checked).map(([value]) => value);
    if (when[name].length === 0) delete when[name];
    onEdit();
  };
  const box = ([value]) => el("input", { type: "checkbox", checked: Boolean(when[name]?.includes(value)), onchange });
  const boxes = choices.map(box);
  return group(label, choices, boxes);
}

/**
 * @param {string} label
 * @param {[string, string][]} choices
 * @param {string} chosen
 * @param {(value: string) => void} onChoose
 */
function radios(label, choices, chosen, onChoose) {
  const radio = ([value]) =>
    el("input", { type: "radio", name: label, checked: value === chosen, onchange: () => onChoose(value) });
  return group(label, choices, choices.map(radio));
}

/**
 * @param {string} label
 * @param {[unknown, string][]} choices
 * @param {HTMLElement[]} inputs
 */
function group(label, choices, inputs) {
  const rows = inputs.map((input, place) => el("label", { class: "workbench-choice" }, input, choices[place][1]));
  return el("fieldset", {}, el("legend", {}, label), rows);
}
