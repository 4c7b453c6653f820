// The dialog with a member's capacity: the factor on all its loads, or on one action.

import { askWithProgress } from "../downloads/stream.js";
import { byId, element } from "../shared/dom.js";
import { asText, isMapping } from "./shapes.js";

/** @import {Fault} from "../shared/server.js" */
/** @import {Field} from "./shapes.js" */

/** @param {import("../page.js").App} app @returns {() => void} What opens it. */
export function mountCapacity({ store, view, server, words, definition }) {
  const dialog = /** @type {HTMLDialogElement} */ (byId("capacity-dialog"));
  const scaled = /** @type {HTMLSelectElement} */ (byId("capacity-of"));
  let work = new AbortController();

  async function find() {
    work.abort();
    work = new AbortController();
    byId("capacity").replaceChildren(element("p", {}, words.capacity_waiting));
    const input = { members: [store.member(view.current)] };
    const answer = await askWithProgress(server, "capacity", input, { of: scaled.value }, () => {}, work.signal);
    if (!answer) return;
    /** @type {string[]} */
    const said = answer.said ?? answer.faults.map((/** @type {Fault} */ fault) => fault.text);
    byId("capacity").replaceChildren(...said.map((line) => element("p", { className: answer.faults ? "fault" : "" }, line)));
  }

  /** By the name that the server knows: an action with none goes by its kind. @returns {Map<string, string>} */
  function actionNames() {
    const { type, actions } = store.member(view.current) ?? {};
    const kinds = new Map(definition.types[type]?.actions.find((/** @type {Field} */ field) => field.path[0] === "kind").choices);
    const names = (Array.isArray(actions) ? actions.filter(isMapping) : []).map(({ name, kind }) => {
      const own = asText(isMapping(name) ? (name[server.lang] ?? Object.values(name)[0]) : name);
      return /** @type {[string, string]} */ ([own || kind, own || kinds.get(kind) || kind]);
    });
    return new Map(names);
  }

  scaled.onchange = find;
  dialog.onclose = () => work.abort();
  byId("capacity-close").onclick = () => dialog.close();

  return () => {
    const options = [["", words.capacity_all], ...actionNames()];
    scaled.replaceChildren(...options.map(([value, name]) => element("option", { value }, name)));
    byId("capacity-choice").hidden = options.length === 1;
    dialog.showModal();
    find();
  };
}
