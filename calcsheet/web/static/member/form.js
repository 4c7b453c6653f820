// The form: it lays out a member or the title block, and reports each edit.

import { element, filled, keepingFocus, onFirstClick } from "../shared/dom.js";
import { valueAt } from "../state/data.js";
import { actionCard } from "./actions.js";
import { boxesFor } from "./controls.js";
import { Places } from "./places.js";
import { asText, edited, isMapping, isText, itemsOf, strays, without } from "./shapes.js";

/** @import {Data, Path} from "../state/data.js" */
/** @import {Field, Layout, List} from "./shapes.js" */
/**
 * @typedef {object} Listeners
 * @property {(subject: Data, typedAt?: Path) => void} onEdit With no `typedAt`, the form has to be shown again.
 * @property {(path: Path) => void} onFocus The path is empty when the user leaves a field.
 * @property {(key: string) => void} onChart
 */

const LONGEST_STRAY = 200;

export class Form {
  /** @type {Data} */
  #subject = {};
  /** @type {Field[]} */
  #fields = [];
  places = new Places(element("p"));

  /** @param {HTMLElement} root @param {import("../page.js").App} app @param {Listeners} listeners */
  constructor(root, { words, definition }, listeners) {
    this.root = root;
    this.words = words;
    /** @type {Map<string | number, string>} */
    this.keyNames = new Map(Object.entries(definition.key_names));
    this.listeners = listeners;
  }

  /** @param {Data} subject @param {Layout} layout */
  show(subject, layout) {
    const { fields, lists, last = [] } = layout;
    [this.#subject, this.#fields] = [subject, fields];
    this.places = new Places(element("p", { className: "fault" }));
    /** @param {Field} field */
    const isLast = (field) => last.includes(String(field.path[0]));
    /** @param {Field[]} some */
    const rows = (some) => some.map((field) => this.#row(field));
    const rare = fields.filter((field) => field.rare && !isLast(field));
    const parts = [
      this.places.general,
      ...rows(fields.filter((field) => !field.rare)),
      ...lists.map((list) => (list.path[0] === "actions" ? this.#actions(list) : this.#list(list))),
      ...rows(fields.filter(isLast)),
    ];
    if (rare.length) {
      const isUsed = rare.some((field) => valueAt(subject, field.path) !== undefined);
      const open = isUsed || this.root.querySelector(":scope > details[open]") !== null;
      parts.push(element("details", { open }, element("summary", { id: "more" }, this.words.more), ...rows(rare)));
    }
    const unshown = strays(subject, layout).map((path) => this.#stray(path));
    if (unshown.length) parts.push(element("div", { id: "strays" }, element("h3", {}, this.words.strays), ...unshown));
    keepingFocus(() => this.root.replaceChildren(...parts));
  }

  /** @param {Record<string, string>} defaults What the method took for this member's blank fields, by key. */
  showDefaults(defaults) {
    for (const { path, default: usual, example } of this.#fields) {
      this.places.find(path)?.controls.at(0)?.closest("input:not([lang])")?.setAttribute("placeholder", defaults[path[0]] || usual || example);
    }
  }

  /** @param {string[]} keys Those whose chart means something for this member. */
  offerCharts(keys) {
    for (const button of this.root.querySelectorAll("button.chart")) {
      button.toggleAttribute("hidden", !keys.includes(button.getAttribute("name") ?? ""));
    }
  }

  /** @param {Field} field @param {Path} path */
  #row(field, path = field.path) {
    const id = path.join("-");
    const { holder, message } = this.#cell(field, path, field.name, `${id}-help`);
    return element(
      "div",
      { className: isText(field) ? "field wide" : "field" },
      element("label", { htmlFor: id }, field.name),
      element("span", { className: "symbol", innerHTML: field.symbol }),
      holder,
      element("span", { className: "unit" }, field.unit),
      ...this.#chartButton(field),
      element("p", { className: "help", id: `${id}-help`, innerHTML: field.help }),
      message,
    );
  }

  /** It stays out of the Tab order, which is for typing. The result has a button for the same charts. @param {Field} field */
  #chartButton({ chart, name }) {
    if (!chart) return [];
    const title = filled(this.words.chart_of, { name });
    const onclick = () => this.listeners.onChart(chart);
    return [element("button", { className: "chart", name: chart, title, ariaLabel: title, tabIndex: -1, onclick })];
  }

  /** @param {List} list */
  #list(list) {
    const { path, columns, least = 0 } = list;
    const [key] = path;
    const items = itemsOf(this.#subject, list);
    /** @param {Field} column */
    const helpId = (column) => [key, ...column.path, "help"].join("-");
    /** @param {Field} column */
    const title = (column) => (column.symbol ? element("span", { className: "symbol", innerHTML: column.symbol }) : column.name);

    const head = columns.map((column) =>
      element("th", { scope: "col", className: column.kind }, title(column), column.unit && `, ${column.unit}`, ...this.#chartButton(column)),
    );
    const rows = items.flatMap((_, index) => {
      const cells = columns.map((each) => this.#cell(each, [key, index, ...each.path], `${each.name} ${index + 1}`, helpId(each)));
      const onclick = onFirstClick(() => this.#reshape(without(this.#subject, [key, index]), `add-${key}`));
      const ariaLabel = `${this.words[`remove_${key}`]} ${index + 1}`;
      const remove = element("button", { ariaLabel, disabled: items.length <= least, onclick }, "×");
      const number = element("th", { scope: "row" }, String(index + 1));
      return [
        element("tr", {}, number, ...cells.map(({ holder }) => element("td", {}, holder)), element("td", {}, remove)),
        element("tr", {}, element("td", { colSpan: cells.length + 2 }, ...cells.map(({ message }) => message))),
      ];
    });
    const legend = columns.map((column) => {
      const name = column.symbol ? [title(column), ` — ${column.name.toLowerCase()}: `] : [`${column.name}: `];
      return element("p", { className: "help", id: helpId(column) }, ...name, element("span", { innerHTML: column.help }));
    });
    const message = element("p", { className: "fault", id: `${key}-fault` });
    const add = element("button", { id: `add-${key}`, onclick: () => this.#addTo(list) }, this.words[`add_${key}`]);
    this.places.add({ path, controls: [add], message });
    const table = element("table", { id: String(key) }, element("tr", {}, element("td"), ...head, element("td")), ...rows);
    const about = [element("h3", {}, list.name), element("p", { className: "help", innerHTML: list.help })];
    if (list.remark && items.length) about.push(element("p", { className: "beside" }, list.remark));
    return element("div", { className: "list" }, ...about, ...(items.length ? [table, message, add, ...legend] : [message, add]));
  }

  /** With no actions it is one button. @param {List} list */
  #actions(list) {
    const items = itemsOf(this.#subject, list);
    const cards = items.map((action, index) => {
      const onclick = onFirstClick(() => this.#reshape(without(this.#subject, ["actions", index]), "add-actions"));
      /** @type {import("./actions.js").Parts} */
      const parts = {
        cell: (field) => this.#cell(field, ["actions", index, ...field.path], `${field.name} ${index + 1}`, "actions-help"),
        row: (field) => this.#row(field, ["actions", index, ...field.path]),
        remove: element("button", { ariaLabel: `${this.words.remove_actions} ${index + 1}`, onclick }, "×"),
      };
      return actionCard(action, index, list.columns, parts, this.words);
    });
    const onclick = () => this.#reshape(edited(this.#subject, ["actions", items.length], { kind: "dead" }), `actions-${items.length}-kind`);
    const add = element("button", { id: "add-actions", onclick }, items.length ? this.words.add_actions : this.words.to_actions);
    const message = element("p", { className: "fault", id: "actions-fault" });
    this.places.add({ path: list.path, controls: [add], message });
    const about = items.length ? [element("h3", {}, list.name), element("p", { className: "help", id: "actions-help" }, list.help)] : [];
    return element("div", { className: "list" }, ...about, ...cards, message, add);
  }

  /** In a list that must have items, a new one starts as a copy of the last, without its name. @param {List} list */
  #addTo(list) {
    const { path, columns, least } = list;
    const items = itemsOf(this.#subject, list);
    const last = items.at(-1);
    const item = least && isMapping(last) ? without(last, ["name"]) : columns[0].path.length ? {} : "";
    const first = columns.find((column) => !isText(column)) ?? columns[0];
    this.#reshape(edited(this.#subject, [...path, items.length], item), [...path, items.length, ...first.path].join("-"));
  }

  /** @param {Path} path */
  #stray(path) {
    const key = path.join("-");
    const name = path.map((step) => (typeof step === "number" ? step + 1 : (this.keyNames.get(step) ?? step))).join(" › ");
    const value = asText(valueAt(this.#subject, path));
    const message = element("p", { className: "fault" });
    const onclick = () => this.#reshape(without(this.#subject, path), "more");
    const remove = element("button", { name: key, ariaLabel: `${this.words.remove}: ${name}`, onclick }, this.words.remove);
    this.places.add({ path, controls: [remove], message });
    const written = value.length > LONGEST_STRAY ? `${value.slice(0, LONGEST_STRAY)}…` : value;
    return element("div", { className: "stray" }, element("b", {}, name), element("span", { className: "written" }, written), remove, message);
  }

  /** @param {Data} subject @param {string} focusId */
  #reshape(subject, focusId) {
    this.listeners.onEdit(subject);
    document.getElementById(focusId)?.focus();
  }

  /** @param {Field} field @param {Path} path @param {string} label @param {string} helpId */
  #cell(field, path, label, helpId) {
    const id = path.join("-");
    const message = element("p", { className: "fault", id: `${id}-fault` });
    /** @param {any} value */
    const write = (value) => {
      if (value === (valueAt(this.#subject, path) ?? "")) return;
      this.#subject = edited(this.#subject, path, value);
      this.listeners.onEdit(this.#subject, field.choices.length ? undefined : path);
    };
    const { controls, extras = [] } = boxesFor(field, { read: () => valueAt(this.#subject, path), write }, this.words);
    controls.forEach((control, index) => {
      control.id = index ? `${id}-${control.lang}` : id;
      control.ariaLabel = [label, field.unit, control.lang].filter(Boolean).join(", ");
      control.setAttribute("aria-describedby", `${message.id} ${helpId}`);
      control.onfocus = () => this.listeners.onFocus(path);
      control.onblur = () => this.listeners.onFocus([]);
    });
    if (field.suggestions.length) {
      extras.push(element("datalist", { id: `${id}-list` }, ...field.suggestions.map((value) => element("option", { value }))));
      controls[0].setAttribute("list", `${id}-list`);
    }
    this.places.add({ path, controls, message });
    return { holder: element("span", { className: "controls" }, ...controls, ...extras), message };
  }
}
