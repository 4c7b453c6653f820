// What the user is looking at. It is no part of the document, so it has no history.

import { Observable } from "./data.js";

/** @import {Store} from "./store.js" */
/** @typedef {"table" | "member" | "heading"} Screen */

export class View extends Observable {
  /** @type {Screen} */
  screen;
  /** The id of the member in the editor; null only where there are no members. @type {number | null} */
  current;
  failingOnly = false;
  /** The ids of the members that are selected in the table. @type {() => Set<number>} */
  selection = () => new Set();

  /** @param {Store} store */
  constructor(store) {
    super();
    let { members, origin } = store.state;
    this.screen = members.length === 1 ? "member" : "table";
    this.current = members[0]?.id ?? null;
    store.subscribe(() => {
      const [place, isOther] = [members.findIndex((row) => row.id === this.current), origin !== store.state.origin];
      ({ members, origin } = store.state);
      if (isOther) {
        this.show({ screen: members.length === 1 ? "member" : "table", current: members[0]?.id ?? null, failingOnly: false });
      } else if (!store.member(this.current)) {
        this.show({ current: members[Math.max(0, Math.min(place, members.length - 1))]?.id ?? null });
      }
    });
  }

  /** @param {{screen?: Screen, current?: number | null, failingOnly?: boolean}} changes */
  show(changes) {
    Object.assign(this, changes);
    this.changed();
  }
}
