// Which members the table shows, and in what order. As in a spreadsheet, an edit moves no row and hides none:
// a member keeps its place until the order or the filter is chosen again.

import { cellLabel, lineCount } from "./cells.js";

/** @import {Results} from "../state/results.js" */
/** @import {Row} from "../state/store.js" */
/** @import {Column} from "./columns.js" */
/** @typedef {"utilization" | "check" | "verdict"} Outcome */
/** @typedef {{by: Column | Outcome, descending: boolean}} Sort */
/** @typedef {string | number | null} Value Null is a blank, which always goes last. */

const collator = new Intl.Collator(undefined, { numeric: true });
const [CYRILLIC, LATIN] = ["авсенкмортху", "abcehkmoptxy"];

/** «К1» and "K1" look the same, so a search or a paste finds both. @param {string} text */
export const folded = (text) => text.toLowerCase().replace(/[а-я]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? letter);

/** @param {NonNullable<Value>} one @param {NonNullable<Value>} other */
function compare(one, other) {
  if (typeof one === "number" && typeof other === "number") return Number(one > other) - Number(one < other);
  return collator.compare(String(one), String(other));
}

export class Order {
  /** @type {Sort | null} */
  sort = null;
  search = "";
  failingOnly = false;
  /** @type {Map<number, Value>} */
  #values = new Map();
  /** @type {Set<number>} */
  #admitted = new Set();
  /** @type {WeakMap<Row, string>} */
  #texts = new WeakMap();

  /** @param {Pick<Results, "of" | "standing">} results */
  constructor(results) {
    this.results = results;
  }

  /** @param {{sort?: Sort | null, search?: string, failingOnly?: boolean}} changes */
  choose(changes) {
    Object.assign(this, changes);
    this.#values.clear();
    this.#admitted.clear();
  }

  /** They are shown whatever the filter is. @param {number[]} ids */
  admit(ids) {
    for (const id of ids) this.#admitted.add(id);
  }

  /** @param {Row[]} rows @param {Column[]} columns */
  shown(rows, columns) {
    const words = folded(this.search).split(/\s+/).filter(Boolean);
    if (!words.length && !this.failingOnly) return this.sorted(rows);
    const passing = rows.filter((row) => this.#admitted.has(row.id) || this.#passes(row, words, columns));
    this.admit(passing.map((row) => row.id));
    return this.sorted(passing);
  }

  /** @param {Row[]} rows */
  sorted(rows) {
    if (!this.sort) return rows;
    const { by, descending } = this.sort;
    for (const row of rows) {
      const value = this.#values.has(row.id) ? undefined : this.#value(row, by);
      if (value !== undefined) this.#values.set(row.id, value);
    }
    return [...rows].sort((one, other) => {
      const [a, b] = [this.#values.get(one.id) ?? null, this.#values.get(other.id) ?? null];
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return descending ? compare(b, a) : compare(a, b);
    });
  }

  /** @param {Row} row @param {string[]} words @param {Column[]} columns */
  #passes(row, words, columns) {
    if (this.failingOnly && !["failing", "faulty"].includes(this.results.standing(row.id))) return false;
    if (!words.length) return true;
    if (!this.#texts.has(row)) {
      const lines = Array.from({ length: lineCount(row.data) }, (_, line) => line);
      this.#texts.set(
        row,
        folded(lines.flatMap((line) => columns.map((column) => cellLabel(row.data, line, column))).join(" ")),
      );
    }
    const text = `${this.#texts.get(row)} ${folded(this.results.of(row.id)?.check_name ?? "")}`;
    return words.every((word) => text.includes(word));
  }

  /** Undefined while it waits for the server. @param {Row} row @param {Sort["by"]} by @returns {Value | undefined} */
  #value({ id, data }, by) {
    if (typeof by !== "string" && by.kind !== "number") return cellLabel(data, 0, by) || null;
    const [status, standing] = [this.results.of(id), this.results.standing(id)];
    if (!status) return undefined;
    if (typeof by !== "string") return status.numbers?.[by.key] ?? null;
    if (by === "verdict")
      return { faulty: 3, failing: 2, holding: status.dissent?.length ? 1 : 0, pending: null }[standing];
    if (standing === "faulty") return null;
    return by === "check" ? (status.check_name ?? null) : (status.utilization ?? Infinity);
  }
}
