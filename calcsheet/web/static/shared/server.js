// Requests to the server. Each resolves to an answer; a failure is an answer with `faults`.

import { Observable } from "../state/data.js";

/** @typedef {{path: import("../state/data.js").Path, cause: string, text: string}} Fault */
/** @typedef {Record<string, string | number>} Query */

const RETRY_MS = 1500;

/** Its listeners hear when the server is lost, and when it is back. */
export class Server extends Observable {
  lang = "en";
  unreachable = "";
  isReachable = true;
  /** @type {Map<string, symbol>} */
  #latest = new Map();

  /** @param {string} what @param {Query} query */
  #address(what, query) {
    return `/api/${what}?${new URLSearchParams({ lang: this.lang, ...query })}`;
  }

  /** @param {string} what @returns {Promise<any>} */
  async get(what) {
    try {
      return await (await fetch(this.#address(what, {}))).json();
    } catch {
      return this.failure();
    }
  }

  /** @param {string} action @param {unknown} body @param {Query} [query] @param {AbortSignal} [signal] */
  post(action, body, query = {}, signal = undefined) {
    const headers = { "Content-Type": "application/json" };
    return fetch(this.#address(action, query), { method: "POST", headers, body: JSON.stringify(body), signal });
  }

  /** @param {string} action @param {unknown} body @param {Query} [query] @returns {Promise<any>} */
  async ask(action, body, query = {}) {
    try {
      return await (await this.post(action, body, query)).json();
    } catch {
      return this.failure();
    }
  }

  /**
   * Resolves to null if the same action has been asked again meanwhile: a slow answer never replaces a newer one.
   * @param {string} action @param {unknown} body @param {Query} [query]
   */
  async askLatest(action, body, query = {}) {
    const ticket = Symbol();
    this.#latest.set(action, ticket);
    const answer = await this.ask(action, body, query);
    return this.#latest.get(action) === ticket ? answer : null;
  }

  /** The answer to a request that did not get through. */
  failure() {
    if (this.isReachable) this.#waitForIt();
    return { faults: [{ path: [], cause: this.unreachable, text: this.unreachable }] };
  }

  async #waitForIt() {
    this.isReachable = false;
    this.changed();
    while (!this.isReachable) {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      this.isReachable = await fetch("/", { method: "HEAD" }).then((answer) => answer.ok, () => false);
    }
    this.changed();
  }
}
