// The faults of the title block, whichever screen is in sight.

import { Observable } from "./data.js";

/** @import {Data} from "./data.js" */
/** @import {Fault, Server} from "../shared/server.js" */
/** @import {Store} from "./store.js" */

export class Heading extends Observable {
  /** Their paths start at the title block. @type {Fault[]} */
  faults = [];
  /** @type {Data | undefined} */
  #asked;
  /** @type {Data | undefined} */
  #answered;

  /** @param {Store} store @param {Server} server */
  constructor(store, server) {
    super();
    this.store = store;
    this.server = server;
    store.subscribe(() => store.project !== this.#asked && this.check());
    server.subscribe(() => server.isReachable && this.check());
  }

  get isSound() {
    return this.#answered === this.store.project && !this.faults.length;
  }

  async check() {
    const project = (this.#asked = this.store.project);
    /** @type {{found?: Fault[]}} */
    const { found } = await this.server.ask("survey", { project, members: [] });
    if (!found || project !== this.#asked) return;
    this.#answered = project;
    this.faults = found.filter(({ path }) => path[0] === "project").map((fault) => ({ ...fault, path: fault.path.slice(1) }));
    this.changed();
  }
}
