// The bar above the table: search and filter, and the buttons that act on the chosen members.

import { element, filled } from "../shared/dom.js";
import { withFreeMarks } from "../shared/members.js";
import { askAndSet, pickForChosen, removeChosen } from "./actions.js";
import { duplicate, shift } from "./edits.js";

/** @import {App} from "../page.js" */
/** @import {Grid} from "./grid.js" */

/** @param {App} app @param {Grid} grid @param {() => void} open Opens the cursor's member in the editor. */
export function drawTools(app, grid, open) {
  const [{ store, view, definition, words, signal }, { sheet }] = [app, grid];
  const search = element("input", {
    id: "search",
    type: "search",
    placeholder: words.table_search,
    ariaLabel: words.table_search,
  });
  const failing = element("input", { id: "failing-only", type: "checkbox" });
  const types = Object.entries(definition.types).map(([value, { name }]) => element("option", { value }, name));
  const adding = element(
    "select",
    { id: "table-add", ariaLabel: words.add },
    element("option", { value: "" }, `${words.add}…`),
    ...types,
  );
  const [chosen, progress] = [element("span", { id: "chosen", role: "status" }), element("span", { id: "picking" })];

  /** @param {string} name @param {() => unknown} act @param {Partial<HTMLButtonElement>} [properties] */
  function button(name, act, properties = {}) {
    const onclick = async () => {
      grid.node.focus({ preventScroll: true });
      await act();
      show();
    };
    return element("button", { id: `table-${name}`, onclick, ...properties }, words[`table_${name}`]);
  }

  /** @param {"up" | "down"} name @param {-1 | 1} way */
  function mover(name, way) {
    const [word, keys] = [words[`table_${name}`], way < 0 ? "Alt+↑" : "Alt+↓"];
    const node = button(name, () => shift(sheet, way), { ariaLabel: word, title: `${word} (${keys})` });
    node.addEventListener("click", () => grid.reveal());
    node.textContent = keys.slice(-1);
    return node;
  }

  function keepOrder() {
    store.arrange(sheet.order.sorted(store.members).map((row) => row.id));
    sheet.arrange({ sort: null });
  }

  function pickAll() {
    pick.disabled = true;
    return pickForChosen(app, sheet, progress);
  }

  const pick = button("pick", pickAll);
  const keep = button("keep", keepOrder, { title: words.table_keep_help });
  const movers = [mover("up", -1), mover("down", 1)];
  const others = [button("copy", () => duplicate(sheet)), button("remove", () => removeChosen(app, sheet))];
  const actions = [
    button("open", open, { title: "Ctrl+Enter" }),
    button("set", () => askAndSet(app, sheet)),
    pick,
    ...others,
    ...movers,
  ];

  function show() {
    const { order, selected, rows } = sheet;
    for (const each of actions) each.disabled = !rows.length || (each === pick && progress.hasChildNodes());
    for (const each of movers) each.hidden = Boolean(order.sort);
    keep.hidden = !order.sort;
    // Until all are worked out, an order by their results is not the final one.
    keep.disabled = app.results.counts.pending > 0;
    failing.checked = order.failingOnly;
    if (search.value !== order.search) search.value = order.search;
    const total = store.members.length;
    const shown = rows.length < total ? filled(words.table_shown, { count: rows.length, total }) : "";
    const said = [shown, selected.size ? filled(words.table_selected, { count: selected.size }) : ""]
      .filter(Boolean)
      .join(" · ");
    if (chosen.textContent !== said) chosen.textContent = said;
  }

  search.toggleAttribute("data-own-undo");
  search.oninput = () => sheet.arrange({ search: search.value });
  search.onkeydown = ({ key }) => {
    if (key === "Enter" || key === "ArrowDown") grid.node.focus();
  };
  failing.onchange = () => view.show({ failingOnly: failing.checked });
  adding.onchange = () => {
    const starter = definition.types[adding.value]?.starter;
    adding.value = "";
    if (!starter) return;
    sheet.present(store.change({ add: withFreeMarks(store, [starter]) }));
    grid.node.focus({ preventScroll: true });
  };
  // On Windows an arrow key would choose the first type without showing the others.
  adding.onkeydown = (event) => {
    if (!event.key.startsWith("Arrow")) return;
    event.preventDefault();
    adding.showPicker();
  };
  sheet.subscribe(show, signal);
  const filter = element("label", {}, failing, words.table_failing_only);
  return element("div", { id: "table-tools" }, search, filter, chosen, progress, adding, ...actions, keep);
}
