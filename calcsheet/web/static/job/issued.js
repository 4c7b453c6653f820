// Comparing the document with an issued note, and holding that note's bars.

import { element, filled } from "../shared/dom.js";
import { listed } from "../shared/members.js";
import { question } from "../shared/question.js";
import { withValue } from "../state/data.js";
import { fileChooser, showFaults } from "./parts.js";

/** @import {Data} from "../state/data.js" */

/** @param {import("../page.js").App} app */
export async function compareWithIssued(app) {
  const { store, server, words, tell } = app;
  const [faults, changes] = [element("div", { role: "alert" }), element("div", { id: "issued-changes", role: "status" })];
  /** @type {{since: string, held: Data[]} | undefined} */
  let found;
  let { state } = store;
  const chooser = fileChooser(app, ".pdf", faults, async (file, content) => {
    [hold.disabled, state] = [true, store.state];
    faults.replaceChildren();
    changes.textContent = words["job.working"];
    const answer = await server.askLatest("reissue", { document: store.input(), file, content });
    if (!answer) return;
    changes.innerHTML = answer.html ?? "";
    if (answer.faults) return showFaults(faults, answer.faults.map((/** @type {any} */ fault) => fault.text));
    [found, hold.disabled] = [answer, false];
  });
  const help = element("p", { className: "note" }, words["job.issued_help"]);
  const body = element("div", { className: "job" }, element("p", {}, ...chooser("issued-file", words["job.choose"])), help, faults, changes);
  const answers = { hold: words["job.hold"], ...(store.project.since && { forget: words["job.forget"] }) };
  const asked = question(words["job.issued_title"], [body], answers, words.table_cancel);
  const hold = /** @type {HTMLButtonElement} */ (body.closest("form")?.querySelector("[value=hold]"));
  hold.disabled = true;
  const answer = await asked;
  if (answer === "forget") {
    store.change({ project: withValue(store.project, ["since"], "") });
    return tell([words["job.forgotten"]]);
  }
  if (!answer || !found) return;
  if (state !== store.state) return tell([words["job.edited_meanwhile"]]);
  const { since, held } = found;
  const rows = store.members.flatMap(({ id, data }, n) => (Object.keys(held[n]).length ? { id, data: { ...data, ...held[n] } } : []));
  store.change({ replace: new Map(rows.map(({ id, data }) => [id, data])), project: { ...store.project, since } });
  tell([words["job.compared"], ...(rows.length ? [filled(words["job.held"], { marks: listed(rows, words) })] : [])]);
}
