// Changes to many members at once. Each makes one step of the history, and none knows the DOM.

import { withFreeMarks } from "../shared/members.js";
import { casesOf, hasCell, lineCount, withCell } from "./cells.js";

/** @import {Data} from "../state/data.js" */
/** @import {Server} from "../shared/server.js" */
/** @import {Row, Store} from "../state/store.js" */
/** @import {Column} from "./columns.js" */
/** @import {Line, Sheet} from "./sheet.js" */

/**
 * Sets a key, in every load case if it is a load. Gives the members that were left because their type has no such key.
 * @param {Store} store @param {Row[]} rows @param {Column} column @param {string} text
 */
export function setKey(store, rows, column, text) {
  const left = rows.filter(({ data }) => text && column.unfit.has(data.type));
  const ids = new Set(rows.filter(({ data }) => !text || !column.unfit.has(data.type)).map((row) => row.id));
  const replace = new Map();
  for (let { id, data } of store.members.filter((row) => ids.has(row.id))) {
    for (let line = 0; line < lineCount(data); line++) data = withCell(data, line, column, text);
    replace.set(id, data);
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
      const hasRoom = data && columns[x] && hasCell(lines[y].line, columns[x]) && lines[y].line < lineCount(data);
      if (hasRoom) replace.set(lines[y].row.id, withCell(data, lines[y].line, columns[x], text));
      else if (text) return false;
    }
  }
  store.change({ replace });
  return true;
}

/**
 * Whether pasted load cases are the member's own, one for one.
 * @param {Data} data @param {Data} pasted @param {Column[]} columns
 */
export function hasSameCases(data, pasted, columns) {
  const loads = columns.filter((column) => column.isLoad);
  if (!loads.length) return true;
  const names = loads.filter((column) => column.kind === "text");
  /** @param {Data} member */
  const named = (member) => JSON.stringify(casesOf(member).map((each) => names.map(({ key }) => each?.[key] ?? "")));
  const isOneUnnamed = lineCount(data) === 1 && names.every(({ key }) => !casesOf(data)[0]?.[key]);
  return lineCount(data) === lineCount(pasted) && (isOneUnnamed || named(data) === named(pasted));
}

/**
 * A member with the pasted columns in place of its own. Other load cases than its own replace them all.
 * @param {Data} data @param {Data} pasted @param {Column[]} columns @returns {Data}
 */
export function updated(data, pasted, columns) {
  /** @param {Data} old @param {Data} given @param {boolean} ofLoads */
  const merged = (old, given, ofLoads) => {
    const cleared = columns.filter((column) => column.isLoad === ofLoads).map((column) => column.key);
    return {
      ...Object.fromEntries(Object.entries(old).filter(([key]) => key in given || !cleared.includes(key))),
      ...given,
    };
  };
  const { loads, ...own } = pasted;
  const member = merged(data, own, false);
  if (!columns.some((column) => column.isLoad)) return member;
  const kept = hasSameCases(data, pasted, columns) ? casesOf(data) : [];
  return { ...member, loads: casesOf(pasted).map((each, n) => merged(kept[n] ?? {}, each, true)) };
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

/** Moves the chosen members past their neighbour on the screen. @param {Sheet} sheet @param {-1 | 1} way */
export function shift(sheet, way) {
  const { store, rows, chosen } = sheet;
  if (sheet.order.sort || !chosen.length) return;
  const neighbour = rows[rows.indexOf(chosen[way < 0 ? 0 : chosen.length - 1]) + way];
  if (!neighbour) return;
  const before = way < 0 ? neighbour : store.members[store.members.indexOf(neighbour) + 1];
  store.move(new Set(chosen.map((row) => row.id)), before?.id ?? null);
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
