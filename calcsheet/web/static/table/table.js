// The table of all members: it puts the sheet, its grid and its tools together.

import { byId, element } from "../shared/dom.js";
import { markOf } from "../shared/members.js";
import { addLine, fillStretch, removeChosen, removeLine } from "./actions.js";
import { cellText } from "./cells.js";
import { Columns, titleOf } from "./columns.js";
import { rowsText } from "./copy.js";
import { Grid } from "./grid.js";
import { listen } from "./keys.js";
import { paste } from "./paste.js";
import { account } from "./rows.js";
import { Sheet } from "./sheet.js";
import { drawTools } from "./tools.js";

/** It outlives a change of language, which mounts the table anew. @type {Sheet | undefined} */
let kept;

/** @param {import("../page.js").App} app */
export function mountTable(app) {
  const { store, view, results, server, definition, words, signal } = app;
  const catalogue = new Columns(definition.types, words.table_type, server.lang, definition.table.actions);
  let wasInSight = Boolean(kept) && view.screen === "table";
  const sheet = (kept ??= new Sheet(store, results, catalogue));
  sheet.rename(catalogue);
  const section = byId("building");
  const grid = new Grid(app, sheet);
  const [empty, about] = [element("p", { id: "table-empty" }), element("p", { id: "table-about" })];
  const open = () => sheet.line && view.show({ screen: "member", current: sheet.line.row.id });
  const sorted = element("p", { id: "table-sorted" }, words.table_sorted);
  let { state } = store;
  view.selection = () => (view.screen === "table" ? sheet.selected : new Set());

  function showText() {
    const { line, column, order, rows } = sheet;
    const whyNone = results.counts.pending ? "standing_pending" : order.search ? "table_none_found" : "table_none_fail";
    empty.textContent = rows.length ? "" : words[store.members.length ? whyNone : "table_no_members"];
    sorted.hidden = !order.sort;
    const isEntered = grid.input.unentered === null;
    const said = line && isEntered ? account(app, sheet, line.row).join(" ") : "";
    about.replaceChildren(
      ...(line
        ? [element("b", {}, markOf(line.row.data)), element("i", {}, titleOf(column, line.row.data)), said]
        : []),
    );
  }

  /** The editor and the downloads take the member under the cursor for the current one. */
  function steerView() {
    if (view.screen !== "table" || !sheet.line || sheet.line.row.id === view.current) return;
    view.show({ current: sheet.line.row.id });
  }

  /** Only on leaving, or the editor would work out each member that the cursor passes. @param {FocusEvent} event */
  function onFocusOut({ relatedTarget }) {
    if (!(relatedTarget instanceof Node && section.contains(relatedTarget))) queueMicrotask(steerView);
  }

  function followView() {
    const isBack = view.screen === "table" && !wasInSight;
    wasInSight = view.screen === "table";
    if (!wasInSight) return;
    if (isBack) sheet.order.choose({});
    if (view.failingOnly === sheet.order.failingOnly) sheet.refresh();
    else sheet.arrange({ failingOnly: view.failingOnly });
    if (isBack) sheet.goToMember(view.current);
  }

  /** A field and a dialog keep the clipboard to themselves. @param {ClipboardEvent} event */
  const isForTable = ({ target }) =>
    view.screen === "table" &&
    !(target instanceof Element && target.closest("dialog, textarea, input:not([type=checkbox])"));

  /** @param {ClipboardEvent} event */
  function onPaste(event) {
    const text = event.clipboardData?.getData("text/plain");
    if (!text || !isForTable(event)) return;
    event.preventDefault();
    grid.node.focus({ preventScroll: true });
    paste(app, sheet, text);
  }

  /** @param {ClipboardEvent} event */
  function onCopy(event) {
    if (document.activeElement !== grid.node || !sheet.line || getSelection()?.toString()) return;
    event.preventDefault();
    const { selected, chosen, columns, column, line } = sheet;
    const text = selected.size ? rowsText(chosen.map((row) => row.data), columns) : cellText(line.row.data, line.line, column);
    event.clipboardData?.setData("text/plain", text);
  }

  /** The store speaks with no new state only when it has been saved. */
  function warnOfOrder() {
    const isSaved = state === store.state;
    ({ state } = store);
    if (isSaved && sheet.order.sort) queueMicrotask(() => app.tell([words.table_sorted]));
  }

  const foot = element("div", { id: "table-foot" }, about, sorted, element("p", { id: "table-hint" }, words.table_hint));
  section.replaceChildren(drawTools(app, grid, open), grid.node, empty, foot);
  listen(grid, {
    open,
    remove: () => removeChosen(app, sheet),
    clear: () => fillStretch(app, sheet, ""),
    addLine: () => addLine(app, sheet),
    removeLine: () => removeLine(app, sheet),
    leave: () => byId("search").focus(),
  });
  byId("tally").addEventListener("click", () => sheet.arrange({ search: "" }), { signal });
  store.subscribe(warnOfOrder, signal);
  document.addEventListener("paste", onPaste, { signal });
  document.addEventListener("copy", onCopy, { signal });
  grid.node.addEventListener("input", showText);
  grid.node.addEventListener("focusin", showText);
  section.addEventListener("focusout", onFocusOut, { signal });
  sheet.subscribe(showText, signal);
  // The results speak after every change of the store too.
  results.subscribe(() => view.screen === "table" && sheet.refresh(), signal);
  view.subscribe(followView, signal);
  followView();
}
