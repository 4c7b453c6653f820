// The result beside the form. It looks current only while it is for the member as that now stands.

import { byId, element, keepingFocus } from "../shared/dom.js";

/** @import {Data, Path} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/**
 * @typedef {object} Listeners
 * @property {(faults: Fault[], defaults?: Record<string, string>, charts?: string[]) => void} onAnswer The paths start at the member.
 * @property {(path: Path) => void} onFault The user asks for a fault's field.
 */

// An answer that comes sooner replaces the old result with no flicker.
const PATIENCE_MS = 300;

export class Outcome {
  /** @type {number | null} */
  #id = null;
  /** @type {Data | undefined} */
  #member;
  /** Null follows the governing case. @type {number | null} */
  #case = null;
  #check = "";
  #litKey = "";
  #asked = 0;
  /** The timer that runs from the first edit that has no answer yet. */
  #waiting = 0;

  /** @param {import("../page.js").App} app @param {Listeners} listeners */
  constructor({ server, signal }, listeners) {
    this.server = server;
    this.signal = signal;
    this.listeners = listeners;
    byId("unfold").ontoggle = () => this.#refresh();
    byId("result").addEventListener("click", (event) => this.#onClick(event), { signal });
    server.subscribe(() => server.isReachable && this.#refresh(), signal);
    this.#clear();
  }

  /** @param {number | null} id @param {Data | undefined} member */
  show(id, member) {
    if (id === this.#id && member === this.#member) return;
    if (id !== this.#id) this.#clear();
    else if (member?.loads?.length !== this.#member?.loads?.length || member?.actions !== this.#member?.actions) this.#case = null;
    [this.#id, this.#member] = [id, member];
    this.#waiting ||= setTimeout(() => this.signal.aborted || this.#markStale(true), PATIENCE_MS);
    this.#refresh();
  }

  /** Lights the field's dimension, and turns to its load case. @param {Path} path */
  follow(path) {
    this.#litKey = String(path.at(-1) ?? "");
    this.#light();
    if (path[0] === "loads" && path[1] !== this.#case) this.#turnTo(Number(path[1]));
  }

  /** @param {number} index */
  #turnTo(index) {
    this.#case = index;
    this.#refresh();
  }

  /** @param {MouseEvent} event */
  #onClick({ target }) {
    if (!(target instanceof Element)) return;
    const index = target.closest("[data-case]")?.getAttribute("data-case");
    const check = target.closest("[data-check]")?.getAttribute("data-check");
    if (index) this.#turnTo(Number(index));
    if (!check) return;
    this.#check = check === this.#check ? "" : check;
    this.#refresh().then(() => document.getElementById("formula")?.querySelector(".outcome, .formula")?.scrollIntoView({ block: "nearest" }));
  }

  async #refresh() {
    const [member, ticket] = [this.#member, ++this.#asked];
    if (!member) return;
    const input = { members: [member] };
    byId("outcome").ariaBusy = "true";
    const [answer, working] = await Promise.all([
      this.server.ask("result", input, { case: this.#case ?? "governing", check: this.#check }),
      byId("unfold").hasAttribute("open") ? this.server.ask("working", input) : null,
    ]);
    if (ticket !== this.#asked || this.signal.aborted) return;
    byId("outcome").ariaBusy = null;
    if (answer.faults) return this.#refuse(answer.faults);
    keepingFocus(() => (byId("result").innerHTML = answer.html));
    byId("working").innerHTML = working?.html ?? "";
    byId("unfold").hidden = false;
    byId("blocked").hidden = true;
    this.#announce(answer.verdict);
    this.#markStale(false);
    this.#light();
    this.listeners.onAnswer([], answer.defaults, answer.charts);
  }

  /** @param {Fault[]} faults */
  #refuse(faults) {
    this.#markStale(true);
    this.#announce("");
    // A lost connection has its own banner, and is no fault of the input.
    const own = this.server.isReachable ? faults.map((fault) => ({ ...fault, path: fault.path.slice(2) })) : [];
    const links = own.map(({ path, text }) => element("button", { onclick: () => this.listeners.onFault(path) }, text));
    byId("blocking").replaceChildren(...links.map((link) => element("li", {}, link)));
    byId("blocked").hidden = !own.length;
    this.listeners.onAnswer(own);
  }

  #clear() {
    [this.#case, this.#check] = [null, ""];
    for (const id of ["result", "working", "announced"]) byId(id).replaceChildren();
    byId("blocked").hidden = byId("unfold").hidden = true;
    this.#markStale(false);
  }

  /** For a screen reader, only when it changes. @param {string} verdict */
  #announce(verdict) {
    if (byId("announced").textContent !== verdict) byId("announced").textContent = verdict;
  }

  /** @param {boolean} isStale */
  #markStale(isStale) {
    clearTimeout(this.#waiting);
    this.#waiting = 0;
    byId("stale").hidden = !(isStale && byId("result").hasChildNodes());
    byId("outcome").classList.toggle("stale", isStale);
  }

  #light() {
    for (const part of document.querySelectorAll("#drawing [data-key]")) {
      part.classList.toggle("lit", part.getAttribute("data-key") === this.#litKey);
    }
  }
}
