// A file may hold anything, and the form must show all of it. This fits such data to the fields, with no DOM.

import { withValue } from "../state/data.js";

/** @import {Data, Path} from "../state/data.js" */
/**
 * @typedef {object} Field As /api/form gives it.
 * @property {Path} path
 * @property {string} kind
 * @property {string} name
 * @property {string} symbol HTML.
 * @property {string} help HTML.
 * @property {string} unit
 * @property {boolean} rare
 * @property {[string, string][]} choices
 * @property {string} chosen The choice that a blank stands for.
 * @property {string[]} suggestions
 * @property {string} example
 * @property {Record<string, Record<string, string>>} in_words The texts, by language, that a code such as a status stands for.
 * @property {boolean} [is_force] Of an action.
 * @property {boolean} [of_crane] Of an action: only a crane has it.
 * @property {string} [default]
 * @property {string} [chart] The key that its chart varies.
 */
/** @typedef {{path: Path, name: string, help: string, columns: Field[], least?: number, remark?: string}} List */
/** @typedef {{fields: Field[], lists: List[], last?: string[]}} Layout `last` are rare keys that stand in sight, after the lists. */

export const LANGUAGES = ["ru", "en"];

/** @param {any} value */
export const isMapping = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {any} value */
export const asText = (value) => (typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? ""));

/** It has a box for each language. @param {Field} field */
export const isText = (field) => ["text", "status", "prose"].includes(field.kind);

/** @param {any} value */
const isBlank = (value) => value == null || value === "" || (Array.isArray(value) && !value.length);

/** @param {Data} member */
export const hasOtherLoads = (member) => !isBlank(member.actions) || !isBlank(member.from_tables) || !isBlank(member.elements);

/** @param {Data} member */
export const hasCrane = ({ actions }) => Array.isArray(actions) && actions.some((action) => action?.kind === "crane");

/** Beside actions or a table's rows a member needs no loads, and an empty list would be a fault. @param {Data} member @returns {Data} */
export const withoutEmptyLoads = (member) => (hasOtherLoads(member) && isBlank(member.loads) ? without(member, ["loads"]) : member);

/** The loads as a list, even where the one case is written at the member's level. @param {Data} member @param {Field[]} columns */
export function withLoadsListed(member, columns) {
  if (!isBlank(member.loads)) return member;
  const keys = columns.filter((column) => !isText(column)).map((column) => column.path[0]);
  if (hasOtherLoads(member) && !keys.some((key) => key in member)) return member;
  const entries = Object.entries(member);
  return {
    ...Object.fromEntries(entries.filter(([key]) => !keys.includes(key))),
    loads: [Object.fromEntries(entries.filter(([key]) => keys.includes(key)))],
  };
}

/** The title block with its short forms written out: a list of one, and a bare surname. @param {Data} project @param {List[]} lists */
export function withHeadingSpelledOut(project, lists) {
  let spelled = project;
  for (const { path } of lists) {
    const value = project[path[0]];
    if (!isBlank(value) && !Array.isArray(value)) spelled = withValue(spelled, path, [value]);
  }
  for (const [role, value] of Object.entries(isMapping(project.signatures) ? project.signatures : {})) {
    const isSurname = !isMapping(value) || Object.keys(value).every((key) => key.length === 2);
    if (isSurname && !isBlank(value)) spelled = withValue(spelled, ["signatures", role], { name: value });
  }
  return spelled;
}

/** Like `withValue`, but what stands in the way with the wrong shape is replaced. @param {any} subject @param {Path} path @param {any} value @returns {any} */
export function edited(subject, [step, ...rest], value) {
  const isIndex = typeof step === "number";
  const fitting = (isIndex ? Array.isArray(subject) : isMapping(subject)) ? subject : isIndex ? [] : {};
  const inner = rest.length ? edited(fitting[step], rest, value) : value;
  return isIndex ? Object.assign([...fitting], { [step]: inner }) : withValue(fitting, [step], inner);
}

/** @param {any} subject @param {Path} path @returns {any} */
export function without(subject, [step, ...rest]) {
  if (rest.length) return edited(subject, [step], without(subject[step], rest));
  if (Array.isArray(subject)) return subject.filter((_, index) => index !== step);
  return Object.fromEntries(Object.entries(subject).filter(([key]) => key !== step));
}

/** @param {Data} subject @param {List} list @returns {any[]} */
export const itemsOf = (subject, { path }) => (Array.isArray(subject[path[0]]) ? subject[path[0]] : []);

/** The paths of all that no field shows. @param {Data} subject @param {Layout} layout */
export function strays(subject, { fields, lists }) {
  const cells = lists.flatMap((list) =>
    itemsOf(subject, list).flatMap((_, index) => list.columns.map((each) => ({ ...each, path: [...list.path, index, ...each.path] }))),
  );
  const shown = new Map([...fields, ...cells].map((field) => [JSON.stringify(field.path), field]));
  const ways = [...shown.values()].flatMap(({ path }) => path.map((_, end) => JSON.stringify(path.slice(0, end))));
  const holders = new Set(["[]", ...ways]);
  const listed = new Set(lists.map((list) => JSON.stringify(list.path)));

  /** @param {any} value @param {Path} path @returns {Path[]} */
  function walk(value, path) {
    const key = JSON.stringify(path);
    const field = shown.get(key);
    if (field) {
      const versions = isText(field) && isMapping(value) ? Object.keys(value) : [];
      return versions.filter((lang) => !LANGUAGES.includes(lang)).map((lang) => [...path, lang]);
    }
    if (listed.has(key) && Array.isArray(value)) return value.flatMap((item, index) => walk(item, [...path, index]));
    if (!listed.has(key) && holders.has(key) && isMapping(value)) {
      return Object.entries(value).flatMap(([step, inner]) => walk(inner, [...path, step]));
    }
    return isBlank(value) && (holders.has(key) || listed.has(key)) ? [] : [path];
  }
  return walk(subject, []);
}
