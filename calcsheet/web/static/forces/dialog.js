// The dialog of the tables of forces. Nothing changes until the tables have been read; then all does, as one step.

import { fileChooser, showFaults } from "../job/parts.js";
import { element, filled, keepingFocus } from "../shared/dom.js";
import { listed } from "../shared/members.js";
import { question } from "../shared/question.js";
import { assignment } from "./assignment.js";
import { withoutRows } from "./basis.js";
import { memberFields } from "./members.js";
import { takeRows } from "./rows.js";

/** @import {App} from "../page.js" */
/** @import {Table} from "./basis.js" */

const FORMATS = ".xls,.xlsx,.xlsm,.xlsb,.ods,.csv,.tsv,.txt";

/** @param {App} app */
export async function askAboutForces(app) {
  const { store, server, words, tell } = app;
  const tables = (store.state.tables ?? []).map((table) => ({ ...table }));
  const members = memberFields(app);
  const [files, columns] = [element("p", { className: "row" }), element("div")];
  const faults = element("div", { id: "forces-faults", role: "alert" });
  const body = element("div", { className: "job" }, faults, files, element("div", { className: "halves" }, columns, members.node));
  let [current, isBusy] = [0, false];

  /** A newer file keeps the assignment; a saved document remembers it in its rows. @param {number} place */
  const chooser = (place) =>
    fileChooser(app, FORMATS, faults, (file, content) => {
      const earlier = tables.length ? {} : store.members.find(({ data }) => data.from_tables)?.data.from_tables[0]?.columns;
      tables[place] = { content, request: { ...(tables[place]?.request ?? earlier), file } };
      turnTo(place);
    });

  function drawFiles() {
    const options = tables.map(({ request }, n) => element("option", { selected: n === current }, request.file));
    const list = element("select", { id: "forces-table", ariaLabel: words["forces.title"] }, ...options);
    list.onchange = () => turnTo(list.selectedIndex);
    const remove = element("button", { id: "forces-remove", type: "button" }, words["forces.remove"]);
    remove.onclick = () => {
      tables.splice(current, 1);
      turnTo(0);
    };
    const choose = chooser(current)("forces-file", words[tables.length ? "forces.newer" : "job.choose"]);
    const others = [...chooser(tables.length)("forces-add", words["forces.add"]), remove];
    files.replaceChildren(...(tables.length ? [list, ...choose, ...others] : choose));
  }

  /** @param {number} place */
  async function turnTo(place) {
    current = place;
    const table = tables[place];
    keepingFocus(drawFiles);
    faults.replaceChildren();
    columns.replaceChildren(element("p", { className: "note" }, words[table ? "opening" : "forces.help"]));
    if (!table) return;
    const answer = await server.ask("table", table);
    if (table !== tables[current]) return;
    columns.replaceChildren(answer.sheets ? assignment(words, answer.sheets, table) : "");
    showFaults(faults, (answer.faults ?? []).map((/** @type {any} */ fault) => fault.text));
  }

  /** @param {HTMLDialogElement} dialog */
  async function apply(dialog) {
    if (!tables.length && !store.state.tables) return showFaults(faults, [words["forces.no_file"]]);
    const { rows, loaded, areDropped } = members.edited();
    const wanting = rows.filter(({ data }) => data.elements);
    const chosen = tables.map((table) => ({ ...table }));
    const { taken, isRefused, said } = chosen.length ? await takeRows(app, chosen, wanting) : { taken: new Map(), isRefused: false, said: [] };
    if (!dialog.open) return;
    if (isRefused) return showFaults(faults, said);
    const replace = new Map(rows.map(({ id, data }) => [id, taken.get(id) ?? (data.from_tables ? withoutRows(data) : data)]));
    store.change({ replace, tables: chosen.length ? chosen : null });
    dialog.close();
    /** @param {string} word @param {typeof rows} some */
    const naming = (word, some) => (some.length ? [filled(words[`forces.${word}`], { marks: listed(some, words) })] : []);
    tell([
      ...(wanting.length ? [] : [words["forces.no_elements"]]),
      ...naming("taken", wanting.filter(({ id }) => taken.has(id))),
      ...naming("not_taken", wanting.filter(({ id }) => !taken.has(id))),
      ...naming(areDropped ? "loads_dropped" : "loads_kept", loaded),
      ...said,
    ]);
  }

  turnTo(0);
  const closed = question(words["forces.title"], [body], { apply: words["forces.apply"] }, words.table_cancel);
  const dialog = /** @type {HTMLDialogElement} */ (body.closest("dialog"));
  dialog.addEventListener("submit", async (event) => {
    if (event.submitter?.getAttribute("value") !== "apply") return;
    event.preventDefault();
    if (isBusy) return;
    isBusy = true;
    await apply(dialog).finally(() => (isBusy = false));
  });
  await closed;
}
