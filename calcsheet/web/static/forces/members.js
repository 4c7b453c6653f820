// The fields that give each member its elements and its section.

import { element, filled } from "../shared/dom.js";
import { markOf } from "../shared/members.js";
import { withValue } from "../state/data.js";

/** @import {App} from "../page.js" */

const KEYS = ["elements", "section"];
const MOST_SHOWN = 300;

/** @param {App} app */
export function memberFields({ store, view, words }) {
  const selected = view.selection();
  const offered = store.members.filter(({ id }) => !selected.size || selected.has(id));
  const typed = new Map(store.members.map(({ id, data }) => [id, data]));
  const lines = offered.slice(0, MOST_SHOWN).map(({ id, data }, n) => {
    const cells = KEYS.map((key) => {
      const ariaLabel = `${markOf(data)}: ${words[`forces.${key}`]}`;
      const input = element("input", { id: `forces-${key}-${n}`, value: String(data[key] ?? ""), ariaLabel, size: key === "section" ? 3 : 20 });
      input.oninput = () => typed.set(id, withValue(typed.get(id), [key], input.value.trim()));
      return element("td", {}, input);
    });
    return element("tr", {}, element("th", { scope: "row" }, markOf(data)), ...cells);
  });
  const heads = [words["job.mark"], ...KEYS.map((key) => words[`forces.${key}`])].map((word) => element("th", {}, word));
  const dropping = element("input", { id: "forces-drop-loads", type: "checkbox" });
  const more = offered.length > MOST_SHOWN ? filled(words["forces.first_only"], { count: MOST_SHOWN }) : "";
  const node = element(
    "div",
    {},
    element("p", { className: "note" }, `${words["forces.elements_help"]} ${more}`),
    element("div", { id: "forces-members" }, element("table", {}, element("thead", {}, element("tr", {}, ...heads)), ...lines)),
    element("label", { className: "tick" }, dropping, words["forces.drop_loads"]),
  );

  /** Every member as it is to be, and those that have both elements and typed loads. */
  function edited() {
    const rows = [...typed].map(([id, data]) => ({ id, data }));
    const loaded = rows.filter(({ id, data }) => data.elements && data.loads?.length && (!selected.size || selected.has(id)));
    if (dropping.checked) for (const row of loaded) row.data = withValue(row.data, ["loads"], "");
    return { rows, loaded, areDropped: dropping.checked };
  }

  return { node, edited };
}
