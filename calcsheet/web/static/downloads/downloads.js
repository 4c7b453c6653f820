// The download dialog: the note, the workbooks, the bars, their progress, and Cancel.

import { byId, download, element } from "../shared/dom.js";
import { NoteChoices } from "./choices.js";
import { Notices } from "./notices.js";
import { askWithProgress, decoded } from "./stream.js";

/** @import {Path} from "../state/data.js" */
/** @import {Step} from "./stream.js" */
/** @import {Query} from "../shared/server.js" */
/** @import {Row} from "../state/store.js" */

const WORKBOOKS = ["schedule", "results", "blank"];
/** @type {Record<string, string>} */
const MEDIA_TYPES = {
  dxf: "image/vnd.dxf",
  pdf: "application/pdf",
  docx: "application/vnd.openxmlformats-officedocument.wordprocessingml.document",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** @param {import("../page.js").App} app */
export function mountDownloads(app) {
  const { store, view, results, server, signal } = app;
  const notices = new Notices(app, lead);
  const choices = new NoteChoices(app, () => {
    outcome.replaceChildren();
    warn();
  });
  /** @type {AbortController | null} */
  let running = null;

  /** @param {string} word @param {() => void} onclick */
  const button = (word, onclick, className = "") =>
    element("button", { id: `download-${word}`, className, onclick }, notices.say(word));
  const start = button("start", downloadNote, "main");
  const cancel = button("cancel", () => running?.abort());
  const warnings = element("div", { id: "download-warnings", role: "status" });
  const outcome = element("div", { id: "download-outcome", role: "status" });
  const stage = element("label", { id: "download-stage", htmlFor: "download-bar" });
  const bar = element("progress", { id: "download-bar" });
  const progress = element("div", { id: "download-progress", hidden: true }, stage, bar, cancel);
  const workbooks = WORKBOOKS.map((kind) => {
    const help = element("small", {}, notices.say(`${kind}_help`));
    return element("p", {}, button(kind, () => downloadWorkbook(kind)), help);
  });
  const bars = ["xlsx", "dxf"].map((format) => button(`bars_${format}`, () => run("bars", store.members, { format }, format)));
  const detailing = [element("h3", {}, notices.say("bars")), element("p", {}, bars[0], " ", bars[1], element("small", {}, notices.say("bars_help")))];
  const controls = element(
    "fieldset",
    { id: "download-controls" },
    element("div", {}, element("h3", {}, notices.say("note")), choices.node, warnings, start),
    element("div", {}, element("h3", {}, notices.say("workbooks")), ...workbooks, ...detailing),
  );
  const title = element("h2", {}, notices.say("title"));
  const top = element("div", { className: "top" }, title, button("close", () => dialog.close()));
  const dialog = element("dialog", { id: "downloads", ariaLabel: notices.say("title") });
  dialog.append(top, controls, progress, outcome);

  const current = () => store.members.filter((row) => row.id === view.current);
  const inNote = () => (choices.chosen.members === "one" ? current() : store.members);

  function open() {
    choices.show(current().map((row) => notices.mark(row)).join());
    outcome.replaceChildren();
    for (const word of ["start", "schedule", "results", "bars_xlsx", "bars_dxf"]) {
      byId(`download-${word}`).toggleAttribute("disabled", !store.members.length);
    }
    dialog.showModal();
    warn();
    start.focus();
  }

  function warn() {
    if (dialog.open) warnings.replaceChildren(...notices.before(inNote()));
  }

  /** @param {number | null} id @param {Path} path */
  function lead(id, path) {
    dialog.close();
    view.show(id === null ? { screen: "heading" } : { screen: "member", current: id });
    const field = document.getElementById(path.join("-"));
    field?.closest("details")?.setAttribute("open", "");
    field?.focus();
  }

  function downloadNote() {
    const { detail, format, lang, reinforcement } = choices.chosen;
    run("note", inNote(), { detail, format, note: lang, reinforcement }, format);
  }

  /** @param {string} kind */
  function downloadWorkbook(kind) {
    run("workbook", kind === "blank" ? [] : store.members, { kind }, "xlsx");
  }

  /** @param {Step} step A stage of one step has no share to show. */
  function showStep({ stage: name, done, total }) {
    stage.textContent = notices.say(name, { done, total });
    if (total > 1) Object.assign(bar, { max: total, value: done });
    else bar.removeAttribute("value");
  }

  /** @param {string} action @param {Row[]} rows @param {Query} query @param {string} format */
  async function run(action, rows, query, format) {
    const pressed = document.activeElement;
    const input = { project: store.project, members: rows.map((row) => row.data) };
    const name = store.state.origin.fileName.replace(/\.\w+$/, "") || String(store.project.code ?? "");
    running = new AbortController();
    outcome.replaceChildren();
    showStep({ stage: rows.length ? "reading" : "writing", done: 0, total: 1 });
    [controls.disabled, progress.hidden] = [true, false];
    cancel.focus();
    const answer = await askWithProgress(server, action, input, { ...query, name }, showStep, running.signal);
    [controls.disabled, progress.hidden, running] = [false, true, null];
    if (dialog.open && pressed instanceof HTMLElement) pressed.focus();
    if (answer?.name) download(answer.name, decoded(answer[format]), MEDIA_TYPES[format]);
    outcome.replaceChildren(...notices.after(answer, rows));
  }

  dialog.onclose = () => running?.abort();
  results.subscribe(warn, signal);
  byId("download-tools").replaceChildren(button("open", open, "main"), dialog);
}
