// The table's elements: its head, and a row for each line.

import { element, filled } from "../shared/dom.js";
import { markOf, SIGNS, TONES } from "../shared/members.js";
import { cellLabel, faultsAt, hasCell, lineCount } from "./cells.js";
import { titleOf } from "./columns.js";

/** @import {App} from "../page.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Column} from "./columns.js" */
/** @import {Line, Sheet} from "./sheet.js" */

export const OUTCOMES = /** @type {const} */ (["utilization", "check", "verdict"]);
/** In pixels, by a key's kind. @type {Record<string, number>} */
const WIDTHS = {
  mark: 104,
  number: 60,
  whole: 84,
  concrete: 68,
  bars: 116,
  fixed_bars: 116,
  stirrups: 130,
  choice: 136,
};

/** @param {Column} column */
export const widthOf = (column) => WIDTHS[column.kind] ?? 130;

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** With that of a repeated mark, which only the page can see. @param {App} app @param {number} id @returns {Fault[]} */
export function faultsOf({ results, words }, id) {
  const repeated = { path: ["mark"], cause: words.table_repeated, text: words.table_repeated };
  return [...(results.isRepeated(id) ? [repeated] : []), ...(results.of(id)?.faults ?? [])];
}

/** All that is known of a member, a sentence each. @param {App} app @param {Sheet} sheet @param {Line["row"]} row */
export function account(app, sheet, { id, data }) {
  const [status, faults] = [app.results.of(id), faultsOf(app, id)];
  if (faults.length) {
    return faults.map(({ path, cause, text }) => {
      const column = sheet.catalogue.known.get(String(path[0] === "loads" ? path[2] : path[0]));
      return capitalized(column ? `${column.names.get(data.type) ?? column.name}: ${cause}` : text);
    });
  }
  if (!status) return [app.words.standing_pending];
  const conditions = status.requirements?.length
    ? [filled(app.words.table_conditions, { names: status.requirements.join("; ") })]
    : [];
  const remarks = [...(status.dissent ?? []), ...(status.warnings ?? [])].map(capitalized);
  const reservations = [...conditions, ...(status.not_checked ?? [])];
  return [`${status.bare_verdict}.`, `${status.check_name}: ${status.utilization_text}.`, ...remarks, ...reservations];
}

/** @param {string} className @param {Partial<HTMLDivElement>} properties @param {(Node | string)[]} children */
const cell = (className, properties, ...children) =>
  element("div", { role: "gridcell", className, ...properties }, ...children);

/** @param {App} app @param {Sheet} sheet */
export function drawHead({ words }, sheet) {
  const { sort } = sheet.order;
  /** @param {Column | typeof OUTCOMES[number]} by @param {string} title @param {(Node | string)[]} label */
  function heading(by, title, ...label) {
    const name = typeof by === "string" ? by : by.key;
    const own = sort?.by === by ? sort : null;
    // The worst members are the ones to see first.
    const first = by === "utilization" || by === "verdict";
    const cycle = [{ by, descending: first }, { by, descending: !first }, null];
    const next = cycle[own ? 1 + Number(own.descending !== first) : 0];
    const button = element(
      "button",
      { name, title, ariaLabel: title, tabIndex: -1, onclick: () => sheet.arrange({ sort: next }) },
      ...label,
    );
    const ariaSort = own && (own.descending ? "descending" : "ascending");
    return cell(
      typeof by === "string" ? `outcome ${by}` : `kind-${by.kind}`,
      { role: "columnheader", ariaSort },
      button,
    );
  }
  const keys = sheet.columns.map((column) => {
    const symbol = element("span", { className: "symbol", innerHTML: column.symbol });
    const label = column.symbol
      ? [symbol, element("small", {}, column.unit || "\u00a0")]
      : [element("span", {}, column.name)];
    return heading(column, titleOf(column), ...label);
  });
  const all = element("input", { type: "checkbox", id: "select-all", tabIndex: -1, ariaLabel: words.table_select_all });
  all.onchange = () => sheet.select(all.checked ? sheet.rows.map((row) => row.id) : []);
  const outcomes = OUTCOMES.map((by) =>
    heading(by, words[`table_${by}`], element("span", {}, words[by === "utilization" ? "table_use" : `table_${by}`])),
  );
  return [cell("pick", { role: "columnheader" }, all), ...keys, element("div", { role: "none" }), ...outcomes];
}

/** @param {App} app @param {Sheet} sheet @param {number} y */
export function drawRow(app, sheet, y) {
  const { row, line } = sheet.lines[y];
  const [standing, faults, isSelected] = [
    app.results.standing(row.id),
    faultsOf(app, row.id),
    sheet.selected.has(row.id),
  ];
  const keys = sheet.columns.map((column, x) => {
    const [label, own] = [cellLabel(row.data, line, column), faultsAt(faults, line, column)];
    const isVoid = hasCell(line, column) && !label && column.unfit.has(row.data.type);
    const node = cell(`kind-${column.kind}${isVoid ? " void" : ""}`, { id: `cell-${y}-${x}` }, label);
    if (own.length || label.length > 7) node.title = own.map((fault) => capitalized(fault.cause)).join("\n") || label;
    if (own.length) node.ariaInvalid = "true";
    if (line && !x)
      node.append(element("small", {}, filled(app.words.table_case, { number: line + 1, count: lineCount(row.data) })));
    node.dataset.key = column.key;
    return node;
  });
  const ariaLabel = filled(app.words.table_select, { mark: markOf(row.data) });
  const box = line ? [] : [element("input", { type: "checkbox", checked: isSelected, tabIndex: -1, ariaLabel })];
  const outcomes = line ? OUTCOMES.map((name) => cell(`outcome ${name}`, {})) : drawOutcomes(app, sheet, row);
  const className = [
    "row",
    line ? "further" : standing,
    TONES[standing],
    line + 1 < lineCount(row.data) ? "continued" : "",
  ].join(" ");
  const properties = { role: "row", className, ariaRowIndex: String(y + 2), ariaSelected: String(isSelected) };
  return element("div", properties, cell("pick", {}, ...box), ...keys, element("div", { role: "none" }), ...outcomes);
}

/** @param {App} app @param {Sheet} sheet @param {Line["row"]} row */
function drawOutcomes(app, sheet, row) {
  const { results, words } = app;
  const [standing, said] = [results.standing(row.id), account(app, sheet, row)];
  const status = standing === "faulty" ? undefined : results.of(row.id);
  /** @param {string} kind @param {string[] | undefined} items @param {string} entry */
  const badge = (kind, items, entry) =>
    items?.length ? [element("span", { className: `badge ${kind}` }, filled(entry, { count: items.length }))] : [];
  const title = [...said, words.table_click_opens].join("\n");
  const utilization = cell("outcome utilization", { title }, status?.utilization_text ?? "");
  if (status) utilization.style.setProperty("--used", `${100 * Math.min(1, status.utilization ?? 1)}%`);
  return [
    utilization,
    cell("outcome check", { title }, standing === "faulty" ? said[0] : (status?.check_name ?? "")),
    cell(
      "outcome verdict",
      { title },
      element("b", { ariaHidden: "true" }, SIGNS[standing]),
      element("span", { className: "words" }, status?.bare_verdict ?? words[`standing_${standing}`]),
      ...badge("conditions", status?.ok ? status.requirements : [], words.table_conditions_sign),
      ...badge("dissent", status?.dissent, words.table_dissent_sign),
      ...badge("warnings", status?.warnings, words.table_warnings_sign),
    ),
  ];
}
