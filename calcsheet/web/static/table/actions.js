// What can be done to the chosen members, and what is said of it.

import { element, filled } from "../shared/dom.js";
import { listed, markOf } from "../shared/members.js";
import { question } from "../shared/question.js";
import { lineCount } from "./cells.js";
import { pickBars, setKey } from "./edits.js";
import { controlFor, optionOf } from "./input.js";

/** @import {App} from "../page.js" */
/** @import {Column} from "./columns.js" */
/** @import {Sheet} from "./sheet.js" */

/** @param {App} app @param {Sheet} sheet */
export function removeChosen({ store, words, tell }, sheet) {
  const { chosen } = sheet;
  store.change({ remove: new Set(chosen.map((row) => row.id)) });
  tell([filled(words.table_removed, { marks: listed(chosen, words) })]);
}

/** @param {App} app @param {Sheet} sheet @param {Column} column @param {string} text */
export function setForChosen({ store, words, tell }, sheet, column, text) {
  const { chosen } = sheet;
  const left = setKey(store, chosen, column, text);
  const done = filled(text ? words.table_was_set : words.table_was_cleared, {
    name: column.name,
    count: chosen.length - left.length,
  });
  tell([done, ...(left.length ? [filled(words.table_not_theirs, { marks: listed(left, words) })] : [])]);
}

/** @param {App} app @param {Sheet} sheet */
export async function askAndSet(app, sheet) {
  const [{ words }, { chosen }] = [app, sheet];
  /** @param {Column} column */
  const ownerOf = (column) => chosen.find(({ data }) => !column.unfit.has(data.type));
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
export async function pickForChosen({ store, server, words, tell, signal }, { chosen }, place) {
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
  tell([
    filled(words.table_picked, { count: picked.size, total: chosen.length }),
    ...(edited.length ? [filled(words.table_edited_meanwhile, { marks: listed(edited, words) })] : []),
    ...refused.map(({ row, said }) => filled(words.table_not_picked, { mark: markOf(row.data), why: said.join(" ") })),
  ]);
}
