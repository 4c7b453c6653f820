// Plain data that is never changed in place: an edit gives a new object, and shares the rest with the old one.

/** @typedef {Record<string, any>} Data A member or the title block, with the keys of an input. */
/** @typedef {(string | number)[]} Path */
/** @typedef {{project: Data, members: Data[], tables?: import("../forces/basis.js").Table[] | null}} Input */

/** @param {any} subject @param {Path} path */
export const valueAt = (subject, path) => path.reduce((value, step) => value?.[step], subject);

/** @param {any} value */
const isEmpty = (value) => value === "" || value == null || (typeof value === "object" && !Object.keys(value).length);

/**
 * An empty value takes its key away, and with it any set of keys that it leaves empty. An item of a list stays.
 * @param {any} subject @param {Path} path @param {any} value @returns {any}
 */
export function withValue(subject, [step, ...rest], value) {
  const inner = rest.length ? withValue(subject?.[step] ?? {}, rest, value) : value;
  if (Array.isArray(subject)) return subject.map((item, index) => (index === step ? inner : item));
  if (inner === subject[step] || (isEmpty(inner) && !(step in subject))) return subject;
  const edited = { ...subject, [step]: inner };
  if (isEmpty(inner)) delete edited[step];
  return edited;
}

/** The mark itself if it is free; otherwise its stem with the first free number. @param {string} mark @param {Set<string>} taken */
export function freeMark(mark, taken) {
  const stem = mark.replace(/\d+$/, "");
  for (let number = 2; taken.has(mark); number++) mark = `${stem}${number}`;
  return mark;
}

export class Observable {
  /** @type {Set<() => void>} */
  #listeners = new Set();

  /** @param {() => void} listener @param {AbortSignal} [until] */
  subscribe(listener, until) {
    this.#listeners.add(listener);
    until?.addEventListener("abort", () => this.#listeners.delete(listener));
  }

  changed() {
    for (const listener of [...this.#listeners]) listener();
  }
}
