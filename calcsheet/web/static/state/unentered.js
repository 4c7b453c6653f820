// What has been typed in a cell and not entered yet. It is no part of the document, but the draft keeps it.

import { Observable } from "./data.js";

/** @import {Data} from "./data.js" */
/** @import {Row} from "./store.js" */

export class Unentered extends Observable {
  /** The member as Enter would leave it. @type {Row | null} */
  row = null;

  /** @param {Row | null} row */
  set(row) {
    if (row === this.row) return;
    this.row = row;
    this.changed();
  }

  /** @param {Row[]} rows @returns {Data[]} */
  over(rows) {
    return rows.map(({ id, data }) => (id === this.row?.id ? this.row.data : data));
  }
}
