// The table's columns. They follow from the form's definition, and from the keys that the members have.

import { typeOf } from "../shared/members.js";
import { casesOf, isKeys } from "./cells.js";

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
 * @property {boolean} isLoad
 * @property {boolean} rare
 * @property {string} lang The page's.
 * @property {string} decimalSign
 * @property {Map<string, string>} names For each type that takes the key, its name there.
 * @property {Set<string>} unfit The types that do not take it.
 */

/** Lists, which no cell can hold. */
const STRUCTURED = ["loads", "actions", "charts", "from_tables", "stock"];
const BLANK = { kind: "", symbol: "", unit: "", example: "", choices: [], isLoad: false, rare: true };

/** @param {Data} data */
const keysIn = (data) => [data, ...casesOf(data).filter(isKeys)].flatMap((each) => Object.keys(each));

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

  /** @param {Record<string, any>} types @param {string} typeWord @param {string} lang */
  constructor(types, typeWord, lang) {
    this.types = types;
    this.lang = lang;
    for (const [type, { fields, loads }] of Object.entries(types)) {
      for (const field of [...fields, ...loads]) {
        const [key] = field.path;
        const column = this.known.get(key) ?? {
          ...this.#plain(key),
          ...field,
          isLoad: loads.includes(field),
          unfit: new Set(Object.keys(types)),
        };
        column.names.set(type, field.name);
        column.unfit.delete(type);
        this.known.set(key, column);
      }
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
  }

  /**
   * The keys that these members have, and those that a new member of their types would. A column stays when its
   * last value is cleared, so that nothing moves under the cursor. The list is the same one until it grows.
   * @param {Data[]} members
   */
  of(members) {
    const before = this.#keys.size + this.#types.size;
    for (const data of members) if (!this.#seen.has(data)) this.#take(data);
    if (!this.#shown.length || this.#keys.size + this.#types.size > before) this.#shown = this.#ordered();
    return this.#shown;
  }

  /** @param {Data} data */
  #take(data) {
    const starter = typeOf(this.types, data)?.starter;
    if (starter) this.#types.add(data.type);
    for (const key of [...keysIn(data), ...keysIn(starter ?? {})]) this.#keys.add(key);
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
      if (column.isLoad) return 1;
      if (column.rare) return 4;
      return [...this.#types].some((type) => column.unfit.has(type)) ? 3 : 2;
    };
    const known = [...this.known.values()].filter(({ key }) => keys.has(key));
    return [...known.sort((one, other) => rank(one) - rank(other)), ...unknown];
  }

  /** @param {string} key @returns {Column} */
  #plain(key) {
    const decimalSign = (0.5).toLocaleString(this.lang)[1];
    return { ...BLANK, key, name: key, lang: this.lang, decimalSign, names: new Map(), unfit: new Set() };
  }
}
