// How a draft is laid out in the browser's storage. Every layout that was ever released must still open.

/** @import {Data, Input} from "../state/data.js" */
/** @import {Screen} from "../state/view.js" */
/** @typedef {{screen: Screen, current: number, lang: string}} Place Where the user was. `current` counts from zero. */
/**
 * @typedef {object} Head All that the list of drafts needs.
 * @property {number} format
 * @property {string} key
 * @property {string} source The `name` of /api/start, if the document came from there.
 * @property {string} fileName
 * @property {boolean} unsaved
 * @property {number} time Of the last write; zero if it is not known.
 * @property {number} count Of its members.
 * @property {string[]} marks Of the first few.
 * @property {Place} place
 */
/**
 * @typedef {object} Draft Its parts are stored apart, so that a keystroke writes little.
 * @property {Head} head
 * @property {Data} project
 * @property {Input["tables"]} [tables] Of forces.
 * @property {Data[]} snapshot The members as they once were.
 * @property {(number | Data)[]} members As they are now. A number is a place in the snapshot.
 */

export const FORMAT = 2;

/** @param {Data[]} members */
export const summary = (members) => ({
  count: members.length,
  marks: members.slice(0, 3).map((member) => String(member.mark ?? "…")),
});

/** @param {Draft} draft @returns {Input} */
export const inputOf = ({ project, snapshot, members, tables }) => ({
  project,
  ...(tables && { tables }),
  members: members.map((member) => (typeof member === "number" ? snapshot[member] : member)),
});

/**
 * Release 1.0.0 kept one record under each `name` of /api/start, and did not know whether it was saved.
 * @param {string} source @param {{document: Input, current: number, inHeading: boolean, lang: string}} record
 * @param {string} key @returns {Draft}
 */
export function fromFirstFormat(source, { document, current, inHeading, lang }, key) {
  const { project, members } = document;
  /** @type {Place} */
  const place = { screen: inHeading ? "heading" : "member", current, lang };
  const head = { format: FORMAT, key, source, fileName: "", unsaved: true, time: 0, ...summary(members), place };
  return { head, project, snapshot: [], members };
}

const MOST_CHANGED = 100;

/** Decides which parts of one draft need writing. */
export class DraftWriter {
  /** @type {{members: Data[], places: Map<Data, number>, isStored: boolean} | undefined} */
  #snapshot;
  /** @type {Data | undefined} */
  #project;
  /** As last written; undefined if that is not known. @type {Input["tables"]} */
  #tables;

  /**
   * `put` stores all of its parts or none, in the order of the calls.
   * @param {Head} head @param {Input} input @param {(parts: Partial<Draft>) => Promise<void>} put
   */
  async write(head, { project, members, tables }, put) {
    const snapshot = this.#snapshotFor(members);
    /** @type {Partial<Draft>} */
    const parts = { head, members: members.map((member) => snapshot.places.get(member) ?? member) };
    // It goes with every write until one has succeeded: the numbers must never point into another snapshot.
    if (!snapshot.isStored) parts.snapshot = snapshot.members;
    if (project !== this.#project || !snapshot.isStored) parts.project = this.#project = project;
    if (tables !== this.#tables) parts.tables = this.#tables = tables;
    try {
      await put(parts);
      snapshot.isStored = true;
    } catch (error) {
      this.#project = this.#tables = undefined;
      throw error;
    }
  }

  /** @param {Data[]} members */
  #snapshotFor(members) {
    const old = this.#snapshot;
    if (old && members.filter((member) => !old.places.has(member)).length <= MOST_CHANGED) return old;
    this.#snapshot = { members, places: new Map(members.map((member, place) => [member, place])), isStored: false };
    return this.#snapshot;
  }
}
