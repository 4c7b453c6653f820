// The dialog that lists the drafts: the user goes back to one, or deletes it.

import { element, filled } from "../shared/dom.js";
import { question } from "../shared/question.js";

/** @import {Head} from "./format.js" */
/** @import {App} from "../page.js" */

const TIME = /** @type {const} */ ({ dateStyle: "medium", timeStyle: "short" });

/** @param {App} app */
export async function showDrafts({ store, drafts, words, tell }) {
  const rows = element("tbody");
  const names = [words.draft_document, words.members, words.draft_time, words.draft_state];
  const head = element("tr", {}, ...names.map((name) => element("th", { scope: "col" }, name)), element("td"));
  const table = element("table", {}, element("thead", {}, head), rows);
  const none = element("p", {}, words.no_drafts);
  const close = element("button", { onclick: () => dialog.close() }, words.dismiss);
  const dialog = element(
    "dialog",
    { id: "draft-list", ariaLabel: words.drafts, onclose: () => dialog.remove() },
    element("h2", {}, words.drafts),
    element("p", { className: "about" }, words.drafts_about),
    element("div", {}, table, none),
    close,
  );

  /** @param {string} key */
  async function reopen(key) {
    const opening = await drafts.reopen(key).catch(() => undefined);
    dialog.close();
    if (opening) store.open(opening);
    else tell([words.draft_gone]);
  }

  /** @param {Head} draft @param {string} name */
  async function remove({ key, unsaved }, name) {
    const warning = element("p", {}, filled(words.delete_unsaved, { name }));
    if (unsaved && !(await question(words.drafts, [warning], { remove: words.remove }, words.keep_draft))) return;
    await drafts.delete(key).catch(() => {}); // it then stays in the list
    await fill();
    close.focus();
  }

  /** @param {Head & {isElsewhere: boolean}} draft */
  function row(draft) {
    const { key, count, marks, time, isElsewhere } = draft;
    const name = draft.fileName || words.untitled;
    const when = new Date(time).toLocaleString(drafts.lang === "en" ? "en-GB" : drafts.lang, TIME);
    const where = key === store.state.origin.draft ? words.in_this_tab : isElsewhere ? words.in_other_tab : "";
    /** @param {string} text @param {() => void} onclick */
    const button = (text, onclick) => element("button", { ariaLabel: `${text}: ${name}`, onclick }, text);
    const buttons = [
      ...(where === words.in_this_tab ? [] : [button(isElsewhere ? words.open_copy : words.reopen, () => reopen(key))]),
      ...(where ? [] : [button(words.remove, () => remove(draft, name))]),
    ];
    return element(
      "tr",
      {},
      element("th", { scope: "row" }, name, element("small", {}, where)),
      element("td", {}, String(count), element("small", {}, marks.join(", ") + (count > marks.length ? "…" : ""))),
      element("td", {}, time ? when : words.earlier_release),
      element("td", {}, draft.unsaved ? element("span", { className: "unsaved" }, words.unsaved) : words.in_a_file),
      element("td", {}, ...buttons),
    );
  }

  async function fill() {
    const found = await drafts.list().catch(() => []);
    rows.replaceChildren(...found.map(row));
    [table.hidden, none.hidden] = [!found.length, found.length > 0];
  }

  await fill();
  document.body.append(dialog);
  dialog.showModal();
}
