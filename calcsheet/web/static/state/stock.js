// Opening gives each member the document's stock of bars, so a new member takes it from the others.

/** @import {Data} from "./data.js" */

/** The commonest one. Undefined if any member does without. @param {Data[]} members */
export function sharedStock(members) {
  if (!members.every((member) => member.stock)) return undefined;
  /** @type {Map<string, {stock: unknown, count: number}>} */
  const found = new Map();
  for (const { stock } of members) {
    const text = JSON.stringify(stock);
    found.set(text, { stock, count: (found.get(text)?.count ?? 0) + 1 });
  }
  return [...found.values()].sort((one, other) => other.count - one.count)[0]?.stock;
}
