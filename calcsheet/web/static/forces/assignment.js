// What one table holds, and the controls that say which column is which load. Nothing is chosen for the user.

import { element, filled, keepingFocus } from "../shared/dom.js";
import { valueAt, withValue } from "../state/data.js";

/** @import {App} from "../page.js" */
/** @import {Data} from "../state/data.js" */
/**
 * @typedef {object} Summary A sheet, as /api/table gives it.
 * @property {string} name
 * @property {number} rows
 * @property {Record<string, string>} columns
 * @property {string[]} units
 * @property {Record<string, {count: number, first: string[]}>} elements
 */

/** The signs that each load may have, as `forces` writes them. @type {Record<string, string[]>} */
const SIGNS = { F: ["+", "-", "abs "], F_h: [], M: ["+", "-"], F_crane: ["+", "-", "abs "] };
/** @type {Record<string, string>} */
const SIGN_WORDS = { "+": "plus", "-": "minus", "abs ": "abs" };
const UNITS = { force: ["kN", "tf", "kgf", "N"], moment: ["kN·m", "tf·m", "kgf·m", "N·m"] };

/** @param {string} id @param {string[][]} options Values with their texts. @param {string} value */
function select(id, options, value) {
  // What was chosen for an older file stays in sight, and the server says what is wrong with it.
  const all = options.some(([each]) => each === value) ? options : [...options, [value, value]];
  return element("select", { id }, ...all.map(([each, text]) => element("option", { value: each, selected: each === value }, text)));
}

/** @param {App["words"]} words @param {Summary} sheet */
function about(words, { name, rows, columns, units, elements }) {
  const title = name ? [element("b", {}, `${name}. `)] : [];
  if (!Object.keys(columns).length) return element("p", { className: "note" }, ...title, words["forces.no_header"]);
  const sentences = [
    filled(words["forces.about"], { rows, columns: titled(columns).map(([, text]) => text).join("; ") }),
    units.length ? filled(words["forces.stated_units"], { units: units.join(", ") }) : "",
    ...Object.entries(elements).map(([column, { count, first }]) =>
      filled(words["forces.listed"], { column, count, names: first.join(", ") + (count > first.length ? "…" : "") }),
    ),
  ];
  return element("p", { className: "note" }, ...title, sentences.join(" "));
}

/** @param {Summary["columns"]} columns */
const titled = (columns) => Object.entries(columns).map(([title, unit]) => [title, unit ? `${title}, ${unit}` : title]);

/** @param {App["words"]} words @param {Summary[]} sheets @param {{request: Data}} table Its request is replaced on each choice. */
export function assignment(words, sheets, table) {
  const node = element("div");
  /** @param {string[]} path @param {string} value */
  const set = (path, value) => (table.request = withValue(table.request, path, value));

  /** @param {string} key @param {string[][]} columns */
  function load(key, columns) {
    const [, sign = "", title = ""] = /^([+-]|abs )?(.*)$/.exec(table.request[key] ?? "") ?? [];
    const name = words[`forces.load_${key}`];
    const column = select(`forces-${key}`, [["", "—"], ...columns], title);
    const choices = SIGNS[key].map((each) => [each, words[`forces.${SIGN_WORDS[each]}`]]);
    const signs = select(`forces-${key}-sign`, choices.length ? [["", "—"], ...choices] : [["", words["forces.magnitude"]]], sign);
    Object.assign(column, { ariaLabel: `${name}: ${words["forces.column"]}`, required: key === "F" });
    signs.ariaLabel = `${name}: ${words["forces.sign"]}`;
    const demandSign = () => (signs.required = !(signs.disabled = !column.value || !choices.length));
    column.onchange = signs.onchange = () => {
      set([key], column.value && signs.value + column.value);
      demandSign();
    };
    demandSign();
    return element("tr", {}, element("th", { scope: "row" }, name), element("td", {}, column), element("td", {}, signs));
  }

  /** @param {string[]} path @param {string} blank @param {string[][]} options @param {() => void} [then] */
  function field(path, blank, options, then) {
    const key = path[path.length - 1];
    const control = select(`forces-${key}`, [["", words[`forces.${blank}`]], ...options], valueAt(table.request, path) ?? "");
    control.onchange = () => {
      set(path, control.value);
      then?.();
    };
    return element("label", {}, words[`forces.${key}`], control);
  }

  function draw() {
    const read = sheets.filter(({ name }) => !table.request.sheet || name === table.request.sheet);
    const columns = titled(Object.assign({}, ...read.map((sheet) => sheet.columns)));
    const names = sheets.filter(({ name }) => name).map(({ name }) => [name, name]);
    const only = element("input", { id: "forces-only", value: table.request.only ?? "", placeholder: words["forces.only_blank"] });
    only.oninput = () => set(["only"], only.value.trim());
    const heads = ["load", "column", "sign"].map((word) => element("th", {}, words[`forces.${word}`]));
    const loads = Object.keys(SIGNS).map((key) => load(key, columns));
    const units = Object.entries(UNITS).map(([kind, known]) =>
      field(["units", kind], "as_stated", known.map((unit, n) => [unit, words[`forces.${kind}_units`].split(", ")[n]])),
    );
    const fields = [
      ...units,
      field(["sheet"], "every_sheet", names, () => keepingFocus(draw)),
      field(["element"], "by_title", columns),
      field(["section_column"], "by_title", columns),
      element("label", {}, words["forces.only"], only),
    ];
    node.replaceChildren(
      ...read.map((sheet) => about(words, sheet)),
      element("table", {}, element("thead", {}, element("tr", {}, ...heads)), ...loads),
      element("div", { className: "fields" }, ...fields),
    );
  }

  draw();
  return node;
}
