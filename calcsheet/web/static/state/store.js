// The document being edited, with its history. Every change goes through here, and none of it knows the DOM.

import { withoutStaleRows } from "../forces/basis.js";
import { Observable, valueAt, withValue } from "./data.js";
import { sharedStock } from "./stock.js";
import { Unentered } from "./unentered.js";

/** @import {Data, Input, Path} from "./data.js" */
/** @typedef {{id: number, data: Data}} Row A member keeps its id through edits, moves, undo and redo. */
/** @typedef {{draft: string, fileName: string}} Origin The key of the document's draft, and the file that it came from. */
/** @typedef {{project: Data, members: Row[], origin: Origin, tables?: Input["tables"]}} State */
/** @typedef {{input: Input, origin: Origin, unsaved?: boolean}} Opening */

const LONGEST_HISTORY = 1000;

export class Store extends Observable {
  /** @type {State} */
  #state;
  /** @type {State[]} */
  #past = [];
  /** @type {State[]} */
  #future = [];
  /** For each document, the state that its file holds. @type {WeakMap<Origin, State>} */
  #saved = new WeakMap();
  /** @type {WeakMap<Row[], Map<number, Data>>} */
  #indices = new WeakMap();
  #lastId = 0;
  #typingAt = "";
  unentered = new Unentered();

  /** @param {Opening} opening */
  constructor(opening) {
    super();
    this.#state = this.#opened(opening);
  }

  get state() {
    return this.#state;
  }

  get project() {
    return this.#state.project;
  }

  get members() {
    return this.#state.members;
  }

  get unsaved() {
    return this.#saved.get(this.#state.origin) !== this.#state;
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  get canRedo() {
    return this.#future.length > 0;
  }

  /** @param {number | null} id */
  member(id) {
    const rows = this.members;
    if (!this.#indices.has(rows)) this.#indices.set(rows, new Map(rows.map((row) => [row.id, row.data])));
    return id === null ? undefined : this.#indices.get(rows)?.get(id);
  }

  /** As the server takes it. @param {Set<number>} [ids] Only these members. @returns {Input} */
  input(ids) {
    const rows = ids ? this.members.filter((row) => ids.has(row.id)) : this.members;
    return { project: this.project, members: rows.map((row) => row.data) };
  }

  /**
   * Typing on in one field is one step of the history, until `seal` is called.
   * @param {number | "project"} id @param {Path} path @param {any} value
   */
  type(id, path, value) {
    const subject = id === "project" ? this.project : this.member(id);
    if (!subject || (valueAt(subject, path) ?? "") === value) return;
    this.write(id, withValue(subject, path, value), path);
  }

  /** @param {number | "project"} id @param {Data} edited @param {Path} [typedAt] Joins it to the typing in that field. */
  write(id, edited, typedAt) {
    const change = id === "project" ? { project: edited } : { members: this.#replaced(new Map([[id, edited]])) };
    this.#commit({ ...this.#state, ...change }, typedAt && JSON.stringify([id, typedAt]));
  }

  seal() {
    this.#typingAt = "";
  }

  /**
   * Any changes to any members, as one step. Gives the ids of the added ones.
   * @param {{replace?: Map<number, Data>, add?: Data[], after?: number | null, remove?: Set<number>, project?: Data, tables?: State["tables"]}} changes
   * The added members go after the member `after`, or else to the end.
   */
  change({ replace = new Map(), add = [], after = null, remove = new Set(), project = this.project, tables = this.#state.tables }) {
    const [added, rows] = [this.#rows(this.#stocked(add)), this.#replaced(replace)];
    const place = rows.findIndex((row) => row.id === after) + 1 || rows.length;
    const members = [...rows.slice(0, place), ...added, ...rows.slice(place)].filter((row) => !remove.has(row.id));
    this.#commit({ ...this.#state, project, members, tables });
    return added.map((row) => row.id);
  }

  /** Completes the last change with what follows from it, and is no step of the history. @param {Map<number, Data>} edited */
  amend(edited) {
    const [members, wasSaved] = [this.#replaced(edited), !this.unsaved];
    if (members.every((row, n) => row === this.members[n])) return;
    this.#state = withoutStaleRows({ ...this.#state, members });
    if (wasSaved) this.#saved.set(this.#state.origin, this.#state);
    this.changed();
  }

  /** @param {Set<number>} ids @param {number | null} before Null is the end. */
  move(ids, before) {
    const found = this.members.findIndex((row) => row.id === before);
    const place = found < 0 ? this.members.length : found;
    /** @param {Row[]} rows */
    const others = (rows) => rows.filter((row) => !ids.has(row.id));
    const moved = this.members.filter((row) => ids.has(row.id));
    const members = [...others(this.members.slice(0, place)), ...moved, ...others(this.members.slice(place))];
    this.#commit({ ...this.#state, members });
  }

  /** Puts the members in this order. Any that it leaves out go last. @param {number[]} ids */
  arrange(ids) {
    const places = new Map(ids.map((id, place) => [id, place]));
    /** @param {Row} row */
    const place = (row) => places.get(row.id) ?? ids.length;
    this.#commit({ ...this.#state, members: [...this.members].sort((one, other) => place(one) - place(other)) });
  }

  /** @param {Opening} opening */
  open(opening) {
    this.#commit(this.#opened(opening));
  }

  /** @param {State} state The one that was written, which edits made meanwhile may have left behind. */
  markSaved(state) {
    this.#saved.set(state.origin, state);
    this.seal();
    this.changed();
  }

  undo() {
    this.#travel(this.#past, this.#future);
  }

  redo() {
    this.#travel(this.#future, this.#past);
  }

  /** @param {State[]} from @param {State[]} to */
  #travel(from, to) {
    const state = from.pop();
    if (!state) return;
    to.push(this.#state);
    this.#state = state;
    this.seal();
    this.changed();
  }

  /** @param {Opening} opening */
  #opened({ input, origin, unsaved = false }) {
    const tables = input.tables?.length ? input.tables : null;
    const state = withoutStaleRows({ project: input.project, members: this.#rows(input.members), origin: { ...origin }, tables });
    if (!unsaved) this.#saved.set(state.origin, state);
    return state;
  }

  /** A document that has been emptied still has the stock of its last members. @param {Data[]} added */
  #stocked(added) {
    if (!added.length) return added;
    const { origin } = this.#state;
    const last = [...this.#past, this.#state].filter((state) => state.origin === origin && state.members.length).at(-1);
    const stock = sharedStock(last?.members.map((row) => row.data) ?? []);
    return stock ? added.map((data) => (data.stock ? data : { ...data, stock })) : added;
  }

  /** @param {Data[]} members */
  #rows(members) {
    return members.map((data) => ({ id: ++this.#lastId, data }));
  }

  /** @param {Map<number, Data>} edited */
  #replaced(edited) {
    return this.members.map((row) => {
      const data = edited.get(row.id) ?? row.data;
      return data === row.data ? row : { id: row.id, data };
    });
  }

  /** @param {State} state */
  #commit(state, typingAt = "") {
    const before = this.#state;
    const sameRows = state.members.length === before.members.length && state.members.every((row, n) => row === before.members[n]);
    if (sameRows && state.project === before.project && state.origin === before.origin && state.tables === before.tables) return;
    if (!typingAt || typingAt !== this.#typingAt) this.#past = [...this.#past.slice(1 - LONGEST_HISTORY), before];
    [this.#state, this.#future, this.#typingAt] = [withoutStaleRows(state), [], typingAt];
    this.changed();
  }
}
