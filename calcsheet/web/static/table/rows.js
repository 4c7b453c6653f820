// The table's elements: its head, and a row for each line.

import { element, filled } from "../shared/dom.js";
import { markOf, SIGNS, TONES } from "../shared/members.js";
import { caseCount, cellLabel, faultsAt, hasCell, isOf, lineCount, placeOf } from "./cells.js";
import { titleOf } from "./columns.js";
import { Report } from "./report.js";

/** @import {App} from "../page.js" */
/** @import {Fault} from "../shared/server.js" */
/** @import {Column} from "./columns.js" */
/** @import {Line, Sheet} from "./sheet.js" */

export const OUTCOMES = /** @type {const} */ (["utilization", "check", "verdict"]);
/** In pixels, by a key's kind. @type {Record<string, number>} */
const WIDTHS = {
  mark: 124,
  number: 60,
  whole: 84,
  concrete: 68,
  bars: 116,
  fixed_bars: 116,
  stirrups: 130,
  choice: 136,
};

const [PADDING, FIGURE_WIDTH, WIDEST] = [14, 7.6, 260];

/** Wide enough for its longest number. @param {Column} column @param {Sheet} sheet */
export function widthOf({ key, kind, symbol }, { catalogue }) {
  const isNamedNumber = kind === "number" && !symbol;
  const usual = key === "type" || key === "name" || isNamedNumber ? 104 : (WIDTHS[kind] ?? 130);
  const needed = ["text", "choice"].includes(kind) ? 0 : PADDING + FIGURE_WIDTH * (catalogue.longest.get(key) ?? 0);
  return Math.ceil(Math.max(usual, Math.min(needed, WIDEST)));
}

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
      const column = sheet.catalogue.known.get(String(typeof path[1] === "number" ? path[2] : path[0]));
      return capitalized(column ? `${column.names.get(data.type) ?? column.name}: ${cause}` : text);
    });
  }
  if (!status) return [app.words.standing_pending];
  const conditions = status.requirements?.length
    ? [filled(app.words.table_conditions, { names: status.requirements.join("; ") })]
    : [];
  const remarks = [...(status.dissent ?? []), ...(status.warnings ?? [])].map(capitalized);
  const reservations = [...conditions, ...(status.not_checked ?? [])];
  const [index] = caseCount(data) > 1 || data.actions ? (status.governing?.loads ?? []) : [];
  const own = index === undefined ? "" : new Report(app.words, sheet.catalogue).lineName("loads", data.loads?.[index], index);
  const name = status.governing?.text.replace(/\.$/, "") || own;
  const governing = name ? [filled(app.words.table_governing, { name })] : [];
  const check = `${status.check_name}: ${status.utilization_text}.`;
  return [`${status.bare_verdict}.`, check, ...governing, ...remarks, ...reservations];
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
      : [element("span", {}, column.kind === "number" ? titleOf(column) : column.name)];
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
  const [list, index] = placeOf(row.data, line);
  const governing = standing === "faulty" ? undefined : app.results.of(row.id)?.governing;
  const governs = lineCount(row.data) > 1 && Boolean(governing?.[list].includes(index));
  const verdictLine = governing?.loads[0] ?? 0;
  const keys = sheet.columns.map((column, x) => {
    const [label, own] = [cellLabel(row.data, line, column), faultsAt(faults, row.data, line, column)];
    const isVoid = hasCell(row.data, line, column) ? !label && column.unfit.has(row.data.type) : !column.isOwn;
    const node = cell(`kind-${column.kind}${isVoid ? " void" : ""}`, { id: `cell-${y}-${x}` }, label);
    if (own.length || label.length > 7) node.title = own.map((fault) => capitalized(fault.cause)).join("\n") || label;
    if (own.length) node.ariaInvalid = "true";
    if (governs && isOf(list, column)) node.classList.add("governs");
    if (column.key === "kind" && list === "loads") node.append(element("small", {}, app.words.table_ready));
    if (line && !x) {
      const entry = list === "loads" ? app.words.table_case : app.words.table_action;
      node.append(element("small", {}, filled(entry, { number: index + 1, count: row.data[list].length })));
    }
    node.dataset.key = column.key;
    return node;
  });
  const ariaLabel = filled(app.words.table_select, { mark: markOf(row.data) });
  const box = line ? [] : [element("input", { type: "checkbox", checked: isSelected, tabIndex: -1, ariaLabel })];
  const pointer = line ? "" : `${SIGNS[standing]} ${filled(app.words.table_see_case, { number: verdictLine + 1 })}`;
  const remark = governs ? app.words.table_in_governing : pointer;
  const outcomes =
    line === verdictLine
      ? drawOutcomes(app, sheet, row)
      : OUTCOMES.map((name) => cell(`outcome ${name}`, {}, name === "verdict" ? remark : ""));
  const className = [
    "row",
    line === verdictLine ? standing : "further",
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
