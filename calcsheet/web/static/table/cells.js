// A member as cells: a line for each load case, as in a schedule. It takes any data, however odd.

import { valueAt, withValue } from "../state/data.js";

/** @import {Data, Path} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Column} from "./columns.js" */

/** @param {unknown} value @returns {value is Data} */
export const isKeys = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** Its list of load cases; empty if it has its load among its own keys. @param {Data} data @returns {any[]} */
export const casesOf = (data) => (Array.isArray(data.loads) ? data.loads : []);

/** @param {Data} data */
export const lineCount = (data) => Math.max(1, casesOf(data).length);

/** A member's own keys stand on its first line alone. @param {number} line @param {Column} column */
export const hasCell = (line, column) => line === 0 || column.isLoad;

/** @param {Data} data @param {number} line @param {Column} column @returns {Path} */
function keyPath(data, line, { key, isLoad }) {
  const isBesideCases = line === 0 && Object.hasOwn(data, key);
  return isLoad && casesOf(data).length && !isBesideCases ? ["loads", line, key] : [key];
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
  const value = hasCell(line, column) ? valueAt(data, cellPath(data, line, column)) : "";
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
  if (!hasCell(line, column) || line >= lineCount(data) || text === cellText(data, line, column)) return data;
  const path = cellPath(data, line, column);
  const isMangled = path[0] === "loads" && path.length > 1 && !isKeys(data.loads[line]);
  return withValue(isMangled ? withValue(data, ["loads", line], {}) : data, path, text);
}

/** @param {Fault[]} faults @param {number} line @param {Column} column */
export function faultsAt(faults, line, { key }) {
  return faults.filter(({ path }) =>
    path[0] === "loads" && path.length > 1 ? path[1] === line && path[2] === key : line === 0 && path[0] === key,
  );
}
