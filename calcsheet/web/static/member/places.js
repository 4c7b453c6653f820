// Where in the form each fault is shown.

/** @import {Path} from "../state/data.js" */
/** @import {Fault} from "../shared/server.js" */
/** @typedef {{path: Path, controls: HTMLElement[], message: HTMLElement}} Place */

export class Places {
  /** @type {Map<string, Place>} */
  #places = new Map();

  /** @param {HTMLElement} general For the faults that have no field. */
  constructor(general) {
    this.general = general;
  }

  /** @param {Place} place */
  add(place) {
    this.#places.set(JSON.stringify(place.path), place);
  }

  /** The field at this path, or one that holds it, or the first inside it. @param {Path} path */
  find(path) {
    // A load that is written at the member's level is shown as its first case.
    const ways = [...path.map((_, cut) => path.slice(0, path.length - cut)), ["loads", 0, ...path]];
    const found = ways.map((way) => this.#places.get(JSON.stringify(way))).find(Boolean);
    /** @param {number} length */
    const inside = (length) => [...this.#places.values()].find((place) => path.slice(0, length).every((step, n) => place.path[n] === step));
    return found ?? (path.length ? (inside(path.length) ?? (path.length > 2 ? inside(2) : undefined)) : undefined);
  }

  /** @param {Fault[]} faults Each path starts at the form's subject. */
  show(faults) {
    this.general.textContent = "";
    for (const { controls, message } of this.#places.values()) {
      message.textContent = "";
      for (const control of controls) control.ariaInvalid = null;
    }
    for (const { path, cause, text } of faults) {
      const place = this.find(path);
      (place?.message ?? this.general).append(`${place ? cause[0].toUpperCase() + cause.slice(1) : text} `);
      for (const control of place?.controls ?? []) control.ariaInvalid = "true";
      place?.message.closest("details")?.setAttribute("open", "");
    }
  }
}
