// Members as the text that a spreadsheet takes. Pasted back, it gives the same members.

import { cellLabel, cellText, lineCount, placeOf } from "./cells.js";

/** @import {Data} from "../state/data.js" */
/** @import {Column} from "./columns.js" */

const READY = "combination"; // as in any schedule

/** A spreadsheet must not take a text for a formula. @param {string} text */
function asCell(text) {
  const guarded = /^[=+\-@]/.test(text) && !/^[+-]?[\d.,]+$/.test(text) ? `'${text}` : text;
  return /[\t\n\r"]/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

/** @param {Data} data @param {number} line @param {Column} column */
function textOf(data, line, column) {
  if (column.key === "mark") return cellText(data, 0, column);
  if (column.key === "kind" && placeOf(data, line)[0] === "loads") return READY;
  return (column.kind === "number" ? cellLabel : cellText)(data, line, column);
}

/** With a header, and the mark in each row. @param {Data[]} members @param {Column[]} columns */
export function rowsText(members, columns) {
  const header = columns.map(({ key, name, symbol, unit, kind }) =>
    [symbol ? key : name, kind === "number" ? unit : ""].filter(Boolean).join(", "),
  );
  const rows = members.flatMap((data) =>
    Array.from({ length: lineCount(data) }, (_, line) => columns.map((column) => textOf(data, line, column))),
  );
  return [header, ...rows].map((texts) => `${texts.map(asCell).join("\t")}\r\n`).join("");
}
