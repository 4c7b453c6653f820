// What a schedule cannot hold is carried over to it, by mark, from the document that was open before.

/** @import {Data} from "../state/data.js" */
/** @typedef {"kept_translations" | "lost_translations" | "kept_charts" | "kept_from_tables"} Event */

/** @param {unknown} value @returns {value is Data} */
const isKeys = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {unknown} value */
const squeezed = (value) => String(value ?? "").trim().replace(/\s+/g, " ");

/**
 * @param {Data[]} members Of the schedule. @param {Data[]} earlier
 * @returns {{members: Data[], events: Map<Event, Set<number>>}} An event has the indices of its members.
 */
export function carriedOver(members, earlier) {
  const byMark = new Map(earlier.filter((old) => old.mark).map((old) => [squeezed(old.mark), old]));
  /** @type {Map<Event, Set<number>>} */
  const events = new Map();
  const whole = members.map((member, index) => {
    const old = byMark.get(squeezed(member.mark));
    const report = (/** @type {Event} */ event) => events.set(event, (events.get(event) ?? new Set()).add(index));
    return old ? completed(member, old, report) : member;
  });
  return { members: whole, events };
}

/** @param {Data} member @param {Data} old @param {(event: Event) => void} report */
function completed(member, old, report) {
  const whole = { ...translated([member], [old], "note", report)[0] };
  for (const key of ["loads", "actions"]) {
    if (Array.isArray(member[key]) && Array.isArray(old[key])) whole[key] = translated(member[key], old[key], "name", report);
  }
  const hasSameElements = member.elements && squeezed(member.elements) === squeezed(old.elements);
  for (const key of /** @type {const} */ (["charts", "from_tables"])) {
    if (!old[key] || key in member || member.type !== old.type || (key === "from_tables" && !hasSameElements)) continue;
    whole[key] = old[key];
    report(`kept_${key}`);
  }
  return whole;
}

/**
 * A text gets its translation back only if it is unchanged: that of another text would be untrue.
 * @param {any[]} records @param {any[]} earlier @param {string} key @param {(event: Event) => void} report
 */
function translated(records, earlier, key, report) {
  const texts = earlier.map((record) => record?.[key]).filter(isKeys);
  const unused = new Set(texts);
  const whole = records.map((record) => {
    const cell = squeezed(record?.[key]);
    const text = cell && texts.find((each) => Object.values(each).map(squeezed).includes(cell));
    if (!text) return record;
    unused.delete(text);
    report("kept_translations");
    return { ...record, [key]: text };
  });
  if (unused.size) report("lost_translations");
  return whole;
}
