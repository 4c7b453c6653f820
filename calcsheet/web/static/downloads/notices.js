// What the download dialog says about the members: before a download, and after it.

import { element, filled } from "../shared/dom.js";

/** @import {Path} from "../state/data.js" */
/** @import {App} from "../page.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Row} from "../state/store.js" */

const MOST_MARKS = 6;
const MOST_FAULTS = 50;

export class Notices {
  /**
   * @param {App} app
   * @param {(id: number | null, path: Path) => void} lead Goes to a field; null is the title block.
   */
  constructor(app, lead) {
    this.app = app;
    this.lead = lead;
  }

  /** @param {string} key @param {Record<string, string | number>} [values] */
  say(key, values = {}) {
    return filled(this.app.words[`downloads.${key}`], values);
  }

  /** @param {Row} row */
  mark(row) {
    const typed = String(row.data.mark ?? "").trim();
    return typed || this.say("unmarked", { number: this.app.store.members.indexOf(row) + 1 });
  }

  /** @param {Row[]} rows Those that the note would hold. */
  before(rows) {
    const { results } = this.app;
    if (!rows.length) return [this.#line("informs", "no_members")];
    /** @param {Row} row */
    const isFaulty = ({ id }) => results.of(id)?.faults.length || (rows.length > 1 && results.isRepeated(id));
    const known = rows.filter((row) => results.of(row.id));
    const faulty = known.filter(isFaulty).map((row) => this.mark(row));
    const failing = known.filter((row) => !isFaulty(row) && !results.of(row.id)?.ok).map((row) => this.mark(row));
    const lines = [];
    if (failing.length) {
      const values = { ...this.#listed(failing), mark: failing[0], total: rows.length };
      lines.push(this.#line("fails", rows.length > 1 ? "failing" : "one_failing", values));
    }
    if (faulty.length) lines.push(this.#line("fails", "faulty", this.#listed(faulty)));
    if (known.length < rows.length) lines.push(this.#line("informs", "pending", { count: rows.length - known.length }));
    return lines;
  }

  /** @param {any} answer Null if it was cancelled. @param {Row[]} rows Those that were sent. */
  after(answer, rows) {
    if (!answer) return [this.#line("", "cancelled")];
    if (answer.faults) return [this.#line("fails", "refused"), this.#faults(answer.faults, rows)];
    /** @type {HTMLElement[]} */
    const lines = [this.#line("", "done", { name: answer.name })];
    if (answer.failing?.length) lines.push(this.#line("fails", "done_failing", this.#listed(answer.failing)));
    if (answer.left_out?.length) lines.push(this.#line("informs", "left_out"), this.#faults(answer.left_out, rows));
    if (answer.losses?.length) lines.push(this.#line("informs", "losses"), this.#faults(answer.losses, rows));
    return lines;
  }

  /** @param {string} className @param {string} key @param {Record<string, string | number>} [values] */
  #line(className, key, values) {
    return element("p", { className }, this.say(key, values));
  }

  /** @param {string[]} marks */
  #listed(marks) {
    const more = marks.length > MOST_MARKS ? ` ${this.say("more", { count: marks.length - MOST_MARKS })}` : "";
    return { count: marks.length, marks: marks.slice(0, MOST_MARKS).join(", ") + more };
  }

  /** @param {Fault[]} faults @param {Row[]} rows */
  #faults(faults, rows) {
    const items = faults.slice(0, MOST_FAULTS).map((fault) => element("li", {}, ...this.#fault(fault, rows)));
    const unlisted = faults.length - items.length;
    if (unlisted) items.push(element("li", {}, this.say("more", { count: unlisted })));
    return element("ul", {}, ...items);
  }

  /** @param {Fault} fault @param {Row[]} rows */
  #fault({ path, cause, text }, rows) {
    const { definition, words } = this.app;
    const row = path[0] === "members" ? rows[Number(path[1])] : undefined;
    if (!row && path[0] !== "project") return [text];
    const inner = path.slice(row ? 2 : 1);
    const place = row
      ? [this.mark(row), ...this.#placeInMember(row, inner)]
      : [words.heading, fieldName(definition.heading, inner)];
    const onclick = () => this.lead(row?.id ?? null, inner);
    return [element("button", { className: "place", onclick }, place.filter(Boolean).join(", ")), `: ${cause}`];
  }

  /** @param {Row} row @param {Path} path */
  #placeInMember({ data }, path) {
    const { fields = [], loads = [] } = this.app.definition.types[data.type] ?? {};
    if (path[0] === "charts") return [this.say("charts")];
    if (path[0] !== "loads") return [fieldName([...fields, ...loads], path)];
    const isOneOfMany = path.length > 1 && data.loads?.length > 1;
    return [isOneOfMany ? this.say("case", { number: Number(path[1]) + 1 }) : "", fieldName(loads, path.slice(2))];
  }
}

/** @param {{path: string[], name: string}[]} fields @param {Path} path */
function fieldName(fields, path) {
  /** @param {string} step @param {number} index */
  const isOnPath = (step, index) => index >= path.length || step === path[index];
  return path.length ? (fields.find((field) => field.path.every(isOnPath))?.name ?? path.join(".")) : "";
}
