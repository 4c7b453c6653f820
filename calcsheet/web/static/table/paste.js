// Pasting from a spreadsheet. Rows that have marks are members; any other block fills cells from the cursor.

import { element, filled } from "../shared/dom.js";
import { listed, markOf } from "../shared/members.js";
import { question } from "../shared/question.js";
import { fillStretch, setForChosen, telling } from "./actions.js";
import { hasCell, isOf, placeOf } from "./cells.js";
import { fillCells } from "./edits.js";
import { askForLayout, remember, rememberUnits, wereInOtherUnits } from "./layout.js";
import { updated, withBlock } from "./loads.js";
import { folded } from "./order.js";
import { Report } from "./report.js";

/** @import {Data} from "../state/data.js" */
/** @import {App} from "../page.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Column} from "./columns.js" */
/** @import {Line, Sheet} from "./sheet.js" */

const BARE_NUMBER = /^[^\p{L}]*\d(e[+-]?\d+)?$/iu;
const MOST_LOSSES = 6;

/** @param {App} app @param {Sheet} sheet @param {string} text */
export async function paste(app, sheet, text) {
  const { store, server, words, tell } = app;
  const { origin } = store.state;
  const [lines, columns] = [sheet.lines.slice(sheet.at.y), sheet.columns.slice(sheet.line ? sheet.at.x : 0)];
  let answer = await server.ask("paste", { text, columns: columns.map((column) => column.key) });
  if (answer.cells && columns[0].key === "mark" && (answer.cells[0].length > 1 || !lines.length)) {
    const layout = await askForLayout(app, sheet, answer.cells);
    if (!layout) return;
    const header = layout.map(({ key, unit }) => (unit ? `${key}, ${unit}` : key));
    answer = await server.ask("paste", { text, header });
  }
  if (origin !== store.state.origin) return;
  if (answer.faults)
    return tell([words.table_not_pasted, ...answer.faults.map((/** @type {Fault} */ fault) => fault.text)]);
  if (answer.members) {
    remember(app, answer.layout);
    return addMembers(app, sheet, answer);
  }
  const targets = columns.slice(0, answer.cells[0].length);
  const cells = await withUnits(app, sheet, answer.cells, targets);
  if (cells) await pasteBlock(app, sheet, cells, lines, targets);
}

/** Asks where these columns were last pasted in other units. @param {App} app @param {Sheet} sheet @param {string[][]} cells @param {Column[]} columns */
async function withUnits(app, sheet, cells, columns) {
  if (!wereInOtherUnits(columns)) return cells;
  const layout = await askForLayout(app, sheet, cells, columns);
  if (!layout) return null;
  rememberUnits(app, layout);
  return cells.map((texts) => texts.map((text, x) => (BARE_NUMBER.test(text) ? `${text} ${layout[x].unit}`.trim() : text)));
}

/** @param {App} app @param {Sheet} sheet @param {string[][]} cells @param {Line[]} lines @param {Column[]} columns */
async function pasteBlock(app, sheet, cells, lines, columns) {
  const { store, words, tell } = app;
  const refuse = () => tell([words.table_not_pasted, words.table_no_room]);
  if (!lines.length || cells.some((texts) => texts.slice(columns.length).some(Boolean))) return refuse();
  const [{ row, line }] = lines;
  if (cells.flat().length === 1 && sheet.line?.row.id === row.id && sheet.column === columns[0]) {
    if (sheet.isOnTicked && sheet.selected.size > 1) return setForChosen(app, sheet, columns[0], cells[0][0]);
    if (hasCell(row.data, line, columns[0])) return fillStretch(app, sheet, cells[0][0]);
  }
  const [list] = placeOf(row.data, line);
  const reached = lines.slice(0, cells.length);
  const beyond = reached.filter((each) => each.row !== row || placeOf(row.data, each.line)[0] !== list);
  const overflows = beyond.length > 0 || reached.length < cells.length;
  const areLoads = columns.every((column) => isOf(list, column));
  const choice = overflows && areLoads ? await askAboutOverflow(app, row.data, beyond, reached.length === cells.length) : "fill";
  const data = store.member(row.id);
  if (!choice || !data) return;
  let fits = true;
  telling(app, sheet, () => {
    if (choice === "extend") store.write(row.id, withBlock(data, line, columns, cells, sheet.everyColumn));
    else fits = fillCells(store, lines, columns, cells);
  });
  if (!fits) refuse();
}

/** @param {App} app @param {Data} data @param {Line[]} beyond @param {boolean} canFill */
function askAboutOverflow({ words }, data, beyond, canFill) {
  const [mark, marks] = [markOf(data), listed([...new Set(beyond.map(({ row }) => row))], words)];
  const answers = { extend: filled(words.table_extend, { mark }), ...(canFill ? { fill: words.table_fill_down } : {}) };
  const content = canFill ? [element("p", {}, filled(words.table_fill_help, { marks }))] : [];
  return question(filled(words.table_overflow, { mark }), content, answers, words.table_cancel);
}

/** @param {App} app @param {Sheet} sheet @param {{members: Data[], keys: string[], warnings: Fault[]}} answer */
async function addMembers(app, sheet, { members, keys, warnings }) {
  const { store, results } = app;
  const columns = keys.flatMap((key) => sheet.catalogue.known.get(key) ?? []);
  const ids = new Map(store.members.map(({ id, data }) => [results.of(id)?.mark || String(data.mark ?? ""), id]));
  const lookalikes = new Map([...ids].map(([mark, id]) => [folded(mark), id]));
  const matches = members.flatMap((data) => {
    const id = data.mark ? (ids.get(String(data.mark)) ?? lookalikes.get(folded(String(data.mark)))) : undefined;
    return id === undefined ? [] : [{ id, data }];
  });
  const choice = matches.length ? await askAboutMatches(app, sheet, matches, columns) : "add";
  if (!choice) return;
  /** @type {Map<number, Data>} */
  const replace = new Map();
  for (const { id, data } of choice === "add" ? [] : matches) {
    const dropsOthers = choice === "replace" && !replace.has(id);
    replace.set(id, updated(replace.get(id) ?? store.member(id) ?? {}, data, columns, dropsOthers));
  }
  // A look-alike mark is added as the table spells it, so that it shows as repeated.
  const owners = new Map(matches.map(({ id, data }) => [data, store.member(id)?.mark]));
  const fresh = members.filter((data) => choice === "add" || !owners.has(data));
  const add = fresh.map((data) => (owners.has(data) ? { ...data, mark: owners.get(data) } : data));
  telling(app, sheet, () => {
    sheet.present([...store.change({ replace, add }), ...replace.keys()]);
    return warnings.map((fault) => fault.text);
  });
}

/** @param {App} app @param {Sheet} sheet @param {{id: number, data: Data}[]} matches @param {Column[]} columns */
function askAboutMatches({ store, words }, sheet, matches, columns) {
  const report = new Report(words, sheet.catalogue);
  const losses = matches.flatMap(({ id, data }) => {
    const own = store.member(id) ?? {};
    const lost = report.lost(own, updated(own, data, columns, true));
    return lost.length ? `${markOf(own)}: ${lost.join(", ")}` : [];
  });
  const [marks, count] = [losses.slice(0, MOST_LOSSES).join("; "), losses.length - MOST_LOSSES];
  const lines = count > 0 ? filled(words.table_and_more, { marks, count }) : marks;
  const content = [
    element("p", {}, listed(matches, words)),
    element("p", { className: "note" }, words.table_update_help),
    ...(losses.length ? [element("p", { className: "warning" }, filled(words.table_replace_help, { lines }))] : []),
  ];
  const replace = losses.length ? [["replace", words.table_replace]] : [];
  const answers = Object.fromEntries([["update", words.table_update], ...replace, ["add", words.table_add_anyway]]);
  return question(words.table_marks_exist, content, answers, words.table_cancel);
}
