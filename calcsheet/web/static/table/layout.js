// What the columns of rows without a header hold, and in which units. The last header is the best guess.

import { element, filled } from "../shared/dom.js";
import { question } from "../shared/question.js";
import { optionOf } from "./input.js";

/** @import {App} from "../page.js" */
/** @import {Column} from "./columns.js" */
/** @import {Sheet} from "./sheet.js" */
/** @typedef {{key: string, unit: string}[]} Layout A unit is empty where it is the key's own. */

const PREVIEWED_ROWS = 5;
const SKIPPED = "#"; // as in any schedule
/** @type {Layout} */
let last = [];
/** The unit that each key was last pasted in. @type {Map<string, string>} */
const lastUnits = new Map();

/** @param {App} app @param {string} key @returns {string[]} */
const unitsOf = ({ definition }, key) => definition.table.units[key] ?? [];

/** @param {App} app @param {Layout} layout */
export function rememberUnits(app, layout) {
  for (const { key, unit } of layout) lastUnits.set(key, unit === unitsOf(app, key)[0] ? "" : unit);
}

/** @param {App} app @param {Layout} layout */
export function remember(app, layout) {
  last = layout;
  rememberUnits(app, layout);
}

/** @param {Column[]} columns */
export const wereInOtherUnits = (columns) => columns.some(({ key }) => lastUnits.get(key));

/**
 * Shows the first rows under their columns and units, to confirm or change. Null if it is cancelled.
 * @param {App} app @param {Sheet} sheet @param {string[][]} cells
 * @param {Column[]} [fixed] The columns, where only their units are in doubt. @returns {Promise<Layout | null>}
 */
export async function askForLayout(app, sheet, cells, fixed) {
  const { words } = app;
  const proposed = fixed ?? (last.length === cells[0].length ? last : sheet.columns);
  const choices = [["", "?"], [SKIPPED, words.table_skip], ...sheet.everyColumn.map((each) => [each.key, optionOf(each)])];
  const lists = cells[0].map((_, x) => {
    const options = choices.map(([value, label]) => element("option", { value, selected: value === proposed[x]?.key }, label));
    const ariaLabel = filled(words.table_column, { number: x + 1 });
    // A column beyond the table's own is not dropped until the user says so.
    const key = element("select", { required: true, disabled: Boolean(fixed), ariaLabel }, ...options);
    const unit = element("select", { className: "unit", ariaLabel: filled(words.table_unit_of, { number: x + 1 }) });
    key.onchange = () => {
      const before = lastUnits.get(key.value);
      const units = [...new Set([...unitsOf(app, key.value), ...(before ? [before] : [])])];
      unit.replaceChildren(...units.map((value) => element("option", { value, selected: value === before }, value)));
      unit.hidden = !units.length;
    };
    key.dispatchEvent(new Event("change"));
    return { key, unit };
  });
  const head = element("tr", {}, ...lists.map(({ key, unit }) => element("th", {}, key, unit)));
  const rows = cells.slice(0, PREVIEWED_ROWS).map((texts) => element("tr", {}, ...texts.map((text) => element("td", {}, text))));
  const content = [
    element("p", {}, fixed ? words.table_check_units : words.table_check_columns),
    element("div", { className: "preview" }, element("table", {}, head, ...rows)),
  ];
  const title = filled(words.table_paste_title, { count: cells.length });
  if (!(await question(title, content, { paste: words.table_paste }, words.table_cancel))) return null;
  return lists.map(({ key, unit }) => ({ key: key.value, unit: unit.value === unitsOf(app, key.value)[0] ? "" : unit.value }));
}
