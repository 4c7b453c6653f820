// What kind of note to download. The browser remembers the choices.

import { element, filled } from "../shared/dom.js";

/** @import {App} from "../page.js" */

const KEY = "calcsheet.downloads";
const OPTIONS = {
  members: ["one", "all"],
  detail: ["full", "typical", "brief"],
  reinforcement: ["no", "yes"],
  format: ["pdf", "docx"],
  lang: ["ru", "en", "both"],
};
/** @typedef {Record<keyof typeof OPTIONS, string>} Chosen */

/** @returns {Record<string, string>} */
function stored() {
  try {
    return { ...JSON.parse(localStorage.getItem(KEY) ?? "{}") };
  } catch {
    return {};
  }
}

export class NoteChoices {
  #remembered = stored();
  node = element("div", { className: "choices" });

  /** @param {App} app @param {() => void} onChange */
  constructor(app, onChange) {
    this.app = app;
    this.node.onchange = ({ target }) => {
      const { name, value } = /** @type {HTMLInputElement} */ (target);
      this.#remember(name === "lang" ? this.#langKey : name, value);
      this.#check();
      onChange();
    };
  }

  /** @returns {Chosen} */
  get chosen() {
    const { store, view } = this.app;
    /** @param {string} key @param {string[]} options @param {string} usual */
    const recall = (key, options, usual) => (options.includes(this.#remembered[key]) ? this.#remembered[key] : usual);
    const inSight = view.screen === "member" ? "one" : "all";
    const whose = store.members.length > 1 ? recall("members", OPTIONS.members, inSight) : "one";
    const detail = recall("detail", OPTIONS.detail, "full");
    return {
      members: whose,
      detail: whose === "one" && detail === "typical" ? "full" : detail,
      reinforcement: recall("reinforcement", OPTIONS.reinforcement, "no"),
      format: recall("format", OPTIONS.format, "pdf"),
      lang: recall(this.#langKey, OPTIONS.lang, this.#usualLang),
    };
  }

  /** @param {string} mark Of the member in the editor. */
  show(mark) {
    const { store, words } = this.app;
    const values = { mark, total: store.members.length };
    /** @param {string} name @param {string} value */
    function option(name, value) {
      const help = words[`downloads.${name}_${value}_help`];
      const radio = element("input", { type: "radio", name, value });
      const text = element("span", {}, filled(words[`downloads.${name}_${value}`], values));
      return element("label", {}, radio, text, ...(help ? [element("small", {}, help)] : []));
    }
    const groups = Object.entries(OPTIONS).filter(([name]) => name !== "members" || store.members.length > 1);
    this.node.replaceChildren(
      ...groups.map(([name, options]) => {
        const legend = element("legend", {}, words[`downloads.${name}`]);
        return element("fieldset", { name }, legend, element("div", {}, ...options.map((each) => option(name, each))));
      }),
    );
    this.#check();
  }

  get #usualLang() {
    const { store, server } = this.app;
    return OPTIONS.lang.includes(store.project.lang) ? store.project.lang : server.lang;
  }

  /** A language chosen in place of Russian says nothing about a document that asks for English. */
  get #langKey() {
    return `lang_for_${this.#usualLang}`;
  }

  #check() {
    /** @type {Record<string, string>} */
    const chosen = this.chosen;
    for (const radio of this.node.querySelectorAll("input")) {
      radio.checked = chosen[radio.name] === radio.value;
      radio.disabled = radio.value === "typical" && chosen.members === "one";
    }
  }

  /** @param {string} key @param {string} value */
  #remember(key, value) {
    this.#remembered[key] = value;
    try {
      localStorage.setItem(KEY, JSON.stringify(this.#remembered));
    } catch {
      // The choices then last only while the page is open.
    }
  }
}
