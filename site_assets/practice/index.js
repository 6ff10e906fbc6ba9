// Practice. With "#set=" and a code in the address, a class's ten questions; otherwise, one after another.
import { el, fill } from "../shell/dom.js";
import { call, InputError, runtimeStatus } from "../shell/runtime.js";
import { alone } from "./alone.js";
import { classSet } from "./class.js";
import { turnTo } from "./question.js";

const codeInAddress = () => new URLSearchParams(location.hash.slice(1)).get("set");

/** @param {HTMLElement} element */
export async function mount(element) {
  const stage = el("div");
  fill(element, runtimeStatus(), stage);
  const addresses = await call("practice.addresses");
  /** @type {string | null | undefined} */
  let shown;

  const show = async () => {
    const code = codeInAddress();
    if (code === shown) return;
    const first = shown === undefined;
    shown = code;
    const part = await drawn(code, addresses);
    if (code !== shown) return;
    fill(stage, part);
    if (!first) turnTo(part);
  };
  addEventListener("hashchange", show);
  await show();
}

/**
 * @param {string | null} code
 * @param {import("./question.js").Addresses} addresses
 * @returns {Promise<HTMLElement>}
 */
async function drawn(code, addresses) {
  try {
    return await (code === null ? alone(addresses) : classSet(code, addresses));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const instead = el("a", { class: "button", href: "#" }, "Practise on my own");
    return el("div", {}, el("p", { class: "notice error", role: "alert" }, error.message), instead);
  }
}
