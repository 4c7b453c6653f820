// What an edit changed, in words. It compares the members before and after, so no edit can leave a change untold.

import { filled } from "../shared/dom.js";
import { listed, markOf } from "../shared/members.js";
import { isKeys, LISTS } from "./cells.js";
import { haveOneName, itemsOf } from "./loads.js";

/** @import {Data} from "../state/data.js" */
/** @import {Row} from "../state/store.js" */
/** @import {App} from "../page.js" */
/** @import {List} from "./cells.js" */
/** @import {Columns} from "./columns.js" */

const [MOST_MEMBERS, MOST_CHANGES] = [5, 8];

export class Report {
  /** @param {App["words"]} words @param {Columns} catalogue */
  constructor(words, catalogue) {
    this.words = words;
    this.catalogue = catalogue;
  }

  /** A sentence for each of the first changed members, and the marks of the rest. @param {Row[]} before @param {Row[]} after */
  of(before, after) {
    const { words } = this;
    const [old, kept] = [new Map(before.map((row) => [row.id, row.data])), new Set(after.map((row) => row.id))];
    const [added, removed] = [after.filter(({ id }) => !old.has(id)), before.filter(({ id }) => !kept.has(id))];
    const changed = after
      .filter(({ id, data }) => (old.get(id) ?? data) !== data)
      .map(({ id, data }) => ({ data: old.get(id) ?? data, changes: this.#changes(old.get(id) ?? data, data) }))
      .filter(({ changes }) => changes.length);
    /** @param {string} entry @param {Pick<Row, "data">[]} rows */
    const about = (entry, rows) => (rows.length ? [filled(entry, { marks: listed(rows, words) })] : []);
    const lines = [
      ...about(words.table_new_members, added),
      ...about(words.table_removed, removed),
      ...changed.slice(0, MOST_MEMBERS).map(({ data, changes }) => `${markOf(data)}: ${this.#joined(changes)}.`),
      ...about(words.table_also_changed, changed.slice(MOST_MEMBERS)),
    ];
    return lines.length ? lines : [words.table_unchanged];
  }

  /** @param {List} list @param {any} item @param {number} index */
  lineName(list, item, index) {
    const name = item?.name ? filled(this.words.table_quoted, { text: this.#shown("name", item.name) }) : index + 1;
    const kind = this.#shown("kind", item?.kind);
    return filled(this.words[`table_line_of_${list}`], { name, kind });
  }

  /** The lines that `after` no longer has. @param {Data} before @param {Data} after */
  lost(before, after) {
    return LISTS.flatMap((list) => this.#pairs(list, before, after).gone.map((n) => this.lineName(list, before[list][n], n)));
  }

  /** @param {Data} before @param {Data} after */
  #changes(before, after) {
    const ofLines = LISTS.flatMap((list) =>
      this.#pairs(list, before, after).found.flatMap((index, n) => {
        const values = this.#values(before[list]?.[index] ?? {}, after[list][n] ?? {}, index < 0).join(", ");
        const line = this.lineName(list, after[list][n], n);
        if (index < 0) return filled(this.words.table_line_added, { line }) + (values && ` (${values})`);
        return values ? (before[list].length + after[list].length > 2 ? `${line}: ${values}` : values) : [];
      }),
    );
    const lost = this.lost(before, after).map((line) => filled(this.words.table_line_removed, { line }));
    return [...lost, ...ofLines, ...this.#values(before, after)];
  }

  /** For each line after, its index before: the same line, or that of its name, or of its place. @param {List} list @param {Data} before @param {Data} after */
  #pairs(list, before, after) {
    const [old, now] = [itemsOf(before, list), itemsOf(after, list)];
    const [free, found] = [new Set(old.keys()), now.map(() => -1)];
    /** @type {((index: number, n: number) => boolean)[]} */
    const tests = [
      (index, n) => old[index] === now[n],
      (index, n) => haveOneName(old[index], now[n]),
      (index, n) => index === n && !(old[index]?.name && now[n]?.name),
    ];
    for (const isSame of tests) {
      for (const n of now.keys()) {
        if (found[n] < 0) free.delete((found[n] = [...free].find((index) => isSame(index, n)) ?? -1));
      }
    }
    return { found, gone: [...free] };
  }

  /** @param {Data} before @param {Data} after @param {boolean} [isNew] */
  #values(before, after, isNew = false) {
    const skipped = [...LISTS, ...(isNew ? ["name", "kind"] : [])];
    const keys = Object.keys({ ...before, ...after }).filter((key) => !skipped.includes(key));
    return keys.flatMap((key) => {
      const [was, is] = [before, after].map((each) => this.#shown(key, each[key]));
      const column = this.catalogue.known.get(key);
      const name = column && !column.symbol ? column.name.toLowerCase() : key;
      return was === is ? [] : isNew ? `${name} ${is}` : `${name} ${was} → ${is}`;
    });
  }

  /** @param {string} key @param {any} value */
  #shown(key, value) {
    const column = this.catalogue.known.get(key);
    if (value == null) return "—";
    if (typeof value === "object") return (isKeys(value) && value[this.catalogue.lang]) || JSON.stringify(value);
    const text = String(value);
    if (column?.kind !== "number") return column?.choices.find(([choice]) => choice === text)?.[1] ?? text;
    const isBare = /^-?[\d.,]+$/.test(text);
    return [text.replace(".", column.decimalSign), isBare ? column.unit : ""].filter(Boolean).join(" ");
  }

  /** @param {string[]} changes */
  #joined(changes) {
    const [marks, count] = [changes.slice(0, MOST_CHANGES).join("; "), changes.length - MOST_CHANGES];
    return count > 0 ? filled(this.words.table_and_more, { marks, count }) : marks;
  }
}
