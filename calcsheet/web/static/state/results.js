// Each member's status. It is kept by the member's data, so only a changed member is worked out again.

import { Observable } from "./data.js";

/** @import {Data} from "./data.js" */
/** @import {Fault, Server} from "../shared/server.js" */
/** @import {Store} from "./store.js" */
/**
 * @typedef {object} Status A member with faults has only those, and its mark.
 * @property {string} mark As the reader takes it.
 * @property {Fault[]} faults Their paths start at the member.
 * @property {boolean} [ok]
 * @property {string} [verdict] With the number of its conditions.
 * @property {string} [bare_verdict]
 * @property {string} [check_name] Of the check that governs.
 * @property {number | null} [utilization] Null where there is no capacity.
 * @property {string} [utilization_text]
 * @property {Record<string, number>} [numbers] As they were read, in their keys' units; of a load, the largest.
 * @property {{loads: number[], actions: number[], text: string}} [governing] The rows that decide the verdict.
 * @property {string[]} [conditions]
 * @property {string[]} [requirements]
 * @property {string[]} [not_checked]
 * @property {string[]} [warnings]
 * @property {string[]} [dissent] A sentence for each second opinion that fails without deciding the verdict.
 */
/** @typedef {"pending" | "faulty" | "failing" | "holding"} Standing */

const BATCH = 50;
const MOST_URGENT = 10;

/** @param {Status | undefined} status @param {boolean} isRepeated @returns {Standing} */
function standingOf(status, isRepeated) {
  if (isRepeated || status?.faults.length) return "faulty";
  if (!status) return "pending";
  return status.ok ? "holding" : "failing";
}

export class Results extends Observable {
  /** @type {WeakMap<Data, Status>} */
  #known = new WeakMap();
  /** The members that share a mark. @type {Set<number>} */
  #repeated = new Set();
  /** Those on their way to the server. @type {Set<Data>} */
  #asked = new Set();
  /** Those that the store has held, to tell an edit from the rest. @type {WeakSet<Data>} */
  #seen = new WeakSet();
  /** The latest edits first. They have a lane of their own, so that they never wait for a batch. @type {Data[]} */
  #urgent = [];
  #busy = { urgent: false, batch: false };
  counts = { failing: 0, faulty: 0, pending: 0 };

  /** @param {Store} store @param {Server} server */
  constructor(store, server) {
    super();
    this.store = store;
    this.server = server;
    store.subscribe(() => this.#catchUp());
    server.subscribe(() => this.#catchUp());
  }

  /** Undefined until the server has answered for the member as it is now. @param {number | null} id */
  of(id) {
    const data = this.store.member(id);
    return data && this.#known.get(data);
  }

  /** @param {number | null} id */
  isRepeated(id) {
    return id !== null && this.#repeated.has(id);
  }

  /** @param {number} id */
  standing(id) {
    return standingOf(this.of(id), this.isRepeated(id));
  }

  /** Statuses hold words, so another language needs them all again. */
  forget() {
    this.#known = new WeakMap();
    this.#catchUp();
  }

  #tally() {
    const { members } = this.store;
    const statuses = members.map(({ data }) => this.#known.get(data));
    /** @type {Map<string, number>} */
    const owners = new Map();
    this.#repeated.clear();
    members.forEach(({ id, data }, n) => {
      const mark = statuses[n]?.mark || String(data.mark ?? "");
      const owner = owners.get(mark);
      if (owner === undefined) owners.set(mark, id);
      else if (mark) this.#repeated.add(owner).add(id);
    });
    this.counts = { failing: 0, faulty: 0, pending: 0 };
    members.forEach(({ id }, n) => {
      const standing = standingOf(statuses[n], this.#repeated.has(id));
      if (standing !== "holding") this.counts[standing]++;
    });
    this.changed();
  }

  #catchUp() {
    this.#askAboutNext();
    this.#tally();
  }

  #askAboutNext() {
    const waiting = this.store.members
      .map((row) => row.data)
      .filter((data) => !this.#known.has(data) && !this.#asked.has(data));
    const fresh = waiting.filter((data) => !this.#seen.has(data));
    for (const data of fresh) this.#seen.add(data);
    this.#urgent = [...fresh, ...this.#urgent.filter((data) => waiting.includes(data))].slice(0, MOST_URGENT);
    if (!this.server.isReachable) return;
    this.#send("urgent", this.#urgent);
    this.#send("batch", waiting.filter((data) => !this.#urgent.includes(data)).slice(0, BATCH));
  }

  /** @param {"urgent" | "batch"} lane @param {Data[]} members */
  async #send(lane, members) {
    if (this.#busy[lane] || !members.length) return;
    this.#busy[lane] = true;
    for (const data of members) this.#asked.add(data);
    await this.#ask(members, this.#known);
    for (const data of members) this.#asked.delete(data);
    this.#busy[lane] = false;
    this.#catchUp();
  }

  /** @param {Data[]} members @param {WeakMap<Data, Status>} known */
  async #ask(members, known) {
    const { statuses, faults } = await this.server.ask("statuses", { members });
    if (statuses) members.forEach((data, n) => known.set(data, statuses[n]));
    else if (!this.server.isReachable) return;
    else if (members.length === 1) known.set(members[0], { mark: "", faults });
    // One member has had the whole request refused, and must not take the others with it.
    else for (const data of members) await this.#ask([data], known);
  }
}
