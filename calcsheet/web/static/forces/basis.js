// A member keeps its rows only while it is the member that they were taken for, and the tables are the same.

/** @import {Data} from "../state/data.js" */
/** @import {State} from "../state/store.js" */
/** @typedef {{content: string, request: Data}} Table Its file in base64, and the keys of `forces`. */

/** They decide which rows and forces a member takes. */
const CHOOSING = ["elements", "section", "type", "joint"];
/** They can change which rows may govern. Without the tables, the rows could not be taken again. */
const THINNING = ["bars_i", "loads", "actions", "F_h"];

/** By a member's `from_tables`. @type {WeakMap<object, {data: Data, tables: State["tables"]}>} */
const takenFor = new WeakMap();

/** @param {Data} data */
export const withoutRows = ({ from_tables: _, ...others }) => others;

/** @param {Data} data @param {State["tables"]} tables */
function hasOwnRows(data, tables) {
  const rows = data?.from_tables;
  if (typeof rows !== "object" || !rows) return true;
  const first = takenFor.get(rows) ?? { data, tables };
  takenFor.set(rows, first);
  /** @param {string} key */
  const isSame = (key) => data[key] === first.data[key] || JSON.stringify(data[key]) === JSON.stringify(first.data[key]);
  return first.tables === tables && CHOOSING.every(isSame) && (!tables || THINNING.every(isSame));
}

/** Rows are trusted when they are first seen, so every state must pass through here. @param {State} state @returns {State} */
export function withoutStaleRows(state) {
  const members = state.members.map((row) => (hasOwnRows(row.data, state.tables) ? row : { id: row.id, data: withoutRows(row.data) }));
  return members.every((row, n) => row === state.members[n]) ? state : { ...state, members };
}
