// The bar above the table: search and filter, and the buttons that act on the chosen members.

import { element, filled } from "../shared/dom.js";
import { withFreeMarks } from "../shared/members.js";
import { addLine, askAndSet, pickForChosen, removeChosen, removeLine, telling } from "./actions.js";
import { lineCount } from "./cells.js";
import { duplicate, shift } from "./edits.js";

/** @import {App} from "../page.js" */
/** @import {Grid} from "./grid.js" */

const LINE = "line:";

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
  const kinds = [["", words.table_add_case], ...(sheet.catalogue.known.get("kind")?.choices ?? [])];
  const [combination, ...byKind] = kinds.map(([kind, name]) => element("option", { value: LINE + kind }, name));
  const lineGroups = [
    element("optgroup", { label: words.table_add_line }, combination),
    element("optgroup", { label: words.table_add_action }, ...byKind),
  ];
  const adding = element(
    "select",
    { id: "table-add", ariaLabel: words.add },
    element("option", { value: "" }, `${words.add}…`),
    ...types,
    ...lineGroups,
  );
  const [chosen, progress] = [element("span", { id: "chosen", role: "status" }), element("span", { id: "picking" })];

  /** @param {string} name @param {() => unknown} act @param {Partial<HTMLButtonElement>} [properties] */
  function button(name, act, properties = {}) {
    const onclick = async (/** @type {MouseEvent} */ event) => {
      grid.node.focus({ preventScroll: true });
      // The second click of a double one would reach the next member.
      if (event.detail > 1 && !["up", "down"].includes(name)) return;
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
  const removesLine = () => !sheet.selected.size && lineCount(sheet.line?.row.data ?? {}) > 1;
  const remove = button("remove", () => (removesLine() ? removeLine : removeChosen)(app, sheet));
  const others = [button("copy", () => telling(app, sheet, () => duplicate(sheet))), remove];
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
    for (const each of lineGroups) each.disabled = !rows.length;
    const removal = removesLine() ? words.table_remove_line : words.table_remove;
    if (remove.textContent !== removal) remove.textContent = removal;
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
    const { value } = adding;
    adding.value = "";
    if (value.startsWith(LINE)) addLine(app, sheet, value.slice(LINE.length));
    else if (value) sheet.present(store.change({ add: withFreeMarks(store, [definition.types[value].starter]) }));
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
