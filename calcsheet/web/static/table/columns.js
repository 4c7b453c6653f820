// The table's columns. They follow from the form's definition, and from the keys that the members have.

import { typeOf } from "../shared/members.js";
import { actionsOf, casesOf, isKeys } from "./cells.js";

/** @import {Data} from "../state/data.js" */
/**
 * @typedef {object} Column
 * @property {string} key
 * @property {string} kind Empty for a key that no type has.
 * @property {string} name
 * @property {string} symbol Markup.
 * @property {string} unit
 * @property {string} example
 * @property {[string, string][]} choices
 * @property {boolean} isOwn A member has one value of it.
 * @property {boolean} isLoad Each load case has its own.
 * @property {boolean} ofAction Each action has its own.
 * @property {boolean} rare
 * @property {string} lang The page's.
 * @property {string} decimalSign
 * @property {Map<string, string>} names For each type that takes the key, its name there.
 * @property {Set<string>} unfit The types that do not take it.
 */

/** Lists, which no cell can hold. */
const STRUCTURED = ["loads", "actions", "charts", "from_tables", "stock"];
const BLANK = { kind: "", symbol: "", unit: "", example: "", choices: [], rare: true };
const CRANE_KEYS = ["duty", "cranes", "wheel", "base", "crane_width", "bay", "lifted", "trolley"];

/** @param {Data} data */
const recordsIn = (data) => [data, ...casesOf(data), ...actionsOf(data)].filter(isKeys);

/** With those that its loads call for. @param {Data} data */
const keysIn = (data) => [
  ...recordsIn(data).flatMap((each) => Object.keys(each)),
  ...(casesOf(data).length > 1 ? ["name"] : []),
  ...(actionsOf(data).length ? ["name", "kind", "F", "F_h"] : []),
  ...(actionsOf(data).some((action) => action?.kind === "crane") ? CRANE_KEYS : []),
];

/** Its full name, with its unit. @param {Column} column @param {Data} [data] */
export const titleOf = (column, data) =>
  [column.names.get(data?.type) ?? column.name, column.unit].filter(Boolean).join(", ");

export class Columns {
  /** Every key of every type. @type {Map<string, Column>} */
  known = new Map();
  /** @type {Set<string>} */
  #keys = new Set();
  /** @type {Set<string>} */
  #types = new Set();
  /** @type {WeakSet<Data>} */
  #seen = new WeakSet();
  /** @type {Column[]} */
  #shown = [];

  /** The length of each key's longest value. @type {Map<string, number>} */
  longest = new Map();
  #hasGrown = false;

  /** @param {Record<string, any>} types @param {string} typeWord @param {string} lang @param {any[]} [actionFields] */
  constructor(types, typeWord, lang, actionFields = []) {
    this.types = types;
    this.lang = lang;
    for (const [type, { fields, loads }] of Object.entries(types)) {
      for (const field of [...fields, ...loads]) {
        const [key] = field.path;
        const column = this.known.get(key) ?? {
          ...this.#plain(key),
          ...field,
          isOwn: !loads.includes(field),
          isLoad: loads.includes(field),
          unfit: new Set(Object.keys(types)),
        };
        column.names.set(type, field.name);
        column.unfit.delete(type);
        this.known.set(key, column);
      }
    }
    for (const field of actionFields) {
      const [key] = field.path;
      this.known.set(key, { ...(this.known.get(key) ?? { ...this.#plain(key), ...field, isOwn: false }), ofAction: true });
    }
    /** @type {[string, string][]} */
    const choices = Object.entries(types).map(([type, { name }]) => [type, name]);
    const [mark, ...others] = this.known;
    this.known = new Map([
      mark,
      ["type", { ...this.#plain("type"), name: typeWord, kind: "choice", rare: false, choices }],
      ...others,
    ]);
  }

  /** For another document. */
  forget() {
    [this.#keys, this.#types, this.#seen, this.#shown] = [new Set(), new Set(), new WeakSet(), []];
    this.longest.clear();
  }

  /**
   * The keys that these members have, and those that a new member of their types would. A column stays when its
   * last value is cleared, so that nothing moves under the cursor. The list is the same one until it grows.
   * @param {Data[]} members
   */
  of(members) {
    const before = this.#keys.size + this.#types.size;
    for (const data of members) if (!this.#seen.has(data)) this.#take(data);
    this.#hasGrown ||= this.#keys.size + this.#types.size > before;
    if (!this.#shown.length || this.#hasGrown) [this.#shown, this.#hasGrown] = [this.#ordered(), false];
    return this.#shown;
  }

  /** @param {Data} data */
  #take(data) {
    const starter = typeOf(this.types, data)?.starter;
    if (starter) this.#types.add(data.type);
    for (const key of [...keysIn(data), ...keysIn(starter ?? {})]) this.#keys.add(key);
    for (const [key, value] of recordsIn(data).flatMap((each) => Object.entries(each))) {
      const length = typeof value === "object" ? 0 : String(value).length;
      if (length <= (this.longest.get(key) ?? 0)) continue;
      this.longest.set(key, length);
      this.#hasGrown = true;
    }
    this.#seen.add(data);
  }

  /** The loads come early, to be in sight. Then comes what all of the members have, and what only some have. */
  #ordered() {
    const fallback = this.#types.size ? [] : keysIn(Object.values(this.types)[0].starter);
    const keys = new Set(["mark", "type", ...this.#keys, ...fallback].filter((key) => !STRUCTURED.includes(key)));
    const unknown = [...keys].filter((key) => !this.known.has(key)).map((key) => this.#plain(key));
    /** @param {Column} column */
    const rank = (column) => {
      if (["mark", "type"].includes(column.key)) return 0;
      if (["name", "kind"].includes(column.key)) return 0.5;
      if (column.isLoad) return 1;
      if (!column.isOwn) return 1.5;
      if (column.rare) return 4;
      return [...this.#types].some((type) => column.unfit.has(type)) ? 3 : 2;
    };
    const known = [...this.known.values()].filter(({ key }) => keys.has(key));
    return [...known.sort((one, other) => rank(one) - rank(other)), ...unknown];
  }

  /** @param {string} key @returns {Column} */
  #plain(key) {
    const decimalSign = (0.5).toLocaleString(this.lang)[1];
    const holder = { isOwn: true, isLoad: false, ofAction: false };
    return { ...BLANK, ...holder, key, name: key, lang: this.lang, decimalSign, names: new Map(), unfit: new Set() };
  }
}
