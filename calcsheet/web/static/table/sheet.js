// The table without its DOM: its lines and columns, the cursor, and the selected members.

import { Observable } from "../state/data.js";
import { hasCell, lineCount } from "./cells.js";
import { Order } from "./order.js";

/** @import {Results} from "../state/results.js" */
/** @import {Row, Store} from "../state/store.js" */
/** @import {Column, Columns} from "./columns.js" */
/** @typedef {{row: Row, line: number}} Line A member's load case or action, counted from zero. */

/** @param {number} value @param {number} count */
const within = (value, count) => Math.max(0, Math.min(value, count - 1));

export class Sheet extends Observable {
  /** The members that are shown. @type {Row[]} */
  rows = [];
  /** @type {Line[]} */
  lines = [];
  /** @type {Column[]} */
  columns = [];
  /** The cursor's indices in `lines` and in `columns`. */
  at = { y: 0, x: 0 };
  /** Never a member that is filtered out, so that no action reaches one unseen. @type {Set<number>} */
  selected = new Set();
  /** Only ticks outlast a move of the cursor. @type {"ticks" | "stretch" | "shown"} */
  #madeBy = "ticks";
  /** The line from which Shift stretches the selection. @type {Line | undefined} */
  #anchor;
  #origin;

  /** @param {Store} store @param {Pick<Results, "of" | "standing">} results @param {Columns} catalogue */
  constructor(store, results, catalogue) {
    super();
    this.store = store;
    this.catalogue = catalogue;
    this.order = new Order(results);
    this.#origin = store.state.origin;
  }

  /** @returns {Line | undefined} */
  get line() {
    return this.lines[this.at.y];
  }

  get column() {
    return this.columns[this.at.x];
  }

  /** Those that are shown, then the keys that no member has yet. */
  get everyColumn() {
    return [...new Set([...this.columns, ...this.catalogue.known.values()])];
  }

  /** What an action is done to: the selected members, or else the one under the cursor. */
  get chosen() {
    return this.rows.filter(({ id }) => (this.selected.size ? this.selected.has(id) : id === this.line?.row.id));
  }

  /** Whether the user has ticked the cursor's member, so that a key acts on all that are ticked. */
  get isOnTicked() {
    return this.#madeBy === "ticks" && this.selected.has(this.line?.row.id ?? -1);
  }

  /** The cursor's line, with those that Shift has stretched over. */
  get stretch() {
    const anchor = this.#madeBy === "stretch" ? this.#anchor : undefined;
    const found = anchor ? this.lines.findIndex(({ row, line }) => row.id === anchor.row.id && line === anchor.line) : -1;
    const ends = [found < 0 ? this.at.y : found, this.at.y];
    return this.lines.slice(Math.min(...ends), Math.max(...ends) + 1);
  }

  /** For another language: the order, the selection and the cursor stay. @param {Columns} catalogue */
  rename(catalogue) {
    const { sort } = this.order;
    this.catalogue = catalogue;
    if (sort && typeof sort.by !== "string") this.order.sort = { ...sort, by: catalogue.known.get(sort.by.key) ?? sort.by };
  }

  /** Catches up with the store and the results. The cursor stays on its cell, or near where that was. */
  refresh() {
    if (this.#origin !== this.store.state.origin) this.#startAnew();
    const [before, key] = [this.line, this.column?.key];
    this.columns = this.catalogue.of(this.store.members.map((row) => row.data));
    this.rows = this.order.shown(this.store.members, this.columns);
    this.lines = [];
    for (const row of this.rows) for (let line = 0; line < lineCount(row.data); line++) this.lines.push({ row, line });
    const y = this.lines.findIndex(({ row, line }) => row.id === before?.row.id && line === before.line);
    const x = this.columns.findIndex((column) => column.key === key);
    this.at = { y: within(y < 0 ? this.at.y : y, this.lines.length), x: Math.max(0, x) };
    this.selected = new Set(this.rows.map((row) => row.id).filter((id) => this.selected.has(id)));
    this.changed();
  }

  /** @param {Parameters<Order["choose"]>[0]} changes */
  arrange(changes) {
    this.order.choose(changes);
    [this.lines, this.at] = [[], { ...this.at, y: 0 }];
    this.refresh();
  }

  /** @param {number} y @param {number} x @param {boolean} [selecting] Selects all from where it started. */
  go(y, x, selecting = false) {
    if (selecting && this.#madeBy !== "stretch") this.#anchor = this.line;
    this.at = { y: within(y, this.lines.length), x: within(x, this.columns.length) };
    if (selecting) {
      this.#madeBy = "stretch";
      this.selected = new Set(this.stretch.map(({ row }) => row.id));
    } else if (this.#madeBy !== "ticks") [this.selected, this.#madeBy] = [new Set(), "ticks"];
    this.changed();
  }

  /** @param {number} id @param {number} line @param {string} key */
  goToCell(id, line, key) {
    this.refresh();
    const y = this.lines.findIndex((each) => each.row.id === id && each.line === line);
    this.go(y, this.columns.findIndex((column) => column.key === key));
  }

  /** @param {number | null} id */
  goToMember(id) {
    const y = this.lines.findIndex(({ row }) => row.id === id);
    if (y >= 0 && id !== this.line?.row.id) this.go(y, this.at.x);
  }

  /**
   * To the next cell that can hold a value, as Tab and Enter do. False if there is none.
   * @param {number} dy @param {number} dx
   */
  advance(dy, dx) {
    const width = this.columns.length;
    const step = dy * width + dx;
    for (let n = this.at.y * width + this.at.x + step; n >= 0 && n < width * this.lines.length; n += step) {
      const [y, x] = [Math.floor(n / width), n % width];
      if (!hasCell(this.lines[y].row.data, this.lines[y].line, this.columns[x])) continue;
      this.go(y, x);
      return true;
    }
    return false;
  }

  /** @param {number[]} ids @param {"ticks" | "shown"} [madeBy] */
  select(ids, madeBy = "ticks") {
    [this.selected, this.#madeBy] = [new Set(ids), madeBy];
    this.changed();
  }

  /** @param {number} id */
  toggle(id) {
    this.select(this.selected.has(id) ? [...this.selected].filter((other) => other !== id) : [...this.selected, id]);
  }

  /** Brings members that were just added or changed into sight. @param {number[]} ids */
  present(ids) {
    this.order.admit(ids);
    this.refresh();
    this.goToMember(ids[0]);
    this.select(ids.length > 1 ? ids : [], "shown");
  }

  #startAnew() {
    this.#origin = this.store.state.origin;
    this.catalogue.forget();
    this.order.choose({ sort: null, search: "" });
    [this.lines, this.columns, this.at] = [[], [], { y: 0, x: 0 }];
  }
}
