// A member as cells: a line for each load case and then for each action, as in a schedule. It takes any data, however odd.

import { valueAt, withValue } from "../state/data.js";

/** @import {Data, Path} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Column} from "./columns.js" */
/** @typedef {"loads" | "actions"} List */

export const LISTS = /** @type {const} */ (["loads", "actions"]);

/** @param {unknown} value @returns {value is Data} */
export const isKeys = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Its list of load cases; empty if it has its load among its own keys. @param {Data} data @returns {any[]} */
export const casesOf = (data) => (Array.isArray(data.loads) ? data.loads : []);

/** Its loads by kind. @param {Data} data @returns {any[]} */
export const actionsOf = (data) => (Array.isArray(data.actions) ? data.actions : []);

/** @param {Data} data */
export const caseCount = (data) => casesOf(data).length || Number(!actionsOf(data).length || "F" in data);

/** @param {Data} data */
export const lineCount = (data) => caseCount(data) + actionsOf(data).length;

/** The list that a line belongs to, and its index there. @param {Data} data @param {number} line @returns {[List, number]} */
export const placeOf = (data, line) => (line < caseCount(data) ? ["loads", line] : ["actions", line - caseCount(data)]);

/** Whether each line of this list has the key. @param {List} list @param {Column} column */
export const isOf = (list, column) => (list === "loads" ? column.isLoad : column.ofAction);

/** A member's own keys stand on its first line alone. @param {Data} data @param {number} line @param {Column} column */
export const hasCell = (data, line, column) => isOf(placeOf(data, line)[0], column) || (line === 0 && column.isOwn);

/** @param {Data} data @param {number} line @param {Column} column @returns {Path} */
function keyPath(data, line, column) {
  const [list, index] = placeOf(data, line);
  const isBesideCases = list === "loads" && (!casesOf(data).length || (line === 0 && Object.hasOwn(data, column.key)));
  return isOf(list, column) && !isBesideCases ? [list, index, column.key] : [column.key];
}

/** Of a text in several languages, a cell holds one. @param {Data} data @param {number} line @param {Column} column */
function cellPath(data, line, column) {
  const path = keyPath(data, line, column);
  const value = valueAt(data, path);
  if (column.kind !== "text" || !isKeys(value)) return path;
  return [...path, column.lang in value ? column.lang : (Object.keys(value)[0] ?? column.lang)];
}

/** As it is edited. @param {Data} data @param {number} line @param {Column} column */
export function cellText(data, line, column) {
  const value = hasCell(data, line, column) ? valueAt(data, cellPath(data, line, column)) : "";
  return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
}

/** As it is shown. @param {Data} data @param {number} line @param {Column} column */
export function cellLabel(data, line, column) {
  const text = cellText(data, line, column);
  if (column.kind === "number") return text.replace(/^(-?\d+)\.(\d+)(?=$| )/, `$1${column.decimalSign}$2`);
  return column.choices.find(([value]) => value === text)?.[1] ?? text;
}

/**
 * The same member if the cell holds this already.
 * @param {Data} data @param {number} line @param {Column} column @param {string} text
 */
export function withCell(data, line, column, text) {
  if (!hasCell(data, line, column) || line >= lineCount(data) || text === cellText(data, line, column)) return data;
  const path = cellPath(data, line, column);
  const isMangled = path.length === 3 && !isKeys(valueAt(data, path.slice(0, 2)));
  return withValue(isMangled ? withValue(data, path.slice(0, 2), {}) : data, path, text);
}

/** @param {Fault[]} faults @param {Data} data @param {number} line @param {Column} column */
export function faultsAt(faults, data, line, { key }) {
  const [list, index] = placeOf(data, line);
  return faults.filter(({ path }) =>
    typeof path[1] === "number" ? path[0] === list && path[1] === index && path[2] === key : !line && path[0] === key,
  );
}
