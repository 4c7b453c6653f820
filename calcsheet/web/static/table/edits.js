// Changes to many members at once. Each makes one step of the history, and none knows the DOM.

import { withFreeMarks } from "../shared/members.js";
import { withValue } from "../state/data.js";
import { actionsOf, caseCount, hasCell, lineCount, withCell } from "./cells.js";

/** @import {Data} from "../state/data.js" */
/** @import {Server} from "../shared/server.js" */
/** @import {Row, Store} from "../state/store.js" */
/** @import {Column} from "./columns.js" */
/** @import {Line, Sheet} from "./sheet.js" */

/** A design force is never set in an action, where it would mean a characteristic one. @param {Data} data @param {Column} column */
function linesToSet(data, column) {
  if (column.isLoad) return Array.from({ length: caseCount(data) }, (_, line) => line);
  return column.isOwn ? [0] : actionsOf(data).map((_, index) => caseCount(data) + index);
}

/**
 * Sets a key, in every load case if it is a load. Gives the members that were left because they have no such key.
 * @param {Store} store @param {Row[]} rows @param {Column} column @param {string} text
 */
export function setKey(store, rows, column, text) {
  const [left, replace] = [/** @type {Row[]} */ ([]), new Map()];
  for (const row of rows) {
    let data = store.member(row.id) ?? row.data;
    const lines = text && column.unfit.has(data.type) ? [] : linesToSet(data, column);
    if (!lines.length) left.push(row);
    else if (column.isOwn && column.ofAction) data = withValue(data, [column.key], text);
    else for (const line of lines) data = withCell(data, line, column, text);
    replace.set(row.id, data);
  }
  store.change({ replace });
  return left;
}

/**
 * Writes a block of texts over these lines and columns. False, with nothing written, if a text would have no cell.
 * @param {Store} store @param {Line[]} lines @param {Column[]} columns @param {string[][]} block
 */
export function fillCells(store, lines, columns, block) {
  /** @type {Map<number, Data>} */
  const replace = new Map();
  for (const [y, texts] of block.entries()) {
    for (const [x, text] of texts.entries()) {
      const data = lines[y] && (replace.get(lines[y].row.id) ?? store.member(lines[y].row.id));
      const hasRoom = data && columns[x] && hasCell(data, lines[y].line, columns[x]) && lines[y].line < lineCount(data);
      if (hasRoom) replace.set(lines[y].row.id, withCell(data, lines[y].line, columns[x], text));
      else if (text) return false;
    }
  }
  store.change({ replace });
  return true;
}

/** @param {Sheet} sheet */
export function duplicate(sheet) {
  const { store, chosen } = sheet;
  if (!chosen.length) return;
  sheet.present(
    store.change({
      add: withFreeMarks(
        store,
        chosen.map((row) => row.data),
      ),
      after: chosen.at(-1)?.id,
    }),
  );
}

/** Moves each chosen member past its neighbour on the screen. @param {Sheet} sheet @param {-1 | 1} way */
export function shift(sheet, way) {
  if (sheet.order.sort) return;
  const chosen = new Set(sheet.chosen.map((row) => row.id));
  const ids = sheet.rows.map((row) => row.id);
  if (way > 0) ids.reverse();
  for (let n = 1; n < ids.length; n++) {
    if (chosen.has(ids[n]) && !chosen.has(ids[n - 1])) [ids[n - 1], ids[n]] = [ids[n], ids[n - 1]];
  }
  if (way < 0) ids.reverse();
  const shown = new Set(ids);
  sheet.store.arrange(sheet.store.members.map(({ id }) => (shown.has(id) ? (ids.pop() ?? id) : id)));
}

/**
 * Asks for each member's bars, and sets them all at the end. A member that was edited meanwhile is left as it is.
 * @param {Store} store @param {Pick<Server, "ask" | "isReachable" | "failure">} server @param {Row[]} rows
 * @param {(done: number) => void} onProgress @param {AbortSignal} cancel Then nothing is changed, and it gives null.
 */
export async function pickBars(store, server, rows, onProgress, cancel) {
  const answers = [];
  for (const row of rows) {
    answers.push(server.isReachable ? await server.ask("design", { members: [row.data] }) : server.failure());
    if (cancel.aborted) return null;
    onProgress(answers.length);
  }
  /** @type {{picked: Map<number, Data>, edited: Row[], refused: {row: Row, said: string[]}[]}} */
  const outcome = { picked: new Map(), edited: [], refused: [] };
  for (const [n, row] of rows.entries()) {
    const { bars = {}, said, faults } = answers[n];
    if (store.member(row.id) !== row.data) outcome.edited.push(row);
    else if (!Object.keys(bars).length)
      outcome.refused.push({ row, said: said ?? faults.map((/** @type {any} */ fault) => fault.cause) });
    else
      outcome.picked.set(
        row.id,
        Object.keys(bars).every((key) => row.data[key] === bars[key]) ? row.data : { ...row.data, ...bars },
      );
  }
  store.change({ replace: outcome.picked });
  return outcome;
}
