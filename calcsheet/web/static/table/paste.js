// Pasting from a spreadsheet. Rows that have marks are members; any other block fills cells from the cursor.

import { element, filled } from "../shared/dom.js";
import { listed } from "../shared/members.js";
import { question } from "../shared/question.js";
import { setForChosen } from "./actions.js";
import { titleOf } from "./columns.js";
import { fillCells, hasSameCases, updated } from "./edits.js";
import { optionOf } from "./input.js";

/** @import {Data} from "../state/data.js" */
/** @import {App} from "../page.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Column} from "./columns.js" */
/** @import {Sheet} from "./sheet.js" */

const PREVIEWED_ROWS = 5;
const SKIPPED = "#"; // as in any schedule
/** The next rows of this width are likely to come from the same sheet. @type {string[]} */
let lastHeader = [];

/** @param {App} app @param {Sheet} sheet @param {string} text */
export async function paste(app, sheet, text) {
  const { store, server, words, tell } = app;
  const { origin } = store.state;
  const [lines, columns] = [sheet.lines.slice(sheet.at.y), sheet.columns.slice(sheet.line ? sheet.at.x : 0)];
  let answer = await server.ask("paste", { text, columns: columns.map((column) => column.key) });
  if (answer.cells && columns[0].key === "mark" && (answer.cells[0].length > 1 || !lines.length)) {
    const header = await askForHeader(app, sheet, answer.cells);
    if (!header) return;
    lastHeader = header;
    answer = await server.ask("paste", { text, header });
  }
  if (origin !== store.state.origin) return;
  if (answer.faults)
    return tell([words.table_not_pasted, ...answer.faults.map((/** @type {Fault} */ fault) => fault.text)]);
  if (answer.members) return addMembers(app, sheet, answer);
  /** @type {string[][]} */
  const cells = answer.cells;
  if (cells.flat().length === 1 && sheet.selected.size > 1) return setForChosen(app, sheet, columns[0], cells[0][0]);
  if (!fillCells(store, lines, columns, cells)) return tell([words.table_not_pasted, words.table_no_room]);
  const filledRows = [...new Set(lines.slice(0, cells.length).map((line) => line.row))];
  const names = columns
    .slice(0, cells[0].length)
    .map((column) => titleOf(column))
    .join("; ");
  tell(cells.flat().length > 1 ? [filled(words.table_filled, { names, marks: listed(filledRows, words) })] : []);
}

/**
 * Shows the first rows under the table's own columns, for the user to confirm or change. Null if it is cancelled.
 * @param {App} app @param {Sheet} sheet @param {string[][]} cells
 */
async function askForHeader({ words }, sheet, cells) {
  const proposed = lastHeader.length === cells[0].length ? lastHeader : sheet.columns.map((column) => column.key);
  const choices = [
    ["", "?"],
    [SKIPPED, words.table_skip],
    ...sheet.everyColumn.map((column) => [column.key, optionOf(column)]),
  ];
  const lists = cells[0].map((_, x) => {
    const options = choices.map(([value, label]) =>
      element("option", { value, selected: value === proposed[x] }, label),
    );
    // A column beyond the table's own is not dropped until the user says so.
    return element("select", { required: true, ariaLabel: filled(words.table_column, { number: x + 1 }) }, ...options);
  });
  const rows = cells
    .slice(0, PREVIEWED_ROWS)
    .map((texts) => element("tr", {}, ...texts.map((text) => element("td", {}, text))));
  const table = element("table", {}, element("tr", {}, ...lists.map((list) => element("th", {}, list))), ...rows);
  const content = [element("p", {}, words.table_check_columns), element("div", { className: "preview" }, table)];
  const title = filled(words.table_paste_title, { count: cells.length });
  return (await question(title, content, { paste: words.table_paste }, words.table_cancel))
    ? lists.map((list) => list.value)
    : null;
}

/** @param {App} app @param {Sheet} sheet @param {{members: Data[], keys: string[], warnings: Fault[]}} answer */
async function addMembers(app, sheet, { members, keys, warnings }) {
  const { store, results, words, tell } = app;
  const columns = keys.flatMap((key) => sheet.catalogue.known.get(key) ?? []);
  const ids = new Map(store.members.map(({ id, data }) => [results.of(id)?.mark || String(data.mark ?? ""), id]));
  const matches = members.flatMap((data) => {
    const id = data.mark ? ids.get(String(data.mark)) : undefined;
    return id === undefined ? [] : [{ id, data }];
  });
  const choice = matches.length ? await askAboutMatches(app, matches, columns) : "add";
  if (!choice) return;
  const updates = choice === "update" ? matches : [];
  const replace = new Map(updates.map(({ id, data }) => [id, updated(store.member(id) ?? {}, data, columns)]));
  const taken = new Set(updates.map(({ data }) => data));
  const added = store.change({ replace, add: members.filter((data) => !taken.has(data)) });
  sheet.present([...added, ...replace.keys()]);
  const counts = Object.entries({ added: added.length, updated: replace.size }).filter(([, count]) => count);
  tell([
    counts.map(([what, count]) => filled(words[`table_${what}`], { count })).join(" "),
    ...warnings.map((fault) => fault.text),
  ]);
}

/** @param {App} app @param {{id: number, data: Data}[]} matches @param {Column[]} columns */
function askAboutMatches({ store, words }, matches, columns) {
  const losing = matches.filter(({ id, data }) => !hasSameCases(store.member(id) ?? {}, data, columns));
  const content = [
    element("p", {}, listed(matches, words)),
    element("p", { className: "note" }, words.table_update_help),
  ];
  if (losing.length)
    content.push(
      element("p", { className: "warning" }, filled(words.table_other_cases, { marks: listed(losing, words) })),
    );
  return question(
    words.table_marks_exist,
    content,
    { update: words.table_update, add: words.table_add_anyway },
    words.table_cancel,
  );
}
