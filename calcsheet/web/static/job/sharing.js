// Few cages for the selected members, or for all of them if none is selected.

import { askWithProgress } from "../downloads/stream.js";
import { element, filled } from "../shared/dom.js";
import { listed, markOf } from "../shared/members.js";
import { question } from "../shared/question.js";

/** @import {Data} from "../state/data.js" */

/** @param {import("../page.js").App} app */
export async function shareCages({ store, view, server, definition, words, tell, signal }) {
  const selected = view.selection();
  const rows = store.members.filter(({ id }) => !selected.size || selected.has(id));
  if (rows.length < 2) return tell([words["job.share_too_few"]]);
  const most = element("input", { id: "share-most", type: "number", min: "1", max: "1000", value: "1", required: true });
  const content = [
    element("p", {}, listed(rows, words)),
    element("p", { className: "note" }, words["job.share_help"]),
    element("label", {}, words["job.share_most"], most),
  ];
  if (!(await question(words["job.share_title"], content, { share: words["job.share_apply"] }, words.table_cancel))) return;

  const cancel = new AbortController();
  tell([words["job.working"]], element("button", { onclick: () => cancel.abort() }, words.table_cancel));
  const input = { members: rows.map((row) => row.data) };
  const answer = await askWithProgress(server, "cages", input, { most: most.valueAsNumber }, () => {}, AbortSignal.any([cancel.signal, signal]));
  if (!answer) return tell([words["job.unchanged"]]);
  if (answer.faults) return tell([words["job.unchanged"], ...answer.faults.map((/** @type {any} */ fault) => fault.text)]);
  if (rows.some(({ id, data }) => store.member(id) !== data)) return tell([words["job.edited_meanwhile"]]);

  /** @type {Map<number, Data>} */
  const replace = new Map();
  const changes = rows.flatMap(({ id, data }, n) => {
    const changed = Object.entries(answer.bars[n] ?? {}).filter(([key, bars]) => data[key] !== bars);
    if (!changed.length) return [];
    replace.set(id, { ...data, ...answer.bars[n] });
    return `${markOf(data)}: ${changed.map(([key, bars]) => `${definition.key_names[key]} ${data[key] ?? "—"} → ${bars}`).join("; ")}`;
  });
  store.change({ replace });
  const summary = replace.size ? filled(words["job.shared"], { count: replace.size }) : words["job.unchanged"];
  tell([summary, ...answer.left, ...answer.said, ...changes]);
}
