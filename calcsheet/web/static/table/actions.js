// What can be done to the chosen members, and what is said of it.

import { element, filled } from "../shared/dom.js";
import { listed, markOf } from "../shared/members.js";
import { question } from "../shared/question.js";
import { hasCell, lineCount, placeOf } from "./cells.js";
import { fillCells, pickBars, setKey } from "./edits.js";
import { controlFor, optionOf } from "./input.js";
import { withLine, withoutLine } from "./loads.js";
import { Report } from "./report.js";

/** @import {App} from "../page.js" */
/** @import {Column} from "./columns.js" */
/** @import {Sheet} from "./sheet.js" */

/**
 * Makes an edit, and says what it changed.
 * @param {App} app @param {Sheet} sheet @param {() => string[] | void} edit It may give more to say.
 */
export function telling({ store, words, tell }, sheet, edit) {
  const before = store.members;
  const more = edit() ?? [];
  tell([...new Report(words, sheet.catalogue).of(before, store.members), ...more]);
}

/** @param {App} app @param {Sheet} sheet */
export function removeChosen(app, sheet) {
  telling(app, sheet, () => void app.store.change({ remove: new Set(sheet.chosen.map((row) => row.id)) }));
}

/** A member's only line stays. @param {App} app @param {Sheet} sheet */
export function removeLine(app, sheet) {
  if (!sheet.line) return;
  const { row, line } = sheet.line;
  if (lineCount(row.data) < 2) return app.tell([filled(app.words.table_only_line, { mark: markOf(row.data) })]);
  const key = sheet.column.key;
  telling(app, sheet, () => app.store.write(row.id, withoutLine(row.data, line, sheet.everyColumn)));
  sheet.goToCell(row.id, Math.min(line, lineCount(row.data) - 2), key);
}

/** @param {App} app @param {Sheet} sheet @param {string} [kind] Of an action; empty for a load case. Else as the cursor's line. */
export function addLine(app, sheet, kind) {
  if (!sheet.line) return;
  const { row, line } = sheet.line;
  const [list, index] = placeOf(row.data, line);
  const own = kind ?? (list === "actions" ? String(row.data.actions[index]?.kind ?? "?") : "");
  const added = withLine(row.data, line, own, sheet.everyColumn);
  telling(app, sheet, () => app.store.write(row.id, added.data));
  sheet.goToCell(row.id, added.line, own === "crane" ? "wheel" : "F");
}

/** Writes one text into the cursor's cell, and those that Shift has stretched over. @param {App} app @param {Sheet} sheet @param {string} text */
export function fillStretch(app, sheet, text) {
  const { column } = sheet;
  const lines = sheet.stretch.filter(({ row, line }) => hasCell(row.data, line, column));
  telling(app, sheet, () => void fillCells(app.store, lines, [column], lines.map(() => [text])));
}

/** @param {App} app @param {Sheet} sheet @param {Column} column @param {string} text */
export function setForChosen(app, sheet, column, text) {
  telling(app, sheet, () => {
    const left = setKey(app.store, sheet.chosen, column, text);
    return left.length ? [filled(app.words.table_no_such_cell, { marks: listed(left, app.words) })] : [];
  });
}

/** @param {App} app @param {Sheet} sheet */
export async function askAndSet(app, sheet) {
  const [{ words }, { chosen }] = [app, sheet];
  /** @param {Column} column */
  const ownerOf = (column) => chosen.find(({ data }) => !column.unfit.has(data.type) && (column.isOwn || column.isLoad || data.actions));
  const columns = sheet.everyColumn.filter((column) => column.key !== "mark" && ownerOf(column));
  const options = columns.map((column) => {
    const label = optionOf(column, ownerOf(column)?.data);
    return element("option", { value: column.key, selected: column === sheet.column }, label);
  });
  const list = element("select", { id: "set-key" }, ...options);
  const [value, note] = [element("label"), element("p", { className: "note" })];
  let control = controlFor(columns[0], "");
  function showValue() {
    const column = columns[list.selectedIndex];
    const hasCases = column.isLoad && chosen.some(({ data }) => lineCount(data) > 1);
    control = Object.assign(controlFor(column, ""), { id: "set-value", autofocus: column === sheet.column });
    value.replaceChildren(words.table_value, control);
    note.textContent = [words.table_blank_clears, hasCases ? words.table_in_every_case : ""].join(" ");
  }
  list.onchange = showValue;
  showValue();
  const content = [element("p", {}, listed(chosen, words)), element("label", {}, words.table_key, list), value, note];
  if (
    !(await question(
      filled(words.table_set_title, { count: chosen.length }),
      content,
      { set: words.table_apply },
      words.table_cancel,
    ))
  )
    return;
  setForChosen(app, sheet, columns[list.selectedIndex], control.value.trim());
}

/**
 * Shows its progress in `place`, where it can be cancelled.
 * @param {App} app @param {Sheet} sheet @param {HTMLElement} place
 */
export async function pickForChosen({ store, server, words, tell, signal }, { chosen, catalogue }, place) {
  const cancel = new AbortController();
  const progress = element("progress", { max: chosen.length, value: 0, ariaLabel: words.table_pick });
  place.replaceChildren(
    progress,
    element("button", { id: "cancel-picking", onclick: () => cancel.abort() }, words.table_cancel),
  );
  const outcome = await pickBars(
    store,
    server,
    chosen,
    (done) => (progress.value = done),
    AbortSignal.any([cancel.signal, signal]),
  );
  place.replaceChildren();
  if (!outcome) return tell([words.table_pick_cancelled]);
  const { picked, edited, refused } = outcome;
  const before = chosen.filter(({ id }) => picked.has(id));
  const after = before.map(({ id, data }) => ({ id, data: picked.get(id) ?? data }));
  tell([
    filled(words.table_picked, { count: picked.size, total: chosen.length }),
    ...(picked.size ? new Report(words, catalogue).of(before, after) : []),
    ...(edited.length ? [filled(words.table_edited_meanwhile, { marks: listed(edited, words) })] : []),
    ...refused.map(({ row, said }) => filled(words.table_not_picked, { mark: markOf(row.data), why: said.join(" ") })),
  ]);
}
