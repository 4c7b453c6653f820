// A member's lines of loads: adding and removing them, and taking in pasted ones. None of it knows the DOM.

import { withValue } from "../state/data.js";
import { actionsOf, caseCount, casesOf, isKeys, isOf, lineCount, LISTS, placeOf, withCell } from "./cells.js";
import { folded } from "./order.js";

/** @import {Data} from "../state/data.js" */
/** @import {List} from "./cells.js" */
/** @import {Column} from "./columns.js" */

/** @param {Data} data @param {List} list */
export const itemsOf = (data, list) => (list === "loads" ? casesOf(data) : actionsOf(data));

/** A text in each of its languages. @param {unknown} text */
const versions = (text) => (isKeys(text) ? Object.values(text) : text == null ? [] : [text]).map(String);

/** @param {Data | undefined} one @param {Data | undefined} other */
export const haveOneName = (one, other) =>
  versions(one?.name).some((name) => versions(other?.name).map(folded).includes(folded(name)));

/** A load that stands among the member's own keys becomes its first case. @param {Data} data @param {Column[]} columns */
function withListedLoad(data, columns) {
  const keys = columns.filter((column) => column.isLoad && column.key in data).map((column) => column.key);
  if (casesOf(data).length || !keys.length) return data;
  const own = Object.entries(data).filter(([key]) => !keys.includes(key));
  return { ...Object.fromEntries(own), loads: [Object.fromEntries(keys.map((key) => [key, data[key]]))] };
}

/**
 * With a new line under `line`, or else at the end of its list: an action if it has a kind, or a load case.
 * @param {Data} member @param {number} line @param {string} kind @param {Column[]} columns All that are known.
 */
export function withLine(member, line, kind, columns) {
  const [data, list] = [withListedLoad(member, columns), kind ? LISTS[1] : LISTS[0]];
  const [[own, index], items] = [placeOf(data, line), itemsOf(data, list)];
  const place = Math.min(own === list ? index + 1 : Infinity, items.length);
  const added = { ...data, [list]: [...items.slice(0, place), kind ? { kind } : {}, ...items.slice(place)] };
  return { data: added, line: place + (kind ? caseCount(added) : 0) };
}

/** @param {Data} member @param {number} line @param {Column[]} columns All that are known. */
export function withoutLine(member, line, columns) {
  const data = withListedLoad(member, columns);
  const [list, index] = placeOf(data, line);
  return withValue(data, [list], itemsOf(data, list).filter((_, n) => n !== index));
}

/**
 * With a block written from `line` down, and new lines like that one where its list ends.
 * @param {Data} member @param {number} line @param {Column[]} columns @param {string[][]} block @param {Column[]} known
 */
export function withBlock(member, line, columns, block, known) {
  let data = member;
  const [list, index] = placeOf(data, line);
  const kind = list === "actions" ? String(data.actions[index]?.kind ?? "?") : "";
  for (const [y, texts] of block.entries()) {
    if (line + y >= (kind ? lineCount(data) : caseCount(data))) data = withLine(data, line + y - 1, kind, known).data;
    for (const [x, text] of texts.entries()) if (columns[x]) data = withCell(data, line + y, columns[x], text);
  }
  return data;
}

/**
 * For each pasted line, the index of the member's own that it stands for, or -1. Names decide. Lines without them
 * go one for one, but only if there are as many.
 * @param {any[]} own @param {Data[]} pasted @param {boolean} hasNames Whether the names' column was pasted.
 */
function counterparts(own, pasted, hasNames) {
  const free = new Set(own.keys());
  return pasted.map((item) => {
    /** @param {Data} other */
    const isPeer = (other) => other?.kind === item.kind && !(hasNames && other?.name);
    const areAsMany = () => own.filter(isPeer).length === pasted.filter(isPeer).length;
    const index = [...free].find((n) => (item.name ? haveOneName(own[n], item) : isPeer(own[n]) && areAsMany())) ?? -1;
    free.delete(index);
    return index;
  });
}

/** An empty pasted cell clears its key, and a text keeps its other language. @param {Data} old @param {Data} given @param {Column[]} columns */
function merged(old, given, columns) {
  const cleared = columns.map(({ key }) => key).filter((key) => !(key in given));
  const result = { ...Object.fromEntries(Object.entries(old).filter(([key]) => !cleared.includes(key))), ...given };
  for (const { key, kind, lang } of columns) {
    if (kind !== "text" || !isKeys(old[key]) || typeof given[key] !== "string") continue;
    result[key] = versions(old[key]).includes(given[key]) ? old[key] : { ...old[key], [lang]: given[key] };
  }
  return result;
}

/**
 * A member with the pasted columns in place of its own. A pasted load updates its counterpart, or else is added.
 * @param {Data} data @param {Data} pasted @param {Column[]} columns
 * @param {boolean} [dropsOthers] Then the loads that were not pasted go. @returns {Data}
 */
export function updated(data, pasted, columns, dropsOthers = false) {
  const { loads, actions, mark, ...own } = pasted;
  const given = LISTS.map((list) => itemsOf(pasted, list).filter((item) => Object.keys(item).length));
  const isOnlyActions = !given[0].length && given[1].length > 0;
  const ownColumns = columns.filter((each) => each.isOwn && each.key !== "mark" && !(each.ofAction && isOnlyActions));
  let member = merged(withListedLoad(data, columns), own, ownColumns);
  if (!given.flat().length) return member;
  for (const [n, list] of LISTS.entries()) {
    const [items, ofList] = [[...itemsOf(member, list)], columns.filter((column) => isOf(list, column))];
    const found = counterparts(items, given[n], columns.some(({ key }) => key === "name"));
    const places = found.map((index, k) => (index < 0 ? items.push(given[n][k]) - 1 : index));
    places.forEach((place, k) => (items[place] = merged(items[place] ?? {}, given[n][k], ofList)));
    member = withValue(member, [list], dropsOthers ? items.filter((_, place) => places.includes(place)) : items);
  }
  return member;
}
