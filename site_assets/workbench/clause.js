// The form for one clause. Its choices come from the rules' own vocabulary, and are tried before they are offered.

import { fold } from "../checker/controls.js";
import { button, el, fill } from "../shell/dom.js";
import { effects } from "./amendments.js";
import { field } from "./controls.js";
import { events } from "./work.js";

/**
 * @typedef {import("./amendments.js").Clause} Clause
 * @typedef {{name: string, label: string, choices: [string | boolean, string][]}} Term A condition or an effect.
 * @typedef {{label: string, conditions: Term[], effects: Term[]}} Moment
 * @typedef {(changes: Partial<Clause>) => void} OnEdit
 * @typedef {object} Editor What the form can do with its clause.
 * @property {OnEdit} edit
 * @property {(trials: Partial<Clause>[]) => Promise<(string | null)[]>} refusals Why each edit would not load.
 * @property {(conditions: Term[]) => Promise<{label: string, split: () => void}[]>} splits Those that load.
 * @property {AbortSignal} signal Sent when the form is taken down.
 */

/**
 * @param {Clause} clause
 * @param {Clause} branch The one that it goes with, if it is a rider.
 * @param {{moments: Record<string, Moment>, intents: Record<string, string>}} catalogue
 * @param {Editor} editor
 * @returns {import("../shell/dom.js").Child}
 */
export function clauseForm(clause, branch, { moments, intents }, editor) {
  const onEdit = editor.edit;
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
    moment ? effectFolds(clause, moment, editor) : el("p", {}, "Rulings only cite this clause: it decides nothing."),
    moment && (clause.at ? conditionFold(clause, moment, onEdit) : el("p", {}, `It applies with ${branch.number}.`)),
    clause.at && moment?.conditions.length > 0 && splitFold(moment, editor),
    fold("Number and title", text("Number", "number", el("input")), text("Title", "title", el("input"))),
  ];
}

/**
 * Each effect is a fold that names the present choice. Inside are the choices that would load, and why no other would.
 * @param {Clause} clause
 * @param {Moment} moment
 * @param {Editor} editor
 */
function effectFolds(clause, moment, editor) {
  let chosen = { ...clause.then };
  const effect = ({ name, label, choices }) => {
    const all = [["", "nothing"], ...choices];
    const said = el("span");
    const say = () => fill(said, all.find(([value]) => value === (chosen[name] ?? ""))?.[1]);
    const having = (value) =>
      Object.fromEntries(Object.entries({ ...chosen, [name]: value }).filter(([, each]) => each));
    const choose = (value) => {
      chosen = having(value);
      say();
      editor.edit(effects(chosen));
    };
    const offer = async () => {
      const refusals = await editor.refusals(all.map(([value]) => effects(having(value))));
      const list = radios(
        label,
        all.filter((_, place) => !refusals[place]),
        chosen[name] ?? "",
        choose,
      );
      list.querySelector("legend").classList.add("visually-hidden");
      const refused = all.map(
        ([, words], place) => refusals[place] && el("li", {}, el("q", {}, words), " ", refusals[place]),
      );
      return [list, refused.some(Boolean) && fold("Why other choices are not offered", el("ul", {}, refused))];
    };
    say();
    return triedFold([el("strong", {}, `${label}: `), said], offer, editor.signal);
  };
  return el("fieldset", { class: "workbench-effects" }, el("legend", {}, "Effects"), moment.effects.map(effect));
}

/**
 * @param {Moment} moment
 * @param {Editor} editor
 */
function splitFold(moment, editor) {
  const offer = async () => {
    const splits = await editor.splits(moment.conditions);
    if (splits.length === 0) return el("p", {}, "As the draft stands, this clause cannot be split.");
    const buttons = splits.map(({ label, split }) => button(label, split));
    const help = "Which cases are to have a clause of their own? It starts with the same effects, for you to change.";
    return [el("p", {}, help), el("div", { class: "buttons" }, buttons)];
  };
  return triedFold("Treat some cases apart", offer, editor.signal);
}

/**
 * A fold whose choices depend on the draft. They are worked out when it opens, and again after an edit made outside it.
 * @param {import("../shell/dom.js").Child} title
 * @param {() => Promise<import("../shell/dom.js").Child>} offer
 * @param {AbortSignal} signal
 */
function triedFold(title, offer, signal) {
  const choices = el("div");
  const folded = fold(title, choices);
  let latest = 0;
  let isChoosing = false;
  const refresh = async () => {
    if (isChoosing) return;
    const asked = ++latest;
    if (!(folded.open && choices.hasChildNodes())) fill(choices, el("p", { class: "muted" }, "Working…"));
    choices.inert = true;
    if (!folded.open) return;
    const offered = await offer().catch(() => el("p", { class: "notice error" }, "The choices could not be tried."));
    if (asked !== latest) return;
    fill(choices, offered);
    choices.inert = false;
    if (folded.contains(document.activeElement)) folded.scrollIntoView({ block: "nearest" });
  };
  choices.addEventListener("change", () => (isChoosing = true), { capture: true });
  choices.addEventListener("change", () => (isChoosing = false));
  folded.addEventListener("toggle", refresh);
  events.addEventListener("draft", refresh, { signal });
  return folded;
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
  const rule = "Each case needs exactly one clause, so what you take from this one you must give to another.";
  const help = el("p", {}, lead, " Leave a group unticked if it makes no difference. ", rule);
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
