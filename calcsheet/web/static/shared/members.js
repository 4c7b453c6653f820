// What the table and the list both know of members: their types, their signs, and how one is added.

import { freeMark } from "../state/data.js";
import { filled } from "./dom.js";

/** @import {Data} from "../state/data.js" */
/** @import {App} from "../page.js" */
/** @import {Row, Store} from "../state/store.js" */

const MOST_LISTED = 12;

export const SIGNS = { pending: "…", faulty: "!", failing: "×", holding: "✓" };
export const TONES = { pending: "", faulty: "fails", failing: "fails", holding: "holds" };

/** Undefined if the member's type is missing or unknown. @param {Record<string, any>} types @param {Data} data */
export const typeOf = (types, data) => (Object.hasOwn(types, String(data.type)) ? types[data.type] : undefined);

/** @param {Data | undefined} data */
export const markOf = (data) => String(data?.mark ?? "…");

/** Their marks, for a sentence. @param {Pick<Row, "data">[]} rows @param {App["words"]} words */
export function listed(rows, words) {
  const marks = rows
    .slice(0, MOST_LISTED)
    .map((row) => markOf(row.data))
    .join(", ");
  return rows.length > MOST_LISTED ? filled(words.table_and_more, { marks, count: rows.length - MOST_LISTED }) : marks;
}

/** Copies of these members, with marks that no other has. @param {Store} store @param {Data[]} models */
export function withFreeMarks(store, models) {
  const taken = new Set(store.members.map(({ data }) => String(data.mark ?? "")));
  return models.map((model) => {
    const mark = freeMark(String(model.mark ?? ""), taken);
    taken.add(mark);
    return { ...model, mark };
  });
}

/** A member's standing, in words. @param {App} app @param {number} id */
export function standingText({ results, words }, id) {
  const standing = results.standing(id);
  if (standing === "pending" || standing === "faulty") return words[`standing_${standing}`];
  return results.of(id)?.verdict ?? "";
}
