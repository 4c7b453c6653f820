// The drafts in the browser. IndexedDB, because pictures and schedules outgrow localStorage.

import { FORMAT, fromFirstFormat } from "./format.js";

/** @import {Draft, Head} from "./format.js" */

const PARTS = /** @type {const} */ (["head", "project", "snapshot", "members"]);

/** The tables lie beside the title block, since a new store would shut out earlier releases. @param {string} key */
const tablesKey = (key) => [key, "tables"];

/** @template T @param {IDBRequest<T>} request @returns {Promise<T>} */
function settled(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** At once, so that it is done even if the tab is closed next. @param {IDBTransaction} transaction */
function committed(transaction) {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error);
    transaction.commit();
  });
}

/** @param {string} name @param {readonly string[]} stores */
function connect(name, stores) {
  const opening = indexedDB.open(name, 1);
  opening.onupgradeneeded = () => stores.forEach((store) => opening.result.createObjectStore(store));
  return settled(opening);
}

/** Each method rejects if the browser refuses. */
export class Storage {
  /** @param {IDBDatabase} database */
  constructor(database) {
    this.database = database;
  }

  static async open() {
    return new Storage(await connect("calcsheet-drafts", PARTS));
  }

  /** The newest first. A later release's drafts are left alone. @returns {Promise<Head[]>} */
  async heads() {
    const heads = await settled(this.database.transaction("head").objectStore("head").getAll());
    return heads.filter((head) => head.format === FORMAT).sort((one, other) => other.time - one.time);
  }

  /** @param {string} key @returns {Promise<Draft | undefined>} */
  async get(key) {
    const transaction = this.database.transaction(PARTS);
    const reads = PARTS.map((part) => settled(transaction.objectStore(part).get(key)));
    reads.push(settled(transaction.objectStore("project").get(tablesKey(key))));
    const [head, project, snapshot, members, tables] = await Promise.all(reads);
    return head && { head, project, snapshot, members, tables };
  }

  /** @param {string} key @param {Partial<Draft>} parts */
  async put(key, { tables, ...parts }) {
    const transaction = this.database.transaction(PARTS, "readwrite");
    try {
      for (const [part, value] of Object.entries(parts)) transaction.objectStore(part).put(value, key);
      if (tables !== undefined) transaction.objectStore("project").put(tables, tablesKey(key));
    } catch (error) {
      transaction.abort();
      throw error;
    }
    await committed(transaction);
  }

  /** @param {string} key */
  async delete(key) {
    const transaction = this.database.transaction(PARTS, "readwrite");
    for (const part of PARTS) transaction.objectStore(part).delete(key);
    transaction.objectStore("project").delete(tablesKey(key));
    await committed(transaction);
  }

  /** Moves in the drafts of release 1.0.0, and counts them. None leaves its old place before it is in the new one. */
  async takeOldDrafts() {
    const old = await connect("calcsheet", ["work"]);
    const work = (/** @type {IDBTransactionMode} */ mode) => old.transaction("work", mode).objectStore("work");
    const sources = await settled(work("readonly").getAllKeys());
    for (const source of sources) {
      const key = crypto.randomUUID();
      await this.put(key, fromFirstFormat(String(source), await settled(work("readonly").get(source)), key));
      await settled(work("readwrite").delete(source));
    }
    old.close();
    return sources.length;
  }
}
