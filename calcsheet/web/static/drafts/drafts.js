// Each document's draft: which one a tab starts with, and keeping it up with every change.

import { Observable } from "../state/data.js";
import { DraftWriter, FORMAT, inputOf, summary } from "./format.js";
import { Locks } from "./locks.js";
import { Storage } from "./storage.js";

/** @import {Input} from "../state/data.js" */
/** @import {Draft, Head, Place} from "./format.js" */
/** @import {Opening, Store} from "../state/store.js" */
/** @import {View} from "../state/view.js" */
/** @typedef {{file: string, document: Input, tables: Input["tables"], found: {text: string}[], warnings: {text: string}[]}} Served */
/** @typedef {{name: string, document: Input, lang: string, opened?: Served}} Start The answer of /api/start. */
/** @typedef {{start: string, key: string, place: Place}} Session What a tab remembers through a reload. */

const SESSION = "calcsheet";
const SAVED_DRAFTS_KEPT = 10;

/** Its listeners hear when the browser stops keeping the work, and when it starts again. */
export class Drafts extends Observable {
  isKept = true;
  /** How the tab came by its first document. @type {"start" | "reload" | "draft"} */
  arrival = "start";
  /** The draft that the user may have expected to see in this tab. @type {(Head & {isElsewhere: boolean}) | undefined} */
  unseen;
  #locks = new Locks();
  /** @type {Storage | undefined} */
  #storage;
  /** @type {Map<string, DraftWriter>} */
  #writers = new Map();
  /** @type {Map<string, string>} */
  #sources = new Map();
  /** @type {Place | undefined} */
  #firstPlace;
  #lang = "";
  #write = () => {};

  /** @param {Start} start */
  static async open(start) {
    const drafts = new Drafts(start);
    try {
      await drafts.#resume();
    } catch {
      drafts.isKept = false;
    }
    if (!drafts.opening.origin.draft) drafts.opening = await drafts.served();
    return drafts;
  }

  /** @param {Start} start */
  constructor(start) {
    super();
    this.start = start;
    this.#lang = start.lang;
    /** The tab's first document. @type {Opening} */
    this.opening = { input: start.document, origin: { draft: "", fileName: "" } };
  }

  get lang() {
    return this.#lang;
  }

  set lang(lang) {
    this.#lang = lang;
    this.#write();
  }

  /** A document with a draft of its own. @param {Input} input @param {string} fileName @returns {Promise<Opening>} */
  async fresh(input, fileName, source = "") {
    const draft = await this.#locks.fresh();
    this.#sources.set(draft, source);
    return { input, origin: { draft, fileName } };
  }

  /** The document that the server was started with. */
  served() {
    const { opened, document, name } = this.start;
    return this.fresh({ ...(opened?.document ?? document), tables: opened?.tables }, opened?.file ?? "", name);
  }

  /** One that another tab holds is opened as a copy. @param {string} key */
  async reopen(key) {
    const isOwn = await this.#locks.claim(key);
    const draft = await this.#storage?.get(key);
    return draft && this.#opening(draft, isOwn);
  }

  async list() {
    const [heads = [], elsewhere] = await Promise.all([this.#storage?.heads(), this.#locks.elsewhere()]);
    return heads.map((head) => ({ ...head, isElsewhere: elsewhere.has(head.key) }));
  }

  /** @param {string} key */
  async delete(key) {
    this.#writers.delete(key);
    await this.#locks.unlessElsewhere(key, async () => this.#storage?.delete(key));
  }

  /** Goes back to where the user was, and from now on writes every change. @param {Store} store @param {View} view */
  follow(store, view) {
    if (this.#firstPlace) {
      const { screen, current } = this.#firstPlace;
      view.show({ screen, current: store.members[current]?.id ?? view.current });
    }
    // The served document needs no draft until it is changed.
    const untouched = store.state;
    this.#write = () => {
      const key = store.state.origin.draft;
      const current = store.members.findIndex((row) => row.id === view.current);
      const place = { screen: view.screen, current, lang: this.#lang };
      this.#remember({ start: this.start.name, key, place });
      if (store.state !== untouched || store.unentered.row || this.#writers.has(key)) this.#keep(store, place);
    };
    for (const each of [store, store.unentered, view]) each.subscribe(this.#write);
  }

  async #resume() {
    const storage = (this.#storage = await Storage.open());
    const moving = navigator.locks.request("old drafts", () => storage.takeOldDrafts());
    const moved = await moving.catch(() => 0); // they stay where they are until the next time
    /** @type {Session | null} */
    const session = JSON.parse(sessionStorage.getItem(SESSION) ?? "null");
    const { name, opened } = this.start;
    // A server that has no file of its own leaves the tab its work.
    if (session && (session.start === name || !opened)) await this.#resumeSession(storage, session);
    else await this.#resumeLatest(storage);
    this.#lang = this.#firstPlace?.lang ?? this.#lang;
    const heads = await this.list();
    const others = heads.filter((head) => head.key !== this.opening.origin.draft);
    /** @param {Head} head */
    const isOfThisStart = (head) =>
      opened ? head.source === name || head.fileName === opened.file : this.arrival === "start" || head === heads[0];
    /** @param {Head} head */
    const isExpected = (head) => (head.time ? head.unsaved && (head.key === session?.key || isOfThisStart(head)) : moved > 0);
    if (this.arrival !== "reload") this.unseen = others.find(isExpected);
    for (const { key } of others.filter((head) => !head.unsaved && !head.isElsewhere).slice(SAVED_DRAFTS_KEPT)) await this.delete(key);
  }

  /** A duplicated tab has the session too, but does not get the lock. @param {Storage} storage @param {Session} session */
  async #resumeSession(storage, { key, place }) {
    const isOwn = await this.#locks.claim(key, true);
    const draft = await storage.get(key);
    this.#firstPlace = place;
    if (draft) [this.opening, this.arrival] = [await this.#opening(draft, isOwn), "reload"];
  }

  /** A served file gives way only to unsaved edits of that very file. @param {Storage} storage */
  async #resumeLatest(storage) {
    const { name, opened } = this.start;
    const fits = (/** @type {Head} */ head) =>
      opened ? head.source === name && head.unsaved : head.source === name || !head.source;
    const head = (await storage.heads()).find(fits);
    const draft = head && (await this.#locks.claim(head.key)) && (await storage.get(head.key));
    if (!draft) return;
    draft.head.fileName ||= opened?.file ?? "";
    [this.opening, this.arrival, this.#firstPlace] = [await this.#opening(draft, true), "draft", draft.head.place];
  }

  /** @param {Draft} draft @param {boolean} isOwn @returns {Promise<Opening>} */
  async #opening(draft, isOwn) {
    const { fileName, unsaved, source } = draft.head;
    const key = isOwn ? draft.head.key : await this.#locks.fresh();
    this.#sources.set(key, source);
    this.#writers.set(key, new DraftWriter());
    return { input: inputOf(draft), origin: { draft: key, fileName }, unsaved };
  }

  /** @param {Session} session */
  #remember(session) {
    try {
      sessionStorage.setItem(SESSION, JSON.stringify(session));
    } catch {
      // A reload then starts as a new tab does.
    }
  }

  /** @param {Store} store @param {Place} place */
  async #keep(store, place) {
    const [{ draft: key, fileName }, storage] = [store.state.origin, this.#storage];
    const input = { ...store.input(), members: store.unentered.over(store.members) };
    const unsaved = store.unsaved || Boolean(store.unentered.row);
    const about = { source: this.#sources.get(key) ?? "", fileName, unsaved, time: Date.now() };
    const head = { format: FORMAT, key, ...about, ...summary(input.members), place };
    const writer = this.#writers.get(key) ?? new DraftWriter();
    this.#writers.set(key, writer);
    const written = storage && writer.write(head, { ...input, tables: store.state.tables }, (parts) => storage.put(key, parts));
    const isKept = (await written?.then(() => true, () => false)) ?? false;
    if (isKept === this.isKept) return;
    this.isKept = isKept;
    this.changed();
  }
}
