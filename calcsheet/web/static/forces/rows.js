// Taking the members' rows from the tables, and taking them again after an edit.

import { filled } from "../shared/dom.js";
import { withoutRows } from "./basis.js";

/** @import {App} from "../page.js" */
/** @import {Data} from "../state/data.js" */
/** @import {Row} from "../state/store.js" */
/** @import {Table} from "./basis.js" */

const PAUSE_MS = 200;
const MOST_SAID = 20;

/**
 * `taken` has those of the members that got rows. With `faults`, the tables themselves cannot be read.
 * @param {App} app @param {Table[]} tables @param {Row[]} rows
 */
export async function takeRows({ server, words }, tables, rows) {
  const answer = await server.ask("rows", { tables, members: rows.map(({ data }) => withoutRows(data)) });
  /** @type {Map<number, Data>} */
  const taken = new Map();
  rows.forEach(({ id, data }, n) => answer.rows?.[n] && taken.set(id, { ...data, from_tables: answer.rows[n] }));
  /** @type {string[]} */
  const texts = (answer.faults ?? [...answer.found, ...answer.warnings]).map((/** @type {any} */ fault) => fault.text);
  const more = texts.length > MOST_SAID ? [filled(words.more_faults, { count: texts.length - MOST_SAID })] : [];
  return { taken, isRefused: Boolean(answer.faults), said: [...texts.slice(0, MOST_SAID), ...more] };
}

/** @param {App} app */
export function followTables(app) {
  const { store, server, tell, withdraw, signal } = app;
  /** Those that the tables gave no rows. @type {WeakMap<Data, Table[]>} */
  const refused = new WeakMap();
  let [timer, isBusy, lastSaid] = [0, false, ""];

  async function catchUp() {
    const { tables } = store.state;
    if (!tables || isBusy || signal.aborted || !server.isReachable) return;
    const waiting = store.members.filter(({ data }) => data.elements && !data.from_tables && refused.get(data) !== tables);
    if (!waiting.length) return;
    isBusy = true;
    const { taken, said } = await takeRows(app, tables, waiting);
    isBusy = false;
    if (tables === store.state.tables && server.isReachable && !signal.aborted) {
      const unchanged = waiting.filter(({ id, data }) => store.member(id) === data);
      for (const { id, data } of unchanged) if (!taken.has(id)) refused.set(data, tables);
      store.amend(new Map(unchanged.map(({ id, data }) => [id, taken.get(id) ?? data])));
      if (unchanged.length) say(said);
    }
    schedule();
  }

  /** It takes back only its own message. @param {string[]} lines */
  function say(lines) {
    if (lines.length) tell(lines);
    else if (lastSaid) withdraw(lastSaid);
    [lastSaid = ""] = lines;
  }

  function schedule() {
    clearTimeout(timer);
    timer = setTimeout(catchUp, PAUSE_MS);
  }

  store.subscribe(schedule, signal);
  server.subscribe(schedule, signal);
  schedule();
}
