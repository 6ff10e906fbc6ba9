// Practice. With "#set=" and a code in the address, a class's ten questions; otherwise, one after another.
import { el, fill } from "../shell/dom.js";
import { call, InputError, runtimeStatus } from "../shell/runtime.js";
import { alone } from "./alone.js";
import { classSet, codeForm } from "./class.js";
import { turnTo } from "./question.js";

const codeInAddress = () => new URLSearchParams(location.hash.slice(1)).get("set")?.trim() ?? null;

/** @param {HTMLElement} element */
export async function mount(element) {
  const stage = el("div");
  fill(element, runtimeStatus(), stage);
  const addresses = call("practice.addresses");
  let wanted = codeInAddress();

  /** @returns {Promise<boolean>} False if another set was asked for meanwhile. */
  const show = async () => {
    const code = wanted;
    const part = await drawn(code, await addresses);
    if (code === wanted) fill(stage, part);
    return code === wanted;
  };
  addEventListener("hashchange", async () => {
    const code = codeInAddress();
    if (code === wanted) return;
    if (code === null && location.hash) {
      // "Skip to content" is a link to a place in the page, not a way out of the set.
      history.replaceState(null, "", `#${new URLSearchParams({ set: wanted })}`);
      return;
    }
    wanted = code;
    if (await show()) turnTo(stage.firstElementChild);
  });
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
    return el("div", {}, el("p", { class: "notice error", role: "alert" }, error.message), codeForm(code), instead);
  }
}
